// pdfkit trusts a picture, and cannot take back one that fails halfway. So each is checked first.
import { inflateSync } from 'node:zlib';
import type { PdfFile, Raster } from './pdfkit.ts';

const MAX_PIXELS = 50_000_000;
const PNG_SIGNATURE = '89504e470d0a1a0a';
const [GRAY, RGB, PALETTE] = [0, 2, 3];
const LAST_FILTER = 4;

/** The samples of a pixel and the bits that a sample may have, by colour type. */
const COLOR_TYPES = new Map([
  [GRAY, { samples: 1, depths: [1, 2, 4, 8, 16] }],
  [RGB, { samples: 3, depths: [8, 16] }],
  [PALETTE, { samples: 1, depths: [1, 2, 4, 8] }],
  [4, { samples: 2, depths: [8, 16] }],
  [6, { samples: 4, depths: [8, 16] }],
]);

/** The first column and row of each interlacing pass, and its steps. */
// prettier-ignore
const ADAM7 = [[0, 0, 8, 8], [4, 0, 8, 8], [0, 4, 4, 8], [2, 0, 4, 4], [0, 2, 2, 4], [1, 0, 2, 2], [0, 1, 1, 2]] as const;

function damaged(): never {
  throw new Error('the file is damaged');
}

function checkSize(width: number, height: number): void {
  if (!(width > 0 && height > 0)) damaged();
  if (width * height > MAX_PIXELS) {
    throw new Error(`it has more than ${MAX_PIXELS / 1e6} million pixels`);
  }
}

function pngChunks(bytes: Buffer, name: string): Buffer {
  const found: Buffer[] = [];
  for (let at = 8; at + 8 <= bytes.length; at += 12 + bytes.readUInt32BE(at)) {
    if (bytes.toString('latin1', at + 4, at + 8) !== name) continue;
    found.push(bytes.subarray(at + 8, at + 8 + bytes.readUInt32BE(at)));
  }
  return Buffer.concat(found);
}

function inflateAtMost(bytes: Buffer, length: number): Buffer {
  try {
    return inflateSync(bytes, { maxOutputLength: length });
  } catch {
    return damaged();
  }
}

/** One byte for each pixel of rows that hold several in a byte. */
function unpack(packed: Uint8Array, width: number, height: number, depth: number): Uint8Array {
  const rowBytes = Math.ceil((width * depth) / 8);
  return Uint8Array.from({ length: width * height }, (_, index) => {
    const bit = (index % width) * depth;
    const byte = packed[Math.floor(index / width) * rowBytes + (bit >> 3)]!;
    return (byte >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
  });
}

function openPng(file: PdfFile, bytes: Buffer): Raster {
  const header = pngChunks(bytes, 'IHDR');
  if (header.length !== 13) damaged();
  const [width, height] = [header.readUInt32BE(0), header.readUInt32BE(4)];
  const [depth, colorType, interlaced] = [header[8]!, header[9]!, header[12] === 1];
  checkSize(width, height);
  const type = COLOR_TYPES.get(colorType);
  const palette = pngChunks(bytes, 'PLTE').length;
  if (!type?.depths.includes(depth) || palette % 3 || (colorType === PALETTE && !palette))
    damaged();
  const passes = (interlaced ? ADAM7 : ([[0, 0, 1, 1]] as const))
    .filter(([x, y]) => x < width && y < height)
    .map(([x, y, across, down]) => ({
      rows: Math.ceil((height - y) / down),
      rowBytes: 1 + Math.ceil((Math.ceil((width - x) / across) * type.samples * depth) / 8),
    }));
  const length = passes.reduce((sum, { rows, rowBytes }) => sum + rows * rowBytes, 0);
  const data = inflateAtMost(pngChunks(bytes, 'IDAT'), length);
  if (data.length < length) damaged();
  let at = 0;
  for (const { rows, rowBytes } of passes) {
    for (let row = 0; row < rows; row++, at += rowBytes) if (data[at]! > LAST_FILTER) damaged();
  }
  const raster = file.openImage(bytes);
  const image = raster.image!;
  // pdfkit reads a transparent colour as single bytes, and a palette's pixels as whole ones.
  const key = pngChunks(bytes, 'tRNS');
  if (colorType === GRAY && key.length === 2) image.transparency.grayscale = key.readUInt16BE(0);
  if (colorType === RGB && key.length === 6) {
    image.transparency.rgb = [0, 2, 4].map((offset) => key.readUInt16BE(offset));
  }
  if (image.transparency.indexed && depth < 8 && !interlaced) {
    const pixels = unpack(image.decodePixelsSync(), width, height, depth);
    image.decodePixelsSync = (): Uint8Array => pixels;
  }
  return raster;
}

function openJpeg(file: PdfFile, bytes: Buffer): Raster {
  const scan = bytes.lastIndexOf('ffda', undefined, 'hex');
  if (scan < 0 || bytes.lastIndexOf('ffd9', undefined, 'hex') < bytes.indexOf('ffda', 0, 'hex'))
    damaged();
  let raster: Raster;
  try {
    raster = file.openImage(bytes);
  } catch {
    damaged();
  }
  checkSize(raster.width, raster.height);
  return raster;
}

/** Opens a PNG or JPEG file, whatever its name says. Throws the reason if it cannot be used. */
export function openRaster(file: PdfFile, bytes: Buffer): Raster {
  if (bytes.toString('hex', 0, 8) === PNG_SIGNATURE) return openPng(file, bytes);
  if (bytes.toString('hex', 0, 2) === 'ffd8') return openJpeg(file, bytes);
  throw new Error('it is neither PNG nor JPEG');
}
