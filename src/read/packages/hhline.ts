import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';
import { currentTable } from '../latex/tables/tabular.ts';
import { standBetweenRows } from './array.ts';

function bindHhline(latex: Latex): void {
  latex.defineCommand('hhline', ['tokens'], () =>
    currentTable(latex).value?.addRule({ thickness: 0.4 }),
  );
  standBetweenRows(latex, 'hhline');
}

export const hhline: PackageEntry = {
  files: 'hhline.sty',
  state: 'bound',
  binding: bindHhline,
};
