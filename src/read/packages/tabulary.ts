import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import { Latex } from '../latex/latex.ts';
import { columnTypes } from '../latex/tables/columns.ts';
import { beginTabular } from '../latex/tables/index.ts';

function bindTabulary(latex: Latex): void {
  loadPackage(latex, 'array');
  latex.defineLengths('tymin tymax');
  for (const [letter, align] of Object.entries({
    L: 'left',
    C: 'center',
    R: 'right',
    J: 'left',
  } as const)) {
    columnTypes(latex).set(letter, () => ({
      align,
      flexible: true,
      fitsText: true,
      ...(letter === 'L' && { ragged: true }),
    }));
  }
  latex.defineEnvironment(
    'tabulary',
    ['dimen', 'optionalString', 'tokens'],
    (width, position, preamble) => beginTabular(latex, position, preamble, { width }),
  );
}

export const tabulary: PackageEntry = {
  files: 'tabulary.sty',
  state: 'bound',
  binding: bindTabulary,
  leavesOut: 'A column is at least as wide as its longest word, whatever `\\tymin` is.',
};
