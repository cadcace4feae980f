import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindFootmisc(latex: Latex): void {
  latex.defineLengths('footnotemargin');
  latex.defineMacros({ footnotelayout: '', multfootsep: ',' });
  latex.ignore('setfnsymbol', ['tokens']);
}

export const footmisc: PackageEntry = {
  files: 'footmisc.sty',
  state: 'bound',
  binding: bindFootmisc,
};
