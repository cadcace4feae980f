import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindLettrine(latex: Latex): void {
  latex.defineCommand(
    'lettrine',
    ['optional', 'tokens', 'tokens'],
    '\\noindent{\\Large#2}\\textsc{#3}',
  );
}

export const lettrine: PackageEntry = {
  files: 'lettrine.sty',
  state: 'bound',
  binding: bindLettrine,
};
