// Carries out what an environment's keys and commands have asked for, once its rows are read.
import type { Inline, Points, Table, TableCell, TableColumn } from '../../../tree/types.ts';
import { measurer } from '../../latex/boxes/measure.ts';
import { setCounter } from '../../latex/kernel/counters.ts';
import type { Latex } from '../../latex/latex.ts';
import { baselineFor } from '../../latex/position-letters.ts';
import { Settings } from '../../latex/settings.ts';
import { tokenize } from '../../tex/source.ts';
import { cs, type Tokens } from '../../tex/tokens.ts';
import { expandedOnce } from '../../latex/kernel/expansion-control.ts';
import { blocksInColumn, USUAL_RADIUS } from './blocks.ts';
import { runAround } from './code-after.ts';
import { definePaintingOf } from './colors.ts';
import type { Draft } from './draft.ts';
import { rangesOf } from './keys.ts';
import {
  adaptUsualRules,
  addGridLines,
  closeRuleSpaces,
  drawAcross,
  drawUpright,
  lineOf,
} from './rules.ts';
import { placesIn, removeCorner, type Sheet } from './sheet.ts';

function widthOf(latex: Latex, table: Table, cell: TableCell | undefined): Points {
  if (!cell || cell.colSpan) return 0;
  if (cell.children.some(({ type }) => type === 'paragraph' || type === 'list')) return Infinity;
  return measurer(latex).widestLine(
    cell.children as Inline[],
    table.size ?? latex.normalStyle.size,
  );
}

export function widestCell(latex: Latex, sheet: Sheet, area = sheet.main): Points {
  return [...placesIn(area)].reduce(
    (most, at) => Math.max(most, widthOf(latex, sheet.table, sheet.cell(...at))),
    0,
  );
}

export function widenColumns(sheet: Sheet, width: Points): void {
  for (let i = sheet.main[1]; i <= sheet.main[3] && width < Infinity; i++) {
    const column = sheet.columns[sheet.treeColumn(i)];
    if (column && column.width === undefined && !column.flexible) column.leastWidth = width;
  }
}

export function setWidths(
  latex: Latex,
  sheet: Sheet,
  keys: Settings,
  variable: readonly TableColumn[],
): void {
  if (keys.has('columns-width'))
    widenColumns(
      sheet,
      keys.string('columns-width') === 'auto'
        ? widestCell(latex, sheet)
        : (keys.length('columns-width') ?? 0),
    );
  for (let i = 0; i <= sheet.whole[3]; i++) {
    const column = sheet.columns[sheet.treeColumn(i)];
    if (column?.width && variable.includes(column))
      column.width = Math.min(
        column.width,
        Math.ceil(widestCell(latex, sheet, [0, i, sheet.whole[2], i])),
      );
  }
}

/** A row's number puts that row on the baseline, and `line-3` the rule above the third on the axis. */
export function setBaseline({ table, main, whole }: Sheet, keys: Settings): void {
  const given =
    keys.string('baseline') ??
    [...keys.values.keys()].findLast((key) => /^[tcb]$/.test(key)) ??
    'c';
  const [, isLine, number] = /^(line-)?(\d+)$/.exec(given) ?? [];
  const row = Math.min(Number(number) - 1 + main[0], whole[2] + 1);
  const baseline = number && !isLine ? 'top' : baselineFor(given);
  if (baseline && baseline !== 'middle') table.baseline = baseline;
  if (number) table.baselineRows = isLine ? [row, row - 1] : [row, row];
  else if (main[0] > 0 || main[2] < whole[2]) table.baselineRows = [main[0], main[2]];
}

function rotate(latex: Latex, { rotated }: Draft): void {
  for (const [cell, angle] of rotated) {
    const nodes = cell.children.flatMap((node) =>
      node.type === 'paragraph' ? node.children : node,
    ) as Inline[];
    const add = latex.action(() => latex.tree.inlines(nodes));
    if (nodes.length > 0)
      cell.children = latex.inline(
        [...tokenize(`\\rotatebox{${angle}}{`), add, ...tokenize('}')],
        latex.normalStyle,
      );
  }
}

/** Code that a document's own commands have left in one of the two public variables. */
function takeCode(latex: Latex, when: 'before' | 'after'): Tokens {
  const name = `g_nicematrix_code_${when}_tl`;
  const code = expandedOnce(latex, [cs(name)]);
  latex.setMacro(name, [], true);
  return code;
}

export function drawSheet(
  latex: Latex,
  draft: Draft,
  sheet: Sheet,
  [before, after]: [Tokens, Tokens],
  isFenced: boolean,
): void {
  const { keys } = draft;
  setCounter(latex, 'iRow', sheet.rowCount);
  setCounter(latex, 'jCol', sheet.columnCount);
  for (const [from, to] of rangesOf(keys.string('create-blocks-in-col') ?? '', sheet.columnCount))
    for (let column = from; column <= to; column++) blocksInColumn(draft, sheet, column);
  const line = lineOf(latex, Settings.of(latex, keys.tokens('default-line')));
  const isRound = keys.has('rounded-corners') && keys.has('hvlines') && !isFenced;
  const radius = keys.length('rounded-corners') ?? USUAL_RADIUS;
  if (isRound)
    sheet.addOverlay({ kind: 'frame', cells: sheet.inTree(sheet.main), ...line.look, radius });
  addGridLines(keys, line, [draft.across, draft.upright], sheet, sheet.main, !isFenced && !isRound);
  draft.carryOut('blocks', sheet);
  for (const corner of keys.has('corners')
    ? (keys.string('corners') ?? 'NW,NE,SW,SE').split(',')
    : [])
    removeCorner(sheet, corner.trim());
  draft.carryOut('dots', sheet);
  runAround(
    latex,
    draft,
    sheet,
    [...before, ...(keys.tokens('code-before') ?? []), ...takeCode(latex, 'before')],
    () => definePaintingOf(latex, sheet),
  );
  draft.carryOut('colors', sheet);
  draft.carryOut('fills', sheet);
  runAround(latex, draft, sheet, [
    ...after,
    ...(keys.tokens('code-after') ?? []),
    ...takeCode(latex, 'after'),
  ]);
  closeRuleSpaces(sheet);
  drawAcross(sheet, draft.across);
  adaptUsualRules(sheet, keys.isOn('standard-cline'));
  drawUpright(latex, sheet, draft.upright);
  if (
    keys.has('rounded-corners') &&
    [...placesIn(sheet.main)].some((at) => sheet.cell(...at)?.background)
  )
    latex.leaveOut('the rounding of a background', 'look');
  rotate(latex, draft);
  draft.carryOut('merges', sheet);
}
