import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindKeystroke(latex: Latex): void {
  latex.defineCommand('keystroke', ['tokens'], '\\fbox{\\sffamily\\small#1}');
}

export const keystroke: PackageEntry = {
  files: 'keystroke.sty',
  state: 'bound',
  binding: bindKeystroke,
  leavesOut: 'Keys have plain frames.',
};
