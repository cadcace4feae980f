import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindParskip(latex: Latex): void {
  latex.run('\\parindent\\z@\\parskip.5\\baselineskip plus2pt\\relax');
}

export const parskip: PackageEntry = {
  files: 'parskip.sty',
  state: 'bound',
  binding: bindParskip,
};
