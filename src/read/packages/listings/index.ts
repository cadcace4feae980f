import { perDocument, type PackageEntry } from '../../latex/binding.ts';
import { loadPackage } from '../../latex/kernel/packages.ts';
import { addTopHeading } from '../../latex/kernel/sections.ts';
import type { Latex } from '../../latex/latex.ts';
import { Defaults, parseSettings, Settings, type Setting } from '../../latex/settings.ts';
import { Cell } from '../../tex/scope.ts';
import { braced, cs, stringTokens, type Tokens } from '../../tex/tokens.ts';
import { fileLines, keepLines, readInlineCode, readLines } from './display.ts';
import { typesetLines } from './examples.ts';
import { addListingCaption, defineCaptionKind, defineShortCode, showLines } from './show.ts';

const state = perDocument((latex) => ({
  defaults: new Defaults(latex),
  styles: new Map<string, Setting[]>(),
  /** For a document's own languages, the one that each builds on. */
  bases: new Map<string, string>(),
  /** Where the lines of a new environment go, and whether they are shown too. */
  copy: new Cell<{ file: string; shown: boolean } | undefined>(undefined),
}));

/** The keys in a list, with those of each style in its place. */
function expanded(latex: Latex, list: Tokens | undefined): Setting[] {
  const settings = parseSettings(latex, list).flatMap((setting) =>
    setting[0] === 'style'
      ? (state(latex).styles.get(latex.string(setting[1] ?? [])) ?? [])
      : [setting],
  );
  return [...new Map(settings)];
}

export function settingsWith(latex: Latex, list?: Tokens): Settings {
  return new Settings(latex, [...state(latex).defaults.with().values, ...expanded(latex, list)]);
}

function show(
  latex: Latex,
  lines: readonly string[] | undefined,
  settings: Settings,
  otherwise = '',
): void {
  if (!lines) return;
  const language = settings.string('language') ?? otherwise;
  const isBelow = settings.string('captionpos') === 'b';
  if (!isBelow) addListingCaption(latex, settings);
  showLines(latex, lines, settings, state(latex).bases.get(language.toLowerCase()) ?? language);
  if (isBelow) addListingCaption(latex, settings);
}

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
  latex.defineCommand(name, [], () => {
    const optional = preset ? [latex.read(['optionalOnLine'])[0] ?? preset] : [];
    const others = Array.from({ length: count - optional.length }, () => latex.read(['tokens'])[0]);
    latex.push([opening], [...optional, ...others].flatMap(braced));
  });
}

function readOwnEnvironment(latex: Latex, name: string): void {
  const settings = settingsWith(latex);
  const lines = readLines(latex, settings, name);
  const copy = state(latex).copy.value;
  if (copy) keepLines(latex, copy.file, lines);
  if (copy?.shown !== false) show(latex, lines, settings);
}

function bindListings(latex: Latex): void {
  const { defaults, styles, bases, copy } = state(latex);
  defineCaptionKind(latex, 'lstlisting', 'lstlistingname');
  defaults.answerTo('lst');
  loadPackage(latex, 'keyval');
  latex.defineMacros({
    lstlistlistingname: 'Listings',
    lstname: '',
    thelstnumber: '',
    'lst@true': '\\let\\lst@if\\iftrue',
    'lst@false': '\\let\\lst@if\\iffalse',
    'lst@AddTo': '\\g@addto@macro',
  });
  latex.ignore('lstloadlanguages lstloadaspects lst@RequireAspects', ['tokens']);
  latex.ignore('lstalias lst@AddToHook', ['tokens', 'tokens']);
  latex.defineCommand('lstset', ['tokens'], (list) => defaults.add(expanded(latex, list)));
  latex.defineCommand(
    'lstdefinestyle',
    ['string', 'tokens'],
    (name, list) => void styles.set(name, expanded(latex, list)),
  );
  latex.defineCommand(
    'lstdefinelanguage',
    ['optional', 'string', 'optional'],
    (_dialect, name, baseDialect) => {
      if (baseDialect) bases.set(name.toLowerCase(), latex.read(['string'])[0]);
      latex.read(['tokens', 'optional']);
    },
  );
  latex.defineEnvironment('lstlisting', ['optionalOnLine'], (list) => {
    const settings = settingsWith(latex, list);
    show(latex, readLines(latex, settings), settings);
  });
  latex.defineCommand('lstinputlisting', ['optional', 'string'], (list, name) => {
    const settings = settingsWith(latex, list);
    latex.setMacro('lstname', name);
    show(latex, fileLines(latex, settings, name), settings);
  });
  latex.defineCommand('lstinline', ['optionalOnLine'], () =>
    latex.tree.inline({ type: 'inlineCode', value: readInlineCode(latex) }),
  );
  latex.defineCommand('lst@body', ['string'], (name) => readOwnEnvironment(latex, name));
  latex.defineCommand(
    'lstnewenvironment',
    ['string', 'optionalString', 'optional', 'tokens', 'tokens'],
    (name, arity = '', preset, begin, end) => {
      defineVerbatimBody(latex, name, arity, preset, [
        ...begin,
        cs('lst@body'),
        ...braced(stringTokens(name)),
      ]);
      latex.run([cs('def'), cs(`end${name}`)], braced(end));
    },
  );
  for (const [name, shown] of [
    ['lst@BeginWriteFile', false],
    ['lst@BeginAlsoWriteFile', true],
  ] as const) {
    latex.defineCommand(name, ['string'], (file) => latex.engine.scope.set(copy, { file, shown }));
  }
  latex.defineCommand('lst@EndWriteFile', [], () => latex.engine.scope.set(copy, undefined));
  latex.defineCommand('lstlistoflistings', [], () => {
    addTopHeading(latex, 'lstlistlistingname');
    latex.run('\\@starttoc{lol}');
  });
  defineShortCode(latex, 'lstMakeShortInline', 'lstDeleteShortInline');
}

/** Shows an example's code and then its result. */
export function addExample(
  latex: Latex,
  lines: readonly string[] | undefined,
  settings: Settings,
): void {
  show(latex, lines, settings, 'tex');
  // An example may be a whole document, of which only the body can be set here.
  const start = lines?.findIndex((line) => line.includes('\\begin{document}')) ?? -1;
  const body = lines?.slice(start + 1).filter((line) => !line.includes('\\end{document}'));
  if (body) typesetLines(latex, body);
}

export const listings: PackageEntry = {
  files: 'listings.sty',
  state: 'bound',
  binding: bindListings,
  parts: 'listingsutf8.sty lstautogobble.sty',
  signs: {
    names: 'lstlisting lstset lstinline lstinputlisting lstnewenvironment lstdefinestyle',
    text: /\\begin\{lstlisting\}|\\lstinline\b/,
  },
};
