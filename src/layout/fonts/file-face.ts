// A font file, read with fontkit.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { WIDE } from '../../tree/wide-characters.ts';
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
  numGlyphs: number;
  bbox: Box;
  variationAxes: Record<string, { min: number; max: number }>;
  getVariation(settings: Record<string, number>): FontkitFont;
  availableFeatures: string[];
  glyphForCodePoint(character: number): FontkitGlyph | null;
  getGlyph(id: number): FontkitGlyph;
  layout(
    text: string,
    features: Record<string, boolean>,
  ): { glyphs: FontkitGlyph[]; positions: { xAdvance: number }[] };
  createSubset(): { glyphs: number[]; encode(): Uint8Array };
}

const MANY_GLYPHS = 20_000;

export interface FaceOptions {
  /** Its place in a collection. */
  index?: number;
  /** For a variable font. */
  weight?: number;
  features?: string[];
}

class FileFace implements Face {
  readonly name: string;
  readonly italicAngle: number;
  readonly bounds: number[];
  private readonly font: FontkitFont;
  /** fontkit kerns text, not glyphs. */
  private readonly letters = new Map<number, string>();
  private readonly kerns = new Map<number, number>();

  private readonly features: Record<string, boolean>;
  private readonly glyphs = new Map<number, number>();
  private readonly smallCapitals = new Map<number, number>();
  private readonly measures = new Map<number, GlyphMetrics>();

  constructor(font: FontkitFont, { features = [], weight }: FaceOptions) {
    this.font = font;
    this.features = Object.fromEntries(features.map((tag) => [tag, true]));
    this.name = (font.postscriptName ?? 'Untitled') + (weight ?? '');
    this.italicAngle = font.italicAngle;
    const { minX, minY, maxX, maxY } = font.bbox;
    this.bounds = [minX, minY, maxX, maxY].map((side) => side / font.unitsPerEm);
  }

  glyphOf(character: number): number {
    let glyph = this.glyphs.get(character);
    if (glyph === undefined) {
      const letter = String.fromCodePoint(character);
      glyph = this.font.glyphForCodePoint(character)?.id ?? 0;
      if (glyph && Object.keys(this.features).length > 0)
        glyph = this.substitute(character, this.features) ?? glyph;
      if (!WIDE.test(letter)) this.letters.set(glyph, letter);
      this.glyphs.set(character, glyph);
    }
    return glyph;
  }

  smallCapitalOf(character: number): number {
    if (!this.smallCapitals.has(character)) {
      const glyph = this.substitute(character, { smcp: true }) ?? 0;
      this.smallCapitals.set(
        character,
        glyph === this.font.glyphForCodePoint(character)?.id ? 0 : glyph,
      );
    }
    return this.smallCapitals.get(character)!;
  }

  kern(left: number, right: number): number {
    if (!this.letters.has(left) || !this.letters.has(right)) return 0;
    const pair = left * 0x10000 + right;
    let kern = this.kerns.get(pair);
    if (kern === undefined) {
      const text = (this.letters.get(left) ?? '') + (this.letters.get(right) ?? '');
      const { glyphs, positions } = this.font.layout(text, { ...this.features, liga: false });
      const isPair = glyphs.length === 2 && glyphs[0]!.id === left;
      kern = isPair ? (positions[0]!.xAdvance - glyphs[0]!.advanceWidth) / this.font.unitsPerEm : 0;
      this.kerns.set(pair, kern);
    }
    return kern;
  }

  metrics(glyph: number): GlyphMetrics {
    if (!this.measures.has(glyph)) this.measures.set(glyph, this.measure(glyph));
    return this.measures.get(glyph)!;
  }

  private substitute(character: number, features: Record<string, boolean>): number | undefined {
    const { glyphs } = this.font.layout(String.fromCodePoint(character), { ...features });
    return glyphs.length === 1 ? glyphs[0]!.id : undefined;
  }

  private measure(glyph: number): GlyphMetrics {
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

/** Opens a face of a TrueType or OpenType file, given by its path or its bytes. Throws if it is none. */
export function fileFace(file: string | Buffer, options: FaceOptions = {}): Face {
  const fontkit = createRequire(import.meta.url)('fontkit') as {
    create(bytes: Buffer): FontkitFont;
  };
  const opened = fontkit.create(typeof file === 'string' ? readFileSync(file) : file);
  let font = opened.fonts?.[options.index ?? 0] ?? opened;
  const axis = options.weight && font.variationAxes.wght;
  if (axis) font = font.getVariation({ wght: Math.min(options.weight!, axis.max) });
  const { glyf, 'CFF ': cff } = font.directory.tables;
  if (font.type !== 'TTF' || !(glyf || cff))
    throw new Error('it has no outlines that a PDF can use');
  const face = new FileFace(font, options);
  // fontkit reads lazily; a damaged file should fail here and not in the middle of a page.
  const [a, v] = [face.glyphOf(0x41), face.glyphOf(0x56)];
  face.metrics(a);
  // Laying text out in a face of tens of thousands of glyphs takes long, and is seldom needed.
  if (font.numGlyphs < MANY_GLYPHS) {
    face.kern(a, v);
    face.subset([a, v]);
  }
  return face;
}
