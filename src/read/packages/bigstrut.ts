import type { PackageEntry } from '../latex/binding.ts';
import { Latex } from '../latex/latex.ts';
import { currentTable } from '../latex/tables/tabular.ts';

function bindBigstrut(latex: Latex): void {
  latex.setLength('bigstrutjot', 2);
  latex.defineCommand('bigstrut', ['optionalString'], (side) => {
    const row = currentTable(latex).value?.row;
    const extra = latex.length('bigstrutjot');
    if (row && side !== 'b') row.extraHeight = extra;
    if (row && side !== 't') row.extraDepth = extra;
  });
}

export const bigstrut: PackageEntry = {
  files: 'bigstrut.sty',
  state: 'bound',
  binding: bindBigstrut,
};
