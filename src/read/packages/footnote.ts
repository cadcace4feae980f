import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindFootnote(latex: Latex): void {
  latex.ignore('savenotes endsavenotes spewnotes');
  latex.ignore('makesavenoteenv', ['optional', 'tokens']);
}

export const footnote: PackageEntry = {
  files: 'footnote.sty footnotehyper.sty',
  state: 'bound',
  binding: bindFootnote,
};
