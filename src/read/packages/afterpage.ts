import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindAfterpage(latex: Latex): void {
  latex.defineCommand('afterpage', ['tokens'], '{\\let\\clearpage\\relax\\let\\newpage\\relax#1}');
}

export const afterpage: PackageEntry = {
  files: 'afterpage.sty',
  state: 'bound',
  binding: bindAfterpage,
};
