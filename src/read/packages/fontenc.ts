import type { PackageEntry } from '../latex/binding.ts';
import { defineSymbols } from '../latex/kernel/characters.ts';
import type { Latex } from '../latex/latex.ts';

function bindFontenc(latex: Latex): void {
  defineSymbols(latex, 'textogonekcentered ˛ textpertenthousand ‱');
}

export const fontenc: PackageEntry = {
  files: 'fontenc.sty',
  state: 'bound',
  binding: bindFontenc,
};
