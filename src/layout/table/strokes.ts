// A straight line at any angle: whole, in dashes or in dots.
import type { OverlayLine, Points } from '../../tree/types.ts';
import type { PlacedPath } from '../frames.ts';

export type Point = readonly [x: Points, y: Points];

type Look = Pick<OverlayLine, 'thickness' | 'color' | 'dash' | 'dotted' | 'heads'>;

/** In ems. */
const DOT_PITCH = 0.45;
const HEAD_LENGTH = 0.25;
const MOST_DOTS = 400;
const CIRCLE_SIDES = 12;

export function strokeBetween(
  [x0, y0]: Point,
  [x1, y1]: Point,
  look: Look,
  size: Points,
): PlacedPath[] {
  const { thickness, color, dash, dotted, heads = [] } = look;
  const length = Math.hypot(x1 - x0, y1 - y0);
  if (!(length > 0)) return [];
  const [dx, dy] = [(x1 - x0) / length, (y1 - y0) / length];
  const [x, y] = [Math.min(x0, x1) - thickness, Math.min(y0, y1) - thickness];
  const [width, height] = [Math.abs(x1 - x0) + 2 * thickness, Math.abs(y1 - y0) + 2 * thickness];
  const at = (along: Points, aside: Points = 0): string =>
    `${(x0 - x + along * dx - aside * dy).toFixed(2)} ${(y0 - y + along * dy + aside * dx).toFixed(2)}`;
  const area = { kind: 'path', x, y, width, height, scaleX: 1, scaleY: 1, color } as const;
  if (dotted) {
    const pitch = Math.max(DOT_PITCH * size, length / MOST_DOTS);
    const dots = Array.from({ length: Math.floor(length / pitch) + 1 }, (_, i) => {
      const centre = (length % pitch) / 2 + i * pitch;
      const rim = Array.from({ length: CIRCLE_SIDES }, (__, k) => {
        const angle = (2 * Math.PI * k) / CIRCLE_SIDES;
        return at(centre + (Math.cos(angle) * thickness) / 2, (Math.sin(angle) * thickness) / 2);
      });
      return `M${rim.join('L')}Z`;
    });
    return [{ ...area, data: dots.join('') }];
  }
  const head = HEAD_LENGTH * size;
  const tips = heads.flatMap((has, end) => {
    const [tip, back] = end === 0 ? [0, head] : [length, length - head];
    return has ? `M${at(back, head)}L${at(tip)}L${at(back, -head)}` : [];
  });
  return [
    { ...area, data: `M${at(0)}L${at(length)}`, pen: { thickness, dash } },
    ...tips.map((data) => ({ ...area, data, pen: { thickness } })),
  ];
}
