import type { Node, Root } from '../../../tree/types.ts';
import { childrenOf } from '../../../tree/walk.ts';
import { perDocument, words, type PackageEntry } from '../../latex/binding.ts';
import { defineSymbols } from '../../latex/kernel/characters.ts';
import { setIn } from '../../latex/kernel/fonts.ts';
import { onHook } from '../../latex/kernel/hooks.ts';
import { optionState } from '../../latex/kernel/options.ts';
import { loadPackage } from '../../latex/kernel/packages.ts';
import { headingSettings } from '../../latex/kernel/sections.ts';
import { expansionOf } from '../../latex/kernel/programming.ts';
import type { InternalsTable } from '../../latex/kernel/internals/table.ts';
import type { Latex } from '../../latex/latex.ts';
import { leaveOutKeys } from '../../latex/left-out.ts';
import { tokenize } from '../../tex/source.ts';
import { active, Catcode, cs, stringTokens, type Tokens } from '../../tex/tokens.ts';
import { languageCalled, NAMED } from './languages.ts';
import { activateShorthand, installShorthands, spaceFrenchPunctuation } from './shorthands.ts';

const loaded = perDocument(() => ({ names: new Set<string>(), main: '', hasFrench: false }));

function installCommands(latex: Latex): void {
  defineSymbols(latex, 'glqq „ grqq “ glq ‚ grq ‘ flqq « frqq » flq ‹ frq › dq "');
  latex.defineMacros({ 'textlatin#1': '#1', latintext: '', latinencoding: 'OT1' });
  latex.ignore('babelensure', ['tokens']);
  latex.defineLeftOut('babeltags', ['tokens'], 'words');
  installShorthands(latex);
  latex.defineLeftOut('languageattribute aliasshorthand', ['tokens', 'tokens'], 'words');
  latex.defineLeftOut('babelprovide', ['optional', 'tokens'], 'words');
  latex.defineLeftOut('babelhyphenation', ['optional', 'tokens'], 'look');
  latex.defineCommand('babelfont', ['optional', 'string'], (languages, family) => {
    const setter = { rm: '\\setmainfont', sf: '\\setsansfont', tt: '\\setmonofont' }[family];
    loadPackage(latex, 'fontspec');
    if (setter && !languages) return latex.push(setter);
    latex.read(['optional', 'tokens']);
    latex.leaveOut("\\babelfont's face for a language", 'look');
  });
}

function installFrench(latex: Latex): void {
  defineSymbols(latex, 'degre ° degres °');
  latex.defineMacros({ up: '\\textsuperscript', fup: '\\textsuperscript', bsc: '\\textsc' });
  latex.defineCommand('og', [], '«~\\ignorespaces');
  latex.defineCommand('fg', [], '\\unskip~»');
  latex.defineCommand('frquote', ['star', 'tokens'], '«~#1~»');
  latex.defineCommand('ier', [], '\\up{er}');
  latex.defineCommand('iere', [], '\\up{re}');
  latex.defineCommand('ieme', [], '\\up{e}');
  latex.defineCommand('iers', [], '\\up{ers}');
  latex.defineCommand('iemes', [], '\\up{es}');
  latex.defineCommand('no', [], 'n\\up{o}~');
  latex.defineCommand('No', [], 'N\\up{o}~');
  latex.defineCommand('primo', [], '1\\up{o}~');
  latex.defineCommand('secundo', [], '2\\up{o}~');
  latex.defineCommand('tertio', [], '3\\up{o}~');
  latex.defineCommand('nombre', ['tokens'], '#1');
  latex.defineLeftOut('frenchsetup frenchbsetup', ['tokens'], 'look');
  latex.defineLeftOut(
    'NoAutoSpacing NoAutoSpaceBeforeFDP AutoSpaceBeforeFDP FrenchFootnotes StandardFootnotes',
    [],
    'look',
  );
}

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

function captionsOf(name: string): string {
  const texts = languageCalled(name)?.names?.split('|') ?? [];
  const macros = words(NAMED);
  return texts.map((text, i) => `\\def\\${macros[i]}name{${text}}`).join('');
}

/** Gives the contents, figures and so on their names in a language. */
export function nameParts(latex: Latex, name: string): void {
  latex.run(captionsOf(name));
  placeNumbers(latex, name);
}

/** In some languages a chapter's name follows its number. An appendix's does not. */
function placeNumbers(latex: Latex, name: string): void {
  const ordinal = languageCalled(name)?.ordinal;
  const { formats } = headingSettings(latex);
  const chapter = `\\edef\\@tempa{\\@chapapp}\\edef\\@tempb{\\chaptername}\\ifx\\@tempa\\@tempb ${ordinal}\\thechapter\\chaptername\\else\\@chapapp\\ \\thechapter\\fi`;
  for (const [division, number] of [
    ['part', `${ordinal}\\thepart\\partname`],
    ['chapter', chapter],
  ] as const) {
    if (ordinal && !formats.get(division)?.number)
      formats.set(division, { ...formats.get(division), number });
  }
}

export function addLanguage(latex: Latex, name: string): void {
  const language = languageCalled(name);
  const state = loaded(latex);
  if (!language || state.names.has(name)) return;
  state.names.add(name);
  latex.setMacro(`captions${name}`, tokenize(captionsOf(name)), true);
  for (const hook of ['extras', 'noextras']) latex.setMacro(hook + name, [], true);
  latex.defineExpandable(`today ${name}`, [], () => today(latex, language.tag));
  latex.setMacro(`date${name}`, [cs('let'), cs('today'), cs(`today ${name}`)], true);
  if (language.tag === 'cs' || language.tag === 'sk') latex.defineCommand('uv', ['tokens'], '„#1“');
  if (language.shorthands === 'french') {
    state.hasFrench = true;
    installFrench(latex);
  }
  if (language.shorthands === 'german')
    onHook(latex, 'begindocument', () => activateShorthand(latex, '"'));
}

/** Changes the hyphenation and shorthands until the group ends. */
function speak(latex: Latex, name: string): void {
  addLanguage(latex, name);
  const tag = languageCalled(name)?.tag;
  if (tag) latex.setStyle({ language: tag === latex.data.language ? '' : tag });
  else latex.report('unknown-natural-language', { name });
  latex.setMacro('languagename', tokenize(name));
}

export function select(latex: Latex, name: string): void {
  speak(latex, name);
  for (const part of ['captions', 'date', 'extras']) latex.run(expansionOf(latex, part + name));
}

export function setMainLanguage(latex: Latex, name: string): void {
  const tag = languageCalled(name)?.tag;
  if (!tag) return;
  if (!languageCalled(name)?.names)
    latex.leaveOut(`the translation of headings into ${name}`, 'words');
  loaded(latex).main = name;
  latex.data.language = tag;
  if (tag.startsWith('en')) delete latex.data.frenchSpacing;
  else latex.data.frenchSpacing = true;
  placeNumbers(latex, name);
  select(latex, name);
}

export function installSwitches(latex: Latex): void {
  installCommands(latex);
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
      for (const character of characters) {
        if (latex.engine.meaningOf(active(character))?.kind === 'expandable')
          latex.engine.setCatcode(character, category);
      }
    });
  }
  // What the preamble added to the captions counts too.
  onHook(
    latex,
    'begindocument',
    () => void (loaded(latex).main && select(latex, loaded(latex).main)),
  );
}

function bindBabel(latex: Latex, options: readonly string[]): void {
  installSwitches(latex);
  const offered = [...optionState(latex).global, ...options];
  const names = offered.map((option) => option.replace(/^main *= */, '')).filter(languageCalled);
  for (const name of names) addLanguage(latex, name);
  const unknown = options.filter((option) => /^[a-z]+$/i.test(option) && !languageCalled(option));
  leaveOutKeys(latex, 'babel', unknown, {
    obeyed:
      'base silent showlanguages nocase noconfigs activeacute activegrave KeepShorthandsActive',
    others: 'words',
  });
  const main = offered.find((option) => /^main *=/.test(option))?.replace(/^main *= */, '');
  setMainLanguage(latex, main ?? names.at(-1) ?? '');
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

const BABEL_INTERNALS: InternalsTable = {
  flags: '@safe@actives',
  empty: 'bbl@loaded',
  macros: {
    'bbl@main@language': '\\languagename',
    'select@language': '\\selectlanguage',
    'babel@save#1': '',
    textormath: '\\TextOrMath',
  },
};

export const babel: PackageEntry = {
  files: 'babel.sty',
  state: 'bound',
  internals: BABEL_INTERNALS,
  binding: bindBabel,
  finishText: finishLanguages,
  leavesOut:
    'Headings are translated for Chinese, Dutch, English, French, German, Italian, Japanese, Korean, Portuguese and Spanish. Only German has shorthands of its own.',
};

export const german: PackageEntry = {
  files: 'german.sty ngerman.sty',
  state: 'bound',
  binding: (latex) => latex.run('\\usepackage[ngerman]{babel}'),
};
