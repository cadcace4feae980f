import type { PackageEntry } from '../latex/binding.ts';
import { loadPackages } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';

function bindXltxtra(latex: Latex): void {
  loadPackages(latex, 'fontspec metalogo');
}

export const xltxtra: PackageEntry = {
  files: 'xltxtra.sty',
  state: 'bound',
  binding: bindXltxtra,
};
