import { words, type PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import { readShortVerbatim, readVerb } from '../latex/kernel/verbatim.ts';
import type { Latex } from '../latex/latex.ts';
import { cs, type Token, type Tokens } from '../tex/tokens.ts';
import { makeShortVerb, readCharacter } from './shortvrb.ts';

function bindNewverbs(latex: Latex): void {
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

export const newverbs: PackageEntry = {
  files: 'newverbs.sty',
  state: 'bound',
  binding: bindNewverbs,
};
