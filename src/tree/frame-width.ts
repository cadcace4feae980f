import type { Frame, FrameSide, Points } from './types.ts';

export const insetOf = (side: FrameSide | undefined): Points =>
  side ? side.rule + side.padding : 0;

/** How much wider than its content a frame is. */
export function frameWidth(frame: Frame | undefined): Points {
  return insetOf(frame?.sides?.[1] ?? frame) + insetOf(frame?.sides?.[3] ?? frame);
}
