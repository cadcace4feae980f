import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindChangebar(latex: Latex): void {
  latex.defineLengths('changebarwidth changebarsep deletebarwidth');
  latex.defineLeftOut('cbstart cbdelete changebar', ['optional'], 'look');
  latex.ignore('cbend endchangebar nochangebars');
}

export const changebar: PackageEntry = {
  files: 'changebar.sty',
  state: 'bound',
  binding: bindChangebar,
  leavesOut: 'No bars are drawn.',
};
