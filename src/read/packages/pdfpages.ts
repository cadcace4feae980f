import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';

function bindPdfpages(latex: Latex): void {
  loadPackage(latex, 'graphicx');
  latex.defineCommand('includepdf', ['optional', 'tokens'], '\\par\\includegraphics{#2}\\par');
}

export const pdfpages: PackageEntry = {
  files: 'pdfpages.sty',
  state: 'bound',
  binding: bindPdfpages,
};
