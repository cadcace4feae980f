import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import { Latex } from '../latex/latex.ts';
import { beginLongTable } from './longtable.ts';

function bindLtablex(latex: Latex): void {
  loadPackage(latex, 'xltabular');
  latex.defineEnvironment(
    'tabularx',
    ['dimen', 'optional', 'tokens'],
    (width, _position, preamble) => beginLongTable(latex, 'c', preamble, { width }),
  );
  latex.ignore('keepXColumns');
  latex.defineLeftOut('convertXColumns', [], 'look');
}

export const ltablex: PackageEntry = {
  files: 'ltablex.sty',
  state: 'bound',
  binding: bindLtablex,
  leavesOut: 'A table always has the width that it is given.',
};
