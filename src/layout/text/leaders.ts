import type { Points } from '../../tree/types.ts';
import { moveInto, reprint, rule, type Box, type BoxItem } from '../box.ts';
import type { Gap } from './items.ts';

export const STROKE: Points = 0.4;
const DOT = '. ';
const MOST_REPEATS = 2000;

function repeat(items: BoxItem[], box: Box, x: Points, width: Points, origin: Points): void {
  if (box.width * MOST_REPEATS < width || box.width <= 0) return;
  const first = Math.ceil((origin + x) / box.width - 0.001) * box.width - origin;
  for (let at = first; at + box.width <= x + width + 0.01; at += box.width)
    moveInto(items, reprint(box), at, 0);
}

/** Fills the room of glue. What is repeated stands on a grid, so that it aligns in all lines. */
export function drawLeader(
  items: BoxItem[],
  glue: Gap,
  x: Points,
  width: Points,
  origin: Points,
): void {
  if (!glue.leader) return;
  const { pattern, style, box } = glue.leader;
  if (pattern === 'rule') {
    const own = box?.items.find((item) => item.kind === 'rule');
    items.push(own ? { ...own, x, width } : rule(x, -STROKE, width, STROKE, style.color));
    return;
  }
  if (box) return repeat(items, box, x, width, origin);
  const period = style.font.shape(DOT).width;
  const first = Math.ceil((origin + x) / period + 0.3) * period - origin;
  const count = Math.floor((x + width - first) / period);
  if (count < 2) return;
  const shaped = style.font.shape(DOT.repeat(count));
  items.push({ kind: 'text', x: first, y: 0, shaped, color: style.color });
}
