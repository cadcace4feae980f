// The shapes of a canvas as SVG, with the gradients and patterns that they are painted in.
import type { Element } from 'hast';
import type { Color, Gradient, Matrix, Paint, Shape, Tiling } from '../../../tree/types.ts';
import { classes, type Content, element } from '../hast.ts';
import { checkedColor } from '../measures.ts';
import type { State } from '../state.ts';

/** A canvas has y growing upward, and SVG downward. */
export const FLIP: Matrix = [1, 0, 0, -1, 0, 0];
const [BLACK, WHITE] = ['#000000', '#ffffff'];
/** In points. PDF shows a line of no thickness, and SVG does not. */
const HAIRLINE = 0.1;
const PDF_MITER_LIMIT = 10;

export function transformOf(matrix: Matrix): string {
  return `matrix(${matrix.map((entry) => +Number(entry).toFixed(4)).join(' ')})`;
}

/** Black and white follow the page's scheme. */
export function isInk(paint: Paint | undefined): boolean {
  if (typeof paint !== 'object') return paint === undefined || paint === BLACK || paint === WHITE;
  return (
    paint.kind === 'tiling' &&
    paint.shapes.every((each) => isInk(each.paint) && isInk(each.pen?.color))
  );
}

function colorOf(color: Color): string | undefined {
  return color === BLACK ? 'currentColor' : checkedColor(color);
}

function gradientElement({ kind, matrix, coordinates, stops }: Gradient, id: string): Element {
  const names = kind === 'linear' ? ['x1', 'y1', 'x2', 'y2'] : ['fx', 'fy', 'fr', 'cx', 'cy', 'r'];
  return element(
    kind === 'linear' ? 'linearGradient' : 'radialGradient',
    {
      id,
      gradientUnits: 'userSpaceOnUse',
      gradientTransform: transformOf(matrix),
      ...Object.fromEntries(names.map((name, i) => [name, coordinates[i]])),
    },
    stops.map(({ offset, color }) =>
      element('stop', { offset, 'stop-color': checkedColor(color) }),
    ),
  );
}

/** SVG clips a tile to its step, so what reaches over from the tiles around is drawn in it too. */
function tilingElement(state: State, tiling: Tiling, id: string, definitions: Content): Element {
  const [left, bottom, right, top] = tiling.bounds;
  const [width, height] = tiling.steps.map(Math.abs) as [number, number];
  const overlaps = (length: number, step: number): number[] =>
    [0, 1, 2].filter((count) => count * step < length).map((count) => -count * step);
  const tiles = overlaps(right - left, width).flatMap((x) =>
    overlaps(top - bottom, height).map((y) =>
      element(
        'svg',
        {
          x,
          y,
          width: right - left,
          height: top - bottom,
          viewBox: [left, bottom, right - left, top - bottom].join(' '),
        },
        tiling.shapes.map((shape) => shapeElement(state, shape, definitions)),
      ),
    ),
  );
  const place = { patternUnits: 'userSpaceOnUse', patternTransform: transformOf(tiling.matrix) };
  return element('pattern', { id, x: left, y: bottom, width, height, ...place }, tiles);
}

function fillOf(state: State, paint: Paint | undefined, definitions: Content): string | undefined {
  if (typeof paint !== 'object') return paint === undefined ? 'none' : colorOf(paint);
  const id = state.ownId('canvas');
  definitions.push(
    paint.kind === 'tiling'
      ? tilingElement(state, paint, id, definitions)
      : gradientElement(paint, id),
  );
  return `url(#${id})`;
}

export function shapeElement(state: State, shape: Shape, definitions: Content): Element {
  const { path, matrix, paint, opacity, evenOdd, pen } = shape;
  return element('path', {
    d: path.replace(/ ?([MLCZ]) ?/g, '$1'),
    transform: matrix && transformOf(matrix),
    className: classes(paint === WHITE && 'white-fill', pen?.color === WHITE && 'white-stroke'),
    fill: fillOf(state, paint, definitions),
    'fill-opacity': opacity,
    'fill-rule': evenOdd && 'evenodd',
    ...(pen && {
      stroke: colorOf(pen.color),
      'stroke-width': Math.max(pen.thickness, HAIRLINE),
      'stroke-opacity': pen.opacity,
      'stroke-linecap': pen.cap,
      'stroke-linejoin': pen.join,
      'stroke-miterlimit': pen.miterLimit === PDF_MITER_LIMIT ? undefined : pen.miterLimit,
      'stroke-dasharray': pen.dashes?.join(' '),
      'stroke-dashoffset': pen.phase,
    }),
  });
}
