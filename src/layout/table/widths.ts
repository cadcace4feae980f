import type { Points } from '../../tree/types.ts';
import { marginsOf, type Cell, type Grid } from './grid.ts';

export interface Widths {
  /** Of each column, with its padding and rules. */
  columns: Points[];
  /** The share of its padding that each cell keeps. */
  squeeze: number;
  /** The table's width if every cell is broken wherever it can be. */
  least: Points;
}

/** A table that is too wide gives up padding, down to this share, before its text wraps. */
const TIGHTEST = 0.5;

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

function columnWidths(grid: Grid, squeeze: number, widthOf: (cell: Cell) => Points): Points[] {
  const widths = grid.columns.map(() => 0);
  const spanning: [Cell, Points][] = [];
  for (const { cells } of grid.rows) {
    for (const cell of cells) {
      const width = widthOf(cell) + sum(marginsOf(cell.column, squeeze));
      if (cell.span > 1) spanning.push([cell, width]);
      else widths[cell.first] = Math.max(widths[cell.first] ?? 0, width);
    }
  }
  for (const [{ first, span }, width] of spanning) {
    const lacking = width - sum(widths.slice(first, first + span));
    for (let i = first; lacking > 0 && i < first + span; i++)
      (widths[i] as Points) += lacking / span;
  }
  return widths;
}

/** Widths from `least` towards `most` that add up to `target`. Narrow columns get theirs first. */
function shared(least: Points[], most: Points[], target: Points): Points[] {
  const at = (level: Points): Points[] =>
    most.map((width, i) => Math.max(least[i] ?? 0, Math.min(width, level)));
  let [low, high] = [0, target];
  while (high - low > 0.01) {
    const level = (low + high) / 2;
    if (sum(at(level)) > target) high = level;
    else low = level;
  }
  const even = at(low);
  // Among the columns that wrap, those with more text get more room.
  const wraps = most.map((width, i) => width > (even[i] ?? 0) + 0.01);
  const weights = most.map((width, i) => (wraps[i] ? Math.sqrt(width - (least[i] ?? 0)) : 0));
  const spare = target - sum(even.map((width, i) => (wraps[i] ? (least[i] ?? 0) : width)));
  return even.map((width, i) =>
    wraps[i] ? (least[i] ?? 0) + (spare * (weights[i] ?? 0)) / sum(weights) : width,
  );
}

/** The widths of the columns in `room`. `asked` is the width that the table wants, if any. */
export function widthsOf(grid: Grid, room: Points, asked: Points | undefined): Widths {
  const flexible = grid.columns.map((column) => column.flexible === true);
  const hasFlexible = flexible.includes(true);
  const target = Math.min(asked ?? (hasFlexible ? room : 0), room);
  const naturalOf = (cell: Cell): Points =>
    cell.column.flexible
      ? cell.least
      : Math.max(cell.column.width ?? cell.natural, Math.min(cell.least, room / 2));
  const natural = columnWidths(grid, 1, naturalOf);
  if (sum(natural) <= room + 0.01) {
    if (sum(natural) >= target) return { columns: natural, squeeze: 1, least: 0 };
    const most = natural.map((width, i) => (flexible[i] ? target : width));
    const extra = (target - sum(natural)) / natural.length;
    return {
      columns: hasFlexible ? shared(natural, most, target) : natural.map((width) => width + extra),
      squeeze: 1,
      least: 0,
    };
  }
  const tight = columnWidths(grid, TIGHTEST, naturalOf);
  if (sum(tight) <= room && !hasFlexible) {
    const squeeze = TIGHTEST + ((1 - TIGHTEST) * (room - sum(tight))) / (sum(natural) - sum(tight));
    return { columns: columnWidths(grid, squeeze, naturalOf), squeeze, least: 0 };
  }
  const squeeze = sum(columnWidths(grid, 1, (cell) => cell.least)) <= 0.8 * room ? 1 : TIGHTEST;
  const least = columnWidths(grid, squeeze, (cell) => cell.least);
  const most = columnWidths(grid, squeeze, (cell) => cell.column.width ?? cell.natural);
  if (sum(least) <= room) return { columns: shared(least, most, room), squeeze, least: sum(least) };
  // Words will have to break, and the longest go first.
  const margins = grid.columns.map((column) => sum(marginsOf(column, 1)));
  const narrow = Math.min(squeeze, room / 3 / sum(margins));
  return {
    columns: shared(
      least.map(() => 0),
      least,
      room,
    ),
    squeeze: narrow,
    least: sum(least),
  };
}
