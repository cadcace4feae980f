import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';

function bindAnysize(latex: Latex): void {
  loadPackage(latex, 'geometry');
  latex.defineCommand(
    'marginsize',
    ['tokens', 'tokens', 'tokens', 'tokens'],
    '\\geometry{a4paper,left=#1,right=#2,top=#3,bottom=#4,includeheadfoot}',
  );
}

export const anysize: PackageEntry = {
  files: 'anysize.sty',
  state: 'stand-in',
  version: '1994/08/13',
  binding: bindAnysize,
};
