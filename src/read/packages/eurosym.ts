import type { PackageEntry } from '../latex/binding.ts';
import { defineSymbols } from '../latex/kernel/characters.ts';
import type { Latex } from '../latex/latex.ts';

function bindEurosym(latex: Latex): void {
  defineSymbols(latex, 'euro € officialeuro € geneuro €');
  latex.defineCommand('EUR', ['tokens'], '#1\\,€');
}

export const eurosym: PackageEntry = {
  files: 'eurosym.sty',
  state: 'bound',
  binding: bindEurosym,
};
