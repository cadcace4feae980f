import type { Points } from '../../tree/types.ts';
import { marginsOf, type Cell, type Grid } from './grid.ts';

export interface Widths {
  /** Of each column, with its padding and rules. */
  columns: Points[];
  /** The part of each that is empty space before it. */
  spread?: Points[];
  /** The share of its padding that each cell keeps. */
  squeeze: number;
  /** The table's width if every cell is broken wherever it can be. */
  least: Points;
}

/** A table that is too wide gives up padding, down to this share, before its text wraps. */
const TIGHTEST = 0.5;
/** In tables' widths: longer text earns its column no more room. */
const LONGEST_COUNTED = 2;

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

function columnWidths(grid: Grid, squeeze: number, widthOf: (cell: Cell) => Points): Points[] {
  const widths = grid.columns.map((column) =>
    column.leastWidth ? column.leastWidth + sum(marginsOf(column, squeeze)) : 0,
  );
  const spanning: [Cell, Points][] = [];
  for (const { cells, node } of grid.rows) {
    for (const cell of node.apart ? [] : cells) {
      const width = widthOf(cell) + sum(marginsOf(cell.column, squeeze));
      if (cell.span > 1) spanning.push([cell, width]);
      else widths[cell.first] = Math.max(widths[cell.first] ?? 0, width);
    }
  }
  for (const [{ first, span }, width] of spanning) {
    const lacking = width - sum(widths.slice(first, first + span));
    const covered = Array.from({ length: span }, (_, i) => first + i);
    const flexible = covered.filter((i) => grid.columns[i]?.flexible);
    const growing =
      flexible.length > 0
        ? flexible
        : covered.filter((i) => i === first || !grid.columns[i]?.between);
    if (lacking > 0) for (const i of growing) (widths[i] as Points) += lacking / growing.length;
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

/** Gives the columns that have a weight what is left of `target`, in proportion and no less than `least`. */
function inProportion(
  least: Points[],
  margins: Points[],
  weights: number[],
  target: Points,
): Points[] {
  const spare = target - sum(least.map((width, i) => (weights[i] ? (margins[i] ?? 0) : width)));
  const widths = least.map((width, i) =>
    weights[i] ? (margins[i] ?? 0) + (spare * weights[i]) / sum(weights) : width,
  );
  const isShort = (i: number): boolean => (widths[i] ?? 0) < (least[i] ?? 0) - 0.01;
  if (!weights.some((_, i) => isShort(i))) return widths;
  return inProportion(
    least,
    margins,
    weights.map((weight, i) => (isShort(i) ? 0 : weight)),
    target,
  );
}

/** Widens a table whose columns have their `natural` widths to `target`. */
function widened(
  grid: Grid,
  natural: Points[],
  target: Points,
): Pick<Widths, 'columns' | 'spread'> {
  const { columns } = grid;
  const spare = target - sum(natural);
  const margins = columns.map((column) => sum(marginsOf(column, 1)));
  if (columns.some((column) => column.fitsText)) {
    const unbroken = columnWidths(grid, 1, (cell) => cell.column.width ?? cell.natural);
    const weights = columns.map(({ fitsText }, i) =>
      fitsText ? Math.min((unbroken[i] ?? 0) - (margins[i] ?? 0), LONGEST_COUNTED * target) : 0,
    );
    return {
      columns: sum(unbroken) <= target ? unbroken : inProportion(natural, margins, weights, target),
    };
  }
  if (columns.some((column) => column.flexible)) {
    const weights = columns.map(({ flexible, share = 1 }) => (flexible ? Math.max(share, 0) : 0));
    return { columns: inProportion(natural, margins, weights, target) };
  }
  const count = columns.filter((column) => column.spreads).length;
  if (count === 0) return { columns: natural.map((width) => width + spare / natural.length) };
  const spread = columns.map(({ spreads }) => (spreads ? spare / count : 0));
  return { columns: natural.map((width, i) => width + (spread[i] ?? 0)), spread };
}

/** The widths of the columns in `room`. `asked` is the width that the table wants, if any. */
export function widthsOf(grid: Grid, room: Points, asked: Points | undefined): Widths {
  const hasFlexible = grid.columns.some((column) => column.flexible);
  const target = Math.min(asked ?? (hasFlexible ? room : 0), room);
  const naturalOf = (cell: Cell): Points =>
    cell.column.flexible
      ? cell.least
      : Math.max(cell.column.width ?? cell.natural, Math.min(cell.least, room / 2));
  const natural = columnWidths(grid, 1, naturalOf);
  if (sum(natural) <= room + 0.01) {
    if (sum(natural) >= target) return { columns: natural, squeeze: 1, least: 0 };
    return { ...widened(grid, natural, target), squeeze: 1, least: 0 };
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
