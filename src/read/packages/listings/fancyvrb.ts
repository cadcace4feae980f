// fancyvrb, with fvextra's additions.
import { perDocument, words } from '../../latex/binding.ts';
import { defineCounter } from '../../latex/kernel/counters.ts';
import { currentEnvironment } from '../../latex/kernel/environments.ts';
import { loadPackage } from '../../latex/kernel/packages.ts';
import type { Latex } from '../../latex/latex.ts';
import { braced, cs, stringTokens, type Token, type Tokens } from '../../tex/tokens.ts';
import { defineCommands } from '../declared/declare.ts';
import { parseSettings, type Settings } from '../settings.ts';
import { Defaults, fileLines, keepLines, readInlineCode, readLines } from './display.ts';
import { typesetLines } from './examples.ts';
import { defineShortCode, showLines } from './show.ts';

export const fancyDefaults = perDocument((latex) => new Defaults(latex));

/** The lines up to the end of this environment, or of the one that said `\VerbatimEnvironment`. */
export function readFancyLines(latex: Latex, settings: Settings): string[] {
  const outer = latex.string('\\FV@EnvironName');
  latex.setMacro('FV@EnvironName', '', true);
  return readLines(latex, settings, outer || undefined);
}

function show(latex: Latex, lines: readonly string[] | undefined, settings: Settings): void {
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

function installSaving(latex: Latex): void {
  const defaults = fancyDefaults(latex);
  const saved = new Map<string, string[]>();
  const recall = (name: string): string[] => {
    if (!saved.has(name)) latex.report('unsaved-verbatim', { name });
    return saved.get(name) ?? [];
  };
  latex.defineEnvironment('SaveVerbatim', ['optionalOnLine', 'string'], (list, name) => {
    saved.set(name, readFancyLines(latex, defaults.with(list)));
  });
  latex.defineCommand('SaveVerb', ['optional', 'string'], (list, name) => {
    saved.set(name, [readInlineCode(latex)]);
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
  latex.alias('BUseVerbatim LUseVerbatim', 'UseVerbatim');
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

export function fancyvrb(latex: Latex): void {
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
  defineCommands(latex, {
    VerbatimFootnotes: '',
    'fvinlineset:m': '',
    'EscVerb:som': '\\texttt{#2}',
  });
  installSaving(latex);
  installCustomising(latex);
}

export function fancyvrbExamples(latex: Latex): void {
  loadPackage(latex, 'fancyvrb');
  for (const name of words(
    'Example CenterExample SideBySideExample PCenterExample PSideBySideExample',
  )) {
    latex.defineEnvironment(name, ['optionalOnLine'], (list) => {
      const settings = fancyDefaults(latex).with(list);
      const lines = readFancyLines(latex, settings);
      show(latex, lines, settings);
      typesetLines(latex, lines);
    });
  }
}

export function moreverb(latex: Latex): void {
  loadPackage(latex, 'verbatim');
  const none = new Defaults(latex).with();
  latex.defineEnvironment('verbatimwrite', ['string'], (name) =>
    keepLines(latex, name, readLines(latex, none)),
  );
  for (const name of words('verbatimtab boxedverbatim spverbatim')) {
    latex.defineEnvironment(name, ['optionalOnLine'], () =>
      showLines(latex, readLines(latex, none), none),
    );
  }
  latex.alias('spverb', 'verb');
  defineCommands(latex, {
    'verbatimtabinput:om': '\\verbatiminput{#2}',
    'listinginput:omm': '\\verbatiminput{#3}',
  });
}
