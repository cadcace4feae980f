// Paths and shapes in the coordinates of a canvas.
import {
  apply,
  cover,
  emptyBounds,
  invert,
  multiply,
  stepsOf,
  transformBounds,
} from '../../../tree/geometry.ts';
import type { PathStep } from '../../../tree/geometry.ts';
import type { Bounds, Color, Matrix, PathData, Pen, Shape } from '../../../tree/types.ts';

/** Far off any page, and still a number that a stored tree and a PDF can hold. */
const FARTHEST = 1e6;

const bounded = (value: number): number => Math.max(Math.min(value, FARTHEST), -FARTHEST);

export const precise = (value: number): number => Math.round(bounded(value) * 1000) / 1000 || 0;

export function preciseMatrix(matrix: Matrix): Matrix {
  return matrix.map((entry) => Math.round(bounded(entry) * 1e5) / 1e5 || 0) as Matrix;
}

export function transformStep([command, ...coordinates]: PathStep, matrix: Matrix): PathStep {
  const step: PathStep = [command];
  for (let i = 0; i < coordinates.length; i += 2)
    step.push(...apply(matrix, coordinates[i] as number, coordinates[i + 1] as number));
  return step;
}

export function pathData(steps: readonly PathStep[]): PathData {
  const drawn = steps.filter(
    ([command], i) => command !== 'M' || (steps[i + 1]?.[0] ?? 'M') !== 'M',
  );
  return drawn
    .map(([command, ...coordinates]) => [command, ...coordinates.map(precise)].join(' '))
    .join(' ');
}

export function rectangle(x: number, y: number, width: number, height: number): PathStep[] {
  return [
    ['M', x, y],
    ['L', x + width, y],
    ['L', x + width, y + height],
    ['L', x, y + height],
    ['Z'],
  ];
}

export function rgbColor(components: readonly number[]): Color {
  const byte = (share: number): string =>
    Math.round(Math.max(Math.min(share, 1), 0) * 255 || 0)
      .toString(16)
      .padStart(2, '0');
  return `#${components.map(byte).join('')}`;
}

/** From one, three or four components: grey, RGB or CMYK. */
export function deviceColor(components: readonly number[]): Color {
  const [first = 0, , , black = 0] = components;
  if (components.length < 3) return rgbColor([first, first, first]);
  return rgbColor(
    components.length === 3 ? components : components.slice(0, 3).map((ink) => 1 - ink - black),
  );
}

/** A stroke of `steps`, which are on the canvas already, with a pen that `matrix` transforms. */
export function stroke(steps: readonly PathStep[], pen: Pen, matrix: Matrix): Shape | undefined {
  const [a, b, c, d] = matrix;
  const scale = Math.hypot(a, b);
  const isRound = Math.abs(scale - Math.hypot(c, d)) + Math.abs(a * c + b * d) < 1e-4;
  const scaled = (length: number): number => precise(isRound ? length * scale : length);
  const { thickness, dashes, phase } = pen;
  const own = {
    ...pen,
    thickness: scaled(thickness),
    dashes: dashes?.map(scaled),
    phase: phase && scaled(phase),
  };
  const settings = Object.fromEntries(
    Object.entries(own).filter(([, value]) => value !== undefined),
  ) as unknown as Pen;
  if (isRound) return { type: 'shape', path: pathData(steps), pen: settings };
  const back = invert(matrix);
  const path = back && pathData(steps.map((step) => transformStep(step, back)));
  return path ? { type: 'shape', path, matrix: preciseMatrix(matrix), pen: settings } : undefined;
}

/** A filled shape, moved from its own coordinates to those of the canvas. */
export function transformFill(shape: Shape, matrix: Matrix): Shape {
  const path = pathData(stepsOf(shape.path).map((step) => transformStep(step, matrix)));
  const { paint } = shape;
  if (typeof paint !== 'object') return { ...shape, path };
  return {
    ...shape,
    path,
    paint: { ...paint, matrix: preciseMatrix(multiply(matrix, paint.matrix)) },
  };
}

export function pathBounds(path: PathData, matrix?: Matrix): Bounds {
  const bounds = emptyBounds();
  for (const [, ...coordinates] of stepsOf(path))
    if (coordinates.length > 0)
      cover(bounds, coordinates.at(-2) as number, coordinates.at(-1) as number);
  return matrix && bounds[0] <= bounds[2] ? transformBounds(bounds, matrix) : bounds;
}
