import type { PackageEntry } from '../latex/binding.ts';
import { setSize } from '../latex/kernel/fonts.ts';
import type { Latex } from '../latex/latex.ts';
import { braced } from '../tex/tokens.ts';

/** The ratio between neighbouring sizes of type. */
const SIZE_STEP = 1.2;
const SMALLEST_SIZE = 5;

function bindRelsize(latex: Latex): void {
  const scale = (factor: number): void =>
    setSize(latex, Math.max(SMALLEST_SIZE, Math.round(latex.style.size * factor * 10) / 10));
  latex.defineCommand('relsize', ['string'], (steps) => scale(SIZE_STEP ** Number(steps)));
  latex.defineCommand('relscale', ['string'], (factor) => scale(Number(factor)));
  for (const [name, sign] of Object.entries({ larger: 1, smaller: -1 })) {
    latex.defineCommand(name, ['optionalString'], (steps) =>
      scale(SIZE_STEP ** (sign * Number(steps || 1))),
    );
  }
  latex.defineCommand('textlarger', ['optional', 'tokens'], '{\\larger[#1]#2}');
  latex.defineCommand('textsmaller', ['optional', 'tokens'], '{\\smaller[#1]#2}');
  latex.defineCommand('textscale', ['tokens', 'tokens'], '{\\relscale{#1}#2}');
  latex.defineCommand('mathlarger', ['tokens'], (formula) => {
    latex.leaveOut('a relative size in a formula', 'look');
    latex.push(braced(formula));
  });
  latex.alias('mathsmaller', 'mathlarger');
}

export const relsize: PackageEntry = {
  files: 'relsize.sty',
  state: 'bound',
  binding: bindRelsize,
  leavesOut: 'Sizes do not change inside a formula.',
};
