import type {
  Color,
  Frame,
  PageLayer,
  PageNumbering,
  PageStyle,
  Points,
  RunningMark,
} from '../tree/types.ts';
import type { Drawing, Drawn, PlacedRule, Tag } from './frames.ts';
import { roundedFrame } from './rounded.ts';

/** Something that takes effect once it is known which page it is on. */
export type PageEvent =
  | PageStyle
  | PageLayer
  | PageNumbering
  | RunningMark
  | { type: 'destination'; id: string }
  | { type: 'bookmark'; id: string; title: string; level: number }
  | { type: 'footnote'; identifier: string }
  | { type: 'margin'; box: Box; side: 'left' | 'right' | 'outer'; line?: Color }
  /** The procedure that goes on below this point; none ends it. */
  | { type: 'procedure'; name?: string }
  /** A title or chapter opens here, so the page has no running head. */
  | { type: 'opening' };

export interface Pin {
  kind: 'pin';
  x: Points;
  y: Points;
  event: PageEvent;
}

export type BoxItem = Drawn | Pin;

/** Things placed around the left end of a baseline. Boxes do not nest: one takes over another's. */
export interface Box {
  width: Points;
  height: Points;
  depth: Points;
  items: BoxItem[];
}

export function emptyBox(width = 0, height = 0, depth = 0): Box {
  return { width, height, depth, items: [] };
}

export function pin(event: PageEvent, y = 0): Pin {
  return { kind: 'pin', x: 0, y, event };
}

export function rule(
  x: Points,
  y: Points,
  width: Points,
  height: Points,
  color?: Color,
): PlacedRule {
  return { kind: 'rule', x, y, width, height, color };
}

/** Moves the items of `box` to `items`, which uses `box` up. */
export function moveInto(items: BoxItem[], box: Box, x: Points, y: Points): void {
  for (const item of box.items) {
    item.x += x;
    item.y += y;
    items.push(item);
  }
}

/** Like `moveInto`, and `outer` grows up and down to hold what it gets. */
export function include(outer: Box, box: Box, x: Points, y: Points): void {
  moveInto(outer.items, box, x, y);
  outer.height = Math.max(outer.height, box.height - y);
  outer.depth = Math.max(outer.depth, box.depth + y);
}

export function raised(box: Box, by: Points): Box {
  for (const item of box.items) item.y -= by;
  box.height += by;
  box.depth -= by;
  return box;
}

/** A second print of what a box shows. Without a tag it is outside the document's structure. */
export function reprint(box: Box | Drawing, tag?: Tag): Box {
  const items: BoxItem[] = [];
  for (const item of box.items) if (item.kind !== 'pin') items.push({ ...item, tag });
  return { width: box.width, height: box.height, depth: box.depth, items };
}

/** A formula's own copy of what was set for it, with the pins of the boxes that it holds. */
export function formulaBox({ width, height, depth, items }: Drawing, tag?: Tag): Box {
  return { width, height, depth, items: items.map((item) => ({ ...item, tag })) };
}

/** The rules along the inside of a rectangle. */
export function outline(area: PlacedRule, thickness: Points): PlacedRule[] {
  const { x, y, width, height, color } = area;
  return [
    rule(x, y, width, thickness, color),
    rule(x, y + height - thickness, width, thickness, color),
    rule(x, y, thickness, height, color),
    rule(x + width - thickness, y, thickness, height, color),
  ];
}

export function frameInset(frame: Frame | undefined): Points {
  return frame ? frame.rule + frame.padding : 0;
}

export function framed(box: Box, frame: Frame | undefined): Box {
  if (!frame) return box;
  const inset = frameInset(frame);
  const outer = emptyBox(box.width + 2 * inset, box.height + inset, box.depth + inset);
  const area = rule(0, -outer.height, outer.width, outer.height + outer.depth, frame.color);
  if ((frame.radius ?? 0) > 0) outer.items.push(...roundedFrame(area, frame));
  else {
    if (frame.background) outer.items.push({ ...area, color: frame.background });
    if (frame.rule > 0) outer.items.push(...outline(area, frame.rule));
  }
  moveInto(outer.items, box, inset, 0);
  return outer;
}

/** The share of spare room that goes to the left of aligned material. */
export const LEFT_SHARE = { left: 0, center: 0.5, right: 1 } as const;
