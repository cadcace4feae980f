import { words, type PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindInfwarerr(latex: Latex): void {
  for (const kind of ['Package', 'Class']) {
    for (const level of words('Error Warning WarningNoLine Info'))
      latex.alias(`@${kind}${level}`, kind + level);
    latex.alias(`@${kind}InfoNoLine`, `${kind}Info`);
  }
}

export const infwarerr: PackageEntry = {
  files: 'infwarerr.sty',
  state: 'bound',
  isRealForPackages: true,
  binding: bindInfwarerr,
};
