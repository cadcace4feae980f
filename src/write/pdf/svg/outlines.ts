// The outlines of shapes.
import { createRequire } from 'node:module';
import type SvgPath from 'svgpath';
import { numbersIn } from '../../../pictures/svg-source.ts';
import { lengthOf, operands, type Place } from './canvas.ts';
import type { SvgElement } from './document.ts';
import { apply } from '../../../tree/geometry.ts';
import type { Matrix } from '../../../tree/types.ts';
import { areaAround, type Area, type Point } from './geometry.ts';
import { property } from './style.ts';

/** `points` are the control points and the end. A closing has the start of its subpath. */
export interface Stretch {
  operator: 'm' | 'l' | 'c' | 'h';
  from: Point;
  points: Point[];
}

const CURVE_STEPS = 24;

/** The radii, of which one that is not given follows the other. */
function radii(place: Place): [number, number] {
  const [x, y] = [lengthOf(place, 'rx', 'width'), lengthOf(place, 'ry', 'height')];
  return [Math.max(x ?? y ?? 0, 0), Math.max(y ?? x ?? 0, 0)];
}

export function boxOf(place: Place, width = 0, height = 0): Area {
  return {
    x: lengthOf(place, 'x', 'width') ?? 0,
    y: lengthOf(place, 'y', 'height') ?? 0,
    width: lengthOf(place, 'width', 'width') ?? width,
    height: lengthOf(place, 'height', 'height') ?? height,
  };
}

function rectangle(place: Place): string {
  const { x, y, width, height } = boxOf(place);
  if (!(width > 0 && height > 0)) return '';
  const [wide, high] = radii(place);
  const [rx, ry] = [Math.min(wide, width / 2), Math.min(high, height / 2)];
  if (!rx || !ry) return `M${x} ${y}h${width}v${height}h${-width}z`;
  const [across, down, arc] = [width - 2 * rx, height - 2 * ry, `a${rx} ${ry} 0 0 1`];
  return `M${x + rx} ${y}h${across}${arc} ${rx} ${ry}v${down}${arc} ${-rx} ${ry}h${-across}${arc} ${-rx} ${-ry}v${-down}${arc} ${rx} ${-ry}z`;
}

function pathData({ name }: SvgElement, place: Place): string | undefined {
  const point = (x: string, y: string): Point => [
    lengthOf(place, x, 'width') ?? 0,
    lengthOf(place, y, 'height') ?? 0,
  ];
  if (name === 'rect') return rectangle(place);
  if (name === 'line') return `M${point('x1', 'y1').join()}L${point('x2', 'y2').join()}`;
  if (name === 'path') return property(place.style, 'd')?.replace(/^path\(.|.\)$/g, '') ?? '';
  if (name === 'polyline' || name === 'polygon') {
    const numbers = numbersIn(property(place.style, 'points'));
    return `M${numbers.slice(0, numbers.length & ~1).join()}${name === 'polygon' ? 'z' : ''}`;
  }
  if (name !== 'circle' && name !== 'ellipse') return undefined;
  const radius = lengthOf(place, 'r') ?? 0;
  const [rx, ry] = name === 'circle' ? [radius, radius] : radii(place);
  const [x, y] = point('cx', 'cy');
  const half = `a${rx} ${ry} 0 0 1`;
  return rx > 0 && ry > 0 ? `M${x + rx} ${y}${half} ${-2 * rx} 0${half} ${2 * rx} 0z` : '';
}

function parsePath(data: string): Stretch[] {
  const svgPath = createRequire(import.meta.url)('svgpath') as typeof SvgPath;
  let path = svgPath(data);
  // What comes before a fault is drawn.
  const fault = /at pos (\d+)/.exec((path as unknown as { err: string }).err)?.[1];
  if (fault) path = svgPath(data.slice(0, Number(fault)).replace(/[a-df-z][^a-df-z]*$/i, ''));
  const stretches: Stretch[] = [];
  let start: Point = [0, 0];
  path
    .abs()
    .unarc()
    .unshort()
    .iterate(([letter, ...numbers], _, x, y) => {
      const from: Point = [x, y];
      const [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0] = numbers;
      const add = (operator: Stretch['operator'], ...points: Point[]): void =>
        void stretches.push({ operator, from, points });
      if (letter === 'M') add('m', (start = [a, b]));
      else if (letter === 'L') add('l', [a, b]);
      else if (letter === 'H') add('l', [a, y]);
      else if (letter === 'V') add('l', [x, a]);
      else if (letter === 'C') add('c', [a, b], [c, d], [e, f]);
      else if (letter === 'Q')
        add('c', [(x + 2 * a) / 3, (y + 2 * b) / 3], [(c + 2 * a) / 3, (d + 2 * b) / 3], [c, d]);
      else add('h', start);
    });
  return stretches;
}

/** Nothing for an element that is no shape. */
export function outlineOf(element: SvgElement, place: Place): Stretch[] | undefined {
  const data = pathData(element, place);
  return data === undefined ? undefined : parsePath(data);
}

/** The operators that trace the outline. */
export function trace(outline: readonly Stretch[], matrix?: Matrix): string {
  const lines = outline.map(({ operator, points }) => {
    const placed = matrix ? points.map((point) => apply(matrix, ...point)) : points;
    return operator === 'h' ? 'h\n' : `${operands(placed.flat())} ${operator}\n`;
  });
  return lines.join('');
}

/** Points along the outline, close enough to join by straight lines. */
export function flattened(outline: readonly Stretch[]): Point[] {
  return outline.flatMap(({ operator, from, points }) => {
    if (operator !== 'c') return points;
    return Array.from({ length: CURVE_STEPS }, (_, index): Point => {
      const [t, s] = [(index + 1) / CURVE_STEPS, 1 - (index + 1) / CURVE_STEPS];
      const along = (axis: 0 | 1): number =>
        s * s * (s * from[axis] + 3 * t * points[0]![axis]) +
        t * t * (3 * s * points[1]![axis] + t * points[2]![axis]);
      return [along(0), along(1)];
    });
  });
}

export function boundsOf(outline: readonly Stretch[]): Area | undefined {
  return areaAround(flattened(outline));
}
