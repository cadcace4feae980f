import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindTruncate(latex: Latex): void {
  latex.defineCommand('truncate', ['optional', 'tokens', 'tokens'], '#3');
}

export const truncate: PackageEntry = {
  files: 'truncate.sty',
  state: 'bound',
  binding: bindTruncate,
};
