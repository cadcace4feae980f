import type { Points } from '../../tree/types.ts';
import { emptyBox, moveInto, rule, type Box } from '../box.ts';
import { FORBIDDEN } from '../text/items.ts';
import { SPENT, type Slab } from './galley.ts';
import { findBreak, type Room } from './page-break.ts';
import { heightOf, stack } from './stack.ts';

export interface ColumnShape {
  count: number;
  width: Points;
  gap: Points;
  rule?: Points;
  topSkip: Points;
  leading: Points;
}

/** Columns do not start where fewer lines than this would fit. */
const FEWEST_LINES = 3;

/** Text in balanced columns, handed out a page at a time. */
export class ColumnRun {
  private readonly shape: ColumnShape;
  private readonly make: () => Slab[];
  private made: Slab[] | undefined;
  private start = 0;

  /** `make` runs when the first page is due, so that it knows the numbers of the pages before. */
  constructor(shape: ColumnShape, make: () => Slab[]) {
    this.shape = shape;
    this.make = make;
  }

  get done(): boolean {
    return this.start >= this.slabs.length;
  }

  private get slabs(): Slab[] {
    return (this.made ??= this.make());
  }

  /** As much as fits in `height`, or nothing if that is too little and it need not come now. */
  take(height: Points, must: boolean, notesHeight?: (slabs: Slab[]) => Points): Box | undefined {
    const { slabs, shape } = this;
    let ends = this.cut(height);
    const notes = notesHeight?.(slabs.slice(this.start, ends.at(-1))) ?? 0;
    const room = Math.max(height - notes, height / 2);
    if (notes > 0) ends = this.cut(room);
    const all = ends.at(-1) === slabs.length;
    if (all) ends = this.balance(room, ends);
    const columns = ends.map((end, i) => slabs.slice(ends[i - 1] ?? this.start, end));
    const tallest = Math.max(...columns.map((column) => heightOf(column, shape.topSkip)));
    const cramped = !all && height < FEWEST_LINES * shape.leading;
    if (!must && (cramped || tallest > height + shape.leading)) return undefined;
    slabs.fill(SPENT, this.start, ends.at(-1));
    this.start = ends.at(-1) ?? slabs.length;
    const box = emptyBox(
      shape.count * (shape.width + shape.gap) - shape.gap,
      Math.min(tallest, height),
    );
    columns.forEach((column, i) => {
      const set = stack(column, shape.width, { topSkip: shape.topSkip });
      const left = i * (shape.width + shape.gap);
      if (shape.rule && i > 0 && column.length > 0) {
        const x = left - (shape.gap + shape.rule) / 2;
        box.items.push(rule(x, -box.height, shape.rule, box.height));
      }
      moveInto(box.items, set, left, -box.height);
    });
    return box;
  }

  private cut(height: Points): number[] {
    const { topSkip, leading, count } = this.shape;
    const room: Room = { height, topSkip, slack: 2 * leading };
    const ends: number[] = [];
    for (let at = this.start; ends.length < count; ends.push(at))
      at = findBreak(this.slabs, at, room);
    return ends;
  }

  /** The cuts for the least height that holds all the rest without stranding a line. */
  private balance(most: Points, fallback: number[]): number[] {
    const { slabs, shape } = this;
    const total = heightOf(slabs.slice(this.start), shape.topSkip);
    const step = Math.max(shape.leading / 4, total / 1000);
    for (
      let height = total / shape.count - shape.leading;
      height < Math.min(most, total + step);
      height += step
    ) {
      const ends = this.cut(height);
      const strands = ends.some((end) => (slabs[end]?.penalty ?? 0) >= FORBIDDEN);
      if (ends.at(-1) === slabs.length && !strands) return ends;
    }
    return fallback;
  }
}
