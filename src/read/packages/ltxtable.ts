import type { PackageEntry } from '../latex/binding.ts';
import { loadPackages } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import { beginLongTable } from './longtable.ts';

/** The file holds a `longtable`, whose X columns share the width. */
function bindLtxtable(latex: Latex): void {
  loadPackages(latex, 'tabularx longtable');
  latex.defineCommand('LTXtable', ['dimen', 'tokens'], (width, file) => {
    const widen = (): void =>
      latex.defineEnvironment('longtable', ['optionalString', 'tokens'], (position, preamble) =>
        beginLongTable(latex, position, preamble, { width }),
      );
    latex.push('\\begingroup', [latex.action(widen)], '\\input{', file, '}\\endgroup');
  });
}

export const ltxtable: PackageEntry = {
  files: 'ltxtable.sty',
  state: 'bound',
  binding: bindLtxtable,
};
