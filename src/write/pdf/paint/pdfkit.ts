// This file and object-streams.ts know pdfkit, its private parts included. Its version is pinned.
import { createRequire } from 'node:module';
import { deflateSync } from 'node:zlib';
import { unicodePattern } from '../../../unicode-pattern.ts';
import { makeLean, type ObjectStreams } from './object-streams.ts';

/** A numbered object. It may be pointed at before it is written. */
export interface PdfObject {
  id: number;
  data: unknown;
  end(stream?: Uint8Array): void;
}

/** Plain strings are names, as in pdfkit. Use `pdfText` for text. */
export type Dictionary = Record<string, unknown>;

export interface PngImage {
  width: number;
  height: number;
  bits: number;
  colorType: number;
  pixelBitlength: number;
  interlaceMethod: number;
  palette: number[];
  imgData: Uint8Array;
  transparency: { indexed?: number[]; grayscale?: number; rgb?: number[] };
  decodePixelsSync(): Uint8Array;
}

/** A picture that pdfkit has opened. Only a PNG has `image`. */
export interface Raster {
  width: number;
  height: number;
  imgData?: Uint8Array;
  image?: PngImage;
  obj: PdfObject;
  embed(kit: unknown): void;
}

interface Kit {
  /** What pdfkit's drawing methods write to. */
  page: { write(operators: string): void } | null;
  _root: { data: Dictionary & Record<'Pages' | 'Names', { data: Dictionary }> };
  /** One for each object, by its number less one. */
  _offsets: unknown[];
  _objectStreams: ObjectStreams;
  endMarkings(): void;
  ref(data?: unknown): PdfObject;
  path(data: string): void;
  openImage(bytes: Uint8Array): Raster;
  end(): void;
  read(): Buffer | null;
}

export interface Metadata {
  title?: string;
  authors?: string[];
  language: string;
  date: Date;
}

type KitClass = new (options: Dictionary) => Kit;

const CONTROLS = unicodePattern(String.raw`[\p{Cc}\p{Cs}]+`, 'g');

/** Faster than zlib's default, for a slightly larger file. */
const DEFLATE_LEVEL = 3;

/** PDF syntax that is ready, which spares pdfkit's slow conversion where objects are many. */
export class Syntax {
  private readonly source: string;

  constructor(source: string) {
    this.source = source;
  }

  get [Symbol.toStringTag](): string {
    return 'Syntax';
  }

  toString(): string {
    return this.source;
  }
}

export function pdfText(text: string): Syntax {
  if (/^[ -~]*$/.test(text)) return new Syntax(`(${text.replace(/[()\\]/g, '\\$&')})`);
  return new Syntax(`<feff${utf16Hex(text)}>`);
}

export function utf16Hex(text: string): string {
  return Buffer.from(text, 'utf16le').swap16().toString('hex');
}

/** A length to a hundredth, and never in a notation that PDF lacks. */
export function pdfNumber(value: number): number {
  return Math.abs(value) < 1e9 ? Math.round(value * 100) / 100 : 0;
}

export const pointer = (id: number): string => `${id} 0 R`;

export class PdfFile {
  private readonly kit: Kit;
  private readonly catalog: Dictionary = {};

  constructor({ title, authors, language, date }: Metadata) {
    // pdfkit copies these into XML, which has no control characters.
    const clean = (text: string): string => text.replace(CONTROLS(text), ' ');
    const Document = createRequire(import.meta.url)('pdfkit') as KitClass;
    this.kit = new Document({
      autoFirstPage: false,
      font: null,
      pdfVersion: '1.7',
      objectStreams: true,
      lang: language,
      displayTitle: Boolean(title),
      info: {
        Creator: 'Sidehead',
        CreationDate: date,
        ...(title && { Title: clean(title) }),
        ...(authors?.length && { Author: clean(authors.join(', ')) }),
      },
    });
    makeLean(
      this.kit._objectStreams,
      (dictionary, bytes) =>
        this.encodedStream(bytes, { ...dictionary, Length: 0, Filter: 'FlateDecode' }).id,
    );
  }

  /** The entries go in last, because pdfkit would write some of them a second time. */
  addToCatalog(entries: Dictionary): void {
    Object.assign(this.catalog, entries);
  }

  nameDestinations(tree: Syntax): void {
    // As a dictionary, pdfkit would copy it twice, and it may be megabytes.
    Object.assign(this.kit._root.data.Names, { data: new Syntax(`<<\n/Dests ${tree}\n>>`) });
  }

  get pageTree(): unknown {
    return this.kit._root.data.Pages;
  }

  /** Every reserved object must be written before `finish`. */
  reserve(): PdfObject {
    return this.kit.ref();
  }

  write(data: unknown, object = this.reserve()): PdfObject {
    object.data = data;
    object.end();
    object.data = undefined;
    return object;
  }

  /** For the objects that a document has thousands of. Each must be written, with `writeNumbered`. */
  reserveNumber(): number {
    return this.kit._offsets.push(null);
  }

  writeNumbered(id: number, source: string): void {
    this.kit._objectStreams.add({ id, data: new Syntax(source) });
  }

  stream(bytes: Uint8Array, dictionary: Dictionary = {}): PdfObject {
    const object = this.kit.ref({ ...dictionary, Filter: 'FlateDecode' });
    object.end(deflateSync(bytes, { level: DEFLATE_LEVEL }));
    return object;
  }

  /** A stream that is kept as it is, under whatever filter its dictionary names. */
  encodedStream(bytes: Uint8Array, dictionary: Dictionary, object = this.reserve()): PdfObject {
    Object.assign(object, { data: { ...dictionary, Length: 0 }, compress: false }).end(bytes);
    return object;
  }

  openImage(bytes: Uint8Array): Raster {
    return this.kit.openImage(bytes);
  }

  /** The operators that trace an SVG path. */
  trace(path: string): string {
    let operators = '';
    this.kit.page = { write: (more) => void (operators += `${more}\n`) };
    this.kit.path(path);
    this.kit.page = null;
    return operators;
  }

  /** Writes a picture that `openImage` gave. */
  embed(raster: Raster): PdfObject {
    raster.embed(this.kit);
    return raster.obj;
  }

  finish(pages: PdfObject[]): Uint8Array {
    Object.assign(this.kit._root.data.Pages.data, { Kids: pages, Count: pages.length });
    this.kit.endMarkings = (): void => void Object.assign(this.kit._root.data, this.catalog);
    this.kit.end();
    const chunks: Buffer[] = [];
    for (let chunk; (chunk = this.kit.read());) chunks.push(chunk);
    return chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks);
  }
}
