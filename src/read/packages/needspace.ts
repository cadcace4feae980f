import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindNeedspace(latex: Latex): void {
  latex.defineCommand('needspace', ['star', 'tokens'], '\\par\\pagebreak[1]');
  latex.alias('Needspace', 'needspace');
}

export const needspace: PackageEntry = {
  files: 'needspace.sty',
  state: 'bound',
  binding: bindNeedspace,
  leavesOut: 'A page is invited to end there, whatever room is left.',
};
