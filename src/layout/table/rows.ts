import type { Block, Points, TableRule } from '../../tree/types.ts';
import { stackBlocks } from '../blocks/panel.ts';
import { raggedIfNarrow } from '../blocks/paragraph.ts';
import { emptyBox, moveInto, rule, type Box, type BoxItem } from '../box.ts';
import { onBaseline, stackLines } from '../pages/stack.ts';
import { boxed, leadingOf, type Scope } from '../scope.ts';
import { setLines } from '../text/lines.ts';
import {
  DOUBLE_RULE_SEP,
  marginsOf,
  rulesWidth,
  VERTICAL_RULE,
  type Cell,
  type Grid,
  type Row,
} from './grid.ts';
import type { Widths } from './widths.ts';

/** A row, with its reference point on the baseline of its first line. */
export interface SetRow {
  box: Box;
  /** A cell of the row above reaches into it. */
  tied: boolean;
}

interface Filled {
  cell: Cell;
  box: Box;
}

/** The shares of a line above and below its baseline, as in LaTeX's strut. */
const STRUT = { height: 0.7, depth: 0.3 };
/** booktabs' space above and below a rule. */
const RULE_SPACE = { above: 1.8, below: 2.8 };
/** Keeps a rule off the letters below it. */
const RULE_CLEARANCE: Points = 1.5;

export class RowSetter {
  private readonly scope: Scope;
  private readonly squeeze: number;
  /** The left edge of each column, and the right edge of the last. */
  private readonly edges: Points[] = [0];
  private readonly strut: { height: Points; depth: Points };

  constructor(scope: Scope, { columns, squeeze }: Widths, stretch: number) {
    this.scope = scope;
    this.squeeze = squeeze;
    for (const width of columns) this.edges.push(this.width + width);
    const leading = leadingOf(scope) * stretch;
    this.strut = { height: STRUT.height * leading, depth: STRUT.depth * leading };
  }

  get width(): Points {
    return this.edges.at(-1) as Points;
  }

  setAll({ rows }: Grid): SetRow[] {
    const filled = rows.map((row) => row.cells.map((cell) => ({ cell, box: this.content(cell) })));
    const boxes = rows.map((row, i) => this.sized(row, filled[i] ?? [], rows[i - 1]));
    const tied = new Set<number>();
    filled.forEach((cells, i) => {
      for (const entry of cells) {
        const span = Math.min(entry.cell.node.rowSpan ?? 1, rows.length - i);
        if (span <= 1) continue;
        this.centreOverRows(entry.box, boxes.slice(i, i + span));
        for (let k = 1; k < span; k++) tied.add(i + k);
      }
    });
    return rows.map((row, i) => ({
      box: this.drawn(row, filled[i] ?? [], boxes[i] as Box),
      tied: tied.has(i),
    }));
  }

  private edgesOf({ first, span }: Cell): [Points, Points] {
    return [this.edges[first] ?? 0, this.edges[first + span] ?? this.width];
  }

  private content(cell: Cell): Box {
    const { column, items } = cell;
    const [left, right] = this.edgesOf(cell);
    const [before, after] = marginsOf(column, this.squeeze);
    const scope = boxed(cell.scope, Math.max(right - left - before - after + 0.005, 1));
    const baseline = column.verticalAlign ?? 'top';
    if (!items)
      return onBaseline(stackBlocks(cell.node.children as Block[], scope), baseline, scope);
    if (items.length === 0) return emptyBox();
    const paragraph = column.align === 'left' && (column.width !== undefined || column.flexible);
    const lines = setLines(scope, items, {
      align: paragraph ? raggedIfNarrow(scope) : column.align,
    });
    const last = lines.at(-1)?.box as Box;
    if (lines.length === 1) return last;
    last.depth = Math.max(last.depth, this.strut.depth + 1);
    return stackLines(scope, lines, baseline);
  }

  /** An empty box of the row's height and depth. */
  private sized(row: Row, cells: readonly Filled[], above: Row | undefined): Box {
    if (cells.length === 0 && row.node.rulesBelow) return emptyBox(this.width);
    const box = emptyBox(this.width, this.strut.height, this.strut.depth);
    for (const { cell, box: content } of cells) {
      if ((cell.node.rowSpan ?? 1) > 1) continue;
      box.height = Math.max(box.height, content.height);
      box.depth = Math.max(box.depth, content.depth);
    }
    const ruled = (row.node.rulesAbove ?? above?.node.rulesBelow)?.some(({ spaced }) => !spaced);
    if (ruled) box.height += RULE_CLEARANCE;
    box.depth += row.node.skip ?? 0;
    return box;
  }

  private centreOverRows(content: Box, rows: Box[]): void {
    const total = rows.reduce((sum, row) => sum + row.height + row.depth, 0);
    const height = Math.max(content.height, this.strut.height) + RULE_CLEARANCE;
    const spare = total - height - Math.max(content.depth, this.strut.depth);
    if (spare < 0) (rows.at(-1) as Box).depth -= spare;
    const drop = Math.max(spare, 0) / 2 + height - (rows[0] as Box).height;
    for (const item of content.items) item.y += drop;
  }

  private drawn(row: Row, cells: readonly Filled[], box: Box): Box {
    const { color } = this.scope.style;
    const [top, height] = [-box.height, box.height + box.depth];
    for (const { cell, box: content } of cells) {
      const [left, right] = this.edgesOf(cell);
      const { column, node } = cell;
      if (node.background) box.items.push(rule(left, top, right - left, height, node.background));
      for (const [x, count = 0] of [
        [left, column.rulesLeft],
        [right - rulesWidth(column.rulesRight), column.rulesRight],
      ] as const) {
        for (let k = 0; k < count; k++)
          box.items.push(
            rule(x + k * (VERTICAL_RULE + DOUBLE_RULE_SEP), top, VERTICAL_RULE, height, color),
          );
      }
      const last = content.items.findLast((item) => item.kind === 'text');
      if (last) last.spaceAfter = true;
      moveInto(box.items, content, left + marginsOf(column, this.squeeze)[0], 0);
    }
    const above = this.rules(row.node.rulesAbove);
    const below = this.rules(row.node.rulesBelow);
    box.height += above.depth;
    moveInto(box.items, above, 0, -box.height);
    moveInto(box.items, below, 0, box.depth);
    box.depth += below.depth;
    return box;
  }

  /** Rules across the table, hanging from the top of the box. Partial ones share a level. */
  private rules(rules: readonly TableRule[] = []): Box {
    const items: BoxItem[] = [];
    let y = 0;
    let depth = 0;
    rules.forEach(({ thickness, from, to, spaced }, i) => {
      const beside = from !== undefined && rules[i - 1]?.from !== undefined;
      if (!beside) y = depth + (spaced ? RULE_SPACE.above : i > 0 ? DOUBLE_RULE_SEP : 0);
      const trim = spaced && from !== undefined ? RULE_SPACE.below : 0;
      const left = (this.edges[from ?? 0] ?? this.width) + trim;
      const right = (to === undefined ? this.width : (this.edges[to + 1] ?? this.width)) - trim;
      if (right > left) items.push(rule(left, y, right - left, thickness, this.scope.style.color));
      depth = y + thickness + (spaced ? RULE_SPACE.below : 0);
    });
    return { width: this.width, height: 0, depth, items };
  }
}
