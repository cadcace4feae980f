import { words, type PackageEntry } from '../latex/binding.ts';
import { defineCounter } from '../latex/kernel/counters.ts';
import type { Latex } from '../latex/latex.ts';
import { addPart, installParts } from './subcaption.ts';

/** subfigure and subfig. */
function bindSubfigure(latex: Latex): void {
  for (const name of ['lofdepth', 'lotdepth']) defineCounter(latex, name);
  installParts(latex);
  latex.defineLengths(
    'subfigtopskip subfigcapskip subfigbottomskip subfigcapmargin subfiglabelskip',
  );
  for (const name of words('subfigure subtable subfloat')) {
    latex.defineCommand(name, ['optional', 'optional'], (first, second) =>
      addPart(latex, second ?? first),
    );
  }
}

export const subfigure: PackageEntry = {
  files: 'subfigure.sty subfig.sty',
  state: 'bound',
  binding: bindSubfigure,
  leavesOut: 'The caption of a part is small and centred, with its letter in parentheses.',
  options: { words: 'labelformat labelsep subrefformat', others: 'look' },
};
