import type { TableColumn } from '../../tree/types.ts';
import type { PackageEntry } from '../latex/binding.ts';
import { toPoints } from '../latex/calc.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import { Latex } from '../latex/latex.ts';
import { alignmentFor } from '../latex/position-letters.ts';
import { columnTypes } from '../latex/tables/columns.ts';
import { beginTabular, columnRange } from '../latex/tables/index.ts';
import { plainRule } from '../latex/tables/rule-style.ts';
import { currentTable } from '../latex/tables/tabular.ts';
import { takeKeyword } from '../tex/arguments.ts';
import { readDimen } from '../tex/numbers.ts';
import { letter } from '../tex/tokens.ts';
import { standBetweenRows } from './array.ts';
import { beginLongTable } from './longtable.ts';

/** `X[2,c,m]`. A negative share asks for no more than the text needs. */
function flexibleColumn(keys: string, fitsText: boolean): TableColumn {
  const share = Number.parseFloat(/-?[\d.]+/.exec(keys)?.[0] ?? '1');
  return {
    align: alignmentFor(/[lcr]/i.exec(keys)?.[0].toLowerCase() ?? 'l') ?? 'left',
    flexible: true,
    ...(share < 0 || fitsText ? { fitsText: true } : { share }),
    ...(/l/i.test(keys) && { ragged: true }),
    ...(/[mb]/.test(keys) && { verticalAlign: keys.includes('m') ? 'middle' : 'bottom' }),
  };
}

function bindTabu(latex: Latex): void {
  loadPackage(latex, 'longtable');
  loadPackage(latex, 'array');
  const define = (name: string, begin: typeof beginTabular): void =>
    latex.defineEnvironment(name, [], () => {
      const { engine } = latex;
      const isWide = takeKeyword(engine, 'to');
      const given = isWide || takeKeyword(engine, 'spread') ? toPoints(readDimen(engine)) : 0;
      const [position, preamble] = latex.read(['optionalString', 'tokens']);
      const types = columnTypes(latex);
      const outer = types.get('X');
      types.set('X', () =>
        flexibleColumn(latex.read(['optionalString'])[0] ?? '', !isWide && given > 0),
      );
      const hasWidth = isWide || preamble.includes(letter('X'));
      const end = begin(
        latex,
        position,
        preamble,
        hasWidth ? { width: isWide ? given : latex.length('linewidth') } : {},
      );
      if (outer) types.set('X', outer);
      return end;
    });
  define('tabu', beginTabular);
  define('longtabu', beginLongTable);
  latex.defineLengths('tabulinesep extrarowsep');
  latex.defineCommand('tabucline', ['optional', 'string'], (style, range) => {
    if (style) latex.leaveOut('the style of \\tabucline', 'look');
    currentTable(latex).value?.addRule({
      ...plainRule(latex),
      ...(/^\d+(?:-\d+)?$/.test(range) && columnRange(range)),
    });
  });
  latex.defineLeftOut('rowfont', ['optional', 'tokens'], 'look');
  latex.defineLeftOut('everyrow', ['tokens'], 'look');
  standBetweenRows(latex, 'tabucline rowfont everyrow');
}

export const tabu: PackageEntry = {
  files: 'tabu.sty',
  state: 'bound',
  binding: bindTabu,
  leavesOut: 'Rows have no fonts of their own, and rules no styles.',
};
