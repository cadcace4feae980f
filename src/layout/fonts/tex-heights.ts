// A round letter is drawn a little past the line that it stands on or reaches. TeX's metrics leave
// that out, and a document that measures its text expects TeX's numbers.
import { glyphsIn, type Glyph, type GlyphRun } from './glyph-runs.ts';
import type { Font, FontChoice, FontSet, Shaped } from './types.ts';

/** In ems. */
interface Levels {
  capital: number;
  digit: number;
  ascender: number;
  t: number;
  dot: number;
  descender: number;
}

const ROMAN = {
  capital: 0.68333,
  digit: 0.64444,
  ascender: 0.69444,
  t: 0.61508,
  dot: 0.66786,
  descender: 0.19444,
};
const LEVELS: Record<'roman' | 'italic' | 'bold' | 'sans' | 'mono', Levels> = {
  roman: ROMAN,
  italic: { ...ROMAN, dot: 0.65536 },
  bold: { ...ROMAN, capital: 0.68611, t: 0.63492, dot: 0.69444 },
  sans: { ...ROMAN, capital: 0.69444, digit: 0.65556, t: 0.57143, dot: 0.67937 },
  mono: {
    capital: 0.61111,
    digit: 0.61111,
    ascender: 0.61111,
    t: 0.55358,
    dot: 0.61111,
    descender: 0.22222,
  },
};
const OVERSHOOT_EM = 0.03;
const SMALL_CAPITAL_EM = 0.51444;
/** The height and depth of signs that TeX builds, or takes from its fonts for formulas. */
const SIGNS = new Map<string, [number, number]>([
  ...[...'−×±'].map((sign): [string, [number, number]] => [sign, [0.58333, 0.08333]]),
  ...[...'→←∼'].map((sign): [string, [number, number]] => [sign, [0.36687, 0]]),
  ...[...'·•∘'].map((sign): [string, [number, number]] => [sign, [0.44444, 0]]),
  ['∗', [0.46528, 0]],
  ['Å', [0.87143, 0]],
]);
/** An accent reaches the height of an ascender over a small letter, and is raised over a tall one. */
const ACCENTED = /^([A-Za-z])[\u0300-\u0302\u0306\u030b]$/;

function levelsOf({ family, weight, shape }: FontChoice): Levels {
  if (family !== 'serif') return LEVELS[family];
  return LEVELS[weight === 'bold' ? 'bold' : shape === 'italic' ? 'italic' : 'roman'];
}

function topOf({ text, top }: Glyph, font: Font, levels: Levels): number {
  const xHeight = font.xHeight / font.choice.size;
  const [, base] = ACCENTED.exec(text.normalize('NFD')) ?? [];
  if (base) return levels.ascender + (base < 'a' ? levels.capital - xHeight : 0);
  if (/^[A-Z]$/.test(text)) return levels.capital;
  if (/^\d$/.test(text)) return levels.digit;
  if (font.choice.shape === 'smallcaps')
    return Math.abs(top - SMALL_CAPITAL_EM) < OVERSHOOT_EM ? SMALL_CAPITAL_EM : top;
  if (/^[acegm-su-z:;]$/.test(text)) return xHeight;
  if (/^[bdfhkl!?]/.test(text)) return levels.ascender;
  return text === 't' ? levels.t : text === 'i' || text === 'j' ? levels.dot : top;
}

function depthOf({ bottom }: Glyph, { descender }: Levels): number {
  if (-bottom < OVERSHOOT_EM) return 0;
  return Math.abs(-bottom - descender) < OVERSHOOT_EM ? descender : -bottom;
}

function levelled(font: Font): Font {
  const levels = levelsOf(font.choice);
  const { size } = font.choice;
  const known = new Map<string, Shaped>();
  const shape = (text: string): Shaped => {
    let run = known.get(text) as GlyphRun | undefined;
    if (run) return run;
    run = { ...(font.shape(text) as GlyphRun), height: 0, depth: 0 };
    for (const glyph of glyphsIn(run)) {
      const [top, depth] = SIGNS.get(glyph.text) ?? [
        topOf(glyph, font, levels),
        depthOf(glyph, levels),
      ];
      run.height = Math.max(run.height, size * top);
      run.depth = Math.max(run.depth, size * depth);
    }
    known.set(text, run);
    return run;
  };
  const shapeSymbol = (value: string, shown: string): Shaped => {
    const { height, depth } = shape(shown);
    return { ...font.shapeSymbol(value, shown), height, depth };
  };
  return Object.assign(Object.create(font) as Font, { shape, shapeSymbol });
}

export function withTexHeights(fonts: FontSet): FontSet {
  const known = new Map<Font, Font>();
  const font = (choice: FontChoice): Font => {
    const original = fonts.font(choice);
    if (!known.has(original)) known.set(original, levelled(original));
    return known.get(original) as Font;
  };
  return Object.assign(Object.create(fonts) as FontSet, { font });
}
