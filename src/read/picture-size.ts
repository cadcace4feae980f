import { INCH, MILLIMETRE } from '../tree/layout.ts';
import type { Image, Points } from '../tree/types.ts';

export interface PictureHeader {
  mediaType: NonNullable<Image['mediaType']>;
  width: Points;
  height: Points;
  /** 0 for a drawing. */
  pixels: number;
}

const PNG_SIGNATURE = '\x89PNG\r\n\x1a\n';
const METRES_PER_INCH = 0.0254;
const CENTIMETRES_PER_INCH = 2.54;
const CSS_PIXEL: Points = INCH / 96;
const SVG_UNITS: ReadonlyMap<string, Points> = new Map([
  ['', CSS_PIXEL],
  ['px', CSS_PIXEL],
  ['pt', INCH / 72],
  ['pc', INCH / 6],
  ['in', INCH],
  ['cm', 10 * MILLIMETRE],
  ['mm', MILLIMETRE],
]);
/** What browsers give a drawing that states no size, in CSS pixels. */
const SVG_DEFAULT = { width: 300, height: 150 };
/** The root element starts within this many bytes. */
const SVG_PROLOGUE = 65_536;

function raster(
  mediaType: PictureHeader['mediaType'],
  columns: number,
  rows: number,
  dpi: number,
): PictureHeader | undefined {
  if (columns === 0 || rows === 0) return undefined;
  const pixel = INCH / dpi;
  return { mediaType, width: columns * pixel, height: rows * pixel, pixels: columns * rows };
}

function pngHeader(bytes: Buffer, defaultDpi: number): PictureHeader | undefined {
  if (bytes.length < 33 || bytes.toString('latin1', 12, 16) !== 'IHDR') return undefined;
  let dpi = 0;
  for (let at = 8; at + 12 <= bytes.length; at += 12 + bytes.readUInt32BE(at)) {
    const chunk = bytes.toString('latin1', at + 4, at + 8);
    const inMetres = chunk === 'pHYs' && bytes[at + 16] === 1;
    if (inMetres) dpi = Math.round(bytes.readUInt32BE(at + 8) * METRES_PER_INCH);
    if (chunk === 'IEND') {
      return raster('image/png', bytes.readUInt32BE(16), bytes.readUInt32BE(20), dpi || defaultDpi);
    }
  }
  return undefined;
}

function jpegHeader(bytes: Buffer, defaultDpi: number): PictureHeader | undefined {
  let dpi = 0;
  let at = 2;
  while (at + 9 <= bytes.length && bytes[at] === 0xff) {
    const marker = bytes.readUInt8(at + 1);
    if (marker === 0xff) {
      at++;
      continue;
    }
    if (bytes.toString('latin1', at + 4, at + 9) === 'JFIF\0' && at + 14 <= bytes.length) {
      const perInch = [0, 1, CENTIMETRES_PER_INCH][bytes.readUInt8(at + 11)] ?? 0;
      dpi = bytes.readUInt16BE(at + 12) * perInch;
    }
    const startsFrame = marker >= 0xc0 && marker <= 0xc2;
    if (startsFrame) {
      const [rows, columns] = [bytes.readUInt16BE(at + 5), bytes.readUInt16BE(at + 7)];
      return raster('image/jpeg', columns, rows, dpi || defaultDpi);
    }
    at += 2 + bytes.readUInt16BE(at + 2);
  }
  return undefined;
}

function svgLength(value: string): Points | undefined {
  const [, number, unit] = /^([\d.]+)([a-z]*)$/.exec(value.trim()) ?? [];
  return Number(number) * (SVG_UNITS.get(unit ?? '') ?? 0) || undefined;
}

function svgHeader(bytes: Buffer): PictureHeader | undefined {
  const prologue = bytes.toString('utf8', 0, SVG_PROLOGUE).trimStart();
  const start = prologue.search(/<svg[\s>]/);
  if (start < 0 || !prologue.startsWith('<')) return undefined;
  const tag = prologue.slice(start, prologue.indexOf('>', start));
  const attribute = (name: string): string =>
    new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(tag)?.[1] ?? '';
  const viewBox = attribute('viewBox')
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  const [, , across = 0, down = 0] = viewBox;
  const box = across > 0 && down > 0 ? { width: across, height: down } : SVG_DEFAULT;
  const aspect = box.width / box.height;
  const height = svgLength(attribute('height'));
  const width = svgLength(attribute('width')) ?? (height ? height * aspect : box.width * CSS_PIXEL);
  if (!Number.isFinite(width / aspect)) return undefined;
  return { mediaType: 'image/svg+xml', width, height: height ?? width / aspect, pixels: 0 };
}

/** The type and natural size of a PNG, JPEG or SVG picture, told by its content. */
export function pictureHeader(bytes: Buffer, defaultDpi: number): PictureHeader | undefined {
  if (bytes.toString('latin1', 0, 8) === PNG_SIGNATURE) return pngHeader(bytes, defaultDpi);
  if (bytes[0] === 0xff && bytes[1] === 0xd8) return jpegHeader(bytes, defaultDpi);
  return svgHeader(bytes);
}
