import type { Table, TableCell, TableColumn, TableRow, TableRule } from '../../tree/types.ts';
import { fillLines } from './escape.ts';
import { BOLD, ROMAN, runsOf, setOneLine, type PageState } from './inlines.ts';
import { withOverlaysSpelt } from './table-overlays.ts';

/** The columns of a terminal that a table may take, and tbl's gap between two of its own. */
const TABLE_COLUMNS = 66;
const GAP = 3;
const NARROWEST = 10;
const KEYS = { left: 'l', center: 'c', right: 'r' } as const;

interface Cell {
  node: TableCell;
  column: number;
  span: number;
  text: string;
  /** How wide it is unbroken, and how wide its longest word is. */
  width: number;
  longestWord: number;
}

function cellsOf(state: PageState, row: TableRow, isHead: boolean): Cell[] {
  let next = 0;
  return row.children.map((node) => {
    const runs = runsOf(state, node.children, isHead ? BOLD : ROMAN);
    const plain = runs.map(({ text }) => text).join('');
    const longestWord = plain.split(/[ \n]/).reduce((most, word) => Math.max(most, word.length), 0);
    const [column, span] = [next, node.colSpan ?? 1];
    next += span;
    return { node, column, span, text: setOneLine(runs), width: plain.trim().length, longestWord };
  });
}

/** The width of each column that must wrap for the table to fit. Narrow ones keep theirs. */
function wrappedWidths(rows: readonly Cell[][], count: number): Map<number, number> {
  const columns = Array.from({ length: count }, (_, index) => ({ index, width: 0, least: 0 }));
  for (const cell of rows.flat()) {
    const column = cell.span === 1 && columns[cell.column];
    if (!column) continue;
    column.width = Math.max(column.width, cell.width);
    column.least = Math.max(column.least, cell.longestWord);
  }
  const wrapped = new Map<number, number>();
  let room = TABLE_COLUMNS - GAP * (count - 1);
  columns.sort((a, b) => a.width - b.width);
  columns.forEach(({ index, width, least }, i) => {
    const share = Math.max(Math.floor(room / (count - i)), least, NARROWEST);
    if (width > share) wrapped.set(index, share);
    room -= Math.min(width, share);
  });
  return wrapped;
}

function formatOf(table: Table, cells: Cell[], count: number, widths: Map<number, number>): string {
  const keys: string[] = [];
  for (const { node, column, span } of cells) {
    const design: Partial<TableColumn> = node.column ?? table.columns?.[column] ?? {};
    const width = span === 1 ? widths.get(column) : undefined;
    const key = KEYS[design.align ?? table.align?.[column] ?? 'left'];
    if (design.rulesLeft && keys.at(-1) !== '|') keys.push('|');
    keys.push(`${key}${width ? `w(${width}n)` : ''}${' s'.repeat(span - 1)}`);
    if (design.rulesRight) keys.push('|');
  }
  return keys.join(' ') + ' l'.repeat(count - widthInColumns(cells));
}

function widthInColumns(cells: readonly Cell[]): number {
  return cells.reduce((sum, { span }) => sum + span, 0);
}

function cellText({ text, column, span, width }: Cell, widths: Map<number, number>): string {
  const limit = span > 1 ? TABLE_COLUMNS : (widths.get(column) ?? Infinity);
  if (width > limit) return ['T{', ...fillLines(text), 'T}'].join('\n');
  // tbl has meanings of its own for an empty line, `_`, `=`, `T{` and a leading full stop.
  return /^(?:$|[._=]|T[{}])/.test(text) ? `\\&${text}` : text;
}

function isRuled(rules: readonly TableRule[] = []): boolean {
  return rules.some(({ thickness }) => thickness > 0);
}

/** A table for tbl. */
export function tableLines(state: PageState, given: Table): string[] {
  const table = withOverlaysSpelt(given);
  const isHead = (index: number): boolean => !table.columns && index === 0;
  const rows = table.children.map((row, i) => cellsOf(state, row, isHead(i)));
  if (!rows.some((cells) => cells.some(({ text }) => text !== ''))) return [];
  const count = rows.reduce((most, cells) => Math.max(most, widthInColumns(cells)), 0);
  const widths = wrappedWidths(rows, count);
  const formats = rows.map((cells) => formatOf(table, cells, count, widths).trim());
  // The last format serves all the rows that follow.
  while (formats.length > 1 && formats.at(-1) === formats.at(-2)) formats.pop();
  const data = table.children.flatMap((row, i) => [
    ...(isRuled(row.rulesAbove) ? ['_'] : []),
    (rows[i] ?? []).map((cell) => cellText(cell, widths)).join('\t') || '\\&',
    ...(isRuled(row.rulesBelow) || isHead(i) ? ['_'] : []),
  ]);
  return ['.TS', `${formats.join('\n')}.`, ...data, '.TE'];
}
