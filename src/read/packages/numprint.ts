import type { TableColumn } from '../../tree/types.ts';
import type { PackageEntry } from '../latex/binding.ts';
import { onHook } from '../latex/kernel/hooks.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import { Latex } from '../latex/latex.ts';
import { readCell } from '../latex/tables/cells.ts';
import { cellReaders, columnTypes } from '../latex/tables/columns.ts';
import { Decimals } from '../latex/tables/decimals.ts';
import { braced, cs, sourceText, trimSpaces } from '../tex/tokens.ts';
import { splitAtPoint } from './siunitx/columns.ts';
import { formatDecimal } from './siunitx/numbers.ts';

const STYLE = {
  group: '\\nprt@thousands{}',
  marker: '\\nprt@decimal{}',
  product: '\\,$\\nprt@product$\\,',
};

/** The columns `n` and `N`. The real ones find a cell's end by tricks that only TeX's own tables allow. */
function defineColumns(latex: Latex): void {
  loadPackage(latex, 'array');
  for (const letter of 'nN')
    columnTypes(latex).set(letter, (): TableColumn => {
      const [, , before, after] = latex.read(['optional', 'optional', 'number', 'number']);
      const column: TableColumn = { align: 'center' };
      const numbers = new Decimals(latex, before, after);
      cellReaders.set(column, () => {
        const cell = trimSpaces(readCell(latex));
        if (!/^[-+]?[\d.,]+(?:[eEdD][-+]?\d+)?$/.test(sourceText(cell))) return latex.push(cell);
        const nodes = latex.inline([cs('numprint'), ...braced(cell)]);
        numbers.add(...splitAtPoint(nodes, /[.,]/.test(sourceText(cell))));
      });
      return column;
    });
}

function bindNumprint(latex: Latex, options: readonly string[]): void {
  defineColumns(latex);
  latex.defineMacros({ 'nprt@thousands': '\\,', 'nprt@decimal': ',', 'nprt@product': '\\cdot' });
  latex.defineCommand('npthousandsep', ['tokens'], '\\def\\nprt@thousands{#1}');
  latex.defineCommand('npdecimalsign', ['tokens'], '\\def\\nprt@decimal{#1}');
  latex.defineCommand('npproductsign', ['tokens'], '\\def\\nprt@product{#1}');
  latex.defineCommand(
    'npstyleenglish',
    [],
    '\\npthousandsep{,}\\npdecimalsign{.}\\npproductsign{\\times}',
  );
  if (options.includes('autolanguage')) {
    onHook(
      latex,
      'begindocument',
      () => latex.data.language.startsWith('en') && latex.run('\\npstyleenglish'),
    );
  }
  latex.defineCommand('numprint', ['optional', 'string'], (unit, typed) =>
    latex.push(
      '\\mbox{',
      formatDecimal(typed, { ...STYLE, leastGrouped: options.includes('nosepfour') ? 5 : 4 }),
      ...(unit ? ['\\,', unit] : []),
      '}',
    ),
  );
  if (options.includes('np')) latex.alias('np', 'numprint');
}

export const numprint: PackageEntry = {
  files: 'numprint.sty',
  state: 'stand-in',
  binding: bindNumprint,
  amend: defineColumns,
  leavesOut: 'Numbers are not rounded.',
  options: { words: 'addplus addmissingzero' },
};
