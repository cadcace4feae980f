// A table's cells in their columns, with their content measured but not yet set.
import { plainText } from '../../tree/plain-text.ts';
import { barsOf, CELL_PADDING, widthOfBars } from '../../tree/table-bars.ts';
import type {
  Block,
  Inline,
  Points,
  Table,
  TableCell,
  TableColumn,
  TableRow,
} from '../../tree/types.ts';
import { boxed, styled, tagged, type Scope } from '../scope.ts';
import { collect } from '../text/collect.ts';
import { leastWidth, naturalWidth, type Item } from '../text/items.ts';
import { trimmed } from '../text/lines.ts';
import { declareStructure } from './structure.ts';

export interface Cell {
  node: TableCell;
  column: TableColumn;
  first: number;
  span: number;
  scope: Scope;
  /** Absent when it holds blocks. */
  items: Item[] | undefined;
  /** The widths of its content: on one line, and broken wherever it can be. */
  natural: Points;
  least: Points;
}

export interface Row {
  node: TableRow;
  head: boolean;
  cells: Cell[];
}

export interface Grid {
  columns: TableColumn[];
  rows: Row[];
}

/** booktabs' rules, for tables that name none. */
const HEAVY_RULE = { thickness: 0.8, spaced: true };
const LIGHT_RULE = { thickness: 0.5, spaced: true };
const MOST_COLUMNS = 1000;
const BLOCKS_ONLY: ReadonlySet<string> = new Set<Block['type']>([
  'paragraph',
  'heading',
  'list',
  'blockquote',
  'thematicBreak',
  'verticalSpace',
  'math',
  'preformatted',
  'group',
  'float',
  'caption',
  'columns',
  'tabbing',
  'code',
  'listing',
  'definition',
  'sideHead',
  'signature',
  'pageBreak',
]);

/** The room at the left and at the right of a column's content. */
export function marginsOf(column: TableColumn, squeeze: number): [Points, Points] {
  return [
    (column.paddingLeft ?? CELL_PADDING) * squeeze + widthOfBars(barsOf(column, 'Left')),
    (column.paddingRight ?? CELL_PADDING) * squeeze + widthOfBars(barsOf(column, 'Right')),
  ];
}

/** The padding gives up the room that the rules beside it take. */
function withFlatBars(column: TableColumn): TableColumn {
  if (!column.rulesLeft && !column.rulesRight) return column;
  const less = (side: 'Left' | 'Right'): Points =>
    (column[`padding${side}`] ?? CELL_PADDING) -
    widthOfBars(barsOf(column, side).filter(({ isGap }) => !isGap));
  return { ...column, paddingLeft: less('Left'), paddingRight: less('Right') };
}

function measured(
  node: TableCell,
  column: TableColumn,
  scope: Scope,
): Pick<Cell, 'items' | 'natural' | 'least'> {
  if (!node.children.some((child) => BLOCKS_ONLY.has(child.type))) {
    // What spans rows, such as a brace, must keep its height, and so is not shrunk to the column.
    const measure = (node.rowSpan ?? 1) > 1 ? undefined : column.width;
    const within = boxed(scope, Math.min(measure ?? Infinity, scope.width));
    const items = trimmed(collect(node.children as Inline[], within));
    const natural = naturalWidth(items);
    return { items, natural, least: column.between ? natural : leastWidth(items) };
  }
  // Setting blocks to measure them would double the work at each level of nested tables.
  const letter = scope.style.font.quad / 2;
  const text = plainText(node.children);
  const longest = text.split(' ').reduce((most, word) => Math.max(most, word.length), 0);
  return { items: undefined, natural: (text.length + 6) * letter, least: (longest + 6) * letter };
}

function withPlainRules(row: TableRow, i: number, count: number): TableRow {
  const below = i === count - 1 ? [HEAVY_RULE] : i === 0 ? [LIGHT_RULE] : undefined;
  return {
    ...row,
    head: i === 0,
    rulesAbove: i === 0 ? [HEAVY_RULE] : undefined,
    rulesBelow: below,
  };
}

export function gridOf(table: Table, outer: Scope): Grid {
  const whole = { ...tagged(outer, 'Table'), inTable: true };
  const columns = table.columns?.slice() ?? [];
  const rows = table.children.map((given, i): Row => {
    const node = table.columns ? given : withPlainRules(given, i, table.children.length);
    const head = node.head === true;
    const row = tagged(head && !table.columns ? styled(whole, { weight: 'bold' }) : whole, 'TR');
    let next = 0;
    const cells = node.children.map((cell): Cell => {
      const first = next;
      const span = Math.max(Math.min(Math.floor(cell.colSpan ?? 1), MOST_COLUMNS), 1);
      next += span;
      while (columns.length < next)
        columns.push({ align: table.align?.[columns.length] ?? 'left' });
      const own = columns[first] as TableColumn;
      const { rulesRight, barsRight, paddingRight } = columns[next - 1] as TableColumn;
      const spanning = { ...own, width: undefined, rulesRight, barsRight, paddingRight };
      const stated = cell.column ?? (span > 1 ? spanning : own);
      const column = table.flatBars ? withFlatBars(stated) : stated;
      const scope = tagged(row, head ? 'TH' : 'TD');
      return { node: cell, column, first, span, scope, ...measured(cell, column, scope) };
    });
    return { node, head, cells };
  });
  declareStructure(table, rows);
  return { columns, rows };
}
