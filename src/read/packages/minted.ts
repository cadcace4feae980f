import type { PackageEntry } from '../latex/binding.ts';
import { beginFloat } from '../latex/kernel/floats.ts';
import { loadPackages } from '../latex/kernel/packages.ts';
import { addTopHeading } from '../latex/kernel/sections.ts';
import type { Latex } from '../latex/latex.ts';
import { parseSettings, type Settings } from '../latex/settings.ts';
import type { Tokens } from '../tex/tokens.ts';
import { fancyDefaults, readFancyLines } from './fancyvrb.ts';
import { fileLines, readInlineCode } from './listings/display.ts';
import { defineCaptionKind, showLines } from './listings/show.ts';

function bindMinted(latex: Latex): void {
  loadPackages(latex, 'fvextra xcolor');
  latex.defineMacros({ listoflistingscaption: 'List of Listings' });
  latex.ignore('usemintedstyle setmintedinline', ['optional', 'tokens']);
  const byLanguage = new Map<string, Tokens>();
  const settingsFor = (language: string, ...lists: (Tokens | undefined)[]): Settings =>
    fancyDefaults(latex).with(byLanguage.get(language), ...lists);
  const display = (language: string, ...lists: (Tokens | undefined)[]): void => {
    const settings = settingsFor(language, ...lists);
    showLines(latex, readFancyLines(latex, settings), settings, language);
  };
  const input = (language: string, name: string, ...lists: (Tokens | undefined)[]): void => {
    const settings = settingsFor(language, ...lists);
    const lines = fileLines(latex, settings, name);
    if (lines) showLines(latex, lines, settings, language);
  };
  const line = (language: string, ...lists: (Tokens | undefined)[]): void =>
    showLines(latex, [readInlineCode(latex)], settingsFor(language, ...lists), language);
  const inline = (): void =>
    latex.tree.inline({ type: 'inlineCode', value: readInlineCode(latex) });

  latex.defineCommand('setminted', ['optionalString', 'tokens'], (language, list) => {
    if (language) byLanguage.set(language, list);
    else fancyDefaults(latex).add(parseSettings(latex, list));
  });
  const kinds = ['optional', 'string'] as const;
  latex.defineEnvironment('minted', kinds, (list, language) => display(language, list));
  latex.defineCommand('inputminted', [...kinds, 'string'], (list, language, name) =>
    input(language, name, list),
  );
  latex.defineCommand('mint', kinds, (list, language) => line(language, list));
  latex.defineCommand('mintinline', kinds, inline);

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
  latex.defineCommand('newmintinline', shortcut, (name, language) =>
    latex.defineCommand(name ?? `${language}inline`, ['optionalOnLine'], inline),
  );
  latex.defineCommand('newmintedfile', shortcut, (name, language, preset) =>
    latex.defineCommand(name ?? `${language}file`, kinds, (list, file) =>
      input(language, file, preset, list),
    ),
  );

  defineCaptionKind(latex, 'listing', 'listingscaption');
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
  state: 'bound',
  binding: bindMinted,
  requires: 'kvoptions ifthen',
};
