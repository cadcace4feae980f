// The text element: where each of its characters goes.
import type { SvgSize } from '../../../pictures/svg-source.ts';
import { numbersIn } from '../../../pictures/svg-source.ts';
import { lengthIn, lengthOf, type Canvas, type Drawn, type Place } from './canvas.ts';
import type { SvgElement } from './document.ts';
import { apply, translation } from '../../../tree/geometry.ts';
import type { Matrix } from '../../../tree/types.ts';
import {
  areaAround,
  cornersOf,
  parseTransform,
  product,
  RADIANS_PER_DEGREE,
  scaling,
  turning,
  type Point,
} from './geometry.ts';
import { areaOf, letter, LINE, paintLettering, type Lettering } from './lettering.ts';
import { flattened, outlineOf } from './outlines.ts';
import { property } from './style.ts';

/** What an element hands down to the characters in it. */
interface Span {
  place: Place;
  /** From the baseline, in pixels. */
  drop: number;
  path?: Point[];
}

type Positions = Partial<Record<'x' | 'y' | 'dx' | 'dy' | 'rotate', number>>;

interface Character extends Positions {
  text: string;
  span: Span;
  /** Room after it, and its sideways scale, which `textLength` sets. */
  extra?: number;
  stretch?: number;
}

interface Piece {
  lettering: Lettering;
  first: Character;
  x: number;
  y: number;
}

const LISTS: [keyof Positions, keyof SvgSize][] = [
  ['x', 'width'],
  ['y', 'height'],
  ['dx', 'width'],
  ['dy', 'height'],
];
/** How far below the given point the alphabetic baseline lies, in ems. */
const BASELINES: [RegExp, number][] = [
  [/^middle/, LINE.xHeight / 2],
  [/central/, (LINE.ascent - LINE.descent) / 2],
  [/mathematical/, LINE.ascent / 2],
  [/hanging/, 0.8 * LINE.ascent],
  [/before-edge|top/, LINE.ascent],
  [/after-edge|bottom|ideographic/, -LINE.descent],
];
const SHIFTS: Record<string, string> = { sub: '-56%', super: '56%' };

const keepsSpaces = ({ style }: Place): boolean =>
  (property(style, 'white-space') ?? property(style, 'xml:space') ?? '').startsWith('pre');

function fitLength(canvas: Canvas, own: Character[], place: Place): void {
  const wanted = lengthOf(place, 'textLength', 'width');
  if (!wanted || own.length === 0) return;
  const natural = own.reduce(
    (sum, { text, span }) => sum + letter(canvas, text, span.place).width,
    0,
  );
  // The faces are not the author's, so letters that would collide are narrowed instead.
  const scaled = property(place.style, 'lengthAdjust') === 'spacingAndGlyphs' || wanted < natural;
  own.forEach((character, index) => {
    if (scaled) character.stretch ??= wanted / natural;
    else if (index < own.length - 1) character.extra ??= (wanted - natural) / (own.length - 1);
  });
}

function position(own: Character[], element: SvgElement, place: Place): void {
  for (const [name, side] of LISTS) {
    element.attributes
      .get(name)
      ?.match(/[^\s,]+/g)
      ?.forEach((value, index) => {
        if (own[index]) own[index][name] ??= lengthIn(place, value, side);
      });
  }
  const angles = numbersIn(element.attributes.get('rotate'));
  own.forEach((character, index) => (character.rotate ??= angles[index] ?? angles.at(-1)));
}

function pathOf(canvas: Canvas, element: SvgElement, place: Place): Point[] {
  const shape = canvas.find(element.attributes.get('href'));
  if (!shape) return [];
  const own = { ...place, style: canvas.standingStyle(shape) };
  const matrix = parseTransform(property(own.style, 'transform'), place.viewport);
  return flattened(outlineOf(shape, own) ?? []).map((point) => apply(matrix, ...point));
}

const distance = (a: Point, b: Point): number => Math.hypot(b[0] - a[0], b[1] - a[1]);

function gather(canvas: Canvas, element: SvgElement, span: Span, all: Character[]): void {
  const start = all.length;
  for (const part of element.content) {
    if (typeof part === 'string') {
      for (const text of part.replace(/[\n\r\t]/g, ' ')) {
        if (text !== ' ' || keepsSpaces(span.place) || (all.at(-1)?.text ?? ' ') !== ' ')
          all.push({ text, span });
      }
    } else if (/^(?:tspan|textPath|a)$/.test(part.name)) {
      const place = { ...span.place, style: canvas.style(part, span.place.style) };
      if (property(place.style, 'display') === 'none') continue;
      const given = property(place.style, 'baseline-shift') ?? '';
      const em = { width: place.style.fontSize, height: 0 };
      const raise = lengthIn({ ...place, viewport: em }, SHIFTS[given] ?? given, 'width') ?? 0;
      const path = part.name === 'textPath' ? pathOf(canvas, part, place) : span.path;
      const first = all.length;
      gather(canvas, part, { place, drop: span.drop - raise, path }, all);
      if (path && path !== span.path && all[first]) {
        const width = path.reduce(
          (sum, point, i) => sum + distance(path[i - 1] ?? point, point),
          0,
        );
        const x =
          lengthOf({ ...place, viewport: { width, height: 0 } }, 'startOffset', 'width') ?? 0;
        Object.assign(all[first], { x, y: 0 });
      }
    }
  }
  if (element.name === 'text' && all.at(-1)?.text === ' ' && !keepsSpaces(span.place)) all.pop();
  position(all.slice(start), element, span.place);
  fitLength(canvas, all.slice(start), span.place);
}

function spacingAfter({ text, span: { place }, extra = 0 }: Character): number {
  const word = text === ' ' ? lengthOf(place, 'word-spacing') : 0;
  return extra + (lengthOf(place, 'letter-spacing') ?? 0) + (word ?? 0);
}

/** Characters that follow one another plainly stay one run, which is kerned and can be copied. */
function runsOf(characters: Character[]): Character[][] {
  const runs: Character[][] = [];
  characters.forEach((character, index) => {
    const { x, y, dx, dy, rotate, span } = character;
    const before = characters[index - 1];
    const isPlaced = x !== undefined || y !== undefined || dx || dy || rotate || span.path;
    if (isPlaced || before?.span !== span || before.rotate || spacingAfter(before)) runs.push([]);
    runs.at(-1)!.push(character);
  });
  return runs;
}

/** Each chunk starts at a point that is given, and is anchored by itself. */
function chunksOf(canvas: Canvas, characters: Character[]): Piece[][] {
  const chunks: Piece[][] = [];
  let [x, y] = [0, 0];
  for (const run of runsOf(characters)) {
    const first = run[0]!;
    if (chunks.length === 0 || first.x !== undefined || first.y !== undefined) chunks.push([]);
    x = (first.x ?? x) + (first.dx ?? 0);
    y = (first.y ?? y) + (first.dy ?? 0);
    const lettering = letter(canvas, run.map(({ text }) => text).join(''), first.span.place);
    chunks.at(-1)!.push({ lettering, first, x, y });
    x += lettering.width * (first.stretch ?? 1) + spacingAfter(run.at(-1)!);
  }
  return chunks;
}

/** To the point so far along the path, turned with it; nothing beyond its ends. */
function along(path: Point[], wanted: number): Matrix | undefined {
  let left = wanted;
  for (let index = 1; index < path.length && left >= 0; index++) {
    const [from, to] = [path[index - 1]!, path[index]!];
    const angle = Math.atan2(to[1] - from[1], to[0] - from[0]);
    if (left < distance(from, to))
      return product(translation(...from), turning(angle), translation(left, 0));
    left -= distance(from, to);
  }
  return undefined;
}

function placing(
  canvas: Canvas,
  { lettering, first, x, y }: Piece,
  offset: number,
): Matrix | undefined {
  const { place, drop, path } = first.span;
  const baseline =
    property(place.style, 'alignment-baseline') ?? property(place.style, 'dominant-baseline');
  const ems = BASELINES.find(([name]) => name.test(baseline ?? ''))?.[1] ?? 0;
  const half = lettering.width / 2;
  canvas.spend(path?.length ?? 0);
  const middle = path ? along(path, x + offset + half) : translation(x + offset + half, 0);
  const own = product(
    turning((first.rotate ?? 0) * RADIANS_PER_DEGREE),
    scaling(first.stretch ?? 1, 1),
  );
  return middle && product(middle, translation(-half, y + drop + ems * place.style.fontSize), own);
}

export function drawText(canvas: Canvas, element: SvgElement, place: Place): Drawn {
  if (/^(?:tb|vertical)/.test(property(place.style, 'writing-mode') ?? ''))
    canvas.leaveOut('the direction of vertical text');
  const characters: Character[] = [];
  gather(canvas, element, { place, drop: 0 }, characters);
  const placed = chunksOf(canvas, characters).flatMap((chunk) => {
    const [first, last] = [chunk[0]!, chunk.at(-1)!];
    const width = last.x + last.lettering.width * (last.first.stretch ?? 1) - first.x;
    const anchor = property(first.first.span.place.style, 'text-anchor');
    const offset = anchor === 'middle' ? -width / 2 : anchor === 'end' ? -width : 0;
    return chunk.flatMap((piece) => {
      const matrix = placing(canvas, piece, offset);
      return matrix ? [{ ...piece, matrix }] : [];
    });
  });
  const bounds = areaAround(
    placed.flatMap(({ lettering, matrix }) => cornersOf(areaOf(lettering, matrix))),
  );
  const painted = placed.map(({ lettering, matrix }) =>
    paintLettering(canvas, lettering, matrix, bounds!),
  );
  return { operators: painted.join(''), bounds };
}
