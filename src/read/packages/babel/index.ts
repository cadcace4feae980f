// babel and polyglossia.
import type { Node, Root } from '../../../tree/types.ts';
import { childrenOf } from '../../../tree/walk.ts';
import { perDocument, words } from '../../latex/binding.ts';
import { setIn } from '../../latex/kernel/fonts.ts';
import { onHook } from '../../latex/kernel/hooks.ts';
import { optionState } from '../../latex/kernel/options.ts';
import { expansionOf } from '../../latex/kernel/programming.ts';
import type { Latex } from '../../latex/latex.ts';
import { tokenize } from '../../tex/source.ts';
import { active, Catcode, cs, stringTokens, type Tokens } from '../../tex/tokens.ts';
import { declare, type Declaration } from '../declared/declare.ts';
import { languageCalled, NAMED } from './languages.ts';
import { defineGermanShorthands, spaceFrenchPunctuation } from './shorthands.ts';

const loaded = perDocument(() => ({ names: new Set<string>(), main: '', hasFrench: false }));

const COMMON: Declaration = {
  symbols: 'glqq „ grqq “ glq ‚ grq ‘ flqq « frqq » flq ‹ frq › dq "',
  macros: { 'textlatin#1': '#1', latintext: '', latinencoding: 'OT1' },
  commands: {
    'languageshorthands babeltags babelensure:m': '',
    'useshorthands:sm': '',
    'languageattribute aliasshorthand:mm': '',
    'defineshorthand:omm': '',
    'babelprovide babelhyphenation:om': '',
    'babelfont:omom': '',
    'babelhyphen:sm': '-',
  },
};

const FRENCH: Declaration = {
  symbols: 'degre ° degres °',
  macros: { up: '\\textsuperscript', fup: '\\textsuperscript', bsc: '\\textsc' },
  commands: {
    og: '«~\\ignorespaces',
    fg: '\\unskip~»',
    'frquote:sm': '«~#1~»',
    ier: '\\up{er}',
    iere: '\\up{re}',
    ieme: '\\up{e}',
    iers: '\\up{ers}',
    iemes: '\\up{es}',
    no: 'n\\up{o}~',
    No: 'N\\up{o}~',
    primo: '1\\up{o}~',
    secundo: '2\\up{o}~',
    tertio: '3\\up{o}~',
    'nombre:m': '#1',
    'frenchsetup frenchbsetup:m': '',
    'NoAutoSpacing NoAutoSpaceBeforeFDP AutoSpaceBeforeFDP FrenchFootnotes StandardFootnotes': '',
  },
};

const tagInForce = (latex: Latex): string => latex.style.language || latex.data.language;

function today(latex: Latex, tag: string): Tokens {
  const [year, month, day] = ['year', 'month', 'day'].map(
    (name) => latex.register(name).cell.value as number,
  );
  const date = new Date(Date.UTC(year ?? 0, (month ?? 1) - 1, day));
  if (Number.isNaN(date.getTime())) return [];
  const text = date.toLocaleDateString(tag, { dateStyle: 'long', timeZone: 'UTC' });
  return stringTokens(tag === 'fr' ? text.replace(/^1 /, '1er ') : text);
}

function addLanguage(latex: Latex, name: string): void {
  const language = languageCalled(name);
  const state = loaded(latex);
  if (!language || state.names.has(name)) return;
  state.names.add(name);
  const texts = language.names?.split('|') ?? [];
  const macros = words(NAMED);
  const captions = texts.map((text, i) => `\\def\\${macros[i]}name{${text}}`).join('');
  latex.setMacro(`captions${name}`, tokenize(captions), true);
  for (const hook of ['extras', 'noextras']) latex.setMacro(hook + name, [], true);
  latex.defineExpandable(`today ${name}`, [], () => today(latex, language.tag));
  latex.setMacro(`date${name}`, [cs('let'), cs('today'), cs(`today ${name}`)], true);
  if (language.shorthands === 'french') {
    state.hasFrench = true;
    declare(latex, FRENCH);
  }
  if (language.shorthands !== 'german') return;
  onHook(latex, 'begindocument', () => {
    // A document may have given the character a use of its own, such as short verbatim.
    if (latex.engine.catcode('"') === Catcode.active) return;
    defineGermanShorthands(latex, () => tagInForce(latex).startsWith('de'));
    latex.engine.setCatcode('"', Catcode.active);
  });
}

/** Changes the hyphenation and shorthands until the group ends. */
function speak(latex: Latex, name: string): void {
  addLanguage(latex, name);
  const tag = languageCalled(name)?.tag;
  if (tag) latex.setStyle({ language: tag === latex.data.language ? '' : tag });
  else latex.report('unknown-natural-language', { name });
  latex.setMacro('languagename', tokenize(name));
}

function select(latex: Latex, name: string): void {
  speak(latex, name);
  for (const part of ['captions', 'date', 'extras']) latex.run(expansionOf(latex, part + name));
}

function setMainLanguage(latex: Latex, name: string): void {
  const tag = languageCalled(name)?.tag;
  if (!tag) return;
  loaded(latex).main = name;
  latex.data.language = tag;
  if (tag.startsWith('en')) delete latex.data.frenchSpacing;
  else latex.data.frenchSpacing = true;
  select(latex, name);
}

function installSwitches(latex: Latex): void {
  declare(latex, COMMON);
  latex.setMacro('languagename', tokenize('english'));
  const kinds = ['optional', 'string'] as const;
  latex.defineCommand('selectlanguage', kinds, (_options, name) =>
    latex.phase === 'document' ? select(latex, name) : setMainLanguage(latex, name),
  );
  latex.defineEnvironment('otherlanguage', kinds, (_options, name) => select(latex, name));
  for (const environment of ['otherlanguage*', 'hyphenrules']) {
    latex.defineEnvironment(environment, kinds, (_options, name) => speak(latex, name));
  }
  latex.defineCommand('foreignlanguage', [...kinds, 'tokens'], (_options, name, text) =>
    setIn(latex, {}, [latex.action(() => speak(latex, name)), ...text]),
  );
  latex.defineExpandable('iflanguage', ['string', 'tokens', 'tokens'], (name, yes, no) =>
    languageCalled(name)?.tag === tagInForce(latex) ? yes : no,
  );
  latex.defineCommand('addto', ['name', 'tokens'], (name, code) =>
    latex.setMacro(name, expansionOf(latex, name).concat(code)),
  );
  latex.defineCommand('setlocalecaption', ['string', 'string', 'tokens'], (name, caption, text) =>
    latex.run(`\\addto\\captions${name}{\\def\\${caption}name{`, text, '}}'),
  );
  for (const [name, category] of [
    ['shorthandoff', Catcode.other],
    ['shorthandon', Catcode.active],
  ] as const) {
    latex.defineCommand(name, ['star', 'string'], (_star, characters) => {
      if (characters.includes('"') && latex.isDefined(active('"')))
        latex.engine.setCatcode('"', category);
    });
  }
  // What the preamble added to the captions counts too.
  onHook(
    latex,
    'begindocument',
    () => void (loaded(latex).main && select(latex, loaded(latex).main)),
  );
}

export function babel(latex: Latex, options: readonly string[]): void {
  installSwitches(latex);
  const offered = [...optionState(latex).global, ...options];
  const names = offered.map((option) => option.replace(/^main *= */, '')).filter(languageCalled);
  for (const name of names) addLanguage(latex, name);
  const main = offered.find((option) => /^main *=/.test(option))?.replace(/^main *= */, '');
  setMainLanguage(latex, main ?? names.at(-1) ?? '');
}

export function polyglossia(latex: Latex): void {
  installSwitches(latex);
  const add = (name: string): void => {
    addLanguage(latex, name);
    latex.defineCommand(`text${name}`, ['optional'], () =>
      latex.push(`\\foreignlanguage{${name}}`),
    );
    latex.defineEnvironment(name, ['optional'], () => select(latex, name));
  };
  latex.defineCommand('setmainlanguage', ['optional', 'string'], (_options, name) => {
    add(name);
    setMainLanguage(latex, name);
  });
  latex.alias('setdefaultlanguage', 'setmainlanguage');
  latex.defineCommand('setotherlanguage', ['optional', 'string'], (_options, names) => {
    for (const name of names.split(',')) add(name.trim());
  });
  latex.alias('setotherlanguages', 'setotherlanguage');
}

/** Spaces French punctuation in the finished tree, so that no character has to be active. */
export function finishLanguages(latex: Latex, root: Root): void {
  const visit = (node: Node, tag: string): void => {
    if (node.type === 'text' && tag === 'fr') node.value = spaceFrenchPunctuation(node.value);
    if (node.type === 'preformatted' || (node.type === 'styled' && node.family === 'mono')) return;
    const inner = (node.type === 'styled' && node.language) || tag;
    for (const child of childrenOf(node)) visit(child, inner);
  };
  if (loaded(latex).hasFrench) visit(root, root.data.language);
}
