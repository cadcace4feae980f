import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindPerpage(latex: Latex): void {
  latex.ignore('MakePerPage', ['optional', 'tokens']);
}

export const perpage: PackageEntry = {
  files: 'perpage.sty',
  state: 'bound',
  binding: bindPerpage,
};
