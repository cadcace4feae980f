// What a box shows, without the boxes inside it: text, rules and graphics operators, in order.
import type { Extent, Points } from '../../../tree/types.ts';
import type { Latex } from '../latex.ts';
import type { Item, Leaders, TexBox } from './items.ts';
import { extentOf, pack, type Entry } from './pack.ts';

const LEAF_WORK = 20;

/** Where along its glue each copy of a leader's box starts. `start` is where the glue does. */
function repeats({ kind }: Leaders, start: Points, length: Points, period: Points): Points[] {
  if (period <= 0 || length <= 0) return [];
  const aligned = Math.ceil(start / period - 1e-6) * period - start;
  const count = Math.min(
    Math.floor((length - (kind === 'leaders' ? aligned : 0)) / period + 1e-6),
    10_000,
  );
  const spare = length - count * period;
  const gap = kind === 'xleaders' ? spare / (count + 1) : 0;
  const first = kind === 'leaders' ? aligned : kind === 'cleaders' ? spare / 2 : gap;
  return Array.from({ length: Math.max(count, 0) }, (_, i) => first + i * (period + gap));
}

/** A rule without a size of its own runs to what `\wd`, `\ht` or `\dp` was last set to. */
function runTo({ given, isVertical }: TexBox, item: Item): Partial<Extent> {
  if (!given || item.kind !== 'rule') return {};
  const sides = isVertical ? (['width'] as const) : (['height', 'depth'] as const);
  return Object.fromEntries(
    sides
      .filter((side) => item[side] === undefined && given[side] !== undefined)
      .map((side) => [side, given[side]]),
  );
}

/** Visits the leaves of a box that has its reference point at `x`, `y`. */
export function visitLeaves(
  latex: Latex,
  box: TexBox,
  x: Points,
  y: Points,
  visit: (leaf: Entry) => void,
): void {
  const packed = pack(latex, box);
  for (const entry of packed.entries) {
    latex.engine.spend(LEAF_WORK);
    const { item } = entry;
    const [left, baseline] = [x + entry.x, y + entry.y];
    const leaders = item.kind === 'glue' ? item.leaders : undefined;
    if (item.kind === 'box') visitLeaves(latex, item.box, left, baseline, visit);
    else if (leaders?.filler.kind === 'box') {
      const filler = leaders.filler.box;
      const { width, height, depth } = extentOf(latex, filler);
      const top = entry.y + entry.height;
      if (box.isVertical) {
        for (const offset of repeats(leaders, packed.height - top, entry.height, height + depth))
          visitLeaves(latex, filler, left, y + top - offset - height, visit);
      } else {
        for (const offset of repeats(leaders, entry.x, entry.width, width))
          visitLeaves(latex, filler, left + offset, baseline, visit);
      }
    } else if (leaders || /^(text|blocks|rule|literal)$/.test(item.kind))
      visit({
        ...entry,
        ...runTo(box, leaders?.filler ?? item),
        item: leaders?.filler ?? item,
        x: left,
        y: baseline,
      });
  }
}
