import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

const CONTENTS_LEVELS = ['part', 'chap', 'sec', 'subsec', 'subsubsec', 'para', 'fig', 'tab'];

function bindTocloft(latex: Latex): void {
  for (const level of CONTENTS_LEVELS) {
    for (const length of [`before${level}skip`, `${level}indent`, `${level}numwidth`])
      latex.register(`cft${length}`);
    for (const part of [
      'font',
      'pagefont',
      'leader',
      'dotsep',
      'presnum',
      'aftersnum',
      'afterpnum',
    ]) {
      latex.defineMacros({ [`cft${level}${part}`]: '' });
    }
  }
  for (const length of ['parskip', 'beforetoctitleskip', 'aftertoctitleskip'])
    latex.register(`cft${length}`);
  latex.defineMacros({
    cftdotsep: '4.5',
    cftnodots: '',
    cftdot: '.',
    'cftdotfill#1': '',
    cfttoctitlefont: '',
    cftaftertoctitle: '',
  });
  latex.ignore('cftsetindents', ['tokens', 'tokens', 'tokens']);
  latex.ignore('tocloftpagestyle cftsetpnumwidth cftsetrmarg cftpagenumbersoff', ['tokens']);
}

export const tocloft: PackageEntry = {
  files: 'tocloft.sty',
  state: 'bound',
  binding: bindTocloft,
};
