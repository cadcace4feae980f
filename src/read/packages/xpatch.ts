import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';

/** Robust commands are plain macros here, so etoolbox's commands serve for them too. */
function bindXpatch(latex: Latex): void {
  loadPackage(latex, 'etoolbox');
  for (const name of ['patchcmd', 'pretocmd', 'apptocmd']) latex.alias(`x${name}`, name);
}

export const xpatch: PackageEntry = {
  files: 'xpatch.sty',
  state: 'bound',
  binding: bindXpatch,
};
