import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindTitlesec(latex: Latex): void {
  latex.defineMacros({
    titleformat: '\\@ifstar\\@gobbletwo\\@titleformat',
    chaptertitlename: '\\@chapapp',
  });
  latex.ignore('titlespacing', ['star', 'tokens', 'tokens', 'tokens', 'tokens', 'optional']);
  latex.ignore('titlelabel', ['tokens']);
  latex.ignore('titlerule', ['star', 'optional']);
  latex.ignore('titleclass', ['tokens', 'optional', 'tokens', 'optional']);
  latex.ignore('titlecontents', [
    'star',
    'tokens',
    'optional',
    'tokens',
    'tokens',
    'tokens',
    'tokens',
    'optional',
    'optional',
    'optional',
  ]);
  latex.ignore('dottedcontents', ['tokens', 'optional', 'tokens', 'tokens', 'tokens', 'tokens']);
  latex.ignore('@titleformat', [
    'tokens',
    'optional',
    'tokens',
    'tokens',
    'tokens',
    'tokens',
    'optional',
  ]);
  latex.ignore('filright filcenter filleft fillast');
}

export const titlesec: PackageEntry = {
  files: 'titlesec.sty titletoc.sty titleps.sty',
  state: 'bound',
  binding: bindTitlesec,
};
