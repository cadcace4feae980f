import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';

function bindBookmark(latex: Latex): void {
  loadPackage(latex, 'hyperref');
  latex.ignore('bookmarksetup', ['tokens']);
  latex.ignore('bookmark', ['optional', 'tokens']);
}

export const bookmark: PackageEntry = {
  files: 'bookmark.sty',
  state: 'bound',
  binding: bindBookmark,
};
