import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindShadow(latex: Latex): void {
  latex.defineMacros({ shabox: '\\fbox' });
}

export const shadow: PackageEntry = {
  files: 'shadow.sty',
  state: 'bound',
  binding: bindShadow,
};
