import type { Inline, Table, TableCell, TableRow } from '../../tree/types.ts';

const DOTS: Inline = { type: 'text', value: '...' };

function cellAt(row: TableRow | undefined, column: number): TableCell | undefined {
  let end = 0;
  return row?.children.find(({ colSpan = 1 }) => (end += colSpan) > column);
}

/** A terminal draws nothing over a table. The middle cell of an overlay gets its dots and its labels. */
export function withOverlaysSpelt(table: Table): Table {
  if (!table.overlays) return table;
  const children = table.children.map((row) => ({
    ...row,
    children: row.children.map((cell) => ({ ...cell })),
  }));
  for (const overlay of table.overlays) {
    const [top, left, bottom, right] = overlay.cells;
    const cell = cellAt(children[(top + bottom) >> 1], (left + right) >> 1);
    const labels = (overlay.labels ?? []).flatMap(({ content }): Inline[] => [
      { type: 'text', value: ' (' },
      ...content,
      { type: 'text', value: ')' },
    ]);
    if (cell)
      cell.children = [
        ...(cell.children as Inline[]),
        ...(overlay.kind === 'line' ? [DOTS] : []),
        ...labels,
      ];
  }
  return { ...table, children };
}
