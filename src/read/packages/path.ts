import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';

function bindPath(latex: Latex): void {
  loadPackage(latex, 'url');
}

export const path: PackageEntry = {
  files: 'path.sty',
  state: 'bound',
  binding: bindPath,
};
