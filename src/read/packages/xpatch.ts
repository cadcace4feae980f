import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';

/** etoolbox's commands find the code of a robust command here, so they serve for these too. */
function bindXpatch(latex: Latex): void {
  loadPackage(latex, 'etoolbox');
  for (const name of ['patchcmd', 'pretocmd', 'apptocmd']) latex.alias(`x${name}`, name);
}

export const xpatch: PackageEntry = {
  files: 'xpatch.sty',
  state: 'stand-in',
  version: '2020/03/25',
  binding: bindXpatch,
};
