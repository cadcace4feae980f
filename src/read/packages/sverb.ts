import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import { addVerbatim, readVerbatimLines } from '../latex/kernel/verbatim.ts';
import type { Latex } from '../latex/latex.ts';
import { braced } from '../tex/tokens.ts';
import { keepLines } from './listings/sources.ts';
import { readExample, showExample } from './listings/examples.ts';

function bindSverb(latex: Latex): void {
  loadPackage(latex, 'verbatim');
  latex.register('listingindent');
  latex.defineMacros({ listingsize: '\\small', verbinput: '\\verbatiminput' });
  latex.ignore('settabwidth', ['tokens']);
  latex.defineEnvironment('ignore', [], () => void readVerbatimLines(latex));
  latex.defineEnvironment('listing', [], () =>
    addVerbatim(latex, readVerbatimLines(latex), {}, '\\listingsize'),
  );
  latex.defineEnvironment('verbwrite', ['string'], (name) =>
    keepLines(latex, name, readVerbatimLines(latex)),
  );
  latex.defineEnvironment('demo', ['optional', 'tokens'], (_shape, title) => {
    const lines = readExample(latex);
    latex.run('\\par\\medskip\\noindent\\textit', braced(title), '\\par\\nobreak');
    showExample(latex, lines);
  });
}

export const sverb: PackageEntry = {
  files: 'sverb.sty',
  state: 'bound',
  binding: bindSverb,
};
