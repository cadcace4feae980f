import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindXfrac(latex: Latex): void {
  latex.defineCommand(
    'sfrac',
    ['optional', 'tokens', 'optional', 'tokens'],
    '\\ensuremath{{}^{#2}\\!/\\!{}_{#4}}',
  );
}

export const xfrac: PackageEntry = {
  files: 'xfrac.sty',
  state: 'bound',
  binding: bindXfrac,
  isRealForPackages: true,
};
