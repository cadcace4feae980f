import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';

function bindBookmark(latex: Latex): void {
  loadPackage(latex, 'hyperref');
  latex.defineLeftOut('bookmarksetup bookmarksetupnext BookmarkAtEnd', ['tokens'], 'look');
  latex.defineLeftOut('bookmarkdefinestyle', ['tokens', 'tokens'], 'look');
  latex.defineLeftOut('bookmark', ['optional', 'tokens'], 'look');
}

export const bookmark: PackageEntry = {
  files: 'bookmark.sty',
  state: 'bound',
  binding: bindBookmark,
  leavesOut: 'The bookmarks are those of the headings.',
};
