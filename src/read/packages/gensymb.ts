import type { PackageEntry } from '../latex/binding.ts';
import { defineSymbols } from '../latex/kernel/characters.ts';
import type { Latex } from '../latex/latex.ts';

function bindGensymb(latex: Latex): void {
  defineSymbols(latex, 'degree ° celsius ℃ perthousand ‰ ohm Ω micro µ');
}

export const gensymb: PackageEntry = {
  files: 'gensymb.sty',
  state: 'bound',
  binding: bindGensymb,
};
