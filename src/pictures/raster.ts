// What a PNG or JPEG file says of itself.
import { CENTIMETRES_PER_INCH, readExif, type Exif } from './exif.ts';

export interface RasterHeader extends Exif {
  mediaType: 'image/png' | 'image/jpeg';
  columns: number;
  rows: number;
}

export const PNG_SIGNATURE = '89504e470d0a1a0a';
const METRES_PER_INCH = 0.0254;

/** The data of each chunk of that name. */
export function pngChunks(bytes: Buffer, name: string): Buffer[] {
  const found: Buffer[] = [];
  for (let at = 8; at + 8 <= bytes.length; at += 12 + bytes.readUInt32BE(at)) {
    if (bytes.toString('latin1', at + 4, at + 8) !== name) continue;
    found.push(bytes.subarray(at + 8, at + 8 + bytes.readUInt32BE(at)));
  }
  return found;
}

function pngHeader(bytes: Buffer): RasterHeader | undefined {
  const [header, end, density, exif] = ['IHDR', 'IEND', 'pHYs', 'eXIf'].map(
    (name) => pngChunks(bytes, name)[0],
  );
  if (header?.length !== 13 || !end) return undefined;
  const inMetres = density?.[8] === 1;
  const [x = 0, y = 0] = inMetres
    ? [0, 4].map((at) => Math.round(density.readUInt32BE(at) * METRES_PER_INCH))
    : [];
  return {
    mediaType: 'image/png',
    columns: header.readUInt32BE(0),
    rows: header.readUInt32BE(4),
    orientation: exif ? readExif(exif).orientation : 1,
    resolution: x && y ? [x, y] : undefined,
  };
}

function jfifResolution(segment: Buffer): Exif['resolution'] {
  if (segment.length < 12) return undefined;
  const perInch = [0, 1, CENTIMETRES_PER_INCH][segment[7]!] ?? 0;
  const [x, y] = [segment.readUInt16BE(8) * perInch, segment.readUInt16BE(10) * perInch];
  return x && y ? [x, y] : undefined;
}

function jpegHeader(bytes: Buffer): RasterHeader | undefined {
  let exif: Exif | undefined;
  let resolution: Exif['resolution'];
  let at = 2;
  while (at + 9 <= bytes.length && bytes[at] === 0xff) {
    const marker = bytes.readUInt8(at + 1);
    if (marker === 0xff) {
      at++;
      continue;
    }
    const end = at + 2 + bytes.readUInt16BE(at + 2);
    const segment = bytes.subarray(at + 4, end);
    const name = segment.toString('latin1', 0, 5);
    if (name === 'JFIF\0') resolution ??= jfifResolution(segment);
    else if (name === 'Exif\0') exif ??= readExif(segment.subarray(6));
    resolution ??= exif?.resolution;
    const startsFrame = marker >= 0xc0 && marker <= 0xc2;
    if (startsFrame) {
      const [rows, columns] = [bytes.readUInt16BE(at + 5), bytes.readUInt16BE(at + 7)];
      const orientation = exif?.orientation ?? 1;
      return { mediaType: 'image/jpeg', columns, rows, orientation, resolution };
    }
    at = end;
  }
  return undefined;
}

/** Nothing for a file of another kind, or one that is cut short. */
export function rasterHeader(bytes: Buffer): RasterHeader | undefined {
  if (bytes.toString('hex', 0, 8) === PNG_SIGNATURE) return pngHeader(bytes);
  return bytes.toString('hex', 0, 2) === 'ffd8' ? jpegHeader(bytes) : undefined;
}
