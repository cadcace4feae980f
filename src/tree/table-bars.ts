import type { Points, TableBar, TableColumn } from './types.ts';

export const PLAIN_RULE: Points = 0.4;
export const DOUBLE_RULE_SEP: Points = 2;
export const CELL_PADDING: Points = 6;

/** The vertical rules at one side of a column, with the gaps between them. */
export function barsOf(column: TableColumn, side: 'Left' | 'Right'): readonly TableBar[] {
  const count = column[`rules${side}`] ?? 0;
  return (
    column[`bars${side}`] ??
    Array.from({ length: Math.max(2 * count - 1, 0) }, (_, i) =>
      i % 2 === 0 ? { width: PLAIN_RULE } : { width: DOUBLE_RULE_SEP, isGap: true },
    )
  );
}

export function widthOfBars(bars: readonly TableBar[]): Points {
  return bars.reduce((sum, { width }) => sum + width, 0);
}
