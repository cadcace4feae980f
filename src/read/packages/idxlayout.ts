import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindIdxlayout(latex: Latex): void {
  latex.ignore('idxlayout', ['tokens']);
}

export const idxlayout: PackageEntry = {
  files: 'idxlayout.sty',
  state: 'bound',
  binding: bindIdxlayout,
};
