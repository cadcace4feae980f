import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindFootnote(latex: Latex): void {
  latex.ignore('savenotes endsavenotes spewnotes');
  latex.ignore('makesavenoteenv', ['optional', 'tokens']);
}

export const footnote: PackageEntry = {
  files: 'footnote.sty footnotehyper.sty',
  state: 'inert',
  binding: bindFootnote,
  reason: 'A note in a box or a table always reaches the foot of the page.',
};
