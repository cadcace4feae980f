import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';

function bindUnicodeMath(latex: Latex): void {
  loadPackage(latex, 'fontspec');
}

export const unicodeMath: PackageEntry = {
  files: 'unicode-math.sty fontsetup.sty',
  state: 'bound',
  binding: bindUnicodeMath,
};
