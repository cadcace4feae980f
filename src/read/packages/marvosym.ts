import type { PackageEntry } from '../latex/binding.ts';
import { defineSymbols } from '../latex/kernel/characters.ts';
import type { Latex } from '../latex/latex.ts';

function bindMarvosym(latex: Latex): void {
  defineSymbols(latex, 'Letter ✉ Email ✉ Telefon ☎ EUR € Smiley ☺ Frowny ☹ Info ℹ Stopsign ⊘');
}

export const marvosym: PackageEntry = {
  files: 'marvosym.sty',
  state: 'bound',
  binding: bindMarvosym,
};
