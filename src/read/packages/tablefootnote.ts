import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindTablefootnote(latex: Latex): void {
  latex.defineMacros({ tablefootnote: '\\footnote', endnote: '\\footnote', theendnotes: '' });
}

export const tablefootnote: PackageEntry = {
  files: 'tablefootnote.sty endnotes.sty',
  state: 'bound',
  binding: bindTablefootnote,
};
