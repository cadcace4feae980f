import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import { Latex } from '../latex/latex.ts';

function bindUnits(latex: Latex): void {
  loadPackage(latex, 'nicefrac');
  latex.defineMacros({ '@unitvalue#1': '\\ifx\\relax#1\\relax\\else#1\\,\\fi' });
  latex.defineCommand(
    'unit',
    ['optional', 'tokens'],
    '\\@unitvalue{#1}\\ifmmode\\mathrm{#2}\\else#2\\fi',
  );
  latex.defineCommand(
    'unitfrac',
    ['optional', 'tokens', 'tokens'],
    '\\@unitvalue{#1}\\nicefrac{\\mathrm{#2}}{\\mathrm{#3}}',
  );
}

export const units: PackageEntry = {
  files: 'units.sty',
  state: 'stand-in',
  version: '1998/08/04',
  binding: bindUnits,
};
