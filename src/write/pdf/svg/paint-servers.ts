// Gradients and patterns.
import { cssLength, type SvgSize } from '../../../pictures/svg-source.ts';
import type { Dictionary } from '../paint/pdfkit.ts';
import {
  afresh,
  lengthIn,
  operands,
  transformed,
  within,
  type Canvas,
  type Place,
} from './canvas.ts';
import type { SvgElement } from './document.ts';
import { IDENTITY, translation } from '../../../tree/geometry.ts';
import {
  cornersOf,
  fitting,
  onto,
  parseTransform,
  parseViewBox,
  product,
  scaling,
  type Area,
  type Point,
} from './geometry.ts';
import { BLACK, colorOf, property, share, type Rgba } from './style.ts';

/** A plain colour, or a pattern's name and the operator that makes parts of it clear. */
export type Ink = { color: Rgba } | { pattern: string; veil: string };

interface Stop {
  offset: number;
  color: Rgba;
}

/** Poppler rounds tiles that meet exactly to whole pixels, so that the pattern drifts. */
const TILE_OVERLAP = 1.001;
const MAX_REPEATS = 200;

/** A gradient or pattern, with what it takes from those that it names. */
class Server {
  private readonly chain = new Set<SvgElement>();
  private readonly place: Place;

  constructor(canvas: Canvas, element: SvgElement, place: Place) {
    this.place = place;
    let next: SvgElement | undefined = element;
    for (; next && !this.chain.has(next); next = canvas.find(next.attributes.get('href'))) {
      canvas.spend(1);
      this.chain.add(next);
    }
  }

  get content(): SvgElement | undefined {
    return [...this.chain].find(({ children }) => children.length > 0);
  }

  get(name: string): string | undefined {
    return [...this.chain].find(({ attributes }) => attributes.has(name))?.attributes.get(name);
  }

  /** In the unit square, or in the user's space if the attribute `units` says so. */
  length(name: string, units: string, otherwise: string, side?: keyof SvgSize): number {
    const value = this.get(name) ?? otherwise;
    const inUserSpace = this.get(units) === 'userSpaceOnUse';
    return (inUserSpace ? lengthIn(this.place, value, side) : cssLength(value, undefined, 1)) ?? 0;
  }
}

function stopsOf(canvas: Canvas, gradient: SvgElement | undefined): Stop[] {
  const outer = canvas.standingStyle(gradient);
  let offset = 0;
  return (gradient?.children ?? [])
    .filter(({ name }) => name === 'stop')
    .map((stop) => {
      canvas.spend(1);
      const style = canvas.style(stop, outer);
      const [red, green, blue, alpha] = colorOf(property(style, 'stop-color'), style) ?? BLACK;
      offset = Math.max(offset, share(stop.attributes.get('offset'), 0));
      return { offset, color: [red, green, blue, alpha * share(property(style, 'stop-opacity'))] };
    });
}

function stitched(
  functions: unknown[],
  edges: number[],
  reversed?: (index: number) => boolean,
): unknown {
  return {
    FunctionType: 3,
    Domain: [edges[0], edges.at(-1)],
    Functions: functions,
    Bounds: edges.slice(1, -1),
    Encode: functions.flatMap((_, index) => (reversed?.(index) ? [1, 0] : [0, 1])),
  };
}

function ramp(given: Stop[], channels: (color: Rgba) => number[]): unknown {
  const stops = [{ ...given[0]!, offset: 0 }, ...given, { ...given.at(-1)!, offset: 1 }];
  const spans = stops
    .slice(1)
    .map((to, index) => ({ from: stops[index]!, to }))
    .filter(({ from, to }) => to.offset > from.offset);
  const functions = spans.map(({ from, to }) => ({
    FunctionType: 2,
    Domain: [0, 1],
    C0: channels(from.color),
    C1: channels(to.color),
    N: 1,
  }));
  return stitched(functions, [0, ...spans.map(({ to }) => to.offset)]);
}

/** The coordinates at the ramp's start and end, and how far along it a point lies. */
function axisOf(server: Server, radial: boolean): [number[], number[], (point: Point) => number] {
  const length = (name: string, otherwise: string, side?: keyof SvgSize): number =>
    server.length(name, 'gradientUnits', otherwise, side);
  if (!radial) {
    const [x, y] = [length('x1', '0', 'width'), length('y1', '0', 'height')];
    const [dx, dy] = [length('x2', '100%', 'width') - x, length('y2', '0', 'height') - y];
    const along = ([u, v]: Point): number => ((u - x) * dx + (v - y) * dy) / (dx * dx + dy * dy);
    return [[x, y], [x + dx, y + dy], along];
  }
  const [x, y, r] = [
    length('cx', '50%', 'width'),
    length('cy', '50%', 'height'),
    length('r', '50%'),
  ];
  const fx = length('fx', server.get('cx') ?? '50%', 'width');
  const fy = length('fy', server.get('cy') ?? '50%', 'height');
  const nearest = Math.max(r - Math.hypot(fx - x, fy - y), r / 10);
  return [[fx, fy, length('fr', '0')], [x, y, r], ([u, v]) => Math.hypot(u - fx, v - fy) / nearest];
}

function gradient(canvas: Canvas, element: SvgElement, place: Place, box: Area): Ink | undefined {
  const server = new Server(canvas, element, place);
  const stops = stopsOf(canvas, server.content);
  const units = server.get('gradientUnits') === 'userSpaceOnUse' ? IDENTITY : onto(box);
  const matrix = product(units, parseTransform(server.get('gradientTransform'), place.viewport));
  const inner = within(place, matrix);
  if (stops.length === 0 || !inner) return undefined;
  const radial = element.name === 'radialGradient';
  const [start, end, along] = axisOf(server, radial);
  const reach = cornersOf(inner.visible).map(along);
  if (stops.length === 1 || !reach.every(Number.isFinite)) return { color: stops.at(-1)!.color };
  const spread = server.get('spreadMethod') ?? 'pad';
  const first =
    spread === 'pad' || radial ? 0 : Math.max(Math.floor(Math.min(...reach)), -MAX_REPEATS);
  const last =
    spread === 'pad'
      ? 1
      : Math.max(first + 1, Math.min(Math.ceil(Math.max(...reach)), MAX_REPEATS));
  const edges = Array.from({ length: last - first + 1 }, (_, index) => first + index);
  const shading = (ColorSpace: string, channels: (color: Rgba) => number[]): Dictionary => {
    const once = canvas.target.file.write(ramp(stops, channels));
    const isMirrored = (index: number): boolean =>
      spread === 'reflect' && (first + index) % 2 !== 0;
    return {
      ShadingType: radial ? 3 : 2,
      ColorSpace,
      Coords: [first, last].flatMap((t) => start.map((from, i) => from + t * (end[i]! - from))),
      Domain: [first, last],
      Function:
        spread === 'pad'
          ? once
          : stitched(
              edges.slice(1).map(() => once),
              edges,
              isMirrored,
            ),
      Extend: [true, true],
    };
  };
  const Shading = shading('DeviceRGB', (color) => color.slice(0, 3));
  const pattern = canvas.name('Pattern', { PatternType: 2, Shading, Matrix: inner.matrix });
  if (stops.every(({ color }) => color[3] === 1)) return { pattern, veil: '' };
  const alphas = canvas.name(
    'Shading',
    shading('DeviceGray', (color) => [color[3]]),
  );
  const veil = canvas.mask(`${operands(matrix)} cm ${alphas} sh`, place.visible, 'Luminosity');
  return { pattern, veil };
}

function tiling(canvas: Canvas, element: SvgElement, place: Place, box: Area): Ink | undefined {
  const server = new Server(canvas, element, place);
  const scale = server.get('patternUnits') === 'userSpaceOnUse' ? undefined : box;
  const side = (name: string, axis: keyof SvgSize): number =>
    server.length(name, 'patternUnits', '0', axis) * (scale?.[axis] ?? 1);
  const tile = { x: 0, y: 0, width: side('width', 'width'), height: side('height', 'height') };
  const { content } = server;
  if (!content || !(tile.width > 0 && tile.height > 0)) return undefined;
  const viewBox = parseViewBox(server.get('viewBox'));
  const fit =
    !viewBox && server.get('patternContentUnits') === 'objectBoundingBox'
      ? scaling(box.width, box.height)
      : fitting(viewBox, tile, server.get('preserveAspectRatio'));
  const style = canvas.standingStyle(content);
  const inner = within({ ...afresh(place), style, visible: tile }, fit);
  if (!inner) return undefined;
  const operators = content.children.map((child) => canvas.draw(child, inner).operators).join('');
  const object = canvas.stream(transformed(fit, { operators }).operators, {
    PatternType: 1,
    PaintType: 1,
    TilingType: 1,
    BBox: [0, 0, tile.width * TILE_OVERLAP, tile.height * TILE_OVERLAP],
    XStep: tile.width,
    YStep: tile.height,
    Matrix: product(
      place.matrix,
      parseTransform(server.get('patternTransform'), place.viewport),
      translation(side('x', 'width') + (scale?.x ?? 0), side('y', 'height') + (scale?.y ?? 0)),
    ),
  });
  return { pattern: canvas.name('Pattern', object), veil: '' };
}

/** What the element paints a shape with whose bounds are `box`; nothing if it paints nothing. */
export function served(
  canvas: Canvas,
  server: SvgElement,
  place: Place,
  box: Area,
): Ink | undefined {
  if (server.name === 'pattern')
    return canvas.once(server, () => tiling(canvas, server, place, box));
  if (/^(?:linear|radial)Gradient$/.test(server.name)) return gradient(canvas, server, place, box);
  canvas.leaveOut(`the paint <${server.name}>`);
  return undefined;
}
