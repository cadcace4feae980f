// What a font file says of its faces, read without opening them: a machine may have thousands.
import { closeSync, openSync, readSync } from 'node:fs';

export interface Description {
  path: string;
  /** Its place in a collection. */
  index: number;
  /** In the form of `nameKey`: the family of up to four styles first, and then the wider one. */
  families: string[];
  /** The names of this face alone. */
  ownNames: string[];
  weight: number;
  /** From 1 to 9; 5 is normal. */
  width: number;
  italic: boolean;
  /** Its weight can be chosen. */
  variable: boolean;
  characterMap: Table;
}

type Table = { offset: number; length: number };
type Reader = (offset: number, length: number) => Buffer;

const MAX_TABLE_BYTES = 4_000_000;
const MAX_FACES = 200;
const NAME_IDS = { families: [1, 16], ownNames: [4, 6] };
/** The licence bits that forbid a face to be embedded. */
const NO_EMBEDDING = 2;

/** Case, spaces and hyphens do not tell names apart. */
export function nameKey(name: string): string {
  return name.toLowerCase().replace(/[\s_-]+/g, '');
}

/** Nothing if the file is unreadable or damaged: it is then no font to choose. */
function reading<T>(path: string, work: (read: Reader) => T): T | undefined {
  let descriptor: number | undefined;
  try {
    const opened = (descriptor = openSync(path, 'r'));
    return work((offset, length) => {
      const bytes = Buffer.allocUnsafe(Math.min(length, MAX_TABLE_BYTES));
      return bytes.subarray(0, readSync(opened, bytes, 0, bytes.length, offset));
    });
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function namesIn(table: Buffer, ids: number[]): string[] {
  const found = ids.map((): string[] => []);
  for (let index = 0, at = 6; index < table.readUInt16BE(2); index++, at += 12) {
    const list = found[ids.indexOf(table.readUInt16BE(at + 6))];
    if (!list) continue;
    const start = table.readUInt16BE(4) + table.readUInt16BE(at + 10);
    const bytes = table.subarray(start, start + table.readUInt16BE(at + 8));
    const isMacintosh = table.readUInt16BE(at) === 1;
    const units = (): Buffer => Buffer.from(bytes.subarray(0, bytes.length & ~1)).swap16();
    list.push(nameKey(isMacintosh ? bytes.toString('latin1') : units().toString('utf16le')));
  }
  return [...new Set(found.flat())];
}

function describeFace(read: Reader, path: string, start: number, index: number): Description[] {
  const directory = read(start + 12, 16 * read(start + 4, 2).readUInt16BE());
  const tables = new Map<string, Table>();
  for (let at = 0; at < directory.length; at += 16) {
    const table = {
      offset: directory.readUInt32BE(at + 8),
      length: directory.readUInt32BE(at + 12),
    };
    tables.set(directory.toString('latin1', at, at + 4), table);
  }
  const [name, style, characterMap] = ['name', 'OS/2', 'cmap'].map((tag) => tables.get(tag));
  const isColoured = ['COLR', 'CBDT', 'sbix'].some((tag) => tables.has(tag));
  if (!name || !characterMap || isColoured || !(tables.has('glyf') || tables.has('CFF ')))
    return [];
  const names = read(name.offset, name.length);
  const metrics = style && read(style.offset, 64);
  if (metrics && (metrics.readUInt16BE(8) & 0xf) === NO_EMBEDDING) return [];
  return [
    {
      path,
      index,
      families: namesIn(names, NAME_IDS.families),
      ownNames: namesIn(names, NAME_IDS.ownNames),
      weight: metrics?.readUInt16BE(4) || 400,
      width: metrics?.readUInt16BE(6) || 5,
      italic: Boolean((metrics?.readUInt16BE(62) ?? 0) & 0x201),
      variable: tables.has('gvar'),
      characterMap,
    },
  ];
}

/** The faces in a file that a PDF can embed. */
export function describe(path: string): Description[] {
  const faces = reading(path, (read) => {
    const header = read(0, 12 + 4 * MAX_FACES);
    if (header.toString('latin1', 0, 4) !== 'ttcf') return describeFace(read, path, 0, 0);
    const length = Math.min(header.readUInt32BE(8), MAX_FACES);
    return Array.from({ length }, (_, index) =>
      describeFace(read, path, header.readUInt32BE(12 + 4 * index), index),
    ).flat();
  });
  return faces ?? [];
}

/** The first and last characters of each range in a table of format 4 or 12. */
function rangesIn(table: Buffer, start: number): number[] {
  const format = table.readUInt16BE(start);
  if (format === 12) {
    const length = Math.min(table.readUInt32BE(start + 12), table.length);
    return Array.from({ length: 2 * length }, (_, i) =>
      table.readUInt32BE(start + 16 + 12 * (i >> 1) + 4 * (i & 1)),
    );
  }
  const length = format === 4 ? table.readUInt16BE(start + 6) : 0;
  return Array.from({ length }, (_, i) =>
    table.readUInt16BE(start + 14 + (i & ~1) + (i & 1 ? 0 : length + 2)),
  );
}

/** Ranges of characters, as pairs of their ends, outside which the face has nothing. */
export function coverageOf({ path, characterMap }: Description): number[] {
  const ranges = reading(path, (read) => {
    const table = read(characterMap.offset, characterMap.length);
    const starts = Array.from({ length: table.readUInt16BE(2) }, (_, index) =>
      table.readUInt32BE(8 + 8 * index),
    );
    return [...new Set(starts)].flatMap((start) => rangesIn(table, start));
  });
  return ranges ?? [];
}
