// Reading coordinates, and drawing in the thickness and colour that are in force.
import type { DrawingPath, LineDrawing, Points } from '../../../../tree/types.ts';
import { readOptional } from '../../../tex/arguments.ts';
import { POINT, readSkip } from '../../../tex/numbers.ts';
import { cs, nameOf, type Tokens } from '../../../tex/tokens.ts';
import { BLACK } from '../../build/style.ts';
import type { Latex } from '../../latex.ts';
import { addPath, emptyDrawing, type Pair } from './compose.ts';

/** What it costs to keep one coordinate, in the engine's steps. */
const WORK_PER_NUMBER = 10;
const CURVE_STEPS = { least: 12, most: 72 };

/** A number or a counter of units, or else a length: the unit is read only if one is wanted. */
export function coordinate(latex: Latex, tokens: Tokens): Points {
  const { engine } = latex;
  const scaled = engine.isolated([...tokens, cs('unitlength')], () =>
    tokens.length > 0 ? readSkip(engine).width : 0,
  );
  return scaled / POINT;
}

/** `(x,y)`, if that comes next. */
export function readPair(latex: Latex): Pair | undefined {
  const tokens = readOptional(latex.engine, '(', ')');
  if (!tokens) return undefined;
  const comma = tokens.findIndex((token) => nameOf(token) === ',');
  if (comma < 0) return [0, 0];
  return [coordinate(latex, tokens.slice(0, comma)), coordinate(latex, tokens.slice(comma + 1))];
}

export function readPairs(latex: Latex): Pair[] {
  const pairs: Pair[] = [];
  for (let pair = readPair(latex); pair; pair = readPair(latex)) pairs.push(pair);
  return pairs;
}

export function pathThrough(
  latex: Latex,
  points: readonly Pair[],
  more: Partial<DrawingPath> = {},
): DrawingPath {
  const { color } = latex.style;
  const thickness = latex.length('@wholewidth');
  return { points: points.flat(), thickness, ...(color !== BLACK && { color }), ...more };
}

export function addDrawing(latex: Latex, drawing: LineDrawing): void {
  for (const { points } of drawing.paths) latex.engine.spend(points.length * WORK_PER_NUMBER);
  if (drawing.bounds.every(Number.isFinite)) latex.tree.inline(drawing);
  else for (const label of drawing.children) latex.tree.inlines(label.children);
}

export function draw(latex: Latex, paths: readonly DrawingPath[], width: Points = 0): void {
  const drawing = emptyDrawing(width);
  for (const path of paths) addPath(drawing, path);
  addDrawing(latex, drawing);
}

/** Points along a curve of about this `length`, whose parameter runs from 0 to 1. */
export function sampled(length: Points, at: (t: number) => Pair): Pair[] {
  const steps = Math.max(CURVE_STEPS.least, Math.min(Math.ceil(length), CURVE_STEPS.most));
  return Array.from({ length: steps + 1 }, (_, i) => at(i / steps));
}

/** Part of an ellipse, between two angles in radians. */
export function arc([x, y]: Pair, [across, up]: Pair, from = 0, to = 2 * Math.PI): Pair[] {
  return sampled(Math.abs((to - from) * (across + up)) / 2, (t) => {
    const angle = from + t * (to - from);
    return [x + across * Math.cos(angle), y + up * Math.sin(angle)];
  });
}

export function bezier(controls: readonly Pair[]): Pair[] {
  const between = (points: readonly Pair[], t: number): Pair[] =>
    points.slice(1).map(([x, y], i) => {
      const [fromX, fromY] = points[i] as Pair;
      return [fromX + t * (x - fromX), fromY + t * (y - fromY)];
    });
  if (controls.length < 3) return [...controls];
  return sampled(CURVE_STEPS.most / 3, (t) => {
    let points = controls.slice(0, 4);
    while (points.length > 1) points = between(points, t);
    return points[0] as Pair;
  });
}
