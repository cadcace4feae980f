import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import { installIncludeGraphics } from './include-graphics.ts';
import { installTransforms } from './transform-boxes.ts';

function bindGraphics(latex: Latex): void {
  installIncludeGraphics(latex);
  loadPackage(latex, 'keyval');
  installTransforms(latex);
  latex.defineMacros({ 'Gin@driver': 'pdftex.def' });
}

export const graphics: PackageEntry = {
  files: 'graphics.sty',
  state: 'bound',
  binding: bindGraphics,
};

export const graphicx: PackageEntry = {
  files: 'graphicx.sty',
  state: 'bound',
  binding: (latex) => loadPackage(latex, 'graphics'),
  signs: { names: 'includegraphics scalebox resizebox rotatebox', text: /\\includegraphics\b/ },
};
