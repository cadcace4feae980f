// The arrays and alignments of a formula as tables that a browser lines up.
import type { Element, ElementContent } from 'hast';
import { addStyle, element, elementsOf, text, wordsOf } from './elements.ts';
import type { Formula } from './katex.ts';
import type { Marks } from './marks.ts';

/** TeX props each row open with a strut; a browser's rows are only as tall as their ink. */
const ROW_STRUT_EM = 0.2;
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

function styleCells(table: Element, rows: Element[][]): void {
  const [aligns, gaps, columnLines, rowLines] = [
    'columnalign',
    'columnspacing',
    'columnlines',
    'rowlines',
  ].map((name) => wordsOf(table, name)) as [string[], string[], string[], string[]];
  // The last value of a list holds for the rest.
  const at = (list: string[], index: number): string => list[index] ?? list.at(-1)!;
  const half = (length: string): string => `${parseFloat(length) / 2 || 0}em`;
  const rowGap = half(`${parseFloat(String(table.properties.rowspacing)) + ROW_STRUT_EM}`);
  const isRuled = Boolean(columnLines[0] || rowLines[0]);
  const tight = new Set(
    rows.flatMap((cells) =>
      cells.flatMap((cell, column) => (cellMarks.get(cell)?.tight ? column : [])),
    ),
  );
  rows.forEach((cells, row) => {
    let ruledUntil = 0;
    cells.forEach((cell, column) => {
      const marks = cellMarks.get(cell) ?? {};
      const last = column + (marks.span ?? 1) - 1;
      const align = ['left', 'center', 'right'][marks.align ?? -1] ?? at(aligns, column);
      const isSpaced = (from: number): boolean => !tight.has(from) && !tight.has(from + 1);
      const left = (column > 0 || isRuled) && isSpaced(column - 1) ? half(at(gaps, column - 1)) : 0;
      const right =
        (last < cells.length - 1 || isRuled) && isSpaced(last) ? half(at(gaps, last)) : 0;
      ruledUntil = Math.max(ruledUntil, column + (marks.rule ?? 0));
      if (last > column) cell.properties.columnspan = last - column + 1;
      if (marks.dots) cell.children = [element('mphantom', {}, cell.children)];
      addStyle(cell, [
        `padding:${rowGap} ${right} ${rowGap} ${left}`,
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
): void {
  // Rows between delimiters cannot reach the edge of the line, so their numbers follow them.
  const isFenced = table.properties.width !== '100%' && !formula.value.startsWith('\\begin');
  const { numberSide = 'right', indent } = formula.type === 'math' ? formula : {};
  const columns = rows.reduce((most, cells) => Math.max(most, cells.length), 0);
  elementsOf(table).forEach((row, index) => {
    const cells = Array.from(
      { length: columns },
      (_, column) => rows[index]![column] ?? element('mtd', {}, []),
    );
    const padding = numberSide === 'left' ? '0 1em 0 0' : '0 0 0 1em';
    const style = `padding:${padding};text-align:${numberSide};text-align:-webkit-${numberSide}`;
    const number = element('mtd', { style }, numbers[index] ?? []);
    const fillers = indent === undefined ? [[filler(50)], [filler(50)]] : [[], [filler(100)]];
    const [before = [], after = []] = isFenced ? [] : fillers;
    const body = [...before, ...cells, ...after];
    row.children = numberSide === 'left' ? [number, ...body] : [...body, number];
  });
  addStyle(table, [!isFenced && 'width:100%']);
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
  styleCells(table, rows);
  if (numbers.some(Boolean) && given.flat().some(isNumberCell)) {
    numberRows(
      table,
      rows,
      numbers.map((number) => [element('mtext', {}, [text(number)])]),
      formula,
    );
  }
}
