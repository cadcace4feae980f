import type { PackageEntry } from '../latex/binding.ts';
import { Latex } from '../latex/latex.ts';

function bindTablefootnote(latex: Latex): void {
  latex.defineMacros({ tablefootnote: '\\footnote' });
}

export const tablefootnote: PackageEntry = {
  files: 'tablefootnote.sty',
  state: 'bound',
  binding: bindTablefootnote,
};
