import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';
import { beginMathEnvironment } from '../latex/math/arrays.ts';

function bindAmscd(latex: Latex): void {
  latex.defineEnvironment('CD', [], () => beginMathEnvironment(latex, 'CD'));
}

export const amscd: PackageEntry = {
  files: 'amscd.sty',
  state: 'bound',
  binding: bindAmscd,
};
