import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import { Latex } from '../latex/latex.ts';
import { lengthOf } from '../latex/settings.ts';
import { currentTable } from '../latex/tables/tabular.ts';

function bindMultirow(latex: Latex): void {
  const kinds = ['optionalString', 'string', 'optional', 'tokens', 'optionalDimen'] as const;
  latex.defineCommand('multirow', kinds, (position, rows, _struts, measure, raise) => {
    const table = currentTable(latex).value;
    const width = /^[*=]$/.test(latex.string(measure)) ? undefined : lengthOf(latex, measure);
    if (table?.cell) {
      const { cell } = table;
      table.spans.set(cell, Math.round(Number(rows)) || 1);
      if (position === 't' || position === 'b')
        cell.verticalAlign = position === 't' ? 'top' : 'bottom';
      if (raise) cell.raise = raise;
    }
    const open =
      width === undefined
        ? latex.tree.top.kind === 'math'
          ? '\\mbox{'
          : '{'
        : `\\parbox[t]{${width}pt}{`;
    latex.push(`${open}\\let\\\\\\newline\\multirowsetup`, latex.read(['tokens'])[0], '}');
  });
  latex.defineMacros({ multirowsetup: '\\raggedright' });
  loadPackage(latex, 'bigstrut');
}

export const multirow: PackageEntry = {
  files: 'multirow.sty',
  state: 'bound',
  binding: bindMultirow,
  signs: { names: 'multirow' },
};
