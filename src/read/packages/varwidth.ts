import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindVarwidth(latex: Latex): void {
  latex.defineMacros({ varwidth: '\\minipage', endvarwidth: '\\endminipage' });
}

export const varwidth: PackageEntry = {
  files: 'varwidth.sty',
  state: 'bound',
  binding: bindVarwidth,
};
