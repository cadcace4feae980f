import type { TableColumn } from '../../tree/types.ts';
import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import { Latex } from '../latex/latex.ts';
import { readCell } from '../latex/tables/cells.ts';
import { cellReaders, columnTypes } from '../latex/tables/columns.ts';
import { Decimals } from '../latex/tables/decimals.ts';
import {
  braced,
  cs,
  END,
  isDefinable,
  splitTokens,
  trimSpaces,
  type Tokens,
} from '../tex/tokens.ts';

const inMath = (tokens: Tokens): Tokens =>
  tokens.length > 0 ? [cs('ensuremath'), ...braced(tokens)] : [];

function bindDcolumn(latex: Latex): void {
  loadPackage(latex, 'array');
  columnTypes(latex).set('D', (): TableColumn => {
    const [[typed], shown, places] = latex.read(['tokens', 'tokens', 'string']);
    const [first = 0, second] = places.split(/[.,]/).map(Number);
    // With only the places after the point given, the numbers stand at the right.
    const column: TableColumn = { align: second === undefined && first >= 0 ? 'right' : 'center' };
    const numbers =
      second === undefined ? new Decimals(latex, 0, first) : new Decimals(latex, first, second);
    numbers.isCentred = first < 0;
    cellReaders.set(column, () => {
      const [whole = [], ...rest] = splitTokens(trimSpaces(readCell(latex)), typed ?? END);
      const fraction = rest.flatMap((part) => [
        ...(shown.some(isDefinable) ? inMath(braced(shown)) : shown),
        ...inMath(part),
      ]);
      if (whole.length + fraction.length > 0)
        numbers.add(latex.inline(inMath(whole)), latex.inline(fraction));
    });
    return column;
  });
}

export const dcolumn: PackageEntry = {
  files: 'dcolumn.sty',
  state: 'bound',
  binding: bindDcolumn,
};
