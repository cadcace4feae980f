import * as pdfImport from '../import/index.ts';
import * as svg from '../svg/index.ts';

export const loadPdfImport = (): typeof pdfImport => pdfImport;
export const loadSvg = (): typeof svg => svg;
