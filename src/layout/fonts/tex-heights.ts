// A round letter is drawn a little past the line that it stands on or reaches. TeX's metrics leave
// that out, and a document that measures its text expects TeX's numbers.
import type { Glyph, GlyphRun } from './glyph-runs.ts';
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

function levelsOf({ family, weight, shape }: FontChoice): Levels {
  if (family !== 'serif') return LEVELS[family];
  return LEVELS[weight === 'bold' ? 'bold' : shape === 'italic' ? 'italic' : 'roman'];
}

function topOf({ text, top }: Glyph, font: Font, levels: Levels): number {
  if (/^[A-Z]$/.test(text)) return levels.capital;
  if (/^\d$/.test(text)) return levels.digit;
  if (font.choice.shape === 'smallcaps') return top;
  if (/^[acegm-su-z:;]$/.test(text)) return font.xHeight / font.choice.size;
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
    for (const glyph of run.glyphs) {
      run.height = Math.max(run.height, size * topOf(glyph, font, levels));
      run.depth = Math.max(run.depth, size * depthOf(glyph, levels));
    }
    known.set(text, run);
    return run;
  };
  return Object.assign(Object.create(font) as Font, { shape });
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
