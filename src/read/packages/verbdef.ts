import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';

function bindVerbdef(latex: Latex): void {
  loadPackage(latex, 'newverbs');
}

export const verbdef: PackageEntry = {
  files: 'verbdef.sty',
  state: 'bound',
  binding: bindVerbdef,
};
