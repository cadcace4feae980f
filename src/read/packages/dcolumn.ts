import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import { columnTypes } from '../latex/tables/columns.ts';
import { tokenize } from '../tex/source.ts';

function bindDcolumn(latex: Latex): void {
  loadPackage(latex, 'array');
  columnTypes(latex).set('D', () => {
    latex.read(['tokens', 'tokens', 'tokens']);
    return tokenize('>{$}r<{$}');
  });
}

export const dcolumn: PackageEntry = {
  files: 'dcolumn.sty',
  state: 'bound',
  binding: bindDcolumn,
};
