import type { Points } from '../../tree/types.ts';
import { FORBIDDEN } from '../text/items.ts';
import { slabOf, type Slab } from './galley.ts';
import type { Inserts } from './inserts.ts';
import { baselineAfter } from './stack.ts';

export interface Room {
  height: Points;
  topSkip: Points;
  /** How far short a page may fall at a badness of 100. */
  slack: Points;
  /** Something else has part of the page, so a box that is too tall can wait for the next. */
  partial?: boolean;
}

/** How far the last line's descenders may reach below the text. */
export const MAX_DEPTH: Points = 5;
/** Breaks that strand a line or a heading are taken only when there is no other. */
const STRANDING_COST = 1e6;
const SPLIT_FOOTNOTE_COST = 3000;
const ROUNDING: Points = 0.01;

/** Replaces the text in columns at `slabs[i]` by as much of it as fits, followed by the rest. */
function cutColumns(
  slabs: Slab[],
  i: number,
  height: Points,
  must: boolean,
  inserts?: Inserts,
): boolean {
  const slab = slabs[i] as Slab;
  const box = slab.columns?.take(height, must, (within) => inserts?.notesHeight(within) ?? 0);
  if (!box) return false;
  box.items = slab.box.items
    .map((item) => ({ ...item, y: -box.height }) as typeof item)
    .concat(box.items);
  slabs[i] = { ...slab, box, columns: undefined };
  if (slab.columns?.done) return true;
  const rest = slabOf({ width: 0, height: 0, depth: 0, items: [] }, slab.x);
  slabs.splice(i + 1, 0, { ...rest, columns: slab.columns, force: 'column' });
  return true;
}

/** The index of the first slab that does not go in the column which starts at `start`. */
export function findBreak(slabs: Slab[], start: number, room: Room, inserts?: Inserts): number {
  let best = -1;
  let leastCost = Infinity;
  let above: Slab | undefined;
  let [y, bottom, stretch, shrink, fills] = [0, 0, 0, 0, false];
  for (let i = start; i < slabs.length; i++) {
    let slab = slabs[i] as Slab;
    if (i > start && slab.force) return i;
    const goal = room.height - (inserts?.height ?? 0);
    if (above) {
      const spare = goal - bottom;
      let cost = slab.penalty >= FORBIDDEN ? STRANDING_COST : slab.penalty;
      if (spare >= -ROUNDING) cost += fills ? 0 : 100 * (spare / (stretch + room.slack)) ** 3;
      else if (-spare <= shrink) cost += 100 * (-spare / shrink) ** 3;
      // The sooner the page ends, the more of the split footnote it has.
      else cost += SPLIT_FOOTNOTE_COST - spare;
      if (cost <= leastCost) [best, leastCost] = [i, cost];
    }
    const taken = inserts?.leastHeight ?? 0;
    const canWait = taken > 0 || room.partial === true;
    if (slab.columns) {
      const top = above ? y + above.box.depth + slab.space : 0;
      if (!cutColumns(slabs, i, goal - top, !above && !canWait, inserts)) return above ? best : i;
      slab = slabs[i] as Slab;
      [best, leastCost] = [-1, Infinity];
    }
    const baseline = baselineAfter(slab, above, y, room.topSkip);
    if (slab.float && inserts?.moves(slab, i, bottom, baseline)) {
      if (inserts.crowded) return i + 1;
      continue;
    }
    if (!above && canWait && baseline > room.height - taken) return i;
    inserts?.noteFootnotes(slab, i);
    if (inserts && slab.opens) inserts.topTaken = true;
    if (above) {
      stretch += slab.stretch;
      shrink += slab.shrink;
      fills ||= slab.fill > 0;
    }
    y = baseline;
    above = slab;
    bottom = Math.max(bottom, y + Math.max(slab.hang, slab.box.depth - MAX_DEPTH));
    const overfull = bottom - shrink > room.height - (inserts?.leastHeight ?? 0) + ROUNDING;
    if (overfull) return best < 0 ? i + 1 : best;
  }
  return slabs.length;
}
