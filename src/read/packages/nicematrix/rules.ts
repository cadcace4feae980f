// Rules that keep out of blocks, empty corners and the exterior rows and columns.
import { barsOf, CELL_PADDING, DOUBLE_RULE_SEP, widthOfBars } from '../../../tree/table-bars.ts';
import type { Color, Points, TableBar, TableRule } from '../../../tree/types.ts';
import type { Latex } from '../../latex/latex.ts';
import type { Settings } from '../../latex/settings.ts';
import { addBar, plainRule } from '../../latex/tables/rule-style.ts';
import { colorNamed, rangesOf } from './keys.ts';
import { holds, type Area, type Sheet } from './sheet.ts';

export const LINE_KEYS =
  'command ccommand letter multiplicity color sep-color dotted dashed tikz start end total-width';

export interface LineLook {
  thickness: Points;
  color?: Color;
  dash?: Points;
}

export interface Line {
  look: LineLook;
  count: number;
  gapColor?: Color;
  /** The document's numbers of the first and last row or column that it runs along. */
  start: number;
  end: number;
}

/** The lines before a row, or before a column. */
export type Lines = Map<number, Line[]>;

const DOTTED: LineLook = { thickness: 0.9, dash: 1.2 };
const DASH: Points = 3;

export function addLine(lines: Lines, before: number, line: Line): void {
  lines.set(before, [...(lines.get(before) ?? []), line]);
}

/** What TikZ's keys say of a line, as far as a table's rules can follow. */
export function tikzLook(latex: Latex, style: string): Partial<LineLook> {
  const look: Partial<LineLook> = {};
  for (const key of style.split(',').map((each) => each.trim())) {
    const name = /^(?:(?:color|draw)\s*=\s*)?([^=]+)$/.exec(key)?.[1] ?? '';
    const color = latex.filters.divert(
      () => undefined,
      () => colorNamed(latex, name),
    );
    if (key.endsWith('dotted')) Object.assign(look, DOTTED);
    else if (key.endsWith('dashed')) look.dash = DASH;
    else if (key.endsWith('thick')) look.thickness = key === 'thick' ? 0.8 : 1.2;
    else if (color) look.color = color;
    else if (!/^(?:|solid|draw|thin|<?->?)$/.test(key))
      latex.leaveOut('the TikZ style of a line in a table', 'look');
  }
  return look;
}

export function lineOf(latex: Latex, keys: Settings): Line {
  const color = colorNamed(latex, keys.string('color'));
  const look: LineLook = {
    ...plainRule(latex),
    ...(keys.has('dotted') && DOTTED),
    ...(keys.has('dashed') && { dash: DASH }),
    ...tikzLook(latex, keys.string('tikz') ?? ''),
    ...(color && { color }),
  };
  const count = Math.min(Math.max(keys.number('multiplicity') ?? 1, 1), 8);
  const [start, end] = [keys.number('start') ?? 1, keys.number('end') ?? Infinity];
  return { look, count, gapColor: colorNamed(latex, keys.string('sep-color')), start, end };
}

export const barOf = ({ thickness, ...look }: LineLook): TableBar => ({
  width: thickness,
  ...look,
});

/** Adds the lines that `hlines`, `vlines` and their kin ask for in an area, where it has none yet. */
export function addGridLines(
  keys: Settings,
  line: Line,
  [across, upright]: [Lines, Lines],
  sheet: Sheet,
  [top, left, bottom, right]: Area,
  hasBorders: boolean,
): void {
  for (const [lines, letter, first, last] of [
    [across, 'h', top, bottom],
    [upright, 'v', left, right],
  ] as const) {
    const key = [
      `${letter}lines`,
      'hvlines',
      `${letter}lines-except-borders`,
      'hvlines-except-borders',
    ].find((name) => keys.has(name));
    if (!key) continue;
    const count = last - first + 1;
    const list = keys.string(key);
    const [start, end, origin] =
      letter === 'h' ? [left, right, sheet.main[1]] : [top, bottom, sheet.main[0]];
    const all = hasBorders && !key.endsWith('borders') ? `1-${count + 1}` : `2-${count}`;
    for (const [from, to] of rangesOf(list && list !== 'all' ? list : all, count))
      for (let i = from; i <= to; i++) {
        const own = { ...line, start: start - origin + 1, end: end - origin + 1 };
        const isDrawn = lines
          .get(first + i - 1)
          ?.some((each) => each.start <= own.start && each.end >= own.end);
        if (!isDrawn) addLine(lines, first + i - 1, own);
      }
  }
}

function isOpen(sheet: Sheet, first: [number, number], second: [number, number]): boolean {
  return (
    (sheet.isPresent(...first) || sheet.isPresent(...second)) &&
    !sheet.unruled.some((area) => holds(area, ...first) && holds(area, ...second))
  );
}

const reaches = ({ start, end }: Line, number: number): boolean => start <= number && number <= end;

function rulesOf(sheet: Sheet, row: number, line: Line): TableRule[] {
  const runs: { from: number; to: number }[] = [];
  for (let column = sheet.main[1]; column <= sheet.main[3]; column++) {
    if (
      !reaches(line, column - sheet.main[1] + 1) ||
      !isOpen(sheet, [row - 1, column], [row, column])
    )
      continue;
    const [from, to] = [
      column === 0 ? 0 : sheet.treeColumn(column),
      sheet.treeColumn(column + 1) - 1,
    ];
    const last = runs.at(-1);
    if (last?.to === from - 1) last.to = to;
    else runs.push({ from, to });
  }
  return runs.map((run) => ({ ...line.look, ...run, spaceAbove: 0, crossed: true }));
}

/** The space around booktabs' rules goes to the rows, so that their colours and vertical rules fill it. */
export function closeRuleSpaces({ table }: Sheet): void {
  table.children.forEach((row, i) => {
    const sides = [
      [row.rulesAbove, table.children[i - 1], row],
      [row.rulesBelow, row, undefined],
    ] as const;
    for (const [rules = [], above, below] of sides) {
      const [first, last] = [rules[0], rules.at(-1)];
      if (!first?.spaced || !last?.spaced) continue;
      if (above) above.skip = (above.skip ?? 0) + (first.spaceAbove ?? 0);
      if (below) below.extraHeight = (below.extraHeight ?? 0) + (last.spaceBelow ?? 0);
      first.spaceAbove = 0;
      for (const rule of rules) if (rule === last || rule.from !== undefined) rule.spaceBelow = 0;
    }
  });
}

/** `\hline` keeps out of the exterior columns, and `\cline` takes room as it does. */
export function adaptUsualRules(sheet: Sheet, keepsCline: boolean): void {
  const { main, whole, table } = sheet;
  const [, from, , to] = sheet.inTree(main);
  for (const rules of table.children.flatMap((row) => [row.rulesAbove ?? [], row.rulesBelow ?? []]))
    rules.forEach((rule, i) => {
      if (rule.spaced || rule.thickness === 0) return;
      if (rule.from !== undefined && !keepsCline)
        Object.assign(rule, { spaceAbove: rule.spaceAbove ?? 0, crossed: true });
      if (rule.from === undefined && (main[1] > 0 || main[3] < whole[3]))
        Object.assign(rule, { from, to, spaceAbove: i > 0 ? DOUBLE_RULE_SEP : 0, newLevel: true });
    });
}

export function drawAcross(sheet: Sheet, lines: Lines): void {
  for (const [index, given] of lines) {
    const [row, side] = sheet.row(index)
      ? ([sheet.row(index), 'rulesAbove'] as const)
      : ([sheet.row(index - 1), 'rulesBelow'] as const);
    if (!row || row[side]?.some(({ from, thickness }) => from === undefined && thickness > 0))
      continue;
    const rules = given.flatMap((line, i) =>
      Array.from({ length: line.count }, (_, copy) => {
        const before = given[i - 1];
        const isDoubled =
          copy > 0 || (before && before.start <= line.end && line.start <= before.end);
        const below = {
          spaceAbove: DOUBLE_RULE_SEP,
          ...(line.gapColor && { gapColor: line.gapColor }),
        };
        return rulesOf(sheet, index, line).map((rule, k) =>
          isDoubled ? { ...rule, ...below, newLevel: k === 0 } : rule,
        );
      }).flat(),
    );
    // Room for a brace lies outside the rules.
    if (rules.length > 0)
      row[side] = index === 0 ? [...(row[side] ?? []), ...rules] : [...rules, ...(row[side] ?? [])];
  }
}

/** Gives the columns their rules, and takes them out of each cell where they are not drawn. */
export function drawUpright(latex: Latex, sheet: Sheet, lines: Lines): void {
  for (const [before, given] of lines) {
    const side = before === 0 ? 'Left' : 'Right';
    const place = before === 0 ? 0 : sheet.treeColumn(before) - 1;
    const column = sheet.columns[place];
    if (!column) continue;
    const doubles = given.filter(
      (line, i) => i === 0 || given.slice(0, i).some((other) => reaches(other, line.start)),
    );
    for (const { look, count } of doubles)
      for (let i = 0; i < count; i++) addBar(latex, column, side, barOf(look));
    const room = widthOfBars(barsOf(column, side));
    for (let row = 0; row <= sheet.whole[2]; row++) {
      const cell = sheet.treeCell(row, place);
      if (side === 'Right' && cell === sheet.treeCell(row, place + 1)) continue;
      const isDrawn =
        given.some((line) => reaches(line, row - sheet.main[0] + 1)) &&
        isOpen(sheet, [row, before - 1], [row, before]);
      if (isDrawn && !cell?.column) continue;
      const own = sheet.ownColumn(row, place);
      [own[`rules${side}`], own[`bars${side}`]] = isDrawn
        ? [column[`rules${side}`], column[`bars${side}`]]
        : [];
      if (!isDrawn) own[`padding${side}`] = (own[`padding${side}`] ?? CELL_PADDING) + room;
    }
  }
}
