import type { FontFamily, FontShape, FontWeight, Points, Position } from '../../tree/types.ts';
import type { Region } from '../../tree/wide-characters.ts';

export interface FontChoice {
  family: FontFamily;
  /** A key of the document's faces. */
  face?: string;
  /** Where it is not the document's own. */
  region?: Region;
  weight: FontWeight;
  shape: FontShape;
  size: Points;
}

/** Text turned into glyphs. Layout needs only its measures; the rest is the painter's. */
export interface Shaped {
  /** What copying it gives. */
  text: string;
  width: Points;
  height: Points;
  depth: Points;
  /** How far a slanted last letter leans past `width`. */
  italicCorrection: Points;
}

export interface Font {
  choice: FontChoice;
  /** TeX's font dimensions, at this size. */
  space: Points;
  spaceStretch: Points;
  spaceShrink: Points;
  /** Added to a space after a sentence. */
  extraSpace: Points;
  xHeight: Points;
  quad: Points;
  /**
   * Shapes text with kerning, ligatures and fallback faces. Spaces in it are real glyphs. Results
   * are cached, so they must not be changed. `where` places the warning about a missing character.
   */
  shape(text: string, where?: Position): Shaped;
  /** Glyphs for `shown` that are copied as `value`. */
  shapeSymbol(value: string, shown: string): Shaped;
}

export interface FontSet {
  /** Equal choices give the same object. */
  font(choice: FontChoice): Font;
  /** One of KaTeX's faces, such as `Math-Italic`. */
  mathFont(name: string, size: Points): Font;
}
