// A frame whose sides differ.
import { frameWidth, insetOf } from '../tree/frame-width.ts';
import type { Frame } from '../tree/types.ts';
import { emptyBox, framed, moveInto, rule, type Box } from './box.ts';

export function inFrame(box: Box, frame: Frame | undefined): Box {
  if (!frame?.sides) return framed(box, frame);
  const [top = 0, , bottom = 0, left = 0] = frame.sides.map((side) => insetOf(side) - frame.rule);
  const padded = emptyBox(
    box.width + frameWidth(frame) - 2 * frame.rule,
    box.height + top,
    box.depth + bottom,
  );
  // What all the sides have in common is an even frame, which may be round.
  const outer = framed(padded, { ...frame, padding: 0 });
  const [width, height] = [outer.width, outer.height + outer.depth];
  frame.sides.forEach(({ rule: thickness, color }, i) => {
    if (thickness <= frame.rule && (thickness === 0 || color === frame.color)) return;
    const [across, down] = i % 2 ? [thickness, height] : [width, thickness];
    const [x, y] = [i === 1 ? width - across : 0, i === 2 ? height - down : 0];
    outer.items.push(rule(x, y - outer.height, across, down, color));
  });
  moveInto(outer.items, box, left + frame.rule, 0);
  return outer;
}
