// Runs of text, in the document's faces.
import type { GlyphRun } from '../../../layout/fonts/glyph-runs.ts';
import type { FontChoice } from '../../../layout/fonts/types.ts';
import { operands, type Canvas, type Place } from './canvas.ts';
import type { Matrix } from '../../../tree/types.ts';
import { moved, product, scaling, type Area } from './geometry.ts';
import { paintOrder, prepare } from './ink.ts';
import { property } from './style.ts';

export interface Lettering {
  place: Place;
  run: GlyphRun;
  /** In pixels. */
  width: number;
}

/** Text is shaped at the size of the faces' design, and scaled. */
const DESIGN_SIZE = 10;
/** In ems: the room that a line of a browser's usual faces takes, and where its rules lie. */
export const LINE = { ascent: 0.9, descent: 0.22, xHeight: 0.5, rule: 0.06 };
const RULE_OFFSETS = { underline: 0.1, overline: -LINE.ascent, 'line-through': -0.3 };
const FAMILIES: [RegExp, FontChoice['family']][] = [
  [/mono|courier|consol|menlo|code|typewriter|cmtt/, 'mono'],
  [/sans|arial|helvet|verdana|tahoma|trebuchet|segoe|calibri|roboto|system|inter\b|cmss/, 'sans'],
  [/serif|times|georgia|roman|garamond|palatino|cambria|cmr/, 'serif'],
];

function familyOf(names: string | undefined): FontChoice['family'] {
  if (names === undefined) return 'serif';
  for (const name of names.toLowerCase().split(',')) {
    const known = FAMILIES.find(([pattern]) => pattern.test(name));
    if (known) return known[1];
  }
  return 'sans';
}

export function letter(canvas: Canvas, text: string, place: Place): Lettering {
  const get = (name: string): string => property(place.style, name) ?? '';
  const sloped = /italic|oblique/.test(get('font-style'));
  const font = canvas.target.fonts.font({
    family: familyOf(property(place.style, 'font-family')),
    weight: /bold|[6-9]00/.test(get('font-weight')) ? 'bold' : 'normal',
    shape: sloped ? 'italic' : get('font-variant') === 'small-caps' ? 'smallcaps' : 'upright',
    size: DESIGN_SIZE,
  });
  const casing = get('text-transform');
  const shown =
    casing === 'uppercase'
      ? text.toUpperCase()
      : casing === 'lowercase'
        ? text.toLowerCase()
        : text;
  canvas.spend(100 + 10 * text.length);
  const run = font.shape(shown) as GlyphRun;
  return { place, run, width: (run.width * place.style.fontSize) / DESIGN_SIZE };
}

/** The room that the run takes, once `matrix` has put it in its place. */
export function areaOf({ place, width }: Lettering, matrix: Matrix): Area {
  const size = place.style.fontSize;
  const height = (LINE.ascent + LINE.descent) * size;
  return moved({ x: 0, y: -LINE.ascent * size, width, height }, matrix);
}

function rules({ place, width }: Lettering, matrix: Matrix, decoration: string): string {
  const size = place.style.fontSize;
  return Object.entries(RULE_OFFSETS)
    .filter(([name]) => decoration.includes(name))
    .map(
      ([, y]) =>
        `q ${operands(matrix)} cm ${operands([0, y * size, width, LINE.rule * size])} re f Q\n`,
    )
    .join('');
}

/** `box` is around the whole text, for a gradient to span. */
export function paintLettering(
  canvas: Canvas,
  lettering: Lettering,
  matrix: Matrix,
  box: Area,
): string {
  const { place, run } = lettering;
  const scale = place.style.fontSize / DESIGN_SIZE;
  if (!(scale > 0)) return '';
  const shown = canvas.target.encoder
    .segments(run, false)
    .map(({ selector, elements }) => `${selector}[${elements}]TJ\n`);
  const text = `${operands(product(matrix, scaling(scale, -scale)))} Tm ${shown.join('')}ET\n`;
  let operators = '';
  for (const part of paintOrder(place)) {
    const ready = part === 'markers' ? undefined : prepare(canvas, place, part, box);
    if (ready === undefined) continue;
    operators +=
      part === 'fill'
        ? `q ${ready}BT ${text}${rules(lettering, matrix, property(place.style, 'text-decoration') ?? '')}Q\n`
        : `q ${ready}BT 1 Tr ${text}Q\n`;
  }
  return operators;
}
