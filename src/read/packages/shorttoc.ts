import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindShorttoc(latex: Latex): void {
  latex.ignore('shorttableofcontents shorttoc', ['tokens', 'tokens']);
}

export const shorttoc: PackageEntry = {
  files: 'shorttoc.sty',
  state: 'bound',
  binding: bindShorttoc,
};
