// pdfkit trusts a picture, and cannot take back one that fails halfway. So each is checked first.
import { deflateSync, inflateSync } from 'node:zlib';
import { PNG_SIGNATURE, pngChunks, rasterHeader } from '../../../pictures/raster.ts';
import type { PdfFile, PdfObject, PngImage, Raster } from './pdfkit.ts';

interface Pass {
  grid: readonly [left: number, top: number, across: number, down: number];
  rows: number;
  /** With the byte that names the row's filter. */
  rowBytes: number;
}

const MAX_PIXELS = 50_000_000;
/** Some programs write rows beyond the last, which readers pass over. */
const SPARE_BYTES = 1 << 20;
const PALETTE_SIZE = 256;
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

/** For each EXIF orientation, what takes PDF's image space to the unit square with y downward. */
// prettier-ignore
const ORIENTATIONS = ['1 0 0 -1 0 1', '-1 0 0 -1 1 1', '-1 0 0 1 1 0', '1 0 0 1 0 0', '0 1 -1 0 1 0', '0 1 1 0 0 0', '0 -1 1 0 0 1', '0 -1 -1 0 1 1'];

function damaged(): never {
  throw new Error('the file is damaged');
}

function checkSize(width: number, height: number): void {
  if (!(width > 0 && height > 0)) damaged();
  if (width * height > MAX_PIXELS) {
    throw new Error(`it has more than ${MAX_PIXELS / 1e6} million pixels`);
  }
}

const chunkData = (bytes: Buffer, name: string): Buffer => Buffer.concat(pngChunks(bytes, name));

function inflateAtMost(bytes: Buffer, length: number): Buffer {
  try {
    return inflateSync(bytes, { maxOutputLength: length });
  } catch {
    return damaged();
  }
}

/** The pixels in order, each in whole bytes. pdfkit garbles small pixels and narrow passes. */
function unpack(image: PngImage, data: Buffer, passes: Pass[]): Uint8Array {
  const { width, height, pixelBitlength: bits } = image;
  const pixelBytes = Math.ceil(bits / 8);
  const pixels = new Uint8Array(width * height * pixelBytes);
  let at = 0;
  for (const { grid, rows, rowBytes } of passes) {
    // To the filters, a pass is a plain picture of whole bytes.
    const imgData = deflateSync(data.subarray(at, (at += rows * rowBytes)), { level: 0 });
    const size = {
      width: (rowBytes - 1) / pixelBytes,
      height: rows,
      pixelBitlength: pixelBytes * 8,
    };
    const packed = image.decodePixelsSync.call({ imgData, ...size });
    const [left, top, across, down] = grid;
    for (let row = 0; row < rows; row++) {
      for (let x = left, bit = 0; x < width; x += across, bit += bits) {
        const from = row * (rowBytes - 1) + (bit >> 3);
        const to = ((top + row * down) * width + x) * pixelBytes;
        if (bits < 8) pixels[to] = (packed[from]! >> (8 - bits - (bit & 7))) & ((1 << bits) - 1);
        else for (let byte = 0; byte < pixelBytes; byte++) pixels[to + byte] = packed[from + byte]!;
      }
    }
  }
  return pixels;
}

/** pdfkit reads a transparent colour as single bytes, and takes some layouts of pixels for others. */
function mendPng(raster: Raster, key: Buffer, data: Buffer, passes: Pass[]): void {
  const image = raster.image!;
  const { transparency, colorType, bits } = image;
  // In any other type, a palette is a suggestion for screens with few colours.
  if (colorType !== PALETTE) image.palette = [];
  while (transparency.indexed && transparency.indexed.length < PALETTE_SIZE)
    transparency.indexed.push(0xff);
  let scale = 1;
  if (image.interlaceMethod || (bits < 8 && transparency.indexed)) {
    if (colorType === GRAY && bits < 8) scale = 0xff / ((1 << bits) - 1);
    const pixels = unpack(image, data, passes).map((value) => value * scale);
    // pdfkit embeds decoded pixels only for an interlaced picture.
    Object.assign(image, {
      bits: Math.max(8, bits),
      interlaceMethod: 1,
      decodePixelsSync: () => pixels,
    });
  }
  if (colorType === GRAY && key.length === 2) transparency.grayscale = key.readUInt16BE(0) * scale;
  else if (colorType === RGB && key.length === 6) {
    transparency.rgb = [0, 2, 4].map((offset) => key.readUInt16BE(offset));
  } else return;
  if (image.interlaceMethod) raster.imgData = deflateSync(image.decodePixelsSync());
}

function openPng(file: PdfFile, bytes: Buffer): Raster {
  const header = chunkData(bytes, 'IHDR');
  if (header.length !== 13) damaged();
  const [width, height] = [header.readUInt32BE(0), header.readUInt32BE(4)];
  const [depth, colorType, interlaced] = [header[8]!, header[9]!, header[12] === 1];
  checkSize(width, height);
  const type = COLOR_TYPES.get(colorType);
  const palette = chunkData(bytes, 'PLTE').length;
  if (!type?.depths.includes(depth) || palette % 3 || (colorType === PALETTE && !palette))
    damaged();
  const passes = (interlaced ? ADAM7 : ([[0, 0, 1, 1]] as const))
    .filter(([x, y]) => x < width && y < height)
    .map(([x, y, across, down]) => ({
      grid: [x, y, across, down] as const,
      rows: Math.ceil((height - y) / down),
      rowBytes: 1 + Math.ceil((Math.ceil((width - x) / across) * type.samples * depth) / 8),
    }));
  const length = passes.reduce((sum, { rows, rowBytes }) => sum + rows * rowBytes, 0);
  const data = inflateAtMost(chunkData(bytes, 'IDAT'), 2 * length + SPARE_BYTES);
  if (data.length < length) damaged();
  let at = 0;
  for (const { rows, rowBytes } of passes) {
    for (let row = 0; row < rows; row++, at += rowBytes) if (data[at]! > LAST_FILTER) damaged();
  }
  const raster = file.openImage(bytes);
  if (data.length > length)
    raster.imgData = raster.image!.imgData = deflateSync(data.subarray(0, length));
  mendPng(raster, chunkData(bytes, 'tRNS'), data, passes);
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
function openRaster(file: PdfFile, bytes: Buffer): Raster {
  if (bytes.toString('hex', 0, 8) === PNG_SIGNATURE) return openPng(file, bytes);
  if (bytes.toString('hex', 0, 2) === 'ffd8') return openJpeg(file, bytes);
  throw new Error('it is neither PNG nor JPEG');
}

/** A form in the unit square, with y growing downward. */
export function rasterForm(file: PdfFile, bytes: Buffer): PdfObject {
  const Pixels = file.embed(openRaster(file, bytes));
  const matrix = ORIENTATIONS[(rasterHeader(bytes)?.orientation ?? 1) - 1];
  return file.stream(Buffer.from(`${matrix} cm /Pixels Do`), {
    Type: 'XObject',
    Subtype: 'Form',
    BBox: [0, 0, 1, 1],
    Resources: { XObject: { Pixels } },
  });
}
