// The faces that Sidehead ships, as fonts/pack.js writes them.
import { readFileSync } from 'node:fs';
import { packagePath } from '../../package-root.ts';
import type { Face, GlyphMetrics, Subset } from './face.ts';
import { writeTrueType } from './truetype.ts';

type TableName =
  | 'characters'
  | 'glyphs'
  | 'smallLetters'
  | 'smallGlyphs'
  | 'pairs'
  | 'kerns'
  | 'advances'
  | 'offsets';

interface Header {
  name: string;
  unitsPerEm: number;
  italicAngle: number;
  bounds: number[];
  lengths: Record<TableName, number>;
}

/** The value beside `key` among sorted keys, or 0. */
function lookUp(keys: Int32Array, values: Int32Array, key: number): number {
  let low = 0;
  let high = keys.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (keys[middle]! < key) low = middle + 1;
    else high = middle;
  }
  return keys[low] === key ? values[low]! : 0;
}

class PackedFace implements Face {
  readonly name: string;
  readonly italicAngle: number;
  readonly bounds: number[];
  private readonly header: Header;
  private readonly tables = {} as Record<TableName, Int32Array>;
  private readonly outlines: Buffer;

  constructor(bytes: Buffer) {
    let at = 4 + bytes.readInt32LE(0);
    this.header = JSON.parse(bytes.toString('utf8', 4, at)) as Header;
    for (const [name, length] of Object.entries(this.header.lengths)) {
      this.tables[name as TableName] = new Int32Array(bytes.buffer, bytes.byteOffset + at, length);
      at += length * 4;
    }
    this.outlines = bytes.subarray(at);
    this.name = this.header.name;
    this.italicAngle = this.header.italicAngle;
    this.bounds = this.header.bounds.map((side) => side / this.header.unitsPerEm);
  }

  glyphOf(character: number): number {
    return lookUp(this.tables.characters, this.tables.glyphs, character);
  }

  smallCapitalOf(character: number): number {
    return lookUp(this.tables.smallLetters, this.tables.smallGlyphs, character);
  }

  kern(left: number, right: number): number {
    const { pairs, kerns } = this.tables;
    return lookUp(pairs, kerns, (left << 16) | right) / this.header.unitsPerEm;
  }

  metrics(glyph: number): GlyphMetrics {
    const { unitsPerEm } = this.header;
    const outline = this.outline(glyph);
    const side = (at: number): number =>
      outline.length ? outline.readInt16BE(at) / unitsPerEm : 0;
    const advance = this.tables.advances[glyph]! / unitsPerEm;
    return { advance, bottom: side(4), right: side(6), top: side(8) };
  }

  subset(glyphs: number[]): Subset {
    const outlines = [0].concat(glyphs).map((glyph) => ({
      bytes: this.outline(glyph),
      advance: this.tables.advances[glyph]!,
    }));
    return {
      format: 'TrueType',
      bytes: writeTrueType(outlines, this.header.unitsPerEm, this.header.bounds),
    };
  }

  private outline(glyph: number): Buffer {
    return this.outlines.subarray(this.tables.offsets[glyph], this.tables.offsets[glyph + 1]);
  }
}

const faces = new Map<string, Face>();

export function packedFace(name: string): Face {
  let face = faces.get(name);
  if (!face) {
    face = new PackedFace(readFileSync(packagePath('dist/fonts', `${name}.face`)));
    faces.set(name, face);
  }
  return face;
}
