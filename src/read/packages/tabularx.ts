import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import { columnTypes } from '../latex/tables/columns.ts';
import { beginTabular } from '../latex/tables/index.ts';

function bindTabularx(latex: Latex): void {
  loadPackage(latex, 'array');
  const flexible = { X: 'left', L: 'left', C: 'center', R: 'right', J: 'left' } as const;
  for (const name of ['tabularx', 'tabulary']) {
    latex.defineEnvironment(
      name,
      ['dimen', 'optionalString', 'tokens'],
      (width, position, preamble) => {
        // The environment gives X its meaning afresh, whatever the document has made of it.
        if (name === 'tabularx')
          columnTypes(latex).set('X', () => ({ align: 'left', flexible: true }));
        return beginTabular(latex, position, preamble, { width });
      },
    );
  }
  for (const [letter, align] of Object.entries(flexible)) {
    if (!columnTypes(latex).has(letter))
      columnTypes(latex).set(letter, () => ({ align, flexible: true }));
  }
  latex.defineMacros({ 'tabularxcolumn#1': 'p{#1}' });
}

export const tabularx: PackageEntry = {
  files: 'tabularx.sty tabulary.sty',
  state: 'bound',
  binding: bindTabularx,
  signs: { names: 'tabularx', text: /\\begin\{tabularx\}/ },
};
