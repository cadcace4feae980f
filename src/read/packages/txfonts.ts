import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';

function bindTxfonts(latex: Latex): void {
  loadPackage(latex, 'amssymb');
}

export const txfonts: PackageEntry = {
  files: `txfonts.sty pxfonts.sty newtxmath.sty newpxmath.sty stix.sty stix2.sty
    MnSymbol.sty`,
  state: 'bound',
  binding: bindTxfonts,
};
