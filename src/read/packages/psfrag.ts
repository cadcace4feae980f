import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindPsfrag(latex: Latex): void {
  const kinds = [
    'star',
    'tokens',
    'optional',
    'optional',
    'optional',
    'optional',
    'tokens',
  ] as const;
  latex.defineLeftOut('psfrag', kinds, 'words');
}

export const psfrag: PackageEntry = {
  files: 'psfrag.sty',
  state: 'bound',
  binding: bindPsfrag,
};
