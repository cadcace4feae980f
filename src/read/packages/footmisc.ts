import { words, type PackageEntry } from '../latex/binding.ts';
import { counterValue } from '../latex/kernel/counters.ts';
import { Latex } from '../latex/latex.ts';
import { readArgument } from '../tex/arguments.ts';
import { END, stringTokens, type Tokens } from '../tex/tokens.ts';

const SYMBOL_SETS = {
  bringhurst: '* † ‡ § ‖ ¶',
  chicago: '* † ‡ § ‖ #',
  wiley: '* ** † ‡ § ¶ ‖',
  lamport: '* † ‡ § ¶ ‖ ** †† ‡‡',
};

function bindFootmisc(latex: Latex, options: readonly string[]): void {
  latex.defineLengths('footnotemargin');
  latex.defineMacros({ footnotelayout: '', '@footnotefont': '\\footnotelayout', multfootsep: ',' });
  if (options.some((option) => option.startsWith('symbol')))
    latex.defineMacros({ thefootnote: '\\fnsymbol{footnote}' });
  if (options.includes('multiple'))
    latex.defineMacros({ '@footnoteseparator': '\\textsuperscript{\\multfootsep}' });
  const sets = new Map(
    Object.entries(SYMBOL_SETS).map(([name, list]) => [
      name,
      words(list).map((symbol): Tokens => stringTokens(symbol)),
    ]),
  );
  latex.defineCommand('setfnsymbol', ['string'], (name) => {
    const symbols = sets.get(name);
    if (!symbols) return latex.leaveOut(`the footnote symbols "${name}"`, 'words');
    const symbolFor = (value: number): Tokens => symbols[value - 1] ?? stringTokens(String(value));
    latex.defineExpandable('fnsymbol', ['string'], (counter) =>
      symbolFor(counterValue(latex, counter)),
    );
    latex.defineExpandable('@fnsymbol', ['number'], symbolFor);
  });
  latex.defineCommand(
    'DefineFNsymbols',
    ['star', 'string', 'optional', 'tokens'],
    (_star, name, _mode, list) => {
      sets.set(
        name,
        latex.engine.isolated(list, () => {
          const symbols: Tokens[] = [];
          while (latex.engine.peek() !== END) symbols.push(readArgument(latex.engine));
          return symbols;
        }),
      );
    },
  );
}

export const footmisc: PackageEntry = {
  files: 'footmisc.sty',
  state: 'bound',
  binding: bindFootmisc,
  leavesOut: 'Notes keep their layout, and are not numbered by the page.',
  options: { obeyed: 'symbol symbol* stable bottom multiple', words: 'perpage', others: 'look' },
};
