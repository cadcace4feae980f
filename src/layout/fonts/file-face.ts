// A user's own font file, read with fontkit.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Face, GlyphMetrics, Subset } from './face.ts';

interface Box {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

interface FontkitGlyph {
  id: number;
  advanceWidth: number;
  cbox: Box;
}

interface FontkitFont {
  type: string;
  fonts?: FontkitFont[];
  directory: { tables: Record<string, unknown> };
  postscriptName: string | null;
  italicAngle: number;
  unitsPerEm: number;
  bbox: Box;
  availableFeatures: string[];
  glyphForCodePoint(character: number): FontkitGlyph | null;
  getGlyph(id: number): FontkitGlyph;
  layout(
    text: string,
    features: Record<string, boolean>,
  ): { glyphs: FontkitGlyph[]; positions: { xAdvance: number }[] };
  createSubset(): { glyphs: number[]; encode(): Uint8Array };
}

class FileFace implements Face {
  readonly name: string;
  readonly italicAngle: number;
  readonly bounds: number[];
  private readonly font: FontkitFont;
  /** fontkit kerns text, not glyphs. */
  private readonly letters = new Map<number, string>();
  private readonly kerns = new Map<number, number>();

  constructor(font: FontkitFont) {
    this.font = font;
    this.name = font.postscriptName ?? 'Untitled';
    this.italicAngle = font.italicAngle;
    const { minX, minY, maxX, maxY } = font.bbox;
    this.bounds = [minX, minY, maxX, maxY].map((side) => side / font.unitsPerEm);
  }

  glyphOf(character: number): number {
    const glyph = this.font.glyphForCodePoint(character)?.id ?? 0;
    this.letters.set(glyph, String.fromCodePoint(character));
    return glyph;
  }

  smallCapitalOf(character: number): number {
    if (!this.font.availableFeatures.includes('smcp')) return 0;
    const { glyphs } = this.font.layout(String.fromCodePoint(character), { smcp: true });
    return glyphs.length === 1 && glyphs[0]!.id !== this.glyphOf(character) ? glyphs[0]!.id : 0;
  }

  kern(left: number, right: number): number {
    const pair = left * 0x10000 + right;
    let kern = this.kerns.get(pair);
    if (kern === undefined) {
      const text = (this.letters.get(left) ?? '') + (this.letters.get(right) ?? '');
      const { glyphs, positions } = this.font.layout(text, { liga: false });
      const isPair = glyphs.length === 2 && glyphs[0]!.id === left;
      kern = isPair ? (positions[0]!.xAdvance - glyphs[0]!.advanceWidth) / this.font.unitsPerEm : 0;
      this.kerns.set(pair, kern);
    }
    return kern;
  }

  metrics(glyph: number): GlyphMetrics {
    const { advanceWidth, cbox } = this.font.getGlyph(glyph);
    const ems = (units: number): number =>
      Number.isFinite(units) ? units / this.font.unitsPerEm : 0;
    return {
      advance: ems(advanceWidth),
      top: ems(cbox.maxY),
      bottom: ems(cbox.minY),
      right: ems(cbox.maxX),
    };
  }

  subset(glyphs: number[]): Subset {
    const subset = this.font.createSubset();
    subset.glyphs = [0].concat(glyphs);
    const format = this.font.directory.tables.glyf ? 'TrueType' : 'CFF';
    return { format, bytes: subset.encode() };
  }
}

/** Opens a TrueType or OpenType file, or the first face of a collection. Throws if it is none. */
export function fileFace(path: string): Face {
  const fontkit = createRequire(import.meta.url)('fontkit') as {
    create(bytes: Buffer): FontkitFont;
  };
  const opened = fontkit.create(readFileSync(path));
  const font = opened.fonts?.[0] ?? opened;
  const { glyf, 'CFF ': cff } = font.directory.tables;
  if (font.type !== 'TTF' || !(glyf || cff))
    throw new Error('it has no outlines that a PDF can use');
  const face = new FileFace(font);
  // fontkit reads lazily; a damaged file should fail here and not in the middle of a page.
  const [a, v] = [face.glyphOf(0x41), face.glyphOf(0x56)];
  face.metrics(a);
  face.kern(a, v);
  face.subset([a, v]);
  return face;
}
