import type { Points, Table } from '../../tree/types.ts';
import { setOff } from '../blocks/list.ts';
import { LEFT_SHARE, raised, reprint, type Box, type BoxItem } from '../box.ts';
import { slabOf, type Galley } from '../pages/galley.ts';
import { AXIS, onBaseline, stack } from '../pages/stack.ts';
import { leadingOf, sized, type Scope } from '../scope.ts';
import { slice } from '../slice.ts';
import { gridOf, marginsOf, type Grid } from './grid.ts';
import { drawOverlay, type ColumnPlace } from './overlays.ts';
import { RowSetter, type SetRow } from './rows.ts';
import { widthsOf } from './widths.ts';

/** A table whose words do not fit side by side is set smaller, down to this share of its size. */
const LEAST_SCALE = 0.65;
/** A table with no more rows than this stays on one page. */
const SHORT_TABLE = 6;
/** The shares of a page above which a head is not repeated and a row may be divided. */
const TALLEST_HEAD = 0.25;
const TALLEST_ROW = 0.4;
const ROW_PENALTY = 100;

interface SetTable {
  grid: Grid;
  rows: SetRow[];
  width: Points;
  /** From the table's top left corner. */
  overlays: BoxItem[];
}

function setRows(table: Table, outer: Scope): SetTable {
  let scope = sized(outer, table.size);
  let grid = gridOf(table, scope);
  let widths = widthsOf(grid, scope.width, table.width);
  if (widths.least > scope.width && !outer.inTable) {
    const scale = Math.max((0.92 * scope.width) / widths.least, LEAST_SCALE);
    scope = sized(scope, Math.floor(scope.style.font.choice.size * scale * 2) / 2);
    grid = gridOf(table, scope);
    widths = widthsOf(grid, scope.width, table.width);
  }
  const setter = new RowSetter(scope, widths, table);
  const rows = setter.setAll(grid);
  const columns = (table.overlays ? grid.columns : []).map((column, i): ColumnPlace => {
    const [left, right] = setter.reach(i, i);
    const [before, after] = marginsOf(column, widths.squeeze);
    const share = LEFT_SHARE[column.align];
    return { left, right, roomLeft: left + before, roomRight: right - after, share };
  });
  const places = { rows: rows.map(({ place }) => place), columns };
  const overlays = (table.overlays ?? []).flatMap((each) => drawOverlay(each, places, scope));
  return { grid, rows, width: setter.width, overlays };
}

/** A table that is part of a line. */
export function tableBox(table: Table, scope: Scope): Box {
  const { rows, width, overlays } = setRows(table, scope);
  const box = stack(
    rows.map((row) => slabOf(row.box)),
    width,
  );
  box.items.push(...overlays);
  if (table.baselineRows) {
    const [first, last] = table.baselineRows.map((row) => rows[row]?.place);
    const [top, bottom] = [first?.top ?? box.depth, last?.bottom ?? 0];
    if (table.baseline !== 'top' && table.baseline !== 'bottom')
      return raised(box, (top + bottom) / 2 + AXIS * scope.style.font.choice.size);
    [box.firstBaseline, box.lastBaseline] = [first?.baseline ?? 0, last?.baseline ?? 0];
  }
  if (table.standsOnRule)
    [box.firstBaseline, box.lastBaseline] = [
      table.children[0]?.rulesAbove?.[0]?.thickness ?? 0,
      box.depth,
    ];
  return onBaseline(box, table.baseline, scope);
}

function leftOf({ placement = 'left', indent = 0 }: Table, width: Points, scope: Scope): Points {
  const spare = scope.width - width;
  const inset = Math.min(indent, Math.max(spare, 0));
  return scope.left + spare * LEFT_SHARE[placement] + (placement === 'right' ? -inset : inset);
}

function addTable(table: Table, scope: Scope, galley: Galley): void {
  const { children, continuedHead, continuedFoot = [] } = table;
  const all = children.concat(continuedHead ?? [], continuedFoot);
  const { grid, rows, width } = setRows({ ...table, children: all }, scope);
  const { textHeight } = scope.job.layout;
  const x = leftOf(table, width, scope);
  const heads = Math.max(
    grid.rows.findIndex((row) => !row.head),
    0,
  );
  const repeated = (some: SetRow[]): Box | undefined => {
    const box = stack(
      some.map((row) => slabOf(reprint(row.box))),
      width,
    );
    return some.length > 0 && box.depth < TALLEST_HEAD * textHeight
      ? raised(box, box.depth)
      : undefined;
  };
  const foot = repeated(rows.splice(rows.length - continuedFoot.length));
  const repeat = repeated(continuedHead ? rows.splice(children.length) : rows.slice(0, heads));
  rows.forEach(({ box, tied }, i) => {
    const stranding = i <= heads + 1 || i === rows.length - 1 || rows.length <= SHORT_TABLE;
    const tall = !scope.boxed && box.height + box.depth > TALLEST_ROW * textHeight;
    if (grid.rows[i]?.node.newPage && !scope.boxed) galley.newPage('column');
    else if (i > 0 && (tied || (stranding && !tall) || i <= heads)) galley.keepWithNext();
    else if (i > 0) galley.breakCost(ROW_PENALTY);
    (tall ? slice(box) : [box]).forEach((piece, k) => {
      const slab = galley.line(piece, x, i + k === 0 ? leadingOf(scope) : 0);
      if (i >= heads && i + k > 0) Object.assign(slab, { repeat, foot });
      // Any row but the last may end a page, and so leaves room for the foot.
      if (foot && i < rows.length - 1) slab.hang = Math.max(slab.hang, piece.depth + foot.height);
    });
  });
}

export function setTable(table: Table, scope: Scope, galley: Galley): void {
  if (!table.columns)
    return setOff(scope, galley, () => addTable(table, scope, galley), {
      size: leadingOf(scope) / 3,
    });
  galley.paragraphSpace(scope.parSkip);
  if (!table.overlays) return addTable(table, scope, galley);
  const box = tableBox({ ...table, baseline: 'top' }, scope);
  galley.line(box, leftOf(table, box.width, scope), leadingOf(scope));
}
