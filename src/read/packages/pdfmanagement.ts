import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindPdfManagement(latex: Latex): void {
  latex.alias('DeclareDocumentMetadata', 'DocumentMetadata');
}

export const pdfmanagement: PackageEntry = {
  files: 'pdfmanagement.sty pdfmanagement-testphase.sty',
  state: 'bound',
  binding: bindPdfManagement,
  leavesOut: 'What other packages add to the PDF through it is left out, with a note.',
};
