import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindNicefrac(latex: Latex): void {
  latex.defineCommand(
    'nicefrac',
    ['optional', 'tokens', 'tokens'],
    '\\ensuremath{{}^{#2}\\!/\\!{}_{#3}}',
  );
}

export const nicefrac: PackageEntry = {
  files: 'nicefrac.sty',
  state: 'bound',
  binding: bindNicefrac,
};
