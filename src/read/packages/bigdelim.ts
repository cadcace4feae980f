import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import { addMath } from '../latex/math/formula.ts';
import { braced, cs } from '../tex/tokens.ts';

/** The distance between rows, in ems. */
const LEADING = 1.2;
const MOST_ROWS_DELIMITED = 60;

/** A delimiter beside several rows, with a label on its outer side. */
function bindBigdelim(latex: Latex): void {
  loadPackage(latex, 'multirow');
  const kinds = ['tokens', 'string', 'optional', 'tokens', 'optional'] as const;
  for (const name of ['ldelim', 'rdelim']) {
    latex.defineCommand(name, kinds, (delimiter, count, _shift, _width, text = []) => {
      const rows = Math.max(1, Math.min(Number(count) || 1, MOST_ROWS_DELIMITED));
      const line = latex.style.size * LEADING;
      const strut = `\\rule{0pt}{${((rows * line) / 2).toFixed(1)}pt}`;
      const label = [cs('mbox'), ...braced(text)];
      const formula =
        name === 'ldelim'
          ? [label, '\\left', delimiter, strut, '\\right.']
          : ['\\left.', strut, '\\right', delimiter, label];
      // A formula's cells cannot span rows, so there it hangs from the first.
      const drop = (((rows - 1) * line) / 2).toFixed(1);
      if (addMath(latex, `\\smash{\\raisebox{-${drop}pt}{$`)) {
        latex.run(...formula);
        addMath(latex, '$}}');
      } else latex.push(`\\multirow{${Math.round(rows)}}*{$`, ...formula, '$}');
    });
  }
}

export const bigdelim: PackageEntry = {
  files: 'bigdelim.sty',
  state: 'bound',
  binding: bindBigdelim,
};
