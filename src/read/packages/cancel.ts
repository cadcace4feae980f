import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';
import { defineMathCommands } from '../latex/math/index.ts';

function bindCancel(latex: Latex): void {
  for (const name of ['cancel', 'bcancel', 'xcancel']) {
    defineMathCommands(latex, name, 1);
    latex.alias(`@${name}`, name);
    latex.defineCommand(
      name,
      ['tokens'],
      `\\ifmmode\\@${name}{#1}\\else\\@${name}{\\mbox{#1}}\\fi`,
    );
  }
  latex.defineCommand(
    'cancelto',
    ['tokens', 'tokens'],
    '\\ensuremath{\\@cancel{#2}^{\\nearrow#1}}',
  );
  latex.defineMacros({ CancelColor: '' });
}

export const cancel: PackageEntry = {
  files: 'cancel.sty',
  state: 'bound',
  binding: bindCancel,
  leavesOut: 'the colour of the stroke; the arrow of `\\cancelto` stands after it',
};
