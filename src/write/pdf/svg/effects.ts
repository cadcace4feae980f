// What acts on an element as a whole: clipping, masks, opacity, blending and filters.
import { cssLength } from '../../../pictures/svg-source.ts';
import {
  afresh,
  clipTo,
  transformed,
  within,
  type Canvas,
  type Drawn,
  type Place,
} from './canvas.ts';
import type { SvgElement } from './document.ts';
import { IDENTITY } from '../../../tree/geometry.ts';
import type { Matrix } from '../../../tree/types.ts';
import { moved, onto, parseTransform, product, type Area } from './geometry.ts';
import { boxOf, outlineOf, trace } from './outlines.ts';
import { property, share } from './style.ts';

const UNIT_SQUARE = { x: 0, y: 0, width: 1, height: 1 };
/** Up to this many pixels, a blur only softens an edge. */
const SLIGHT_BLUR = 1;
const BLEND_MODES =
  /^(?:multiply|screen|overlay|darken|lighten|color(?:-dodge|-burn)?|(?:hard|soft)-light|difference|exclusion|hue|saturation|luminosity)$/;

/** Whether the filter makes a blur or a texture of its shape, and does not show the shape too. */
function replacesShape({ children }: SvgElement): boolean {
  const keepsSource = children
    .slice(1)
    .flatMap((step) => [step, ...step.children])
    .some(({ attributes }) =>
      [attributes.get('in'), attributes.get('in2')].includes('SourceGraphic'),
    );
  return (
    !keepsSource &&
    children.some(
      ({ name, attributes }) =>
        /^fe(?:Turbulence|Flood|Image)$/.test(name) ||
        (name === 'feGaussianBlur' &&
          parseFloat(attributes.get('stdDeviation') ?? '') > SLIGHT_BLUR),
    )
  );
}

/** PDF has no filters. A shadow that was drawn sharp would be a black shape, so it is left out. */
export function survivesFilter(canvas: Canvas, { style }: Place): boolean {
  const value = property(style, 'filter') ?? 'none';
  if (value === 'none') return true;
  const filter = canvas.find(value);
  if (!filter && value.startsWith('url(')) return true;
  const isLost = filter
    ? replacesShape(filter)
    : (cssLength(/blur\((.*?)\)/.exec(value)?.[1]) ?? 0) > SLIGHT_BLUR;
  canvas.leaveOut(isLost ? 'a shape that a filter blurs or replaces' : 'the effect of a filter');
  return !isLost;
}

function contentOf(canvas: Canvas, element: SvgElement, place: Place, matrix: Matrix): string {
  const inner = within(afresh(place), matrix);
  const drawn = inner ? element.children.map((child) => canvas.draw(child, inner).operators) : [];
  return transformed(matrix, { operators: drawn.join('') }).operators;
}

/** The operators of a clipping path that is one shape; any other takes a mask. */
function plainClip(
  canvas: Canvas,
  clip: SvgElement,
  place: Place,
  matrix: Matrix,
): string | undefined {
  const [shape, another] = clip.children;
  if (!shape || another) return undefined;
  const own = { ...place, style: canvas.style(shape, place.style) };
  const outline = outlineOf(shape, own);
  if (!outline?.length || canvas.find(property(own.style, 'clip-path'))) return undefined;
  const path = trace(
    outline,
    product(matrix, parseTransform(property(own.style, 'transform'), place.viewport)),
  );
  canvas.spend(path.length);
  return `${path}${property(own.style, 'clip-rule') === 'evenodd' ? 'W*' : 'W'} n\n`;
}

function onSheet(canvas: Canvas, setting: string, operators: string, place: Place): string {
  return `q ${setting}${canvas.name('XObject', canvas.group(operators, place.visible))} Do Q\n`;
}

function clipped(canvas: Canvas, place: Place, draw: (place: Place) => Drawn): Drawn {
  const value = property(place.style, 'clip-path') ?? 'none';
  const clip = canvas.find(value);
  if (clip?.name !== 'clipPath') {
    if (!/^(?:none|url)/.test(value)) canvas.leaveOut('a clipping shape of CSS');
    return draw(place);
  }
  const own = { ...place, style: canvas.standingStyle(clip), clipping: true };
  const matrixFor = (bounds: Area | undefined): Matrix =>
    product(
      parseTransform(property(own.style, 'transform'), place.viewport),
      property(own.style, 'clipPathUnits') === 'objectBoundingBox'
        ? onto(bounds ?? UNIT_SQUARE)
        : IDENTITY,
    );
  const isPlain =
    !canvas.find(property(own.style, 'clip-path')) && plainClip(canvas, clip, own, IDENTITY);
  const { operators, bounds } = draw(isPlain ? place : afresh(place));
  if (isPlain)
    return {
      operators: `q ${plainClip(canvas, clip, own, matrixFor(bounds))}${operators}Q\n`,
      bounds,
    };
  const shapes = canvas.once(clip, () =>
    clipped(canvas, afresh(own), (inner) => ({
      operators: contentOf(canvas, clip, inner, matrixFor(bounds)),
      bounds,
    })),
  );
  const mask = shapes ? canvas.mask(shapes.operators, place.visible, 'Alpha') : '';
  return { operators: onSheet(canvas, mask, operators, place), bounds };
}

function masking(canvas: Canvas, mask: SvgElement, outer: Place, bounds: Area): string {
  const place = { ...outer, style: canvas.standingStyle(mask) };
  const { style } = place;
  for (const [name, value] of Object.entries({
    x: '-10%',
    y: '-10%',
    width: '120%',
    height: '120%',
  }))
    if (!style.own.has(name)) style.own.set(name, value);
  const area =
    property(style, 'maskUnits') === 'userSpaceOnUse'
      ? boxOf(place)
      : moved(boxOf({ ...place, viewport: UNIT_SQUARE }), onto(bounds));
  const units =
    property(style, 'maskContentUnits') === 'objectBoundingBox' ? onto(bounds) : IDENTITY;
  const operators = `${clipTo(area)}\n${contentOf(canvas, mask, place, units)}`;
  return canvas.mask(
    operators,
    place.visible,
    property(style, 'mask-type') === 'alpha' ? 'Alpha' : 'Luminosity',
  );
}

/** Draws an element through its clipping path, mask and opacity. */
export function withEffects(canvas: Canvas, place: Place, draw: (place: Place) => Drawn): Drawn {
  const mask = canvas.find(property(place.style, 'mask'));
  const opacity = share(property(place.style, 'opacity'));
  const blend = BLEND_MODES.exec(property(place.style, 'mix-blend-mode') ?? '')?.[0];
  if (place.clipping || (!mask && opacity === 1 && !blend)) return clipped(canvas, place, draw);
  const { operators, bounds } = clipped(canvas, afresh(place), draw);
  if (!operators || !bounds || opacity === 0) return { operators: '', bounds };
  const BM = blend?.replace(/(?:^|-)(.)/g, (_, first: string) => first.toUpperCase());
  const setting =
    ((mask && canvas.once(mask, () => masking(canvas, mask, place, bounds))) ?? '') +
    (BM ? `${canvas.name('ExtGState', { BM })} gs ` : '') +
    canvas.opacity(opacity);
  return { operators: onSheet(canvas, setting, operators, place), bounds };
}
