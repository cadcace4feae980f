// Matrices and rectangles, in SVG's coordinates: y grows downward.
import { cssLength, numbersIn, type SvgSize } from '../../../pictures/svg-source.ts';
import { apply, IDENTITY, multiply, translation } from '../../../tree/geometry.ts';
import type { Matrix } from '../../../tree/types.ts';

export type Point = readonly [x: number, y: number];

export interface Area extends SvgSize {
  x: number;
  y: number;
}

export const RADIANS_PER_DEGREE = Math.PI / 180;
const DEGREES_PER_UNIT: Record<string, number> = { rad: 180 / Math.PI, grad: 0.9, turn: 360 };

export const scaling = (x: number, y = x): Matrix => [x, 0, 0, y, 0, 0];

export function turning(radians: number): Matrix {
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  return [cos, sin, -sin, cos, 0, 0];
}

/** The last is applied first. */
export function product(...matrices: Matrix[]): Matrix {
  return matrices.reduce(multiply);
}

export function cornersOf({ x, y, width, height }: Area): Point[] {
  // prettier-ignore
  return [[x, y], [x + width, y], [x + width, y + height], [x, y + height]];
}

export function areaAround(points: readonly Point[]): Area | undefined {
  if (points.length === 0) return undefined;
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    [left, right] = [Math.min(left, x), Math.max(right, x)];
    [top, bottom] = [Math.min(top, y), Math.max(bottom, y)];
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

export function moved(area: Area, matrix: Matrix): Area {
  return areaAround(cornersOf(area).map((corner) => apply(matrix, ...corner)))!;
}

/** Takes the unit square to the area. */
export function onto({ x, y, width, height }: Area): Matrix {
  return [width, 0, 0, height, x, y];
}

export function radiansOf(angle: string): number {
  const unit = /[a-z]*$/.exec(angle.trim())![0];
  return (parseFloat(angle) || 0) * (DEGREES_PER_UNIT[unit] ?? 1) * RADIANS_PER_DEGREE;
}

function step(name: string, given: string[], whole: SvgSize): Matrix {
  const length = (index: number, side = whole.width): number =>
    cssLength(given[index], undefined, side) ?? 0;
  const [first = '', second] = given;
  // prettier-ignore
  switch (name) {
    case 'matrix': return given.length === 6 ? (given.map(Number) as unknown as Matrix) : IDENTITY;
    case 'translate': case 'translate3d': return translation(length(0), length(1, whole.height));
    case 'translatex': return translation(length(0), 0);
    case 'translatey': return translation(0, length(0, whole.height));
    case 'scale': return scaling(length(0, 1), length(second ? 1 : 0, 1));
    case 'scalex': return scaling(length(0, 1), 1);
    case 'scaley': return scaling(1, length(0, 1));
    case 'skewx': return [1, 0, Math.tan(radiansOf(first)), 1, 0, 0];
    case 'skewy': return [1, Math.tan(radiansOf(first)), 0, 1, 0, 0];
    case 'rotate': return product(translation(length(1), length(2)), turning(radiansOf(first)), translation(-length(1), -length(2)));
    default: return IDENTITY;
  }
}

/** A list of transformations, as an attribute or as CSS has it. Percentages are of `whole`. */
export function parseTransform(list: string | undefined, whole: SvgSize): Matrix {
  let matrix = IDENTITY;
  for (const [, name, inside] of list?.toLowerCase().matchAll(/\b(\w+)\s*\(([^()]*)\)/g) ?? []) {
    const given = inside!.match(/[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?[a-z%]*/g) ?? [];
    matrix = product(matrix, step(name!, given, whole));
  }
  return matrix;
}

export function parseViewBox(value: string | undefined): Area | undefined {
  const [x = 0, y = 0, width = 0, height = 0] = numbersIn(value);
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

/** Fits a view box into a viewport, as `preserveAspectRatio` asks. */
export function fitting(box: Area | undefined, port: Area, manner = ''): Matrix {
  if (!box) return translation(port.x, port.y);
  let [across, down] = [port.width / box.width, port.height / box.height];
  if (!manner.includes('none'))
    across = down = (manner.includes('slice') ? Math.max : Math.min)(across, down);
  const share = (axis: string): number =>
    manner.includes(`${axis}Min`) ? 0 : manner.includes(`${axis}Max`) ? 1 : 0.5;
  const x = port.x + share('x') * (port.width - box.width * across) - box.x * across;
  const y = port.y + share('Y') * (port.height - box.height * down) - box.y * down;
  return [across, 0, 0, down, x, y];
}
