import * as pdfPages from './pdf/pages.ts';

export const loadPdfPages = (): typeof pdfPages => pdfPages;
