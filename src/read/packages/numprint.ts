import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindNumprint(latex: Latex): void {
  latex.defineCommand('numprint', ['optional', 'tokens'], '#2\\ifx\\relax#1\\relax\\else\\,#1\\fi');
  latex.ignore('npthousandsep npdecimalsign', ['tokens']);
}

export const numprint: PackageEntry = {
  files: 'numprint.sty',
  state: 'bound',
  binding: bindNumprint,
};
