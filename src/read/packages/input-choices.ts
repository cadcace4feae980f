// Packages that choose an encoding or hyphenation patterns, which Sidehead does for itself.
import type { PackageEntry } from '../latex/binding.ts';

export const selinput: PackageEntry = {
  files: 'selinput.sty',
  state: 'inert',
  reason: 'Sidehead tells the encoding of a file itself.',
  binding(latex) {
    latex.ignore('SelectInputMappings SelectInputEncodingList', ['tokens']);
    latex.ignore('SelectInputDefineMapping', ['tokens', 'tokens']);
  },
};

export const hyphsubst: PackageEntry = {
  files: 'hyphsubst.sty',
  state: 'inert',
  reason: 'Each language has one set of hyphenation patterns.',
  binding(latex) {
    latex.ignore('HyphSubstLet', ['tokens', 'tokens']);
    latex.defineMacros({ 'HyphSubstIfExists#1': '\\@firstoftwo' });
  },
};
