// Filling and stroking.
import { lengthIn, lengthOf, operands, type Canvas, type Place } from './canvas.ts';
import type { Area } from './geometry.ts';
import { served, type Ink } from './paint-servers.ts';
import { colorOf, property, share, type Rgba } from './style.ts';

export type Part = 'fill' | 'stroke';

const CAPS = ['butt', 'round', 'square'];
const JOINS = ['miter', 'round', 'bevel'];
/** Anything thinner is written as zero, which in PDF is the thinnest line that can be seen. */
const THINNEST_PEN = 1e-7;
const DEFAULT_MITER_LIMIT = 4;

/** The parts of a shape in the order that they are painted. */
export function paintOrder({ style, clipping }: Place): (Part | 'markers')[] {
  if (/hidden|collapse/.test(property(style, 'visibility') ?? '')) return [];
  if (clipping) return ['fill'];
  const first = property(style, 'paint-order')?.match(/fill|stroke|markers/g) ?? [];
  return [...new Set([...(first as Part[]), 'fill', 'stroke', 'markers'] as const)];
}

function inkOf(canvas: Canvas, place: Place, part: Part, box: Area): Ink | undefined {
  let { style } = place;
  let value = property(style, part) ?? (part === 'fill' ? 'black' : 'none');
  if (value.startsWith('context-')) {
    style = place.marked ?? style;
    value = (place.marked && property(style, value.slice('context-'.length))) ?? 'none';
  }
  if (value.startsWith('url(')) {
    const server = canvas.find(value);
    if (server) return served(canvas, server, place, box);
    if (!/^url\(\s*["']?#/.test(value)) canvas.leaveOut('a paint from another file');
    value = value.slice(value.indexOf(')') + 1).trim() || 'none';
  }
  if (value === 'none') return undefined;
  const color = colorOf(value, style);
  if (!color) canvas.leaveOut(`the colour "${value.slice(0, 40)}"`);
  return color && { color };
}

function pen(place: Place): string | undefined {
  const get = (name: string): string => property(place.style, `stroke-${name}`) ?? '';
  const width = lengthOf(place, 'stroke-width') ?? 1;
  if (width < THINNEST_PEN) return undefined;
  const dashes = (get('dasharray').match(/[^\s,]+/g) ?? []).map(
    (dash) => lengthIn(place, dash) ?? -1,
  );
  const period = dashes.reduce((sum, dash) => sum + 2 * dash, 0);
  const offset = lengthOf(place, 'stroke-dashoffset') ?? 0;
  const dashed =
    period > 1e-3 && dashes.every((dash) => dash >= 0)
      ? `[${operands(dashes.length % 2 ? [...dashes, ...dashes] : dashes)}] ${operands([((offset % period) + period) % period])} d `
      : '';
  const [cap, join] = [CAPS.indexOf(get('linecap')), JOINS.indexOf(get('linejoin'))];
  const limit = Math.max(Number(get('miterlimit')) || DEFAULT_MITER_LIMIT, 1);
  return `${operands([width])} w ${Math.max(cap, 0)} J ${Math.max(join, 0)} j ${operands([limit])} M ${dashed}`;
}

/** The operators that make ready to fill or stroke; nothing if that part is not painted. */
export function prepare(canvas: Canvas, place: Place, part: Part, box: Area): string | undefined {
  if (place.clipping) return '0 g ';
  const ink = inkOf(canvas, place, part, box);
  const stroke = ink && part === 'stroke' ? pen(place) : '';
  if (!ink || stroke === undefined) return undefined;
  const opacity = share(property(place.style, `${part}-opacity`));
  const cased = (operator: string): string => (part === 'fill' ? operator : operator.toUpperCase());
  if ('pattern' in ink)
    return `${ink.veil}${canvas.opacity(opacity)}/Pattern ${cased('cs')} ${ink.pattern} ${cased('scn')} ${stroke}`;
  const alpha = opacity * ink.color[3];
  if (alpha === 0) return undefined;
  return `${canvas.opacity(alpha)}${operands(ink.color.slice(0, 3))} ${cased('rg')} ${stroke}`;
}

/** The operators that paint a background. */
export function flood(
  canvas: Canvas,
  color: Rgba | undefined,
  { x, y, width, height }: Area,
): string {
  if (!color?.[3]) return '';
  const area = operands([x, y, width, height]);
  return `q ${canvas.opacity(color[3])}${operands(color.slice(0, 3))} rg ${area} re f Q\n`;
}
