// The verbatim environments of the sverb and newverbs packages.
import { words } from '../../latex/binding.ts';
import { loadPackage } from '../../latex/kernel/packages.ts';
import { addVerbatim, readShortVerbatim, readVerb } from '../../latex/kernel/verbatim.ts';
import { readVerbatimLines } from '../../latex/kernel/verbatim.ts';
import type { Latex } from '../../latex/latex.ts';
import { braced, cs, type Token, type Tokens } from '../../tex/tokens.ts';
import { keepLines } from './display.ts';
import { readExample, showExample } from './examples.ts';
import { makeShortVerb, readCharacter } from '../shortvrb.ts';

export function sverb(latex: Latex): void {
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

export function newverbs(latex: Latex): void {
  const surroundings = new Map<Token, [Tokens | string, Tokens | string]>();
  const show = (command: Token, value: string): void => {
    const [before = [], after = []] = surroundings.get(command) ?? [];
    const code = latex.action(() => latex.tree.inline({ type: 'inlineCode', value }));
    latex.push('\\begingroup', before, [code], after, '\\endgroup');
  };
  const define = (command: Token, before: Tokens | string, after: Tokens | string): void => {
    surroundings.set(command, [before, after]);
    latex.defineCommand(command, [], () => show(command, readVerb(latex).value));
  };
  loadPackage(latex, 'shortvrb');
  for (const verb of words('new renew provide')) {
    latex.defineCommand(
      `${verb}verbcommand`,
      ['name', 'optional', 'tokens', 'tokens'],
      (command, _base, before, after) => define(command, before, after),
    );
  }
  define(cs('qverb'), '\\textquotedblleft', '\\textquotedblright');
  define(cs('fverb'), '\\fbox\\bgroup', '\\egroup');
  latex.defineCommand('MakeSpecialShortVerb', ['name'], (command) => {
    const character = readCharacter(latex);
    if (character === undefined) return;
    makeShortVerb(latex, character, () => show(command, readShortVerbatim(latex, character)));
  });
  latex.defineCommand('verbdef', ['name'], (command) => {
    const { value } = readVerb(latex);
    latex.defineCommand(command, [], () => latex.tree.inline({ type: 'inlineCode', value }));
  });
}
