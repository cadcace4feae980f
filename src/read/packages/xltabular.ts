import type { PackageEntry } from '../latex/binding.ts';
import { loadPackages } from '../latex/kernel/packages.ts';
import { Latex } from '../latex/latex.ts';
import { beginLongTable } from './longtable.ts';

function bindXltabular(latex: Latex): void {
  loadPackages(latex, 'tabularx longtable');
  latex.defineEnvironment(
    'xltabular',
    ['optionalString', 'dimen', 'tokens'],
    (position, width, preamble) => beginLongTable(latex, position, preamble, { width }),
  );
}

export const xltabular: PackageEntry = {
  files: 'xltabular.sty',
  state: 'bound',
  binding: bindXltabular,
};
