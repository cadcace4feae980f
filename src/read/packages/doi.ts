import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';

function bindDoi(latex: Latex): void {
  loadPackage(latex, 'hyperref');
  latex.defineCommand('doi', ['tokens'], 'doi:\\href{https://doi.org/#1}{\\nolinkurl{#1}}');
}

export const doi: PackageEntry = {
  files: 'doi.sty',
  state: 'bound',
  binding: bindDoi,
};
