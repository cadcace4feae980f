import type { PackageEntry } from '../latex/binding.ts';
import { Latex } from '../latex/latex.ts';

function bindAccsupp(latex: Latex): void {
  latex.defineLeftOut('BeginAccSupp', ['tokens'], 'look');
  latex.ignore('EndAccSupp', ['tokens']);
}

export const accsupp: PackageEntry = {
  files: 'accsupp.sty',
  state: 'bound',
  binding: bindAccsupp,
  leavesOut: 'Text is copied and read out as it is printed.',
};
