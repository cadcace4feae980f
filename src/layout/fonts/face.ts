/** A glyph's measures in ems, with y growing upward. */
export interface GlyphMetrics {
  advance: number;
  top: number;
  bottom: number;
  right: number;
}

/** A font program that holds only some glyphs. */
export interface Subset {
  format: 'TrueType' | 'CFF';
  bytes: Uint8Array;
}

/** One typeface, at no particular size. Glyph 0 stands for none. */
export interface Face {
  /** Its PostScript name. */
  name: string;
  italicAngle: number;
  /** Left, bottom, right and top, in ems. */
  bounds: number[];
  glyphOf(character: number): number;
  smallCapitalOf(character: number): number;
  metrics(glyph: number): GlyphMetrics;
  /** In ems. */
  kern(left: number, right: number): number;
  /** Numbers the glyphs from 1 in the given order, repeats too. */
  subset(glyphs: number[]): Subset;
}
