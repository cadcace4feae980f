import { barsOf, PLAIN_RULE, widthOfBars } from '../../tree/table-bars.ts';
import type { Block, Points, Table } from '../../tree/types.ts';
import { stackBlocks } from '../blocks/panel.ts';
import { raggedIfNarrow } from '../blocks/paragraph.ts';
import { emptyBox, moveInto, rule, type Box, type BoxItem } from '../box.ts';
import { onBaseline, stackLines } from '../pages/stack.ts';
import { boxed, leadingOf, type Scope } from '../scope.ts';
import { setLines } from '../text/lines.ts';
import { marginsOf, type Cell, type Grid, type Row } from './grid.ts';
import { textArea, type RowPlace } from './overlays.ts';
import { drawUprights, horizontalRules, uprightsOf, type Reach, type Upright } from './rules.ts';
import { strokeBetween } from './strokes.ts';
import type { Widths } from './widths.ts';

/** A row, with its reference point on the baseline of its first line. */
export interface SetRow {
  box: Box;
  /** A cell of the row above reaches into it. */
  tied: boolean;
  place: RowPlace;
}

/** A row on its way: `box` has the height and depth of its cells, without the rules. */
interface Filled {
  row: Row;
  contents: Box[];
  box: Box;
  above: Box;
  below: Box;
  uprights: Upright[];
  /** From the table's top to the row's baseline. */
  y: Points;
  tied: boolean;
}

/** The shares of a line above and below its baseline, as in LaTeX's strut. */
const STRUT = { height: 0.7, depth: 0.3 };
/** Markdown's rows have no rules between them, and need air instead. */
const PLAIN_ROW_STRETCH = 1.2;

export class RowSetter {
  private readonly scope: Scope;
  private readonly widths: Widths;
  /** The left edge of each column, and the right edge of the last. */
  private readonly edges: Points[] = [0];
  private readonly strut: { height: Points; depth: Points };
  private readonly padding: Points;
  private readonly clearance: Points;
  private readonly hasOverlays: boolean;

  constructor(scope: Scope, widths: Widths, table: Table) {
    this.scope = scope;
    this.widths = widths;
    for (const width of widths.columns) this.edges.push(this.width + width);
    const stretch = table.rowStretch ?? (table.columns ? 1 : PLAIN_ROW_STRETCH);
    const leading = leadingOf(scope);
    const height = STRUT.height * leading + (table.extraHeight ?? 0);
    this.strut = { height: height * stretch, depth: STRUT.depth * leading * stretch };
    this.clearance = table.clearance ?? 0;
    this.hasOverlays = table.overlays !== undefined;
    this.padding = table.rowPadding ?? 0;
  }

  get width(): Points {
    return this.edges.at(-1) as Points;
  }

  setAll({ rows }: Grid): SetRow[] {
    const filled = rows.map((row) => this.fill(row));
    const spans = filled.flatMap(({ row, contents }, i) =>
      row.cells.flatMap((cell, k) => {
        const span = cell.node.rowSpan ?? 1;
        return span > 1
          ? [{ cell, content: contents[k] as Box, over: filled.slice(i, i + span) }]
          : [];
      }),
    );
    for (const { cell, content, over } of spans) this.makeRoom(cell, content, over, filled);
    let y = 0;
    for (const each of filled) {
      each.y = y + each.above.depth + each.box.height;
      y = each.y + each.box.depth + each.below.depth;
    }
    for (const { cell, content, over } of spans) this.placeOverRows(cell, content, over);
    // The first of tied rows paints the backgrounds of all, so that none covers text that spans them.
    let painter = filled[0] as Filled;
    for (const each of filled) {
      if (!each.tied) painter = each;
      painter.box.items.push(...this.backgrounds(each, each.y - painter.y));
    }
    filled.forEach((each, i) => each.box.items.push(...this.diagonals(filled, i)));
    return filled.map((each) => ({
      place: this.placeOf(each),
      box: this.drawn(each),
      tied: each.tied,
    }));
  }

  private placeOf({ row, contents, box, y }: Filled): RowPlace {
    const texts = (this.hasOverlays ? row.cells : []).flatMap((cell, k) => {
      const text = textArea(contents[k] as Box, this.roomOf(cell, row)[0], y);
      return Array.from({ length: cell.span }, () => text);
    });
    return { top: y - box.height, baseline: y, bottom: y + box.depth, texts };
  }

  readonly reach: Reach = (from = 0, to = Infinity) => [
    (this.edges[from] ?? this.width) + (this.widths.spread?.[from] ?? 0),
    this.edges[to + 1] ?? this.width,
  ];

  private edgesOf({ first, span }: Cell): [Points, Points] {
    return this.reach(first, first + span - 1);
  }

  /** Where the cell's text has its room. */
  private roomOf(cell: Cell, row: Row): [left: Points, width: Points] {
    if (row.node.apart) return [(this.width - this.scope.width) / 2, this.scope.width];
    const [left, right] = this.edgesOf(cell);
    const [before, after] = marginsOf(cell.column, this.widths.squeeze);
    return [left + before, right - left - before - after];
  }

  private content(cell: Cell, row: Row): Box {
    const { column, items } = cell;
    const scope = boxed(cell.scope, Math.max(this.roomOf(cell, row)[1] + 0.005, 1));
    const baseline = cell.node.diagonal ? 'middle' : (column.verticalAlign ?? 'top');
    if (!items) {
      const blocks = stackBlocks(cell.node.children as Block[], scope);
      blocks.depth = Math.max(blocks.depth, blocks.lastBaseline + this.strut.depth);
      return onBaseline(blocks, baseline, scope);
    }
    if (items.length === 0) return emptyBox();
    const isParagraph = column.align === 'left' && (column.width !== undefined || column.flexible);
    const lines = setLines(scope, items, {
      align: isParagraph && !column.ragged ? raggedIfNarrow(scope) : column.align,
    });
    const [first, last] = [lines[0]?.box as Box, lines.at(-1)?.box as Box];
    if (lines.length === 1) return last;
    first.height = Math.max(first.height, this.strut.height);
    last.depth = Math.max(last.depth, this.strut.depth);
    return stackLines(scope, lines, baseline);
  }

  private fill(row: Row): Filled {
    const { node, cells } = row;
    const { color } = this.scope.style;
    const contents = cells.map((cell) => this.content(cell, row));
    const box = emptyBox(this.width);
    if (cells.length > 0 || !node.rulesBelow) {
      const own = contents.filter((_, k) => (cells[k]?.node.rowSpan ?? 1) <= 1);
      const height = Math.max(
        this.strut.height + (node.extraHeight ?? 0),
        ...own.map((one) => one.height + this.clearance),
      );
      const depth = Math.max(
        this.strut.depth + (node.extraDepth ?? 0),
        ...own.map((one) => one.depth + this.clearance),
      );
      box.height = height + this.padding;
      box.depth = depth + this.padding + (node.skip ?? 0);
    }
    const uprights = cells.flatMap((cell) => uprightsOf(cell.column, this.edgesOf(cell), color));
    const [above, below] = [node.rulesAbove, node.rulesBelow].map((rules = []) =>
      horizontalRules(rules, this.reach, uprights, color),
    ) as [Box, Box];
    return { row, contents, box, above, below, uprights, y: 0, tied: false };
  }

  private extentOf(content: Box): [height: Points, depth: Points] {
    return [
      Math.max(content.height, this.strut.height) + this.padding,
      Math.max(content.depth, this.strut.depth) + this.padding,
    ];
  }

  /** Text that is too tall for its rows takes the empty rows below them, and then more depth. */
  private makeRoom(cell: Cell, content: Box, rows: Filled[], all: readonly Filled[]): void {
    const [height, depth] = this.extentOf(content);
    let total = rows.reduce((sum, { box }) => sum + box.height + box.depth, 0);
    for (const next of all.slice(all.indexOf(rows.at(-1) as Filled) + 1)) {
      const isRuled = next.row.node.rulesAbove?.some(
        ({ from = 0, to = Infinity }) => from <= cell.first && cell.first <= to,
      );
      if (
        total >= height + depth ||
        isRuled ||
        next.row.cells.some(({ node }) => node.children.length > 0)
      )
        break;
      rows.push(next);
      total += next.box.height + next.box.depth;
    }
    rows.forEach((each, i) => {
      each.box.depth += Math.max(height + depth - total, 0) / rows.length;
      if (i > 0) each.tied = true;
    });
  }

  private placeOverRows({ node }: Cell, content: Box, rows: readonly Filled[]): void {
    const [first, last] = [rows[0] as Filled, rows.at(-1) as Filled];
    const [height, depth] = this.extentOf(content);
    const highest = height - first.box.height;
    const lowest = last.y - first.y + last.box.depth - depth;
    // A move is counted from the first row's baseline.
    const top = node.raise ? 0 : highest;
    const drop =
      node.verticalAlign === 'top' ? top : node.verticalAlign ? lowest : (highest + lowest) / 2;
    // Authors move the text to make up for what TeX misjudges, so it must not leave its rows.
    const moved = Math.max(highest, Math.min(drop - (node.raise ?? 0), lowest));
    for (const item of content.items) item.y += moved;
  }

  private backgrounds({ row, box }: Filled, y: Points): BoxItem[] {
    return row.cells.flatMap((cell) => {
      const { background, overhangLeft, overhangRight } = cell.node;
      if (!background) return [];
      const [start, width] = this.roomOf(cell, row);
      const [outerLeft, outerRight] = this.edgesOf(cell);
      const left =
        overhangLeft === undefined
          ? outerLeft + widthOfBars(barsOf(cell.column, 'Left'))
          : start - overhangLeft;
      const right =
        overhangRight === undefined
          ? outerRight - widthOfBars(barsOf(cell.column, 'Right'))
          : start + width + overhangRight;
      return rule(left, y - box.height, right - left, box.height + box.depth, background);
    });
  }

  private diagonals(rows: readonly Filled[], index: number): BoxItem[] {
    const { row, box, y } = rows[index] as Filled;
    return row.cells.flatMap((cell) => {
      const { diagonal, rowSpan = 1 } = cell.node;
      if (!diagonal) return [];
      const last = rows.slice(index, index + Math.max(rowSpan, 1)).at(-1) as Filled;
      const edges = this.edgesOf(cell);
      const [start, end] = diagonal === 'rising' ? [edges[1], edges[0]] : edges;
      const look = { thickness: PLAIN_RULE, color: this.scope.style.color };
      return strokeBetween([start, -box.height], [end, last.y - y + last.box.depth], look, 0);
    });
  }

  private drawn({ row, contents, box, above, below, uprights }: Filled): Box {
    box.items.push(...drawUprights(uprights, -box.height, box.height + box.depth));
    row.cells.forEach((cell, k) => {
      const content = contents[k] as Box;
      const last = content.items.findLast((item) => item.kind === 'text');
      const abuts = cell.column.paddingRight === 0 && row.cells[k + 1]?.column.paddingLeft === 0;
      if (last && !abuts) last.spaceAfter = true;
      moveInto(
        box.items,
        content,
        this.roomOf(cell, row)[0],
        (cell.node.rowSpan ?? 1) > 1 ? 0 : -(cell.node.raise ?? 0),
      );
    });
    box.height += above.depth;
    moveInto(box.items, above, 0, -box.height);
    moveInto(box.items, below, 0, box.depth);
    box.depth += below.depth;
    return box;
  }
}
