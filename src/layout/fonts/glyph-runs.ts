import type { Points } from '../../tree/types.ts';
import type { Face, GlyphMetrics } from './face.ts';
import type { Shaped } from './types.ts';

/** A face at a size. Within one font, equal strikes are the same object. */
export interface Strike {
  face: Face;
  size: Points;
  /** The sideways scale. */
  widening: number;
}

/** A glyph and the text it stands for. The same glyph may stand for other text elsewhere. */
export interface Glyph extends GlyphMetrics {
  strike: Strike;
  id: number;
  text: string;
  /** The room it takes, in ems of its strike; `advance` is what the face would give it. */
  room: number;
}

/** What every `Shaped` is, to the painter. */
export interface GlyphRun extends Shaped {
  glyphs: Glyph[];
  /** After each glyph, in ems of its strike. Empty if there are none. */
  kerns: number[];
  /** The word space of the run's font. */
  space: Glyph;
}

/** TeX leaves a little more after a slanted letter than its ink needs. */
const ITALIC_CLEARANCE_EM = 0.058;

const NO_KERNS: number[] = [];

function overhang({ right, room, strike }: Glyph): Points {
  const clearance = strike.face.italicAngle ? ITALIC_CLEARANCE_EM : 0;
  return Math.max(0, (right - room + clearance) * strike.size * strike.widening);
}

export function measureRun(text: string, glyphs: Glyph[], kerned: boolean, space: Glyph): GlyphRun {
  let kerns = NO_KERNS;
  let width = 0;
  let height = 0;
  let depth = 0;
  for (let index = 0; index < glyphs.length; index++) {
    const glyph = glyphs[index]!;
    const { face, size, widening } = glyph.strike;
    const next = kerned && index + 1 < glyphs.length ? glyphs[index + 1] : undefined;
    const kern = next?.strike === glyph.strike ? face.kern(glyph.id, next.id) : 0;
    if (kern !== 0) {
      if (kerns === NO_KERNS) kerns = Array<number>(glyphs.length).fill(0);
      kerns[index] = kern;
    }
    width += (glyph.room + kern) * size * widening;
    height = Math.max(height, glyph.top * size);
    depth = Math.max(depth, -glyph.bottom * size);
  }
  const italicCorrection = kerned && glyphs.length > 0 ? overhang(glyphs.at(-1)!) : 0;
  return { text, width, height, depth, italicCorrection, glyphs, kerns, space };
}
