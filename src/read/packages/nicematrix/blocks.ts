// `\Block`: a rectangle of cells that has one text, a frame or a background.
import { PLAIN_RULE } from '../../../tree/table-bars.ts';
import type {
  Alignment,
  Inline,
  LineEnd,
  OverlayFrame,
  TableCell,
  TableColumn,
} from '../../../tree/types.ts';
import type { Code, Latex } from '../../latex/latex.ts';
import { Settings, parseSettings } from '../../latex/settings.ts';
import { fillCell } from '../../latex/tables/cells.ts';
import { plainRule } from '../../latex/tables/rule-style.ts';
import { readOptional } from '../../tex/arguments.ts';
import { Catcode, categoryOf, cs, nesting, splitTokens, type Tokens } from '../../tex/tokens.ts';
import { paint } from './colors.ts';
import type { Draft } from './draft.ts';
import { colorNamed, commandKeys, readKeys } from './keys.ts';
import { addGridLines, tikzLook } from './rules.ts';
import { isBlank, placesIn, type Area, type Sheet } from './sheet.ts';

const BLOCK_KEYS = `l c r L C R j p m t b T B v-center fill opacity draw color line-width rules/width rules/color
  rounded-corners borders hlines vlines hvlines transparent name respect-arraystretch tikz`;
const ALIGNMENTS: Readonly<Record<string, Alignment>> = {
  l: 'left',
  c: 'center',
  r: 'right',
  j: 'left',
};
const DECLARATIONS = { left: '\\raggedright', center: '\\centering', right: '\\raggedleft' };
export const USUAL_RADIUS = 4;

function countTabs(row: Tokens): number {
  let depth = 0;
  return row.filter((token) => {
    depth += nesting(token) + Number(token === cs('begin')) - Number(token === cs('end'));
    return depth === 0 && categoryOf(token) === Catcode.alignment;
  }).length;
}

/** Text with `\\` or `&` in it is a small table. */
function textOf(draft: Draft, text: Tokens, align: Alignment, keys: Settings): Code[] {
  const rows = splitTokens(text, cs('\\'));
  const tabs = text.includes(cs('begin')) ? countTabs(text) : Math.max(...rows.map(countTabs));
  if (rows.length === 1 && tabs === 0) return [draft.inCellMode(text)];
  const name = draft.table.isMath ? 'array' : 'tabular';
  const bar = draft.keys.has('hvlines') || draft.keys.has('vlines') ? '|' : '';
  const columns = Array<string>(tabs + 1)
    .fill(align[0] as string)
    .join(bar);
  const position = ['t', 'b'].find((key) => keys.has(key)) ?? 'c';
  const stretch = keys.has('respect-arraystretch') ? '' : '\\def\\arraystretch{1}';
  return [`${stretch}\\begin{${name}}[${position}]{@{}${columns}@{}}`, text, `\\end{${name}}`];
}

function frameOf(
  latex: Latex,
  keys: Settings,
  tikz: Settings,
): Omit<OverlayFrame, 'cells'> | undefined {
  const borders = Settings.of(latex, keys.tokens('borders'));
  if (!['draw', 'borders', 'hvlines'].some((key) => keys.has(key)) && !tikz.has('draw'))
    return undefined;
  const sides = (['top', 'right', 'bottom', 'left'] as const).filter((side) => borders.has(side));
  const look = {
    ...plainRule(latex, keys.length('line-width') ?? keys.length('rules/width')),
    ...tikzLook(latex, borders.string('tikz') ?? ''),
  };
  const color =
    colorNamed(latex, keys.string('draw') ?? tikz.string('draw') ?? keys.string('rules/color')) ??
    look.color;
  const radius = keys.has('rounded-corners')
    ? (keys.length('rounded-corners') ?? USUAL_RADIUS)
    : undefined;
  return {
    kind: 'frame',
    thickness: look.thickness,
    dash: look.dash,
    color,
    radius,
    ...(sides.length > 0 && { sides }),
  };
}

function decorate(
  latex: Latex,
  draft: Draft,
  keys: Settings,
  areaIn: (sheet: Sheet) => Area,
): void {
  const tikz = new Settings(latex, parseSettings(latex, keys.tokens('tikz')));
  const frame = frameOf(latex, keys, tikz);
  const color = colorNamed(latex, keys.string('fill') ?? tikz.string('fill'));
  if ([...tikz.values.keys()].some((key) => key !== 'fill' && key !== 'draw'))
    latex.leaveOut('the TikZ style of a block', 'look');
  if (color && keys.has('rounded-corners')) latex.leaveOut('the rounding of a background', 'look');
  const look = { ...plainRule(latex), ...(frame?.color && { color: frame.color }) };
  draft.later('blocks', (sheet) => {
    const area = areaIn(sheet);
    const isRuled = ['hlines', 'vlines', 'hvlines'].some((key) => keys.has(key));
    if (!keys.has('transparent') && !isRuled) sheet.unruled.push(area);
    addGridLines(
      keys,
      { look, count: 1, start: 0, end: 0 },
      [draft.across, draft.upright],
      sheet,
      area,
      !frame,
    );
  });
  draft.later('fills', (sheet) => {
    if (color) paint(sheet, areaIn(sheet), { color, opacity: keys.number('opacity') });
    if (frame) sheet.addOverlay({ ...frame, cells: sheet.inTree(areaIn(sheet)) });
  });
}

/** Merges the cells and puts the block's text in them. If they have text of their own, it goes over that. */
function place(sheet: Sheet, area: Area, block: TableCell, look: Partial<TableColumn>): void {
  const [top, left] = area;
  const own = sheet.cell(top, left);
  const isFree = [...placesIn(area)].every(
    (at) => sheet.cell(...at) === own || isBlank(sheet.cell(...at) as TableCell),
  );
  const cell = isFree ? sheet.merge(area) : undefined;
  if (!cell) {
    const ends: [LineEnd, LineEnd] = ['corner', 'corner'];
    if (block.diagonal)
      sheet.addOverlay({
        kind: 'line',
        cells: sheet.inTree(area),
        course: block.diagonal,
        ends,
        thickness: PLAIN_RULE,
      });
    const content = block.children.flatMap((node) =>
      node.type === 'paragraph' ? node.children : node,
    ) as Inline[];
    return sheet.addOverlay({
      kind: 'frame',
      cells: sheet.inTree(area),
      labels: [{ place: 'middle', content }],
    });
  }
  const { children, verticalAlign, diagonal } = block;
  cell.children = [...children, ...(isBlank(cell) ? [] : cell.children)] as TableCell['children'];
  Object.assign(cell, verticalAlign && { verticalAlign }, diagonal && { diagonal });
  Object.assign(cell.column ?? {}, look);
}

/** Sets a block that starts in the cell being read. A size that is not given reaches the end. */
export function addBlock(
  latex: Latex,
  draft: Draft,
  [rows, columns]: (number | undefined)[],
  keys: Settings,
  text: Tokens,
  before: Tokens = [],
): void {
  const { row, column, table } = draft;
  const own = table.node.columns?.filter(({ between }) => !between)[column];
  const isInParagraphs = columns === 1 && own?.verticalAlign !== undefined;
  const given = [...keys.values.keys()]
    .findLast((key) => key.toLowerCase() in ALIGNMENTS)
    ?.toLowerCase();
  const inherits = columns === 1 && (!isInParagraphs || own.ragged);
  const align =
    ALIGNMENTS[given ?? ''] ?? (inherits && own ? own.align : keys.has('p') ? 'left' : 'center');
  const wraps = isInParagraphs || keys.has('p') || keys.has('j');
  const block: TableCell = { type: 'tableCell', children: [] };
  if (keys.has('t') || keys.has('T')) block.verticalAlign = 'top';
  if (keys.has('b') || keys.has('B')) block.verticalAlign = 'bottom';
  const color = colorNamed(latex, keys.string('color'));
  draft.block = block;
  const blocks = latex.blocks(
    [
      latex.action(() =>
        latex.push(
          before,
          ...(wraps
            ? [given === 'j' || (!given && !isInParagraphs) ? '' : DECLARATIONS[align], text]
            : textOf(draft, text, align, keys)),
        ),
      ),
    ],
    () => {
      if (color) latex.setStyle({ color });
      latex.alias('\\', 'newline');
    },
  );
  draft.block = undefined;
  fillCell(block, blocks, { align }, table.node);
  const areaIn = (sheet: Sheet): Area =>
    sheet.clipped([
      row,
      column,
      rows ? row + rows - 1 : Math.max(sheet.main[2], row),
      columns ? column + columns - 1 : Math.max(sheet.main[3], column),
    ]);
  decorate(latex, draft, keys, areaIn);
  if (isBlank(block) && !block.diagonal) return;
  // A paragraph over several columns takes their width, and adds none.
  const look = { align, ragged: given !== 'j', ...(wraps && !isInParagraphs && { width: 1 }) };
  draft.later('blocks', (sheet) => {
    for (const at of placesIn(areaIn(sheet)))
      sheet.emptiness.set(sheet.cell(...at) as TableCell, false);
  });
  draft.later('merges', (sheet) => place(sheet, areaIn(sheet), block, look));
}

export function readBlock(latex: Latex, draft: Draft): void {
  const [list, size] = [readKeys(latex), ...latex.read(['string'])];
  const before = readOptional(latex.engine, '<', '>');
  const [text] = latex.read(['tokens']);
  const counts = (size || '1-1')
    .split('-')
    .map((part) => (parseInt(part) > 0 ? parseInt(part) : undefined));
  addBlock(latex, draft, counts, commandKeys(latex, '\\Block', list, BLOCK_KEYS), text, before);
  latex.push('\\ignorespaces');
}

/** Each cell with text in a column is a block that takes in the empty cells below it. */
export function blocksInColumn(draft: Draft, sheet: Sheet, number: number): void {
  const [top, column, bottom] = sheet.area(1, number, sheet.rowCount, number);
  for (let row = top, end = top; row <= bottom; row = ++end) {
    while (end < bottom && sheet.isEmpty(end + 1, column)) end++;
    const area: Area = [row, column, end, column];
    sheet.unruled.push(area);
    draft.later('merges', () => sheet.merge(area));
  }
}
