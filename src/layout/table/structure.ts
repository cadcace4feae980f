import type { Table, TableCell, TableRow } from '../../tree/types.ts';
import type { Tag } from '../frames.ts';
import type { Scope } from '../scope.ts';

interface Row {
  node: TableRow;
  head: boolean;
  cells: { node: TableCell; scope: Scope; first: number; span: number }[];
}

/** Gives the table's tag all its rows and cells, so that an empty cell keeps the others in their columns. */
export function declareStructure(table: Table, rows: readonly Row[]): void {
  const repeated = new Set([...(table.continuedHead ?? []), ...(table.continuedFoot ?? [])]);
  const ownRows = rows.filter(({ node, cells }) => cells.length > 0 && !repeated.has(node));
  /** For each column, the first row that no cell from above reaches into. */
  const freeFrom: number[] = [];
  ownRows.forEach(({ head, cells }, index) => {
    for (const { node, scope, first, span } of cells) {
      const cell = scope.style.tag;
      const [row, whole] = [cell?.parent, cell?.parent?.parent];
      if (scope.page || !cell || !row || !whole) return;
      if (whole.children?.at(-1) !== row) adopt(whole, row);
      if ((freeFrom[first] ?? 0) > index) continue;
      const rowSpan = Math.min(node.rowSpan ?? 1, ownRows.length - index);
      for (let column = first; column < first + span; column++) freeFrom[column] = index + rowSpan;
      cell.cell = { colSpan: span, rowSpan, headsColumn: head };
      adopt(row, cell);
    }
  });
}

function adopt(parent: Tag, child: Tag): void {
  (parent.children ??= []).push(child);
}
