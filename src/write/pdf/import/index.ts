// Copies the page of a PDF picture into the file, as a form. Only what draws is copied.
import { createHash } from 'node:crypto';
import { cutPage } from '../../../pictures/pdf/pages.ts';
import { Syntax, type PdfFile, type PdfObject } from '../paint/pdfkit.ts';
import { decoded } from './filters.ts';
import { isReference, ObjectReader, type Entries, type Value } from './objects.ts';

/** Keys that lead to actions, attachments, other files, or the rest of the picture's own document. */
const NOT_COPIED = new Set(
  `/A /AA /AF /JS /EF /Annots /OpenAction /Metadata /PieceInfo /Parent /StructParent /StructParents /OPI /Ref
   /Alternates /PS /Thumb /PTEX.InfoDict /PTEX.FileName /Length`.split(/\s+/),
);
const STREAM_FILE_KEYS = new Set(['/F', '/FFilter', '/FDecodeParms']);
/** In these, keys are names that the picture made up, and may be any of the above. */
const NAME_TABLES = new Set(
  '/Font /XObject /ExtGState /Pattern /Shading /ColorSpace /Properties /CharProcs /Colorants'.split(
    ' ',
  ),
);
const ACTION_KINDS =
  /^\/(?:Action|Filespec|EmbeddedFile|Annot|Page|Pages|Catalog|JavaScript|Launch|PS)$/;
const MAX_CONTENT_BYTES = 200_000_000;
/** For each quarter turn of the page, what takes the unit square to that with y downward. */
const TURNS = [
  [1, 0, 0, -1, 0, 1],
  [0, 1, 1, 0, 0, 0],
  [-1, 0, 0, 1, 1, 0],
  [0, -1, -1, 0, 1, 1],
];
const LETTER = [0, 0, 612, 792];

/** The pages of one file share their fonts and pictures, which are written once. */
const writtenStreams = new WeakMap<PdfFile, Map<string, PdfObject>>();

function hasReference(value: Value): boolean {
  return (
    typeof value !== 'string' && (isReference(value) || [...value.values()].some(hasReference))
  );
}

class PageCopy {
  private readonly file: PdfFile;
  private readonly source: ObjectReader;
  private readonly copies = new Map<number, PdfObject>();
  /** Nothing stays reserved and unwritten if the picture turns out to be damaged. */
  private readonly waiting: { write: () => void; object: PdfObject }[] = [];

  constructor(file: PdfFile, bytes: Buffer) {
    this.file = file;
    this.source = new ObjectReader(bytes);
  }

  form(): PdfObject {
    try {
      const form = this.pageForm();
      for (; this.waiting.length > 0; this.waiting.shift()) this.waiting[0]!.write();
      return form;
    } finally {
      for (const { object } of this.waiting) this.file.write(new Syntax('null'), object);
    }
  }

  private pageForm(): PdfObject {
    const { source, file } = this;
    const kids = source.get(source.get(source.get(source.trailer, '/Root'), '/Pages'), '/Kids');
    const page = (kids as Value[])[0];
    const [left, bottom, right, top] = this.shownBox(page);
    const [width, height] = [right - left, top - bottom];
    const quarters = Math.trunc(Number(source.get(page, '/Rotate') ?? 0) / 90) & 3;
    const [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0] = TURNS[quarters]!;
    const [x, y] = [-left / width, -bottom / height];
    const matrix = [
      a / width,
      b / width,
      c / height,
      d / height,
      a * x + c * y + e,
      b * x + d * y + f,
    ];
    const group = source.get(page, '/Group');
    const Sheet = file.stream(this.content(page), {
      Type: 'XObject',
      Subtype: 'Form',
      BBox: [left, bottom, right, top],
      Resources: new Syntax(this.spell(source.get(page, '/Resources') ?? new Map())),
      Group: group && new Syntax(this.spell(group)),
    });
    const operators = `${matrix.map((entry) => entry.toFixed(10)).join(' ')} cm /Sheet Do`;
    const form = { Type: 'XObject', Subtype: 'Form', BBox: [0, 0, 1, 1] };
    return file.stream(Buffer.from(operators), { ...form, Resources: { XObject: { Sheet } } });
  }

  /** What the media box and the crop box have in common. */
  private shownBox(page: Value | undefined): [number, number, number, number] {
    const boxes = ['/MediaBox', '/CropBox'].flatMap((key) => {
      const given = this.source.get(page, key);
      const [a = 0, b = 0, c = 0, d = 0] = Array.isArray(given)
        ? given.map((side) => Number(this.source.resolve(side)))
        : [];
      const box = [Math.min(a, c), Math.min(b, d), Math.max(a, c), Math.max(b, d)];
      return Math.abs((a - c) * (b - d)) > 0 ? [box] : key === '/MediaBox' ? [LETTER] : [];
    });
    const sides = (index: number): number[] => boxes.map((box) => box[index]!);
    return [
      Math.max(...sides(0)),
      Math.max(...sides(1)),
      Math.min(...sides(2)),
      Math.min(...sides(3)),
    ];
  }

  private content(page: Value | undefined): Buffer {
    const given = (this.source.resolve(page) as Entries).get('/Contents');
    const list = this.source.resolve(given);
    let room = MAX_CONTENT_BYTES;
    const parts = (Array.isArray(list) ? list : [given])
      .filter(isReference)
      .map(({ reference }) => {
        const { value, stream = Buffer.alloc(0) } = this.source.object(reference);
        const part = decoded(stream, [this.source.get(value, '/Filter') ?? []].flat(), room);
        room -= part.length;
        return part.toString('latin1');
      });
    // Its marks belong to a structure that is not copied.
    return Buffer.from(parts.join('\n').replace(/\/MCID\s+\d+(?=\s*>>\s*BDC)/g, ''), 'latin1');
  }

  private entriesOf(entries: Entries, isNameTable: boolean, isStream: boolean): [string, string][] {
    return [...entries]
      .filter(
        ([key]) => isNameTable || !(NOT_COPIED.has(key) || (isStream && STREAM_FILE_KEYS.has(key))),
      )
      .map(([key, value]) => [key, this.spell(value, !isNameTable && NAME_TABLES.has(key))]);
  }

  private drawsNothing(value: Value): boolean {
    const kinds =
      value instanceof Map ? ['/Type', '/Subtype', '/S'].map((key) => value.get(key)) : [];
    return kinds.some((kind) => typeof kind === 'string' && ACTION_KINDS.test(kind));
  }

  private spell(value: Value, isNameTable = false): string {
    if (typeof value === 'string') return value;
    if (isReference(value)) return this.pointer(value.reference, isNameTable);
    if (Array.isArray(value)) return `[${value.map((item) => this.spell(item)).join(' ')}]`;
    if (this.drawsNothing(value)) return 'null';
    return `<<${this.entriesOf(value, isNameTable, false).flat().join(' ')}>>`;
  }

  private pointer(number: number, isNameTable: boolean): string {
    let copy = this.copies.get(number);
    if (!copy) {
      const { value, stream } = this.source.object(number);
      if (this.drawsNothing(value)) return 'null';
      this.copies.set(number, (copy = this.copy(value, stream, isNameTable)));
    }
    return `${copy.id} 0 R`;
  }

  private copy(value: Value, stream: Buffer | undefined, isNameTable: boolean): PdfObject {
    const { file } = this;
    const dictionary = (): Record<string, Syntax> =>
      Object.fromEntries(
        this.entriesOf(value as Entries, false, true).map(([key, text]) => [
          key.slice(1),
          new Syntax(text),
        ]),
      );
    if (stream && !hasReference(value)) {
      if (!writtenStreams.has(file)) writtenStreams.set(file, new Map());
      const written = writtenStreams.get(file)!;
      const key = createHash('sha256').update(this.spell(value)).update(stream).digest('hex');
      if (!written.has(key)) written.set(key, file.encodedStream(stream, dictionary()));
      return written.get(key)!;
    }
    const object = file.reserve();
    const write = (): void =>
      void (stream
        ? file.encodedStream(stream, dictionary(), object)
        : file.write(new Syntax(this.spell(value, isNameTable)), object));
    this.waiting.push({ write, object });
    return object;
  }
}

/** A form in the unit square, with y growing downward. Throws the reason if there can be none. */
export function pdfForm(file: PdfFile, bytes: Buffer): PdfObject {
  return new PageCopy(file, cutPage(bytes).bytes).form();
}
