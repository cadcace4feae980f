// Cells that span rows, which can be settled only once all the rows have been read.
import type { TableCell, TableRow } from '../../../tree/types.ts';
import { isMark } from '../../../tree/walk.ts';

function cellAt(row: TableRow | undefined, column: number): TableCell | undefined {
  let at = 0;
  return row?.children.find(({ colSpan = 1 }) => (at += colSpan) - colSpan === column);
}

function isEmpty(cell: TableCell | undefined): cell is TableCell {
  return cell !== undefined && cell.children.every(isMark);
}

/**
 * Gives each cell as many of its rows as have room for it. Authors ask for more rows than there are,
 * to move the text. A negative count reaches upward, so the text moves to the top cell.
 */
export function settleSpans(
  rows: readonly TableRow[],
  counts: ReadonlyMap<TableCell, number>,
): void {
  if (counts.size === 0) return;
  const covered = new Set<TableCell>();
  rows.forEach((row, index) => {
    let column = 0;
    for (const cell of row.children) {
      const count = counts.get(cell) ?? 1;
      const reached = [cell];
      for (let i = 1; i < Math.abs(count); i++) {
        const next = cellAt(rows[index + i * Math.sign(count)], column);
        if (!isEmpty(next) || covered.has(next) || next.colSpan !== cell.colSpan) break;
        reached.push(next);
        covered.add(next);
      }
      const top = count < 0 ? (reached.at(-1) as TableCell) : cell;
      if (top !== cell) {
        const { children } = top;
        Object.assign(top, cell, { background: top.background ?? cell.background });
        cell.children = children;
      }
      if (reached.length > 1) top.rowSpan = reached.length;
      column += cell.colSpan ?? 1;
    }
  });
}
