import type { Face } from '../../../layout/fonts/face.ts';
import type { Glyph } from '../../../layout/fonts/glyph-runs.ts';
import {
  pdfNumber,
  pdfText,
  Syntax,
  utf16Hex,
  type Dictionary,
  type PdfFile,
  type PdfObject,
} from './pdfkit.ts';

export const UNITS_PER_EM = 1000;
const CMAP_BLOCK_ENTRIES = 100;
const [SYMBOLIC, ITALIC] = [4, 64];
const TYPICAL_STEM_WIDTH = 70;

type Meaning = Pick<Glyph, 'id' | 'text' | 'advance'>;

/** Six capitals that tell this subset from others of the face. */
function subsetTag(glyphs: Meaning[]): string {
  let hash = glyphs.reduce((sum, { id }) => (Math.imul(sum, 31) + id) >>> 0, 7);
  let tag = '';
  for (; tag.length < 6; hash = Math.floor(hash / 26)) tag += String.fromCharCode(65 + (hash % 26));
  return tag;
}

function toUnicode(glyphs: Meaning[]): string {
  const entries = glyphs.map(
    ({ text }, index) => `<${(index + 1).toString(16).padStart(4, '0')}> <${utf16Hex(text)}>`,
  );
  const lines = [
    '/CIDInit /ProcSet findresource begin 12 dict begin begincmap',
    '/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def',
    '/CMapName /Adobe-Identity-UCS def /CMapType 2 def',
    '1 begincodespacerange <0000> <ffff> endcodespacerange',
  ];
  for (let at = 0; at < entries.length; at += CMAP_BLOCK_ENTRIES) {
    const block = entries.slice(at, at + CMAP_BLOCK_ENTRIES);
    lines.push(`${block.length} beginbfchar`, block.join('\n'), 'endbfchar');
  }
  lines.push('endcmap CMapName currentdict /CMap defineresource pop end end');
  return lines.join('\n');
}

/** One face in the file. A glyph gets a code for each text it stands for, so all copy rightly. */
export class EmbeddedFont {
  /** Its name among a page's resources. */
  readonly name: string;
  readonly object: PdfObject;
  private readonly codes = new Map<string, number>();
  private readonly glyphs: Meaning[] = [];

  constructor(name: string, object: PdfObject) {
    this.name = name;
    this.object = object;
  }

  codeOf(glyph: Meaning): number {
    const key = `${glyph.id} ${glyph.text}`;
    let code = this.codes.get(key);
    if (!code) this.codes.set(key, (code = this.glyphs.push(glyph)));
    return code;
  }

  write(file: PdfFile, face: Face): void {
    const { format, bytes } = face.subset(this.glyphs.map(({ id }) => id));
    const isCff = format === 'CFF';
    const name = `${subsetTag(this.glyphs)}+${face.name.replace(/[^\w-]/g, '')}`;
    const units = (ems: number): number => pdfNumber(ems * UNITS_PER_EM);
    const height = (letter: string): number =>
      units(face.metrics(face.glyphOf(letter.charCodeAt(0))).top);
    const program = file.stream(
      bytes,
      isCff ? { Subtype: 'CIDFontType0C' } : { Length1: bytes.length },
    );
    const descriptor = file.write({
      Type: 'FontDescriptor',
      FontName: name,
      Flags: SYMBOLIC | (face.italicAngle ? ITALIC : 0),
      FontBBox: face.bounds.map(units),
      ItalicAngle: pdfNumber(face.italicAngle),
      // Readers select text by these. A face's own values make room for its rarest glyphs.
      Ascent: units(0.75),
      Descent: units(-0.25),
      CapHeight: height('H'),
      StemV: TYPICAL_STEM_WIDTH,
      [isCff ? 'FontFile3' : 'FontFile2']: program,
    });
    const descendant = file.write({
      Type: 'Font',
      Subtype: isCff ? 'CIDFontType0' : 'CIDFontType2',
      BaseFont: name,
      CIDSystemInfo: { Registry: pdfText('Adobe'), Ordering: pdfText('Identity'), Supplement: 0 },
      FontDescriptor: descriptor,
      W: new Syntax(`[1 [${this.glyphs.map(({ advance }) => units(advance)).join(' ')}]]`),
      CIDToGIDMap: isCff ? undefined : 'Identity',
    });
    const font = {
      Type: 'Font',
      Subtype: 'Type0',
      BaseFont: name,
      Encoding: 'Identity-H',
      DescendantFonts: [descendant],
      ToUnicode: file.stream(Buffer.from(toUnicode(this.glyphs))),
    };
    file.write(font, this.object);
  }
}

export class EmbeddedFonts {
  private readonly file: PdfFile;
  private readonly fonts = new Map<Face, EmbeddedFont>();

  constructor(file: PdfFile) {
    this.file = file;
  }

  of(face: Face): EmbeddedFont {
    let font = this.fonts.get(face);
    if (!font) {
      font = new EmbeddedFont(`F${this.fonts.size + 1}`, this.file.reserve());
      this.fonts.set(face, font);
    }
    return font;
  }

  named(name: string): PdfObject | undefined {
    return Array.from(this.fonts.values()).find((font) => font.name === name)?.object;
  }

  /** Writes the subsets, and gives the resource dictionary that names them. */
  finish(): Dictionary {
    for (const [face, font] of this.fonts) font.write(this.file, face);
    return Object.fromEntries(
      Array.from(this.fonts.values(), ({ name, object }) => [name, object]),
    );
  }
}
