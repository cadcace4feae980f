import { report, type Place } from '../messages/report.ts';
import type { Image, Points } from '../tree/types.ts';
import type { ReadContext } from './context.ts';
import { asBuffer } from './input/decode.ts';
import { dataOf } from '../pictures/address.ts';
import { recognisePicture, type Picture } from '../pictures/header.ts';
import { countPages, cutPage, type PageBox } from '../pictures/pdf/pages.ts';
import { INCH } from '../tree/layout.ts';

export const MAX_PICTURE_MEGABYTES = 20;
export const MAX_PICTURE_MEGAPIXELS = 50;
/** For all the pictures of a document, each counted as often as it is shown. */
export const MAX_TOTAL_MEGABYTES = 100;

const MEGABYTE = 1024 * 1024;
/** What pdfTeX assumes of a picture that states no resolution. */
const TEX_DPI = 72;
const EXTENSIONS = ['', '.png', '.jpg', '.jpeg', '.svg', '.pdf', '.eps', '.ps'];
const OTHER_FORMATS = [
  ['%!', 'PostScript'],
  ['\xc5\xd0\xd3\xc6', 'PostScript'],
  ['GIF8', 'GIF'],
  ['RIFF', 'WebP'],
] as const;

export interface PictureOptions {
  place?: Place;
  /** The resolution of a picture that states none. */
  dpi?: number;
  /** Of a PDF file: the page, counted from 1, and which of its boxes is the picture. */
  page?: number;
  box?: PageBox;
}

type Context = Pick<ReadContext, 'file' | 'files'>;

const bytesLoaded = new WeakMap<Context['file'], number>();

function formatOf(bytes: Buffer): string {
  const start = bytes.toString('latin1', 0, 4);
  const known = OTHER_FORMATS.find(([signature]) => start.startsWith(signature));
  return known?.[1] ?? 'damaged or in an unknown format';
}

function readPicture(name: string, { file, files }: Context, place?: Place): Buffer | undefined {
  const inline = dataOf(name);
  if (inline) return inline;
  if (/^(?:[a-z][a-z\d+.-]+:|\/\/)/i.test(name)) {
    report(file, 'picture-remote', { name }, place);
    return undefined;
  }
  // An address may end in a query or a fragment, as `plan.png?raw=true` does.
  const stems = [...new Set([name, name.replace(/[?#][^]*/, '')])];
  const paths = stems.flatMap((stem) => EXTENSIONS.map((ending) => stem + ending));
  const bytes = files.readBytes(paths.find((path) => files.exists(path)) ?? name, place);
  if (!bytes) report(file, 'picture-missing', { name }, place);
  return bytes && asBuffer(bytes);
}

/** A PDF file may start with up to a kilobyte of something else. */
const isPdf = (bytes: Buffer): boolean =>
  /^(?!\x89PNG|\xff\xd8|\s*<)[^]*?%PDF-/.test(bytes.toString('latin1', 0, 1024));

function pdfPicture(file: Buffer, { page, box }: PictureOptions): Picture {
  const { bytes, width, height } = cutPage(file, page, box);
  const point = INCH / TEX_DPI;
  return {
    mediaType: 'application/pdf',
    width: width * point,
    height: height * point,
    pixels: 0,
    bytes,
  };
}

/** Nothing for a file that is not PDF or cannot be read, which loading it then reports. */
export function pageCountOf(name: string, { files }: Context): number | undefined {
  const bytes = files.exists(name) ? files.readBytes(name) : undefined;
  return bytes && countPages(asBuffer(bytes));
}

function limitExceeded(size: number, pixels: number, total: number): string | undefined {
  if (size > MAX_PICTURE_MEGABYTES * MEGABYTE) return `${MAX_PICTURE_MEGABYTES} MB`;
  if (pixels > MAX_PICTURE_MEGAPIXELS * 1e6) return `${MAX_PICTURE_MEGAPIXELS} megapixels`;
  if (total > MAX_TOTAL_MEGABYTES * MEGABYTE) return `${MAX_TOTAL_MEGABYTES} MB for all pictures`;
  return undefined;
}

/**
 * The picture in a file, at its natural size. The name may lack its extension. Where the picture
 * cannot be shown, there is a warning, and the node has neither content nor size.
 */
export function loadPicture(name: string, context: Context, options: PictureOptions = {}): Image {
  const { file } = context;
  const { place, dpi = TEX_DPI } = options;
  const image: Image = { type: 'image', url: name.startsWith('data:') ? 'data:' : name };
  const bytes = readPicture(name, context, place);
  if (!bytes) return image;
  let header: Picture | undefined;
  try {
    header = isPdf(bytes) ? pdfPicture(bytes, options) : recognisePicture(bytes, dpi);
  } catch (error) {
    report(file, 'picture-unreadable', { name: image.url, cause: (error as Error).message }, place);
    return image;
  }
  if (!header) {
    report(file, 'picture-format', { name: image.url, format: formatOf(bytes) }, place);
    return image;
  }
  const { pixels, bytes: content, ...shape } = header;
  const total = (bytesLoaded.get(file) ?? 0) + content.length;
  const limit = limitExceeded(content.length, pixels, total);
  if (limit) {
    report(file, 'picture-too-large', { name: image.url, limit }, place);
    return image;
  }
  bytesLoaded.set(file, total);
  return { ...image, ...shape, content: content.toString('base64') };
}

/** The picture, scaled down if need be to fit in this space. */
export function shrinkToFit(image: Image, maxWidth: Points, maxHeight: Points): Image {
  const { width, height } = image;
  if (!width || !height) return image;
  const scale = Math.min(1, maxWidth / width, maxHeight / height);
  return { ...image, width: width * scale, height: height * scale };
}
