import type { PackageEntry } from '../latex/binding.ts';
import { defineSymbols } from '../latex/kernel/characters.ts';
import type { Latex } from '../latex/latex.ts';

function bindHyphenat(latex: Latex): void {
  defineSymbols(latex, 'hyp - fshyp / bshyp \\ dothyp . colonhyp :');
  latex.defineCommand('nohyphens', ['tokens'], '{#1}');
  latex.alias('textnhtt', 'nohyphens');
}

export const hyphenat: PackageEntry = {
  files: 'hyphenat.sty',
  state: 'bound',
  binding: bindHyphenat,
};
