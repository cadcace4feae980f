import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindQuoting(latex: Latex): void {
  latex.defineCommand('quoting', ['optional'], '\\quote');
  latex.defineCommand('endquoting', [], '\\endquote');
  latex.ignore('quotingsetup', ['tokens']);
}

export const quoting: PackageEntry = {
  files: 'quoting.sty',
  state: 'bound',
  binding: bindQuoting,
};
