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
  /** Its own; or, if `isByCode`, its font's by the codes of the characters. `glyphsIn` reads either. */
  glyphs: readonly Glyph[];
  isByCode: boolean;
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

export function glyphsIn({ glyphs, isByCode, text }: GlyphRun): readonly Glyph[] {
  return isByCode ? Array.from(text, (character) => glyphs[character.charCodeAt(0)]!) : glyphs;
}

export function measureRun(
  text: string,
  glyphs: readonly Glyph[],
  isByCode: boolean,
  kerned: boolean,
  space: Glyph,
): GlyphRun {
  const count = isByCode ? text.length : glyphs.length;
  let kerns = NO_KERNS;
  let width = 0;
  let height = 0;
  let depth = 0;
  let glyph: Glyph | undefined;
  let next = count > 0 ? glyphs[isByCode ? text.charCodeAt(0) : 0] : undefined;
  for (let index = 1; next; index++) {
    glyph = next;
    next = index < count ? glyphs[isByCode ? text.charCodeAt(index) : index] : undefined;
    const { strike } = glyph;
    const { size } = strike;
    const kern = kerned && next?.strike === strike ? strike.face.kern(glyph.id, next.id) : 0;
    if (kern !== 0) {
      if (kerns === NO_KERNS) kerns = Array<number>(count).fill(0);
      kerns[index - 1] = kern;
    }
    width += (glyph.room + kern) * size * strike.widening;
    height = Math.max(height, glyph.top * size);
    depth = Math.max(depth, -glyph.bottom * size);
  }
  const italicCorrection = kerned && glyph ? overhang(glyph) : 0;
  return { text, width, height, depth, italicCorrection, glyphs, isByCode, kerns, space };
}
