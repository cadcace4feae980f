import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindTitling(latex: Latex): void {
  latex.defineLengths('droptitle');
  latex.defineMacros({ thetitle: '\\@title', theauthor: '\\@author', thedate: '\\@date' });
  latex.ignore('pretitle posttitle preauthor postauthor predate postdate', ['tokens']);
}

export const titling: PackageEntry = {
  files: 'titling.sty',
  state: 'bound',
  binding: bindTitling,
};
