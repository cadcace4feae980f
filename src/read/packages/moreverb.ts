import { words, type PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import { addVerbatim } from '../latex/kernel/verbatim.ts';
import type { Latex } from '../latex/latex.ts';
import { Defaults } from '../latex/settings.ts';
import { keepLines, readLines } from './listings/sources.ts';

function bindMoreverb(latex: Latex): void {
  loadPackage(latex, 'verbatim');
  const none = new Defaults(latex).with();
  latex.defineEnvironment('verbatimwrite', ['string'], (name) =>
    keepLines(latex, name, readLines(latex, none)),
  );
  for (const name of words('verbatimtab boxedverbatim spverbatim')) {
    latex.defineEnvironment(name, ['optionalOnLine'], () =>
      addVerbatim(latex, readLines(latex, none)),
    );
  }
  latex.alias('spverb', 'verb');
  latex.defineCommand('verbatimtabinput', ['optional', 'tokens'], '\\verbatiminput{#2}');
  latex.defineCommand('listinginput', ['optional', 'tokens', 'tokens'], '\\verbatiminput{#3}');
}

export const moreverb: PackageEntry = {
  files: 'moreverb.sty spverbatim.sty',
  state: 'bound',
  binding: bindMoreverb,
};
