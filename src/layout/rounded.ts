// A frame with round corners. Its sides stay rules, so that a page break can divide them.
import type { Frame, Points } from '../tree/types.ts';
import type { Drawn, PlacedRule } from './frames.ts';

/** How far along its tangent a control point lies, for a quarter of a circle of radius 1. */
const BULGE = 0.5523;

/** Where two areas only meet, a viewer shows a seam. */
const OVERLAP: Points = 0.5;

/** From the centre of each corner's circle towards the corner. */
const CORNERS = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
] as const;

/** The part of each corner that lies between two circles. */
function corners(area: PlacedRule, outer: Points, inner: Points): Drawn[] {
  return CORNERS.map(([across, down]) => {
    const at = (x: Points, y: Points): string =>
      `${(across < 0 ? outer - x : x).toFixed(3)} ${(down < 0 ? outer - y : y).toFixed(3)}`;
    const [far, near] = [outer * BULGE, inner * BULGE];
    const out = `M${at(outer, 0)}C${at(outer, far)} ${at(far, outer)} ${at(0, outer)}`;
    const back = `L${at(0, inner)}C${at(near, inner)} ${at(inner, near)} ${at(inner, 0)}Z`;
    return {
      kind: 'path',
      x: across < 0 ? area.x : area.x + area.width - outer,
      y: down < 0 ? area.y : area.y + area.height - outer,
      width: outer,
      height: outer,
      scaleX: 1,
      scaleY: 1,
      data: out + back,
      color: area.color,
    };
  });
}

export function roundedFrame(area: PlacedRule, { rule, background, radius = 0 }: Frame): Drawn[] {
  const { x, y, width, height } = area;
  const round = Math.min(Math.max(radius, rule), width / 2, height / 2);
  const wide = { ...area, y: y + round - OVERLAP, height: height - 2 * (round - OVERLAP) };
  const tall = { ...area, x: x + round - OVERLAP, width: width - 2 * (round - OVERLAP) };
  const tint = [wide, tall, ...corners(area, round, 0)].map((part) => ({
    ...part,
    color: background,
  }));
  const sides = [
    { ...tall, height: rule },
    { ...tall, y: y + height - rule, height: rule },
    { ...wide, width: rule },
    { ...wide, x: x + width - rule, width: rule },
    ...corners(area, round, Math.max(round - rule, 0)),
  ];
  return [...(background ? tint : []), ...(rule > 0 ? sides : [])];
}
