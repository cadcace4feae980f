import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindBigstrut(latex: Latex): void {
  latex.defineLengths('bigstrutjot');
  latex.ignore('bigstrut', ['optional']);
}

export const bigstrut: PackageEntry = {
  files: 'bigstrut.sty',
  state: 'bound',
  binding: bindBigstrut,
};
