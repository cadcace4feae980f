import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';
import { currentTable } from '../latex/tables/tabular.ts';

function bindMultirow(latex: Latex): void {
  const kinds = ['optional', 'string', 'optional', 'tokens', 'optional', 'tokens'] as const;
  latex.defineCommand('multirow', kinds, (_position, rows, _struts, _width, _shift, text) => {
    const table = currentTable(latex).value;
    const span = Math.round(Number(rows));
    if (table?.cell && span > 1) table.cell.rowSpan = span;
    else if (span < -1) table?.spanUpward(-span);
    latex.push('{\\let\\\\\\newline\\multirowsetup', text, '}');
  });
  latex.defineMacros({ multirowsetup: '' });
  latex.register('bigstrutjot');
  latex.ignore('bigstrut', ['optional']);
}

export const multirow: PackageEntry = {
  files: 'multirow.sty',
  state: 'bound',
  binding: bindMultirow,
  signs: { names: 'multirow' },
};
