// The pages of a PDF file as pictures. Cutting or drawing one throws the reason if the file cannot be used.
import type { Crop } from '../../tree/types.ts';
import { withPdfium, type Pdfium } from './pdfium.ts';
import { encodePng } from './png.ts';

export type PageBox = 'Media' | 'Crop' | 'Bleed' | 'Trim' | 'Art';

export interface CutPage {
  /** A file of that page alone, decrypted, with a plain table of its objects. */
  bytes: Buffer;
  /** In PDF's points, as the page is shown. */
  width: number;
  height: number;
}

const PASSWORD_ERROR = 4;
const WHITE = 0xffffffff;
/** PDF's own limit on a side of a page. */
const LONGEST_SIDE = 14_400;

function withDocument<T>(bytes: Buffer, work: (pdfium: Pdfium, document: number) => T): T {
  return withPdfium((pdfium) => {
    const document = pdfium.call('FPDF_LoadMemDocument', pdfium.store(bytes), bytes.length, 0);
    if (!document) {
      const isLocked = pdfium.call('FPDF_GetLastError') === PASSWORD_ERROR;
      throw new Error(isLocked ? 'it needs a password' : 'the file is damaged');
    }
    const result = work(pdfium, document);
    pdfium.call('FPDF_CloseDocument', document);
    return result;
  });
}

function withFirstPage<T>(pdfium: Pdfium, document: number, work: (page: number) => T): T {
  const page = pdfium.call('FPDF_LoadPage', document, 0);
  if (!page) throw new Error('the file is damaged');
  const result = work(page);
  pdfium.call('FPDF_ClosePage', page);
  return result;
}

function cropTo(pdfium: Pdfium, page: number, box: PageBox): void {
  const room = pdfium.allocate(16);
  const places = [room, room + 4, room + 8, room + 12];
  if (!pdfium.call(`FPDFPage_Get${box}Box`, page, ...places)) return;
  pdfium.call('FPDFPage_SetCropBox', page, ...places.map((at) => pdfium.memory.readFloatLE(at)));
}

function saved(pdfium: Pdfium, document: number): Buffer {
  const writer = pdfium.call('PDFiumExt_OpenFileWriter');
  pdfium.call('PDFiumExt_SaveAsCopy', document, writer);
  const length = pdfium.call('PDFiumExt_GetFileWriterSize', writer);
  const address = pdfium.allocate(length);
  pdfium.call('PDFiumExt_GetFileWriterData', writer, address, length);
  pdfium.call('PDFiumExt_CloseFileWriter', writer);
  const bytes = pdfium.copy(address, length);
  // The file's identifier is random, and the same document has to give the same bytes.
  const trailer = bytes.lastIndexOf('trailer');
  const rest = bytes.toString('latin1', trailer).replace(/\/ID\s*\[[^\]]*\]/, '');
  return Buffer.concat([bytes.subarray(0, trailer), Buffer.from(rest, 'latin1')]);
}

/** Nothing for a file that is not PDF, or is damaged. */
export function countPages(bytes: Buffer): number | undefined {
  try {
    return withDocument(bytes, (pdfium, document) => pdfium.call('FPDF_GetPageCount', document));
  } catch {
    return undefined;
  }
}

/** Pages count from 1. */
export function cutPage(bytes: Buffer, number = 1, box: PageBox = 'Crop'): CutPage {
  return withDocument(bytes, (pdfium, document) => {
    const count = pdfium.call('FPDF_GetPageCount', document);
    if (!(number >= 1 && number <= count))
      throw new Error(`it has no page ${number}, as it has ${count} in all`);
    const single = pdfium.call('FPDF_CreateNewDocument');
    const index = pdfium.store(new Uint8Array(Int32Array.of(number - 1).buffer));
    if (!pdfium.call('FPDF_ImportPagesByIndex', single, document, index, 1, 0))
      throw new Error('the file is damaged');
    const [width = 0, height = 0] = withFirstPage(pdfium, single, (page) => {
      cropTo(pdfium, page, box);
      return ['Width', 'Height'].map((side) => pdfium.call(`FPDF_GetPage${side}F`, page));
    });
    if (!(Math.min(width, height) > 0 && Math.max(width, height) <= LONGEST_SIDE))
      throw new Error('its page is empty or larger than 200 inches');
    const page = { bytes: saved(pdfium, single), width, height };
    pdfium.call('FPDF_CloseDocument', single);
    return page;
  });
}

/** The first page, or what a crop leaves of it, as a PNG file of so many pixels, on white. */
export function renderPage(bytes: Buffer, width: number, height: number, crop?: Crop): Buffer {
  const [left = 0, top = 0, right = 0, bottom = 0] = crop ?? [];
  const [across, down] = [width / (1 - left - right), height / (1 - top - bottom)];
  const place = [-left * across, -top * down, across, down].map(Math.round);
  const pixels = withDocument(bytes, (pdfium, document) =>
    withFirstPage(pdfium, document, (page) => {
      const bitmap = pdfium.call('FPDFBitmap_Create', width, height, 0);
      pdfium.call('FPDFBitmap_FillRect', bitmap, 0, 0, width, height, WHITE);
      pdfium.call('FPDF_RenderPageBitmap', bitmap, page, ...place, 0, 0);
      const drawn = pdfium.copy(pdfium.call('FPDFBitmap_GetBuffer', bitmap), 4 * width * height);
      pdfium.call('FPDFBitmap_Destroy', bitmap);
      return drawn;
    }),
  );
  return encodePng(pixels, width, height);
}
