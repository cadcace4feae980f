import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindMenukeys(latex: Latex): void {
  latex.defineCommand('keys', ['optional', 'tokens'], '\\fbox{\\sffamily\\small#2}');
  latex.defineCommand('menu', ['optional', 'tokens'], '\\textsf{#2}');
  latex.defineCommand('directory', ['optional', 'tokens'], '\\texttt{#2}');
}

export const menukeys: PackageEntry = {
  files: 'menukeys.sty',
  state: 'bound',
  binding: bindMenukeys,
};
