// Matrices, paths and bounds, as a canvas has them.
import type { Bounds, Extent, Image, Matrix, PathData, Placed, Points } from './types.ts';

export type Pair = [x: Points, y: Points];
export type PathStep = [command: 'M' | 'L' | 'C' | 'Z', ...coordinates: number[]];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];
const OPERAND_COUNTS = new Map(Object.entries({ M: 2, L: 2, C: 6, Z: 0 }));

export function translation(x: Points, y: Points): Matrix {
  return [1, 0, 0, 1, x, y];
}

export function apply([a, b, c, d, e, f]: Matrix, x: Points, y: Points): Pair {
  return [a * x + c * y + e, b * x + d * y + f];
}

/** Does `inner` first. */
export function multiply(outer: Matrix, inner: Matrix): Matrix {
  const [a, b, c, d] = outer;
  const [p, q, r, s, x, y] = inner;
  return [a * p + c * q, b * p + d * q, a * r + c * s, b * r + d * s, ...apply(outer, x, y)];
}

export function invert([a, b, c, d, e, f]: Matrix): Matrix | undefined {
  const area = a * d - b * c;
  if (Math.abs(area) < 1e-12) return undefined;
  return [d, -b, -c, a, c * f - d * e, b * e - a * f].map((entry) => entry / area) as Matrix;
}

export function matrixOf({ x, y, transform = [1, 0, 0, 1] }: Placed): Matrix {
  return [...transform, x, y];
}

/** The steps of a path, up to the first that is not well formed. */
export function stepsOf(path: PathData): PathStep[] {
  const parts = path.split(' ');
  const steps: PathStep[] = [];
  for (let i = 0; i < parts.length;) {
    const command = parts[i++] as PathStep[0];
    const count = OPERAND_COUNTS.get(command) ?? NaN;
    const coordinates = parts.slice(i, (i += count)).map(Number);
    if (coordinates.length !== count || !coordinates.every(Number.isFinite)) break;
    steps.push([command, ...coordinates]);
  }
  return steps;
}

export function emptyBounds(): Bounds {
  return [Infinity, Infinity, -Infinity, -Infinity];
}

export function cover(bounds: Bounds, x: Points, y: Points): void {
  if (x < bounds[0]) bounds[0] = x;
  if (y < bounds[1]) bounds[1] = y;
  if (x > bounds[2]) bounds[2] = x;
  if (y > bounds[3]) bounds[3] = y;
}

export function boundsOf({ width, height, depth }: Extent): Bounds {
  return [Math.min(width, 0), -depth, Math.max(width, 0), height];
}

/** The upright rectangle around one that is transformed. */
export function transformBounds([left, bottom, right, top]: Bounds, matrix: Matrix): Bounds {
  const bounds = emptyBounds();
  for (const x of [left, right])
    for (const y of [bottom, top]) cover(bounds, ...apply(matrix, x, y));
  return bounds;
}

/** The width and height of the room that a picture takes, as it is turned. */
export function turnedSize({
  width = 0,
  height = 0,
  angle = 0,
}: Pick<Image, 'width' | 'height' | 'angle'>): Pair {
  const radians = (angle * Math.PI) / 180;
  const [sine, cosine] = [Math.abs(Math.sin(radians)), Math.abs(Math.cos(radians))];
  return [width * cosine + height * sine, width * sine + height * cosine];
}

/** How far below the baseline a picture reaches that is turned about its lower left corner. */
export function turnedDepth({
  width = 0,
  height = 0,
  angle = 0,
}: Pick<Image, 'width' | 'height' | 'angle'>): number {
  const radians = (angle * Math.PI) / 180;
  return Math.max(-width * Math.sin(radians), 0) + Math.max(-height * Math.cos(radians), 0);
}
