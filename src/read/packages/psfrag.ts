import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindPsfrag(latex: Latex): void {
  latex.ignore('psfrag', [
    'star',
    'tokens',
    'optional',
    'optional',
    'optional',
    'optional',
    'tokens',
  ]);
}

export const psfrag: PackageEntry = {
  files: 'psfrag.sty',
  state: 'bound',
  binding: bindPsfrag,
};
