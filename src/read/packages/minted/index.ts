import { perDocument, type PackageEntry } from '../../latex/binding.ts';
import { counterValue, setCounter } from '../../latex/kernel/counters.ts';
import { beginFloat } from '../../latex/kernel/floats.ts';
import { loadPackages } from '../../latex/kernel/packages.ts';
import { expansionOf } from '../../latex/kernel/programming.ts';
import { addTopHeading } from '../../latex/kernel/sections.ts';
import type { Latex } from '../../latex/latex.ts';
import type { Settings } from '../../latex/settings.ts';
import { other, type Tokens } from '../../tex/tokens.ts';
import { fancyFileLines, readFancyLines } from '../fancyvrb/index.ts';
import { fancyDefaults, setFancyKeys } from '../fancyvrb/keys.ts';
import { LINE_COUNTER } from '../fancyvrb/selection.ts';
import { showBoxed, showFancy, showFancyInline } from '../fancyvrb/show.ts';
import { defineCaptionKind, numberWithin } from '../listings/display.ts';
import { readInlineCode } from '../listings/sources.ts';
import { colouringOf, cutLines } from './code.ts';

type Lists = (Tokens | undefined)[];

/** With `lexerlinenos` each language goes on from its own last number, and files may share in that. */
const numbering = perDocument(() => ({
  byLanguage: false,
  ofFiles: false,
  last: new Map<string, number>(),
}));

/** The macro that keeps the keys of `\setminted` or `\setmintedinline`, for a language or for all. */
const keysName = (command: string, language = ''): string => `minted@${command}@${language}`;

/** The keys in force for this code, until the group ends. */
function settingsFor(latex: Latex, language: string, lists: Lists, isInline = false): Settings {
  const commands = isInline ? ['setminted', 'setmintedinline'] : ['setminted'];
  for (const command of commands)
    for (const which of ['', language])
      setFancyKeys(latex, expansionOf(latex, keysName(command, which)));
  for (const list of lists) setFancyKeys(latex, list);
  return fancyDefaults(latex).with();
}

function show(
  latex: Latex,
  language: string,
  lists: Lists,
  read: (settings: Settings) => string[] | undefined,
  isFile = false,
): void {
  const { byLanguage, ofFiles, last } = numbering(latex);
  const isOwn = isFile ? ofFiles : byLanguage;
  if (isOwn) setCounter(latex, LINE_COUNTER, last.get(language) ?? 0);
  latex.engine.grouped(() => {
    const settings = settingsFor(latex, language, lists);
    const lines = read(settings);
    const display = settings.string('envname') === 'BVerbatim' ? showBoxed : showFancy;
    if (lines)
      display(
        latex,
        cutLines(latex, lines, settings),
        settings,
        colouringOf(latex, language, settings),
      );
  });
  if (isOwn) last.set(language, counterValue(latex, LINE_COUNTER));
}

function installCode(latex: Latex): void {
  const display = (language: string, ...lists: Lists): void =>
    show(latex, language, lists, (settings) => readFancyLines(latex, settings));
  const input = (language: string, name: string, ...lists: Lists): void =>
    show(latex, language, lists, (settings) => fancyFileLines(latex, settings, name), true);
  const line = (language: string, ...lists: Lists): void =>
    show(latex, language, lists, () => [readInlineCode(latex)]);
  const inline = (language: string, ...lists: Lists): void => {
    const code = readInlineCode(latex);
    latex.engine.grouped(() => {
      const settings = settingsFor(latex, language, lists, true);
      showFancyInline(latex, code, settings, colouringOf(latex, language, settings));
    });
  };
  const kinds = ['optional', 'string'] as const;
  latex.defineEnvironment('minted', kinds, (list, language) => display(language, list));
  latex.defineCommand('inputminted', [...kinds, 'string'], (list, language, name) =>
    input(language, name, list),
  );
  latex.defineCommand('mint', kinds, (list, language) => line(language, list));
  latex.defineCommand('mintinline', kinds, (list, language) => inline(language, list));

  const shortcut = ['optionalString', 'string', 'tokens'] as const;
  latex.defineCommand('newminted', shortcut, (given, language, preset) => {
    const name = given ?? `${language}code`;
    latex.defineEnvironment(name, ['optionalOnLine'], (list) => display(language, preset, list));
    latex.defineEnvironment(`${name}*`, ['tokens'], (list) => display(language, preset, list));
  });
  latex.defineCommand('newmint', shortcut, (name, language, preset) =>
    latex.defineCommand(name ?? language, ['optionalOnLine'], (list) =>
      line(language, preset, list),
    ),
  );
  latex.defineCommand('newmintinline', shortcut, (name, language, preset) =>
    latex.defineCommand(name ?? `${language}inline`, ['optionalOnLine'], (list) =>
      inline(language, preset, list),
    ),
  );
  latex.defineCommand('newmintedfile', shortcut, (name, language, preset) =>
    latex.defineCommand(name ?? `${language}file`, kinds, (list, file) =>
      input(language, file, preset, list),
    ),
  );
}

function bindMinted(latex: Latex, options: readonly string[]): void {
  loadPackages(latex, 'fvextra xcolor');
  installCode(latex);
  const asks = (pattern: RegExp): boolean => options.some((option) => pattern.test(option));
  numbering(latex).byLanguage = asks(/^(?:input)?(?:lang|lexer)linenos(?:=true)?$/);
  numbering(latex).ofFiles = asks(/^input(?:lang|lexer)linenos(?:=true)?$/);
  for (const command of ['setminted', 'setmintedinline']) {
    latex.defineCommand(command, ['optionalString', 'tokens'], (language, list) => {
      const name = keysName(command, language);
      latex.setMacro(name, [...expansionOf(latex, name), other(','), ...list]);
    });
  }
  latex.defineLeftOut('usemintedstyle', ['optional', 'tokens'], 'look');
  latex.defineMacros({ listoflistingscaption: 'List of Listings' });
  defineCaptionKind(latex, 'listing', 'listingscaption');
  const division = options.find((option) => option === 'chapter' || option === 'section');
  if (division) numberWithin(latex, 'listing', division);
  latex.defineEnvironment('listing', ['optionalString'], (placement) =>
    beginFloat(latex, 'listing', placement),
  );
  latex.defineCommand('listoflistings', [], () => {
    addTopHeading(latex, 'listoflistingscaption');
    latex.run('\\@starttoc{lol}');
  });
}

export const minted: PackageEntry = {
  files: 'minted.sty',
  parts: 'minted1.sty minted2.sty',
  state: 'bound',
  binding: bindMinted,
  requires: 'kvoptions ifthen xstring',
  options: { words: 'placeholder' },
  leavesOut: "Pygments's styles and extra keywords, and colours in `\\mintinline`",
};
