import { words, type PackageEntry } from '../latex/binding.ts';
import { defineSymbols } from '../latex/kernel/characters.ts';
import { loadPackages } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import {
  active,
  cs,
  other,
  splitTokens,
  trimSpaces,
  type Token,
  type Tokens,
} from '../tex/tokens.ts';

/** What an element is set with, and what stands between two. */
type Look = readonly [form: string, joint: string];

const FRAMED = '\\fbox{\\sffamily\\small ';
const KEYS: Look = [FRAMED, '\\,+\\,'];
const MENUS: Look = [FRAMED, '\\,›\\,'];
const PATHS: Look = ['\\textsf{', '\\,▸\\,'];
const ARROWS: Readonly<Record<string, string>> = { '^': '↑', v: '↓', '<': '←', '>': '→' };

/** The keys that differ between systems: on a Mac, and elsewhere. */
const SYSTEM_KEYS = {
  capslock: '⇪ ⇩',
  tab: '⇥ ↹',
  esc: '⎋ Esc',
  oldesc: '⎋ Esc',
  ctrl: 'ctrl Ctrl',
  Alt: '⌥ Alt',
  cmd: '⌘ ⌘',
  return: '↩ ↵',
  enter: '⌤ Enter',
  del: '⌦ Del',
  backdel: '⌫ Del',
  winmenu: '⊞ ⊞',
};

/** Gives the code for the inside of a key. A name that the document has already means a key only there. */
function installKeys(latex: Latex, isMac: boolean): string {
  const taken = [...Object.keys(SYSTEM_KEYS), 'shift', 'backspace'].filter((name) =>
    latex.isDefined(name),
  );
  const meanings = taken.map((name) => latex.engine.meaningOf(name));
  for (const [name, forms] of Object.entries(SYSTEM_KEYS)) {
    const [mac, win] = words(forms);
    defineSymbols(latex, `${name}mac ${mac} ${name}win ${win} ${name} ${isMac ? mac : win}`);
  }
  defineSymbols(
    latex,
    'shift ⇧ AltGr AltGr backspace ← arrowkeyup ↑ arrowkeydown ↓ arrowkeyleft ← arrowkeyright →',
  );
  latex.defineCommand('arrowkey', ['string'], (sign) => latex.tree.text(ARROWS[sign] ?? sign));
  latex.defineMacros({
    spacename: 'Space',
    SPACE: '\\hspace{2em}\\spacename\\hspace{2em}',
    Space: '\\hspace{3em}',
  });
  taken.forEach((name, i) => {
    latex.alias(`menukeys@${name}`, name);
    latex.engine.define(name, meanings[i]);
  });
  return taken.map((name) => `\\let\\${name}\\menukeys@${name} `).join('');
}

function bindMenukeys(latex: Latex, options: readonly string[]): void {
  loadPackages(latex, 'xcolor xstring etoolbox tikz relsize');
  const inside = options.includes('definekeys=false')
    ? ''
    : installKeys(latex, !options.includes('os=win'));
  const looks = new Map<string, Look>();
  const lookOf = (style: string): Look =>
    looks.get(style) ?? (style.includes('keys') ? KEYS : style.includes('paths') ? PATHS : MENUS);
  const define = (name: Token, separator: string, style: string): void =>
    latex.defineCommand(name, ['optionalString', 'tokens'], (own = separator, text) => {
      const [form, joint] = lookOf(style);
      const sign = /^(?:bslash|backslash|directory|location)$/.test(own) ? '\\' : own;
      const plain = text.map((token) => (token === active(sign) ? other(sign) : token));
      const parts = splitTokens(plain, other(sign)).map(trimSpaces);
      latex.push(...parts.flatMap((part, i) => [i > 0 ? joint : '', form, inside, part, '}']));
    });
  if (!options.includes('definemenumacros=false')) {
    define(cs('keys'), '+', 'roundedkeys');
    define(cs('menu'), '>', 'menus');
    define(cs('directory'), '/', 'paths');
  }
  const declare = ([name]: Tokens, separator = ',', style: string): void =>
    name === undefined ? undefined : define(name, separator, style);
  for (const verb of words('new renew provide'))
    latex.defineCommand(`${verb}menumacro`, ['tokens', 'optionalString', 'string'], declare);
  latex.defineCommand('copymenustyle', ['string', 'string'], (copy, style) =>
    looks.set(copy, lookOf(style)),
  );
  latex.defineLeftOut('changemenucolortheme', ['tokens', 'tokens'], 'look');
  latex.defineLeftOut('changemenuelement', ['star', 'tokens', 'tokens', 'tokens'], 'look');
  latex.defineLeftOut('changemenucolor', ['tokens', 'tokens', 'tokens', 'tokens'], 'look');
}

export const menukeys: PackageEntry = {
  files: 'menukeys.sty',
  state: 'stand-in',
  binding: bindMenukeys,
  leavesOut: 'Keys and menus have plain frames, whatever their style.',
};
