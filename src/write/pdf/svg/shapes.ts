// Shapes, and the markers on their corners.
import {
  clipTo,
  lengthOf,
  NOTHING,
  operands,
  transformed,
  within,
  type Canvas,
  type Drawn,
  type Place,
} from './canvas.ts';
import type { SvgElement } from './document.ts';
import { apply, invert, translation } from '../../../tree/geometry.ts';
import {
  fitting,
  parseViewBox,
  product,
  radiansOf,
  scaling,
  turning,
  type Point,
} from './geometry.ts';
import { paintOrder, prepare } from './ink.ts';
import { boundsOf, trace, type Stretch } from './outlines.ts';
import { property } from './style.ts';

interface Corner {
  at: Point;
  /** The directions in which the outline arrives and leaves, in radians. */
  arrives?: number;
  leaves?: number;
}

const DEFAULT_MARKER_SIDE = 3;

function direction(from: Point, others: Point[]): number | undefined {
  const to = others.find(([x, y]) => x !== from[0] || y !== from[1]);
  return to && Math.atan2(to[1] - from[1], to[0] - from[0]);
}

function cornersOf(outline: readonly Stretch[]): Corner[] {
  const corners: Corner[] = [];
  let start: Corner | undefined;
  for (const { operator, from, points } of outline) {
    const corner: Corner = { at: points.at(-1)! };
    const before = corners.at(-1);
    corners.push(corner);
    if (operator === 'm' || !before) {
      start = corner;
      continue;
    }
    const back = direction(corner.at, [from, ...points].reverse());
    before.leaves = direction(from, points);
    corner.arrives = back === undefined ? before.arrives : back + Math.PI;
    if (operator === 'h' && start) [corner.leaves, start.arrives] = [start.leaves, corner.arrives];
  }
  return corners;
}

function bisector({ arrives, leaves }: Corner): number {
  const [a, b] = [arrives ?? leaves ?? 0, leaves ?? arrives ?? 0];
  return Math.atan2(Math.sin(a) + Math.sin(b), Math.cos(a) + Math.cos(b));
}

function marker(
  canvas: Canvas,
  element: SvgElement,
  corner: Corner,
  end: string,
  on: Place,
): string {
  const style = canvas.standingStyle(element);
  const own = { ...on, style, marked: on.style };
  const [width = 0, height = 0] = ['markerWidth', 'markerHeight'].map(
    (name) => lengthOf(own, name) ?? DEFAULT_MARKER_SIDE,
  );
  const port = { x: 0, y: 0, width, height };
  const viewBox = parseViewBox(property(style, 'viewBox'));
  const fit = fitting(viewBox, port, property(style, 'preserveAspectRatio'));
  const [x, y] = apply(fit, lengthOf(own, 'refX') ?? 0, lengthOf(own, 'refY') ?? 0);
  const orient = property(style, 'orient') ?? '0';
  const about = orient === 'auto-start-reverse' && end === 'start' ? Math.PI : 0;
  const angle = orient.startsWith('auto') ? bisector(corner) + about : radiansOf(orient);
  const isScaled = property(style, 'markerUnits') !== 'userSpaceOnUse';
  const scale = isScaled ? (lengthOf(on, 'stroke-width') ?? 1) : 1;
  const placing = product(
    translation(...corner.at),
    turning(angle),
    scaling(scale),
    translation(-x, -y),
  );
  const inner = within({ ...own, viewport: viewBox ?? port }, product(placing, fit));
  if (!inner) return '';
  const content = element.children.map((child) => canvas.draw(child, inner).operators).join('');
  const clip = /visible|auto/.test(property(style, 'overflow') ?? '') ? '' : `${clipTo(port)}\n`;
  const operators = clip + transformed(fit, { operators: content }).operators;
  return transformed(placing, { operators }).operators;
}

function markers(canvas: Canvas, outline: readonly Stretch[], place: Place): string {
  let operators = '';
  for (const [end, from, to] of [
    ['start', 0, 1],
    ['mid', 1, -1],
    ['end', -1, undefined],
  ] as const) {
    const element = canvas.find(property(place.style, `marker-${end}`));
    if (element?.name !== 'marker') continue;
    for (const corner of cornersOf(outline).slice(from, to))
      operators += canvas.once(element, () => marker(canvas, element, corner, end, place)) ?? '';
  }
  return operators;
}

function stroke(outline: readonly Stretch[], path: string, { style, screen }: Place): string {
  const back = property(style, 'vector-effect') === 'non-scaling-stroke' && invert(screen);
  return back ? `${operands(back)} cm ${trace(outline, screen)}S` : `${path}S`;
}

export function drawShape(canvas: Canvas, name: string, outline: Stretch[], place: Place): Drawn {
  const bounds = boundsOf(outline);
  if (!bounds) return NOTHING;
  const path = trace(outline);
  canvas.spend(path.length);
  const rule = property(place.style, place.clipping ? 'clip-rule' : 'fill-rule');
  let operators = '';
  for (const part of paintOrder(place)) {
    if (part === 'markers') {
      if (/^p|line/.test(name)) operators += markers(canvas, outline, place);
      continue;
    }
    // A viewer would draw a hairline for a fill that has no area.
    if (
      part === 'fill' &&
      (outline.length < 2 || !bounds.width || !bounds.height || name === 'line')
    )
      continue;
    const ready = prepare(canvas, place, part, bounds);
    if (ready === undefined) continue;
    const paint =
      part === 'stroke'
        ? stroke(outline, path, place)
        : `${path}${rule === 'evenodd' ? 'f*' : 'f'}`;
    operators += `q ${ready}\n${paint} Q\n`;
  }
  return { operators, bounds };
}
