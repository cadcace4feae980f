import type { PackageEntry } from '../latex/binding.ts';
import { defineSymbols } from '../latex/kernel/characters.ts';
import type { Latex } from '../latex/latex.ts';

function bindFontenc(latex: Latex, options: readonly string[]): void {
  latex.tree.joinsQuotes = /^(?:T1|T2[ABC]|T5|LY1)$/.test(options.at(-1) ?? '');
  defineSymbols(latex, 'textogonekcentered ˛ textpertenthousand ‱');
}

export const fontenc: PackageEntry = {
  files: 'fontenc.sty',
  state: 'bound',
  binding: bindFontenc,
};
