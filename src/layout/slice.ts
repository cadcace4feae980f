import type { Points } from '../tree/types.ts';
import { emptyBox, type Box, type BoxItem } from './box.ts';

/** No slice needs to be taller than this for the sake of empty space or rules. */
const LONGEST_GAP: Points = 48;
const MOST_GAP_CUTS = 200;

function inkOf(item: BoxItem): [top: Points, bottom: Points] | undefined {
  if (item.kind === 'text') return [item.y - item.shaped.height, item.y + item.shaped.depth];
  if (item.kind === 'image' || item.kind === 'path' || item.kind === 'canvas')
    return [item.y, item.y + item.height];
  return undefined;
}

/** The heights at which a box can be cut without going through a letter or a picture. */
function cutsOf(box: Box): Points[] {
  const inks = box.items.map(inkOf).filter((ink) => ink !== undefined);
  inks.sort((a, b) => a[0] - b[0]);
  inks.push([box.depth, box.depth]);
  const cuts = [-box.height];
  let reached = -box.height;
  let solid = reached;
  inks.forEach(([top, bottom], i) => {
    const gap = top - reached;
    if (gap > LONGEST_GAP) {
      const count = Math.min(Math.ceil(gap / LONGEST_GAP), MOST_GAP_CUTS);
      for (let k = 1; k < count; k++) cuts.push(reached + (gap * k) / count);
    } else if (gap > 0 && i > 0 && i < inks.length - 1) cuts.push(reached + gap / 2);
    // Columns whose lines interleave have no gap. Each line then goes whole with its baseline.
    else if (top - (cuts.at(-1) as Points) > LONGEST_GAP && top >= solid && i < inks.length - 1)
      cuts.push(top);
    if (bottom - top > LONGEST_GAP / 2) solid = Math.max(solid, bottom);
    reached = Math.max(reached, bottom);
  });
  cuts.push(box.depth);
  return cuts;
}

function sliceAt(cuts: Points[], y: Points): number {
  let low = 0;
  let high = cuts.length - 2;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((cuts[middle] as Points) <= y) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Cuts a box between its lines, so that one taller than a page can go on to the next. */
export function slice(box: Box): Box[] {
  const cuts = cutsOf(box);
  const slices = cuts.slice(1).map((cut, i) => emptyBox(box.width, cut - (cuts[i] as Points)));
  for (const item of box.items) {
    const first = sliceAt(cuts, item.y);
    if (item.kind !== 'rule') {
      item.y -= cuts[first + 1] as Points;
      slices[first]?.items.push(item);
      continue;
    }
    const end = item.y + item.height;
    for (let i = first; i < slices.length && (cuts[i] as Points) < end; i++) {
      const top = Math.max(item.y, cuts[i] as Points);
      const cut = cuts[i + 1] as Points;
      slices[i]?.items.push({ ...item, y: top - cut, height: Math.min(end, cut) - top });
    }
  }
  return slices;
}
