import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindPerpage(latex: Latex): void {
  latex.defineLeftOut('MakePerPage', ['optional', 'tokens'], 'words');
}

export const perpage: PackageEntry = {
  files: 'perpage.sty',
  state: 'bound',
  binding: bindPerpage,
  leavesOut: 'Pages are made after the text is read, so no counter starts again on each.',
};
