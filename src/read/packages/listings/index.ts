import { perDocument, type PackageEntry } from '../../latex/binding.ts';
import { defineCounter } from '../../latex/kernel/counters.ts';
import { onHook } from '../../latex/kernel/hooks.ts';
import { loadPackage } from '../../latex/kernel/packages.ts';
import { addTopHeading } from '../../latex/kernel/sections.ts';
import { familyOf, HANDLER } from '../../latex/key-families.ts';
import type { Latex } from '../../latex/latex.ts';
import { Cell } from '../../tex/scope.ts';
import { braced, Catcode, cs, other, stringTokens, type Tokens } from '../../tex/tokens.ts';
import { defineCaptionKind, numberWithin } from './display.ts';
import { installInternals, runHooks } from './internals.ts';
import { expandKeys, languageKey, languageSettings, listingState, settingsWith } from './keys.ts';
import { addListingCaption, showInline, showListing } from './show.ts';
import { defineShortCode, fileLines, keepLines, readInlineCode, readLines } from './sources.ts';

/** Where the lines of a new environment go, and whether they are shown too. */
const copy = perDocument(() => new Cell<{ file: string; shown: boolean } | undefined>(undefined));

/**
 * Defines the start of an environment whose text is verbatim. It takes arguments as with
 * `\newenvironment`, but looking for an optional one does not touch the first line.
 */
export function defineVerbatimBody(
  latex: Latex,
  name: string,
  arity: string,
  preset: Tokens | undefined,
  begin: Tokens,
): void {
  const count = Math.min(Math.max(Math.trunc(Number(arity)) || 0, preset ? 1 : 0), 9);
  const opening = cs(`${name} opening`);
  latex.run(
    [cs('def'), opening],
    Array.from({ length: count }, (_, i) => `#${i + 1}`).join(''),
    braced(begin),
  );
  const run = (): void => {
    const optional = preset ? [latex.read(['optionalOnLine'])[0] ?? preset] : [];
    const others = Array.from({ length: count - optional.length }, () => latex.read(['tokens'])[0]);
    latex.push([opening], [...optional, ...others].flatMap(braced));
  };
  // It is the author's and not built in, so a later definition always replaces it.
  latex.engine.define(name, { kind: 'command', name, run });
}

function readEnvironment(latex: Latex, name?: string): void {
  const given = settingsWith(latex);
  const lines = readLines(
    latex,
    given,
    name,
    Math.min(Math.max(given.number('tabsize') ?? 8, 1), 64),
  );
  const target = copy(latex).value;
  if (target) keepLines(latex, target.file, lines);
  if (target?.shown !== false) showListing(latex, lines);
}

function inputListing(latex: Latex, list: Tokens | undefined, file: string): void {
  latex.engine.grouped(() => {
    runHooks(latex, 'PreSet');
    const keys = settingsWith(latex, list);
    const folder = keys.string('inputpath')?.replace(/(?<=[^/])$/, '/') ?? '';
    const lines = fileLines(latex, keys, folder + file);
    if (lines) showListing(latex, lines, { file });
  });
}

function defineLanguage(latex: Latex, dialect: string | undefined, name: string): void {
  const [baseDialect] = latex.read(['optionalString']);
  const base = baseDialect === undefined ? '' : `[${baseDialect}]${latex.read(['string'])[0]}`;
  const [list] = latex.read(['tokens', 'optional']);
  const own = expandKeys(latex, list);
  // Sidehead's lexer stays underneath a language that the document describes again.
  const builtOn = languageSettings(
    latex,
    base || (own.some(([key]) => key === 'language') ? '' : name),
  );
  const isNew = base === '' && listingState(latex).languages.has(languageKey(name));
  const key = languageKey(`[${dialect ?? ''}]${name}`);
  listingState(latex).languages.set(key, [...(isNew ? builtOn.slice(0, 1) : builtOn), ...own]);
}

function installDefinitions(latex: Latex): void {
  const { styles, languages } = listingState(latex);
  latex.defineCommand('lstset', ['tokens'], (list) => void settingsWith(latex, list));
  latex.defineCommand(familyOf('lst') + HANDLER, ['tokens', 'tokens'], (key, value) => {
    settingsWith(latex, value.length > 0 ? [...key, other('='), ...braced(value)] : key);
  });
  latex.defineCommand('lstdefinestyle', ['string'], (name) => {
    // Styles may name the package's internals.
    const [list] = latex.engine.grouped(() => {
      latex.engine.setCatcode('@', Catcode.letter);
      return latex.read(['tokens']);
    });
    styles.set(name.toLowerCase(), expandKeys(latex, list));
  });
  latex.defineCommand('lstdefinelanguage', ['optionalString', 'string'], (dialect, name) =>
    defineLanguage(latex, dialect, name),
  );
  const named = ['optionalString', 'string'] as const;
  latex.defineCommand('lstalias', [...named, ...named], (dialect, name, ofDialect, of) => {
    const settings = languageSettings(latex, `[${ofDialect ?? ''}]${of}`);
    languages.set(languageKey(`[${dialect ?? ''}]${name}`), settings);
  });
  latex.defineLeftOut('lstdefineformat', ['tokens', 'tokens'], 'look');
  latex.defineCommand(
    'lstnewenvironment',
    ['string', 'optionalString', 'optional', 'tokens', 'tokens'],
    (name, arity = '', preset, begin, end) => {
      const body = [cs('lst@body'), ...braced(stringTokens(name))];
      defineVerbatimBody(latex, name, arity, preset, [cs('lst@presets'), ...begin, ...body]);
      latex.run([cs('def'), cs(`end${name}`)], braced(end));
    },
  );
  latex.defineCommand('lst@presets', [], () => runHooks(latex, 'PreSet'));
  latex.defineCommand('lst@body', ['string'], (name) => readEnvironment(latex, name));
}

function bindListings(latex: Latex, options: readonly string[]): void {
  const { scope } = latex.engine;
  loadPackage(latex, 'keyval');
  defineCaptionKind(latex, 'lstlisting', 'lstlistingname');
  defineCounter(latex, 'lstnumber');
  installInternals(latex);
  installDefinitions(latex);
  if (options.includes('draft')) latex.leaveOut('the option draft of listings', 'words');
  latex.defineMacros({ lstlistlistingname: 'Listings', lstname: '' });
  onHook(latex, 'begindocument', () => {
    const keys = settingsWith(latex);
    const isWithin = !keys.has('numberbychapter') || keys.isOn('numberbychapter');
    if (isWithin && latex.isDefined('c@chapter')) numberWithin(latex, 'lstlisting', 'chapter');
  });
  latex.defineEnvironment('lstlisting', ['optionalOnLine'], (list) => {
    runHooks(latex, 'PreSet');
    settingsWith(latex, list);
    readEnvironment(latex);
  });
  latex.defineCommand('lstinputlisting', ['optional', 'string'], (list, file) =>
    inputListing(latex, list, file),
  );
  latex.defineCommand('lstinline', ['optionalOnLine'], (list) =>
    showInline(latex, () => readInlineCode(latex), list),
  );
  defineShortCode(latex, ['lstMakeShortInline', 'lstDeleteShortInline'], (code, list) =>
    showInline(latex, () => code, list),
  );
  for (const [name, shown] of [
    ['lst@BeginWriteFile', false],
    ['lst@BeginAlsoWriteFile', true],
  ] as const)
    latex.defineCommand(name, ['string'], (file) => scope.set(copy(latex), { file, shown }));
  latex.defineCommand('lst@EndWriteFile', [], () => scope.set(copy(latex), undefined));
  latex.defineCommand('lst@MakeCaption', ['string'], (position) => {
    const keys = settingsWith(latex);
    if (position === (keys.string('captionpos') ?? 't')) addListingCaption(latex, keys);
  });
  latex.defineCommand('lstlistoflistings', [], () => {
    addTopHeading(latex, 'lstlistlistingname');
    latex.run('\\@starttoc{lol}');
  });
}

export const listings: PackageEntry = {
  files: 'listings.sty',
  state: 'bound',
  binding: bindListings,
  parts: 'listingsutf8.sty lstautogobble.sty',
  leavesOut:
    'proportional faces, double and rounded frames, the skips around a listing, the marks at a line break, visible spaces in strings, keywords in `\\lstinline`, `format`, and hooks into the output of characters',
  signs: {
    names: 'lstlisting lstset lstinline lstinputlisting lstnewenvironment lstdefinestyle',
    text: /\\begin\{lstlisting\}|\\lstinline\b/,
  },
};
