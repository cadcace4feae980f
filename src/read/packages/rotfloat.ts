import type { PackageEntry } from '../latex/binding.ts';
import { loadPackages } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';

function bindRotfloat(latex: Latex): void {
  loadPackages(latex, 'float rotating');
}

export const rotfloat: PackageEntry = {
  files: 'rotfloat.sty',
  state: 'bound',
  binding: bindRotfloat,
};
