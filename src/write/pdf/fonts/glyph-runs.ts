import type { Points } from '../../../tree/types.ts';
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
  /** After each glyph, in ems of its strike. */
  kerns: number[];
  /** The word space of the run's font. */
  space: Glyph;
}

/** TeX leaves a little more after a slanted letter than its ink needs. */
const ITALIC_CLEARANCE_EM = 0.04;

export function measureRun(text: string, glyphs: Glyph[], kerned: boolean, space: Glyph): GlyphRun {
  const kerns: number[] = [];
  let [width, height, depth, italicCorrection] = [0, 0, 0, 0];
  for (let index = 0; index < glyphs.length; index++) {
    const glyph = glyphs[index]!;
    const next = glyphs[index + 1];
    const { face, size, widening } = glyph.strike;
    const kern = kerned && next?.strike === glyph.strike ? face.kern(glyph.id, next.id) : 0;
    kerns.push(kern);
    width += (glyph.room + kern) * size * widening;
    height = Math.max(height, glyph.top * size);
    depth = Math.max(depth, -glyph.bottom * size);
    if (!next && kerned) {
      const overhang = glyph.right - glyph.room + (face.italicAngle ? ITALIC_CLEARANCE_EM : 0);
      italicCorrection = Math.max(0, overhang * size * widening);
    }
  }
  return { text, width, height, depth, italicCorrection, glyphs, kerns, space };
}
