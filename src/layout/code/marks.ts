// Signs in code that are drawn, not set, so that they are never copied with it.
import type { Points } from '../../tree/types.ts';
import { emptyBox, rule } from '../box.ts';
import type { Style } from '../scope.ts';
import { inset, type Inset } from '../text/items.ts';

/** In ems. */
const TAB = { axis: 0.25, stroke: 0.04, head: 0.3, margin: 0.06 };
const ARROWHEAD = 'M0 0l10 5-10 5 3-5z';
const ARROWHEAD_GRID = 10;

/** An arrow that ends at a bar, as wide as the tab. */
export function tabMark(width: Points, { font, color }: Style): Inset {
  const em = font.choice.size;
  const [axis, stroke, head] = [-TAB.axis * em, TAB.stroke * em, TAB.head * em];
  const [left, right] = [TAB.margin * em, width - TAB.margin * em];
  const scale = head / ARROWHEAD_GRID;
  const box = emptyBox(width, -2 * axis);
  box.items.push(
    rule(left, axis - stroke / 2, right - left - head / 2, stroke, color),
    rule(right - stroke, 2 * axis, stroke, -2 * axis, color),
    {
      kind: 'path',
      x: right - stroke - head,
      y: axis - head / 2,
      data: ARROWHEAD,
      scaleX: scale,
      scaleY: scale,
      width: head,
      height: head,
      color,
    },
  );
  return inset(box);
}
