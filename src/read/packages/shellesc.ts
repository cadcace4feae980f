import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindShellesc(latex: Latex): void {
  latex.defineMacros({ ShellEscape: '\\immediate\\write18 ', ShellEscapeStatus: '0' });
}

export const shellesc: PackageEntry = {
  files: 'shellesc.sty',
  state: 'bound',
  binding: bindShellesc,
};
