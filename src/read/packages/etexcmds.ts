import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindEtexcmds(latex: Latex): void {
  latex.defineFlags('etex@unexpanded etex@expanded', true);
  for (const name of ['unexpanded', 'expanded']) latex.alias(`etex@${name}`, name);
}

export const etexcmds: PackageEntry = {
  files: 'etexcmds.sty',
  state: 'bound',
  isRealForPackages: true,
  binding: bindEtexcmds,
};
