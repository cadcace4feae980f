import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';

/** Every number in the index is a link already. */
function bindHypdoc(latex: Latex): void {
  loadPackage(latex, 'doc');
  loadPackage(latex, 'hyperref');
  latex.defineFlags('HD@savedest');
}

export const hypdoc: PackageEntry = {
  files: 'hypdoc.sty',
  state: 'bound',
  binding: bindHypdoc,
};
