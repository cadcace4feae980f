// A frame whose sides differ.
import type { Frame, FrameSide, Points } from '../tree/types.ts';
import { emptyBox, framed, frameInset, moveInto, rule, type Box } from './box.ts';

const insetOf = (side: FrameSide | undefined): Points => (side ? side.rule + side.padding : 0);

/** How much wider than its content a frame is. */
export function frameWidth(frame: Frame | undefined): Points {
  return frame?.sides ? insetOf(frame.sides[1]) + insetOf(frame.sides[3]) : 2 * frameInset(frame);
}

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
