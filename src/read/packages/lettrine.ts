import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';
import { Settings } from '../latex/settings.ts';
import { braced } from '../tex/tokens.ts';

function bindLettrine(latex: Latex): void {
  latex.defineCommand('lettrine', ['optional', 'tokens', 'tokens'], (list, initial, rest) => {
    latex.leaveOut('the drop of an initial', 'look');
    latex.push(
      '\\noindent',
      Settings.of(latex, list).tokens('ante') ?? [],
      '{\\Large',
      initial,
      '}\\textsc',
      braced(rest),
    );
  });
}

export const lettrine: PackageEntry = {
  files: 'lettrine.sty',
  state: 'bound',
  binding: bindLettrine,
  leavesOut: 'The initial is larger, and does not drop.',
};
