// The arrays and alignments of a formula as tables that a browser lines up.
import type { Element, ElementContent } from 'hast';
import { DOUBLE_RULE_SEP } from '../tree/table-bars.ts';
import { addStyle, element, elementsOf, text, wordsOf } from './elements.ts';
import type { Formula } from './katex.ts';
import type { ArrayDesign, Marks, RuleLook } from './marks.ts';

/** TeX props each row open with a strut; a browser's rows are only as tall as their ink. */
const ROW_STRUT_EM = 0.2;
const JOT_EM = 0.2;
const DOTS =
  'background:radial-gradient(circle,currentColor 0.06em,transparent 0.07em) 50%/0.45em 0.45em round no-repeat content-box';

export interface Numbering {
  /** Those of an alignment's rows. */
  numbers: string[];
  formula: Formula;
}

export const cellMarks = new WeakMap<Element, Marks>();

const isNumberCell = (cell: Element): boolean =>
  String(cell.properties.className).includes('mml-eqn-num');

const inEms = (points: number): string => `${+(points / 10).toFixed(3)}em`;

function border(side: string, looks: readonly RuleLook[] = []): string | false {
  const [{ width = 0.5, color = '', isDashed } = {}] = looks;
  const line =
    looks.length > 1
      ? `${inEms(2 * width + DOUBLE_RULE_SEP)} double`
      : `${inEms(width)} ${isDashed ? 'dashed' : 'solid'}`;
  return looks.length > 0 && `border-${side}:${line} ${color}`.trim();
}

function styleCells(table: Element, rows: Element[][], design?: ArrayDesign): void {
  const [aligns, gaps, columnLines, rowLines] = [
    'columnalign',
    'columnspacing',
    'columnlines',
    'rowlines',
  ].map((name) => wordsOf(table, name)) as [string[], string[], string[], string[]];
  // The last value of a list holds for the rest.
  const at = (list: string[], index: number): string => list[index] ?? list.at(-1)!;
  const half = (length: string): string => `${parseFloat(length) / 2 || 0}em`;
  const isAlignment = String(table.properties.columnspacing).startsWith('0em');
  const rowGap = half(
    `${parseFloat(String(table.properties.rowspacing)) + ROW_STRUT_EM + (isAlignment ? JOT_EM : 0)}`,
  );
  const { bars = [], lines = [] } = design ?? {};
  const isRuled = Boolean(columnLines[0] || rowLines[0]) || [...bars, ...lines].flat().length > 0;
  const [tight, bare] = (['tight', 'bare'] as const).map(
    (name) =>
      new Set(
        rows.flatMap((cells) =>
          cells.flatMap((cell, column) => (cellMarks.get(cell)?.[name] ? column : [])),
        ),
      ),
  ) as [Set<number>, Set<number>];
  const padding = (gap: number): string => half(at(gaps, gap));
  const widened = (points = 0): string =>
    points ? inEms(Math.max(10 * parseFloat(rowGap) + points, 0)) : rowGap;
  rows.forEach((cells, row) => {
    let ruledUntil = 0;
    cells.forEach((cell, column) => {
      const marks = cellMarks.get(cell) ?? {};
      const last = column + (marks.span ?? 1) - 1;
      const align = ['left', 'center', 'right'][marks.align ?? -1] ?? at(aligns, column);
      // A rule keeps an insert from taking the space on its other side.
      const isSpaced = (other: number, edge: number): boolean =>
        !tight.has(column) && !bare.has(column) && (!tight.has(other) || !!bars[edge]?.length);
      const left =
        (column > 0 || isRuled) && isSpaced(column - 1, column) ? padding(column - 1) : 0;
      const right =
        (last < cells.length - 1 || isRuled) && isSpaced(last + 1, last + 1) ? padding(last) : 0;
      ruledUntil = Math.max(ruledUntil, column + (marks.rule ?? 0));
      if (last > column) cell.properties.columnspan = last - column + 1;
      if (marks.dots) cell.children = [element('mphantom', {}, cell.children)];
      addStyle(cell, [
        `padding:${rowGap} ${right} ${widened(design?.gaps[row + 1])} ${left}`,
        column === 0 && border('left', bars[0]),
        border('right', bars[last + 1]),
        row === 0 && border('top', lines[0]),
        border('bottom', lines[row + 1]),
        design?.spread === 'rows' && 'width:100%',
        /left|right/.test(align) && `text-align:${align};text-align:-webkit-${align}`,
        /solid|dashed/.test(columnLines[last] ?? '') && `border-right:0.05em ${columnLines[last]}`,
        column < ruledUntil && 'border-top:0.05em solid',
        Boolean(marks.dots) && DOTS,
        /solid|dashed/.test(rowLines[row] ?? '') && `border-bottom:0.05em ${rowLines[row]}`,
      ]);
    });
  });
}

/** The cells of a row, less those that a span covers. */
function uncovered(cells: Element[]): Element[] {
  let next = 0;
  return cells.filter(
    (cell, column) => column >= next && (next = column + (cellMarks.get(cell)?.span ?? 1)),
  );
}

const filler = (percent: number): Element =>
  element('mtd', { style: `width:${percent}%;padding:0` }, []);

/** A table as wide as the line, with the formula in its place and the numbers at an edge. */
function numberRows(
  table: Element,
  rows: Element[][],
  numbers: (ElementContent[] | undefined)[],
  formula: Formula,
  fillsLine = false,
): void {
  // Rows between delimiters cannot reach the edge of the line, so their numbers follow them.
  const isFenced = table.properties.width !== '100%' && !formula.value.startsWith('\\begin');
  const { numberSide = 'right', indent } = formula.type === 'math' ? formula : {};
  const columns = rows.reduce((most, cells) => Math.max(most, cells.length), 0);
  elementsOf(table).forEach((row, index) => {
    const cells = uncovered(
      Array.from(
        { length: columns },
        (_, column) => rows[index]![column] ?? element('mtd', {}, []),
      ),
    );
    const padding = numberSide === 'left' ? '0 1em 0 0' : '0 0 0 1em';
    const style = `padding:${padding};text-align:${numberSide};text-align:-webkit-${numberSide}`;
    const number = element('mtd', { style }, numbers[index] ?? []);
    const fillers = indent === undefined ? [[filler(50)], [filler(50)]] : [[], [filler(100)]];
    const [before = [], after = []] = isFenced || fillsLine ? [] : fillers;
    const body = [...before, ...cells, ...after];
    row.children = numberSide === 'left' ? [number, ...body] : [...body, number];
  });
  addStyle(table, [!isFenced && 'width:100%']);
}

/** Shares the spare width among the gaps between pairs of columns. A lone pair stands at the left. */
function spreadPairs(table: Element, rows: Element[][]): void {
  const columns = rows.reduce((most, cells) => Math.max(most, cells.length), 0);
  const gaps = Math.max(Math.ceil(columns / 2) - 1, 1);
  elementsOf(table).forEach((row, index) => {
    const cells = rows[index]!;
    while (cells.length < columns) cells.push(element('mtd', {}, []));
    for (let gap = gaps; gap > 0; gap--) cells.splice(2 * gap, 0, filler(100 / gaps));
    row.children = cells;
  });
}

export function adaptTable(table: Element, { numbers, formula }: Numbering): void {
  const given = elementsOf(table).map(elementsOf);
  if (table.properties.width === '100%') {
    const [, body, , number] = given[0]!;
    numberRows(table, [[body!]], [number!.children], formula);
    table.properties.displaystyle = 'true';
    return;
  }
  const rows = given.map((cells) => (cells.some(isNumberCell) ? cells.slice(1, -2) : cells));
  elementsOf(table).forEach((row, index) => (row.children = uncovered(rows[index]!)));
  const { design } = cellMarks.get(rows[0]?.[0] as Element) ?? {};
  styleCells(table, rows, design);
  const spread = formula.value.startsWith('\\begin') ? design?.spread : undefined;
  if (spread === 'ends') spreadPairs(table, rows);
  if (spread) addStyle(table, ['width:100%']);
  if (numbers.some(Boolean) && given.flat().some(isNumberCell)) {
    numberRows(
      table,
      rows,
      numbers.map((number) => [element('mtext', {}, [text(number)])]),
      formula,
      spread !== undefined,
    );
  }
}
