import type { PackageEntry } from '../latex/binding.ts';
import { defineSymbols } from '../latex/kernel/characters.ts';
import type { Latex } from '../latex/latex.ts';

function bindManfnt(latex: Latex): void {
  defineSymbols(latex, 'dbend ⚠ textdbend ⚠ lhdbend ⚠ textlhdbend ⚠');
}

export const manfnt: PackageEntry = {
  files: 'manfnt.sty',
  state: 'bound',
  binding: bindManfnt,
};
