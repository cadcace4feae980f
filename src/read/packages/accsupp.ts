import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindAccsupp(latex: Latex): void {
  latex.ignore('BeginAccSupp EndAccSupp', ['tokens']);
}

export const accsupp: PackageEntry = {
  files: 'accsupp.sty',
  state: 'bound',
  binding: bindAccsupp,
};
