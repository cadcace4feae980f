import type { PackageEntry } from '../latex/binding.ts';
import { defineSymbols } from '../latex/kernel/characters.ts';
import { Latex } from '../latex/latex.ts';
import { other, splitTokens, trimSpaces } from '../tex/tokens.ts';

function bindMenukeys(latex: Latex): void {
  const define = (name: string, separator: string, form: string, joint: string): void =>
    latex.defineCommand(name, ['optionalString', 'tokens'], (own = separator, text) => {
      const parts = splitTokens(text, other(own)).map(trimSpaces);
      latex.push(...parts.flatMap((part, i) => [i > 0 ? joint : '', form, part, '}']));
    });
  define('keys', '+', '\\fbox{\\sffamily\\small ', '\\,+\\,');
  define('menu', '>', '\\fbox{\\sffamily\\small ', '\\,›\\,');
  define('directory', '/', '\\textsf{', '\\,▸\\,');
  defineSymbols(
    latex,
    'ctrl Ctrl Alt Alt shift ⇧ tab ⇥ return ↵ enter Enter esc Esc del Del cmd ⌘',
  );
}

export const menukeys: PackageEntry = {
  files: 'menukeys.sty',
  state: 'bound',
  binding: bindMenukeys,
  leavesOut: 'Keys and menus have plain frames.',
};
