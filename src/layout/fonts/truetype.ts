/** A `glyf` entry that has no components and no hints, and its advance in font units. */
export interface Outline {
  bytes: Buffer;
  advance: number;
}

const VERSION_1 = [1, 0];
const HEAD_MAGIC = [0x5f0f, 0x3cf5];
const LONG_OFFSETS = 1;
/** Bounds on one glyph that are above those of every packed face. */
const [MAX_POINTS, MAX_CONTOURS] = [2048, 256];

function words(values: number[]): Buffer {
  const bytes = Buffer.alloc(values.length * 2);
  values.forEach((value, index) => bytes.writeUInt16BE(value & 0xffff, index * 2));
  return bytes;
}

const long = (value: number): number[] => [value >>> 16, value];
const zeros = (count: number): number[] => Array<number>(count).fill(0);

function checksum(table: Buffer): number {
  const view = new DataView(table.buffer, table.byteOffset, table.length);
  let sum = 0;
  for (let at = 0; at < table.length; at += 4) sum = (sum + view.getInt32(at)) | 0;
  return sum >>> 0;
}

/** `tables` must be in the order of their tags. */
function assemble(tables: [tag: string, bytes: Buffer][], version = VERSION_1): Buffer {
  const power = Math.floor(Math.log2(tables.length));
  const searchRange = 16 << power;
  const directory = [
    words([...version, tables.length, searchRange, power, tables.length * 16 - searchRange]),
  ];
  let offset = 12 + 16 * tables.length;
  const bodies = tables.map(([tag, bytes]) => {
    const padded = Buffer.concat([bytes], (bytes.length + 3) & ~3);
    directory.push(Buffer.from(tag), words([checksum(padded), offset, bytes.length].flatMap(long)));
    offset += padded.length;
    return padded;
  });
  return Buffer.concat(directory.concat(bodies));
}

/** The first face of a collection as a file of its own, which not all browsers can make. */
export function singleFace(file: Buffer): Buffer {
  if (file.toString('latin1', 0, 4) !== 'ttcf') return file;
  try {
    const start = file.readUInt32BE(12);
    const tables = Array.from(
      { length: file.readUInt16BE(start + 4) },
      (_, index): [string, Buffer] => {
        const entry = start + 12 + 16 * index;
        const offset = file.readUInt32BE(entry + 8);
        return [
          file.toString('latin1', entry, entry + 4),
          file.subarray(offset, offset + file.readUInt32BE(entry + 12)),
        ];
      },
    );
    return assemble(tables, [file.readUInt16BE(start), file.readUInt16BE(start + 2)]);
  } catch {
    // A browser passes over a damaged face.
    return file;
  }
}

/** A TrueType program with just the tables that a PDF needs. `bounds` are in font units. */
export function writeTrueType(outlines: Outline[], unitsPerEm: number, bounds: number[]): Buffer {
  const [left = 0, bottom = 0, right = 0, top = 0] = bounds;
  const count = outlines.length;
  const widest = outlines.reduce((most, { advance }) => Math.max(most, advance), 0);
  const sideBearing = ({ bytes }: Outline): number => (bytes.length ? bytes.readInt16BE(2) : 0);
  let offset = 0;
  const offsets = [0].concat(outlines.map(({ bytes }) => (offset += bytes.length)));
  const identity = [...VERSION_1, ...VERSION_1, 0, 0, ...HEAD_MAGIC];
  const dates = zeros(8);
  const extents = [top, bottom, 0, widest, left, 0, right];
  return assemble([
    ['glyf', Buffer.concat(outlines.map(({ bytes }) => bytes))],
    ['head', words([...identity, 3, unitsPerEm, ...dates, ...bounds, 0, 8, 2, LONG_OFFSETS, 0])],
    ['hhea', words([...VERSION_1, ...extents, 1, ...zeros(7), count])],
    ['hmtx', words(outlines.flatMap((outline) => [outline.advance, sideBearing(outline)]))],
    ['loca', words(offsets.flatMap(long))],
    ['maxp', words([...VERSION_1, count, MAX_POINTS, MAX_CONTOURS, 0, 0, 1, ...zeros(8)])],
  ]);
}
