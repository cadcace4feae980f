import { perDocument, words, type PackageEntry } from '../latex/binding.ts';
import { defineCounter } from '../latex/kernel/counters.ts';
import { currentEnvironment } from '../latex/kernel/open-environments.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import { expansionOf } from '../latex/kernel/programming.ts';
import type { Latex } from '../latex/latex.ts';
import { Defaults, parseSettings, type Settings } from '../latex/settings.ts';
import { braced, cs, sourceText, stringTokens, type Token, type Tokens } from '../tex/tokens.ts';
import { fileLines, keepLines, readInlineCode, readLines } from './listings/display.ts';
import { defineShortCode, showLines } from './listings/show.ts';

export const fancyDefaults = perDocument((latex) => new Defaults(latex));

/** The lines up to the end of this environment, or of the one that said `\VerbatimEnvironment`. */
export function readFancyLines(latex: Latex, settings: Settings): string[] {
  const outer = latex.string('\\FV@EnvironName');
  latex.setMacro('FV@EnvironName', '', true);
  return readLines(latex, settings, outer || undefined);
}

export function show(latex: Latex, lines: readonly string[] | undefined, settings: Settings): void {
  const label = settings.tokens('label');
  if (!lines) return;
  if (label && latex.string(label) !== 'none')
    latex.run('\\par{\\centering\\small', label, '\\par}\\nopagebreak');
  showLines(latex, lines, settings);
}

function defineVerbatim(latex: Latex, name: string, preset: Tokens = []): void {
  for (const star of ['', '*']) {
    latex.defineEnvironment(name + star, ['optionalOnLine'], (list) => {
      const settings = fancyDefaults(latex).with(
        preset,
        star ? stringTokens('showspaces') : [],
        list,
      );
      show(latex, readFancyLines(latex, settings), settings);
    });
  }
}

/** A star, and keys in brackets, only if they come at once: anything else is a delimiter. */
export function readInlineOptions(latex: Latex): boolean {
  const source = latex.engine.input.directSource;
  const starred = source ? source.restOfLine().startsWith('*') : latex.read(['star'])[0];
  if (starred) source?.skip(1);
  latex.read(['optionalOnLine']);
  return starred;
}

/** Saved text is a macro that hands each line to `\FV@ProcessLine`; documents make such macros too. */
export function saveLines(latex: Latex, name: string, lines: readonly string[]): void {
  const calls = lines.flatMap((line) => [cs('FV@ProcessLine'), ...braced(stringTokens(line))]);
  latex.setMacro(`FV@SV@${name}`, calls, true);
}

export function savedLines(latex: Latex, name: string): string[] {
  const lines: string[] = [];
  if (!latex.isDefined(`FV@SV@${name}`)) latex.report('unsaved-verbatim', { name });
  latex.engine.grouped(() => {
    latex.ignore('FV@Gobble');
    latex.defineCommand('FV@ProcessLine', ['tokens'], (line) => void lines.push(sourceText(line)));
    latex.run(expansionOf(latex, `FV@SV@${name}`));
  });
  return lines;
}

function installSaving(latex: Latex): void {
  const defaults = fancyDefaults(latex);
  const recall = (name: string): string[] => savedLines(latex, name);
  latex.defineEnvironment('SaveVerbatim', ['optionalOnLine', 'string'], (list, name) => {
    saveLines(latex, name, readFancyLines(latex, defaults.with(list)));
  });
  latex.defineCommand('SaveVerb', ['optional', 'string'], (list, name) => {
    saveLines(latex, name, [readInlineCode(latex)]);
    latex.push(defaults.with(list).tokens('aftersave') ?? []);
  });
  latex.defineCommand('UseVerb', ['star', 'optional', 'string'], (showSpaces, _list, name) =>
    latex.tree.inline({
      type: 'inlineCode',
      value: recall(name).join(' '),
      ...(showSpaces && { showSpaces }),
    }),
  );
  latex.defineCommand('UseVerbatim', ['optional', 'string'], (list, name) =>
    show(latex, recall(name), defaults.with(list)),
  );
  latex.alias('LUseVerbatim', 'UseVerbatim');
  latex.defineCommand('BUseVerbatim', ['optional', 'string'], (list, name) => {
    const lines = recall(name);
    if (lines.length === 1) latex.tree.inline({ type: 'inlineCode', value: lines.join('') });
    else show(latex, lines, defaults.with(list));
  });
  latex.defineEnvironment('VerbatimOut', ['optionalOnLine', 'string'], (list, name) =>
    keepLines(latex, name, readFancyLines(latex, defaults.with(list))),
  );
}

function installCustomising(latex: Latex): void {
  latex.defineCommand(
    'DefineVerbatimEnvironment',
    ['string', 'string', 'tokens'],
    (name, base, preset) => {
      if (/^[BL]?Verbatim$/.test(base)) return defineVerbatim(latex, name, preset);
      const original = latex.engine.meaningOf(base);
      latex.engine.define(`${name} base`, original);
      latex.setMacro(name, [cs('fvset'), ...braced(preset), cs(`${name} base`)]);
      latex.alias(`end${name}`, `end${base}`);
    },
  );
  latex.alias('CustomVerbatimEnvironment RecustomVerbatimEnvironment', 'DefineVerbatimEnvironment');
  latex.defineCommand(
    'CustomVerbatimCommand',
    ['name', 'string', 'tokens'],
    (name, base, preset) => {
      if (base.endsWith('VerbatimInput')) defineInput(latex, name, preset);
      else latex.engine.define(name, latex.engine.meaningOf(base));
    },
  );
  latex.alias('RecustomVerbatimCommand', 'CustomVerbatimCommand');
}

function defineInput(latex: Latex, name: Token | string, preset?: Tokens): void {
  latex.defineCommand(name, ['star', 'optional', 'string'], (_star, list, file) => {
    const settings = fancyDefaults(latex).with(preset, list);
    show(latex, fileLines(latex, settings, file), settings);
  });
}

function bindFancyvrb(latex: Latex): void {
  loadPackage(latex, 'keyval');
  fancyDefaults(latex).answerTo('FV');
  latex.defineCommand('fvset', ['tokens'], (list) =>
    fancyDefaults(latex).add(parseSettings(latex, list)),
  );
  for (const name of words('Verbatim BVerbatim LVerbatim')) {
    defineVerbatim(latex, name);
    defineInput(latex, `${name}Input`);
  }
  latex.setMacro('FV@EnvironName', '', true);
  latex.defineCommand('VerbatimEnvironment', [], () => {
    if (!latex.string('\\FV@EnvironName'))
      latex.setMacro('FV@EnvironName', currentEnvironment(latex));
  });
  latex.defineCommand('Verb', [], () => {
    const showSpaces = readInlineOptions(latex);
    latex.tree.inline({
      type: 'inlineCode',
      value: readInlineCode(latex),
      ...(showSpaces && { showSpaces }),
    });
  });
  defineShortCode(latex, 'DefineShortVerb', 'UndefineShortVerb');
  defineCounter(latex, 'FancyVerbLine');
  latex.defineMacros({
    'FancyVerbFormatLine#1': '#1',
    'FancyVerbFormatText#1': '#1',
    FancyVerbSpace: ' ',
    FancyVerbTab: ' ',
  });
  latex.ignore('VerbatimFootnotes');
  latex.ignore('fvinlineset', ['tokens']);
  latex.defineCommand('EscVerb', ['star', 'optional', 'tokens'], '\\texttt{#2}');
  installSaving(latex);
  installCustomising(latex);
}

export const fancyvrb: PackageEntry = {
  files: 'fancyvrb.sty',
  state: 'bound',
  binding: bindFancyvrb,
  signs: { names: 'Verbatim fvset DefineVerbatimEnvironment VerbatimInput' },
};
