// A finished table as a full grid, in which nicematrix's commands name cells by row and column.
import type {
  Node,
  Table,
  TableCell,
  TableColumn,
  TableOverlay,
  TableRow,
} from '../../../tree/types.ts';
import { childrenOf, isMark } from '../../../tree/walk.ts';

/** Rows and the document's columns, counted from 0 with the exterior ones. */
export type Area = [top: number, left: number, bottom: number, right: number];

export interface Exterior {
  firstRow: boolean;
  firstColumn: boolean;
  lastRow: boolean;
  lastColumn: boolean;
}

const BLANK_FORMULA =
  /^(?:[{}\s]|\\color\{[^{}]*\}|\\(?:script|text|display)+style|\\kern\{0\.00pt\}|\\text(?=\{))*$/;

export function isBlank(node: Node): boolean {
  if (node.type === 'inlineMath') return BLANK_FORMULA.test(node.value);
  if (node.type === 'text') return node.value.trim() === '';
  if (node.type === 'rule') return node.width === 0;
  const isWrapper = /^(?:tableCell|styled|strong|emphasis|paragraph)$/.test(node.type);
  return isMark(node) || (isWrapper && childrenOf(node).every(isBlank));
}

export const holds = ([top, left, bottom, right]: Area, row: number, column: number): boolean =>
  row >= top && row <= bottom && column >= left && column <= right;

export function* placesIn([top, left, bottom, right]: Area): Generator<
  [row: number, column: number]
> {
  for (let row = top; row <= bottom; row++)
    for (let column = left; column <= right; column++) yield [row, column];
}

export class Sheet {
  readonly table: Table;
  readonly columns: TableColumn[];
  /** All but the exterior rows and columns. */
  readonly main: Area;
  readonly whole: Area;
  /** Cells that count as empty, or as filled, whatever they hold. */
  readonly emptiness: Map<TableCell, boolean>;
  /** No rule is drawn inside these. */
  readonly unruled: Area[] = [];
  /** Cells without rules or colour. */
  private readonly absent = new Set<string>();
  /** The tree's column for each of the document's. */
  private readonly places: number[];
  /** By row and the tree's column. A cell that spans columns is in each. */
  private readonly cells: TableCell[][];

  constructor(table: Table, exterior: Exterior, emptiness: Map<TableCell, boolean>) {
    this.table = table;
    this.emptiness = emptiness;
    this.columns = table.columns ?? [];
    this.places = this.columns.flatMap(({ between }, i) => (between ? [] : i));
    this.cells = table.children.map((row) => {
      const cells = row.children.flatMap((cell) => Array<TableCell>(cell.colSpan ?? 1).fill(cell));
      while (cells.length < this.columns.length) {
        cells.push({ type: 'tableCell', children: [] });
        row.children.push(cells.at(-1) as TableCell);
      }
      return cells;
    });
    const [bottom, right] = [table.children.length - 1, this.places.length - 1];
    const { firstRow, firstColumn, lastRow, lastColumn } = exterior;
    this.whole = [0, 0, bottom, right];
    this.main = [+firstRow, +firstColumn, bottom - +lastRow, right - +lastColumn];
  }

  get rowCount(): number {
    return this.main[2] - this.main[0] + 1;
  }

  get columnCount(): number {
    return this.main[3] - this.main[1] + 1;
  }

  /** The area that the document's numbers name, as far as the table reaches. */
  area(top: number, left: number, bottom = top, right = left): Area {
    const [rows, columns] = [this.main[0] - 1, this.main[1] - 1];
    return this.clipped([top + rows, left + columns, bottom + rows, right + columns]);
  }

  clipped([top, left, bottom, right]: Area, within = this.whole): Area {
    return [
      Math.max(top, within[0]),
      Math.max(left, within[1]),
      Math.min(bottom, within[2]),
      Math.min(right, within[3]),
    ];
  }

  /** The area between two cells such as `2-3` and `last-4`. */
  between(first: string, second: string): Area {
    const [a, b] = [first, second].map((name) => {
      const [row = '', column = ''] = name.split('-').map((part) => part.trim());
      return [
        row === 'last' ? this.rowCount : parseInt(row) || 0,
        column === 'last' ? this.columnCount : parseInt(column) || 0,
      ];
    }) as [[number, number], [number, number]];
    return this.area(
      Math.min(a[0], b[0]),
      Math.min(a[1], b[1]),
      Math.max(a[0], b[0]),
      Math.max(a[1], b[1]),
    );
  }

  /** The same area in the tree's columns. */
  inTree([top, left, bottom, right]: Area): TableOverlay['cells'] {
    return [top, this.treeColumn(left), bottom, this.treeColumn(right)];
  }

  treeColumn(column: number): number {
    return this.places[column] ?? this.columns.length;
  }

  row(index: number): TableRow | undefined {
    return this.table.children[index];
  }

  cell(row: number, column: number): TableCell | undefined {
    return this.treeCell(row, this.treeColumn(column));
  }

  treeCell(row: number, column: number): TableCell | undefined {
    return this.cells[row]?.[column];
  }

  isEmpty(row: number, column: number): boolean {
    const cell = this.cell(row, column);
    return !cell || (this.emptiness.get(cell) ?? isBlank(cell));
  }

  remove(area: Area): void {
    for (const place of placesIn(area)) this.absent.add(String(place));
  }

  isRemoved(row: number, column: number): boolean {
    return this.absent.has(String([row, column]));
  }

  isPresent(row: number, column: number): boolean {
    return holds(this.main, row, column) && !this.isRemoved(row, column);
  }

  addOverlay(overlay: TableOverlay): void {
    (this.table.overlays ??= []).push(overlay);
  }

  /** The look of a cell's column, as a copy that belongs to the cell. */
  ownColumn(row: number, treeColumn: number): TableColumn {
    const cell = this.treeCell(row, treeColumn);
    const cells = this.cells[row] ?? [];
    if (!cell) return { align: 'left' };
    const [first, last] = [cells.indexOf(cell), cells.lastIndexOf(cell)].map(
      (i) => this.columns[i],
    ) as [TableColumn, TableColumn];
    return (cell.column = cell.column ? { ...cell.column } : joined(first, last));
  }

  /** Makes one cell of an area, unless a cell reaches across its edge. */
  merge(area: Area): TableCell | undefined {
    const [top, left, bottom, right] = this.inTree(area);
    const rows = this.cells.slice(top, bottom + 1);
    if (rows.some((cells) => cells[left] === cells[left - 1] || cells[right] === cells[right + 1]))
      return undefined;
    rows.forEach((cells, i) => {
      const [cell, row] = [cells[left] as TableCell, this.row(top + i) as TableRow];
      const column = joined(this.ownColumn(top + i, left), this.ownColumn(top + i, right));
      cell.column = right > left ? { ...column, width: undefined, flexible: undefined } : column;
      if (right > left) cell.colSpan = right - left + 1;
      if (i > 0) cell.children = [];
      cells.fill(cell, left, right + 1);
      row.children = [...new Set(cells)];
    });
    const first = this.cell(area[0], area[1]);
    if (first && bottom > top) first.rowSpan = bottom - top + 1;
    return first;
  }
}

function joined(
  first: TableColumn,
  { rulesRight, barsRight, paddingRight }: TableColumn,
): TableColumn {
  return { ...first, rulesRight, barsRight, paddingRight };
}

/** The empty cells that lie toward one corner or side, such as `NE` or `S`. */
export function removeCorner(sheet: Sheet, name: string): void {
  const [top, left, bottom, right] = sheet.main;
  const run = (from: number, to: number, isBackward: boolean): number[] =>
    Array.from({ length: to - from + 1 }, (_, i) => (isBackward ? to - i : from + i));
  const [rows, columns] = [
    run(top, bottom, name.includes('S')),
    run(left, right, name.includes('E')),
  ];
  const isUpright = name === 'N' || name === 'S';
  let reach = Infinity;
  for (const line of isUpright ? columns : rows) {
    const places = (isUpright ? rows : columns).map((step): [number, number] =>
      isUpright ? [step, line] : [line, step],
    );
    const filled = places.findIndex(
      (place) => !sheet.isEmpty(...place) || sheet.unruled.some((area) => holds(area, ...place)),
    );
    reach = Math.min(filled < 0 ? places.length : filled, name.length > 1 ? reach : Infinity);
    for (const place of places.slice(0, reach)) sheet.remove([...place, ...place]);
  }
}
