// As in fancyvrb, an environment is `\FV@Environment{keys}{BASE}` and `\FVE@BASE`, and a command is
// `\FV@Command{keys}{BASE}`. They hand on to `\FVB@BASE` and `\FVC@BASE`, which packages add to.
import { words, type PackageEntry } from '../../latex/binding.ts';
import { defineCounter } from '../../latex/kernel/counters.ts';
import { currentEnvironment } from '../../latex/kernel/open-environments.ts';
import { loadPackage } from '../../latex/kernel/packages.ts';
import { expansionOf } from '../../latex/kernel/programming.ts';
import { familyOf, HANDLER } from '../../latex/key-families.ts';
import type { Latex } from '../../latex/latex.ts';
import type { Settings } from '../../latex/settings.ts';
import {
  braced,
  cs,
  other,
  sourceText,
  stringTokens,
  type Token,
  type Tokens,
} from '../../tex/tokens.ts';
import { installLiterals } from '../listings/rows.ts';
import {
  defineShortCode,
  fileLines,
  keepLines,
  readInlineCode,
  readLines,
} from '../listings/sources.ts';
import { fancyDefaults, setFancyKeys, useKeyValues } from './keys.ts';
import { LINE_COUNTER } from './selection.ts';
import { showBoxed, showFancy, showFancyInline, usualNumber } from './show.ts';

const SHOW_SPACES = stringTokens('showspaces,showtabs,');
const SHOWERS = { '': showFancy, L: showFancy, B: showBoxed };

/** The lines up to the end of this environment, or of the one that said `\VerbatimEnvironment`. */
export function readFancyLines(latex: Latex, settings: Settings): string[] {
  const outer = latex.string('\\FV@EnvironName');
  latex.setMacro('FV@EnvironName', '', true);
  return readLines(latex, settings, outer || undefined);
}

export function fancyFileLines(
  latex: Latex,
  settings: Settings,
  name: string,
): string[] | undefined {
  return fileLines(latex, settings, name)?.map((line) =>
    line.slice(settings.number('gobble') ?? 0),
  );
}

/** Saved text is a macro that hands each line to `\FV@ProcessLine`; documents make such macros too. */
function processing(lines: readonly string[]): Token[] {
  return lines.flatMap((line) => [cs('FV@ProcessLine'), ...braced(stringTokens(line))]);
}

const CODE_KEYS = ['commandchars', 'codes', 'defineactive'];

/** Which characters are special is settled where text is saved, and not where it is used. */
function save(latex: Latex, name: string, lines: readonly string[], settings: Settings): void {
  const keys = CODE_KEYS.flatMap((key) => [
    ...stringTokens(`${key}=`),
    ...braced(settings.tokens(key) ?? []),
    other(','),
  ]);
  latex.setMacro(`FV@SV@${name}`, processing(lines), true);
  latex.setMacro(`FV@codes@${name}`, keys, true);
}

function asSaved(latex: Latex, name: string, settings: Settings): Settings {
  if (settings.isOn('retokenize')) return settings;
  return fancyDefaults(latex).with(expansionOf(latex, `FV@codes@${name}`));
}

function savedLines(latex: Latex, name: string): string[] {
  const lines: string[] = [];
  if (!latex.isDefined(`FV@SV@${name}`)) latex.report('unsaved-verbatim', { name });
  latex.engine.grouped(() => {
    latex.ignore('FV@Gobble');
    latex.defineCommand('FV@ProcessLine', ['tokens'], (line) => void lines.push(sourceText(line)));
    latex.run(expansionOf(latex, `FV@SV@${name}`));
  });
  return lines;
}

/** Defines `\FVC@NAME`, which reads its arguments and does its work in a group. */
export function defineFancyCommand(
  latex: Latex,
  name: string,
  work: (settings: Settings) => Tokens | void,
): void {
  latex.defineCommand(`FVC@${name}`, [], () => {
    const after = latex.engine.grouped(() => work(useKeyValues(latex)));
    latex.setMacro('FV@KeyValues', []);
    latex.push(after ?? []);
  });
  declareCommand(latex, cs(name), name, []);
}

/** Defines `\FVB@NAME`, which reads the lines of an environment in a group, and gives the code for its end. */
export function defineFancyEnvironment(
  latex: Latex,
  name: string,
  begin: (settings: Settings) => Tokens | void,
): void {
  latex.defineCommand(`FVB@${name}`, [], () => {
    const closing = latex.engine.grouped(() => begin(useKeyValues(latex)));
    latex.setMacro('FV@KeyValues', []);
    latex.setMacro(`FVE@${name}`, closing ?? []);
  });
  latex.setMacro(`FVE@${name}`, []);
  declareEnvironment(latex, name, name, []);
}

function declareCommand(latex: Latex, name: Token, base: string, keys: Tokens): void {
  latex.defineCommand(name, [], () =>
    latex.push('\\FV@Command', braced(keys), braced(stringTokens(base))),
  );
}

function declareEnvironment(latex: Latex, name: string, base: string, keys: Tokens): void {
  for (const [star, preset] of [
    ['', keys],
    ['*', [...SHOW_SPACES, ...keys]],
  ] as const) {
    latex.setMacro(name + star, [
      cs('FV@Environment'),
      ...braced(preset),
      ...braced(stringTokens(base)),
    ]);
    latex.setMacro(`end${name}${star}`, [cs(`FVE@${base}`)]);
  }
}

/** A star, and keys in brackets, only if they come at once: anything else may be a delimiter. */
function beginCommand(latex: Latex, preset: Tokens, base: string): void {
  const source = latex.engine.input.directSource;
  const isStarred = source ? source.restOfLine().startsWith('*') : latex.read(['star'])[0];
  if (isStarred) source?.skip(1);
  const [list = []] = latex.read([base.endsWith('Verb') ? 'optionalOnLine' : 'optional']);
  latex.setMacro('FV@KeyValues', [
    ...preset,
    other(','),
    ...(isStarred ? SHOW_SPACES : []),
    ...list,
  ]);
  latex.push([cs(`FVC@${base}`)]);
}

function installInterface(latex: Latex): void {
  latex.defineCommand('FV@Command', ['tokens', 'string'], (preset, base) =>
    beginCommand(latex, preset, base),
  );
  latex.defineCommand(
    'FV@Environment',
    ['tokens', 'string', 'optionalOnLine'],
    (preset, base, list = []) => {
      latex.setMacro('FV@KeyValues', [...preset, other(','), ...list]);
      latex.push([cs(`FVB@${base}`)]);
    },
  );
  latex.defineCommand('FV@UseKeyValues', [], () => void useKeyValues(latex));
  latex.defineCommand('FV@Scan', [], () =>
    latex.run(processing(readFancyLines(latex, fancyDefaults(latex).with()))),
  );
  latex.defineCommand('FV@Input', ['string'], (name) =>
    latex.run(processing(fancyFileLines(latex, fancyDefaults(latex).with(), name) ?? [])),
  );
  latex.defineCommand(familyOf('FV') + HANDLER, ['tokens', 'tokens'], (key, value) =>
    setFancyKeys(latex, value.length > 0 ? [...key, other('='), ...braced(value)] : key),
  );
  latex.defineCommand('VerbatimEnvironment', [], () => {
    if (!latex.string('\\FV@EnvironName'))
      latex.setMacro('FV@EnvironName', currentEnvironment(latex));
  });
  const declaration = ['string', 'string', 'tokens'] as const;
  for (const name of words('Define Custom Recustom'))
    latex.defineCommand(`${name}VerbatimEnvironment`, declaration, (...parts) =>
      declareEnvironment(latex, ...parts),
    );
  for (const name of words('Custom Recustom'))
    latex.defineCommand(`${name}VerbatimCommand`, ['name', 'string', 'tokens'], (...parts) =>
      declareCommand(latex, ...parts),
    );
  // Lines reach `\FV@ProcessLine` as plain characters, so there is nothing for these to prepare.
  latex.ignore(
    'FV@DefineWhiteSpace FV@DefineTabOut FV@FontScanPrep FV@CatCodes FV@ObeyTabsInit VerbatimFootnotes',
  );
  latex.run('\\newwrite\\FV@OutFile');
  for (const name of ['FV@EnvironName', 'FV@KeyValues']) latex.setMacro(name, [], true);
  latex.defineMacros({
    'FV@AddKeyValues#1':
      '\\expandafter\\def\\expandafter\\FV@KeyValues\\expandafter{\\FV@KeyValues,#1}',
    'FV@ObeyTabs#1': '#1',
    'FV@Space': ' ',
    'FancyVerbFormatLine#1': '#1',
    'FancyVerbFormatText#1': '#1',
    FancyVerbSpace: '\\textvisiblespace',
    FancyVerbTab: '\\ensuremath{\\rightarrow}',
  });
}

function installDisplays(latex: Latex): void {
  for (const [kind, show] of Object.entries(SHOWERS)) {
    defineFancyEnvironment(latex, `${kind}Verbatim`, (settings) =>
      show(latex, readFancyLines(latex, settings), settings),
    );
    defineFancyCommand(latex, `${kind}VerbatimInput`, (settings) => {
      const lines = fancyFileLines(latex, settings, latex.read(['string'])[0]);
      if (lines) show(latex, lines, settings);
    });
    defineFancyCommand(latex, `${kind}UseVerbatim`, (settings) => {
      const [name] = latex.read(['string']);
      show(latex, savedLines(latex, name), asSaved(latex, name, settings));
    });
  }
  defineFancyEnvironment(latex, 'SaveVerbatim', (settings) => {
    const [name] = latex.read(['string']);
    save(latex, name, readFancyLines(latex, settings), settings);
  });
  defineFancyEnvironment(latex, 'VerbatimOut', (settings) => {
    const [name] = latex.read(['string']);
    keepLines(latex, name, readFancyLines(latex, settings));
  });
}

/** The keys in force, after those that `\fvinlineset` has for inline code. */
export function inlineKeys(latex: Latex, given: Tokens): Settings {
  setFancyKeys(latex, expansionOf(latex, 'FV@InlineKeyValues'));
  setFancyKeys(latex, given);
  return fancyDefaults(latex).with();
}

function installInline(latex: Latex): void {
  const defineInline = (name: string, read: () => string): void => {
    latex.defineCommand(`FVC@${name}`, [], () => {
      const [given, code] = [expansionOf(latex, 'FV@KeyValues'), read()];
      latex.setMacro('FV@KeyValues', []);
      latex.engine.grouped(() => showFancyInline(latex, code, inlineKeys(latex, given)));
    });
    declareCommand(latex, cs(name), name, []);
  };
  defineInline('Verb', () => readInlineCode(latex));
  defineFancyCommand(latex, 'UseVerb', (settings) => {
    const [name] = latex.read(['string']);
    showFancyInline(latex, savedLines(latex, name).join(' '), asSaved(latex, name, settings));
  });
  defineInline('EscVerb', () =>
    sourceText(latex.read(['tokens'])[0]).replace(/\\([^a-zA-Z])/g, '$1'),
  );
  defineFancyCommand(latex, 'SaveVerb', (settings) => {
    const [name] = latex.read(['string']);
    save(latex, name, [readInlineCode(latex)], settings);
    return settings.tokens('aftersave');
  });
  defineShortCode(latex, ['DefineShortVerb', 'UndefineShortVerb'], (code, keys = []) =>
    latex.engine.grouped(() => showFancyInline(latex, code, inlineKeys(latex, keys))),
  );
  latex.defineMacros({
    'FV@InlineKeyValues': '',
    'fvinlineset#1':
      '\\expandafter\\def\\expandafter\\FV@InlineKeyValues\\expandafter{\\FV@InlineKeyValues,#1}',
  });
}

function bindFancyvrb(latex: Latex): void {
  loadPackage(latex, 'keyval');
  defineCounter(latex, LINE_COUNTER);
  usualNumber(latex);
  installLiterals(latex);
  latex.defineCommand('fvset', ['tokens'], (list) => setFancyKeys(latex, list));
  installInterface(latex);
  installDisplays(latex);
  installInline(latex);
}

export const fancyvrb: PackageEntry = {
  files: 'fancyvrb.sty',
  state: 'bound',
  binding: bindFancyvrb,
  leavesOut: 'proportional faces, `fillcolor`, `vspace`, `listparameters` and `resetmargins`',
  signs: { names: 'Verbatim fvset DefineVerbatimEnvironment VerbatimInput' },
};
