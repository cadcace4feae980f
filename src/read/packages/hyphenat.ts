import type { PackageEntry } from '../latex/binding.ts';
import { defineSymbols } from '../latex/kernel/characters.ts';
import type { Latex } from '../latex/latex.ts';
import { braced } from '../tex/tokens.ts';

function bindHyphenat(latex: Latex): void {
  defineSymbols(latex, 'hyp - fshyp / bshyp \\ dothyp . colonhyp :');
  latex.defineCommand('nohyphens', ['tokens'], (text) => {
    latex.leaveOut('\\nohyphens', 'look');
    latex.push(braced(text));
  });
  latex.alias('textnhtt', 'nohyphens');
}

export const hyphenat: PackageEntry = {
  files: 'hyphenat.sty',
  state: 'bound',
  binding: bindHyphenat,
  leavesOut: 'Hyphenation cannot be turned off.',
  options: { look: 'none htt' },
};
