import type { TableBar, TableRule } from '../../tree/types.ts';
import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import { Latex } from '../latex/latex.ts';
import { lengthOf } from '../latex/settings.ts';
import { columnTypes } from '../latex/tables/columns.ts';
import { columnRange } from '../latex/tables/index.ts';
import { plainRule } from '../latex/tables/rule-style.ts';
import { currentTable } from '../latex/tables/tabular.ts';
import { cs, other, splitTokens, type Tokens } from '../tex/tokens.ts';
import { standBetweenRows } from './array.ts';

function bindArydshln(latex: Latex): void {
  loadPackage(latex, 'array');
  for (const name of ['dashlinedash', 'dashlinegap']) latex.setLength(name, 4);
  /** A dash and its gap are drawn equally long. */
  const dashed = (pattern: Tokens | undefined): TableRule => {
    const parts = pattern
      ? splitTokens(pattern, other('/'))
      : [[cs('dashlinedash')], [cs('dashlinegap')]];
    const [dash = 0, gap = dash] = parts.map((part) => lengthOf(latex, part));
    return { ...plainRule(latex), dash: (dash + gap) / 2 };
  };
  const bar = (pattern?: Tokens): { bars: TableBar[] } => {
    const { thickness, ...look } = dashed(pattern);
    return { bars: [{ width: thickness, ...look }] };
  };
  columnTypes(latex).set(':', () => bar());
  columnTypes(latex).set(';', () => bar(latex.read(['tokens'])[0]));
  latex.defineCommand('hdashline', ['optional'], (pattern) =>
    currentTable(latex).value?.addRule(dashed(pattern)),
  );
  latex.defineCommand('cdashline', ['string', 'optional'], (range, pattern) =>
    currentTable(latex).value?.addRule({ ...dashed(pattern), ...columnRange(range) }),
  );
  latex.alias('firsthdashline lasthdashline', 'hdashline');
  standBetweenRows(latex, 'hdashline cdashline');
}

export const arydshln: PackageEntry = {
  files: 'arydshln.sty',
  state: 'bound',
  binding: bindArydshln,
  leavesOut: 'A dash is as long as the gap after it.',
};
