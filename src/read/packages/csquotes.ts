import { plainText } from '../../tree/plain-text.ts';
import { perDocument, type PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import { estimateWidth } from '../latex/measure.ts';
import { Cell } from '../tex/scope.ts';
import {
  active,
  braced,
  Catcode,
  cs,
  nameOf,
  other,
  PAR,
  sourceText,
  SPACE,
  stringTokens,
  type Tokens,
} from '../tex/tokens.ts';
import { languageCalled } from './babel/languages.ts';

/** The outer and inner marks, opening and closing. */
const MARKS = new Map([
  ['en-GB', '‘’“”'],
  ['de-CH', '«»‹›'],
  ['de', '„“‚‘'],
  ['cs', '„“‚‘'],
  ['pl', '„”«»'],
  ['fr', '«»“”'],
  ['es', '«»“”'],
  ['it', '«»“”'],
  ['ru', '«»„“'],
]);

/** The marks that the document has declared, by the name of the style or its language's tag. */
const declared = perDocument(() => new Map<string, string[]>());

function declareStyle(latex: Latex, variant: string | undefined, style: string): void {
  const marks = [1, 2].flatMap(() => {
    const [, open, , close] = latex.read(['optional', 'tokens', 'optional', 'tokens']);
    return [open, close].map((mark) => plainText(latex.inline(mark)));
  });
  if (variant) latex.leaveOut(`the variant "${variant}" of a style of quotation marks`, 'look');
  else declared(latex).set(languageCalled(style)?.tag ?? style, marks);
}

function marksFor(latex: Latex, level: number, options: readonly string[]): [string, string] {
  const style = options.find((option) => option.startsWith('style='))?.slice('style='.length);
  const own = (style && languageCalled(style)?.tag) || latex.style.language || latex.data.language;
  const tag = own === 'en' && options.includes('english=british') ? 'en-GB' : own;
  const language = tag.slice(0, 2);
  const chosen = language === 'de' && options.includes('german=guillemets') ? '»«›‹' : undefined;
  const marks =
    declared(latex).get(style ?? '') ??
    declared(latex).get(tag) ??
    chosen ??
    MARKS.get(tag) ??
    MARKS.get(language) ??
    '“”‘’';
  const [open = '', close = ''] = marks.slice(2 * (level % 2));
  return language === 'fr' && open === '«' ? ['«\u00a0', '\u00a0»'] : [open, close];
}

/** The length is judged from the source, as setting the text on trial would step its counters. */
function isLong(latex: Latex, text: Tokens): boolean {
  if (latex.tree.top.kind !== 'blocks' || latex.isInner.value) return false;
  const value = sourceText(text).replace(/\\[a-z]+ ?|[{}]/gi, '');
  const lines =
    estimateWidth([{ type: 'text', value }], latex.style.size) / latex.length('linewidth');
  return text.includes(PAR) || lines > Number(latex.string('\\csq@threshold'));
}

function bindCsquotes(latex: Latex, options: readonly string[]): void {
  const { engine, tree } = latex;
  const level = new Cell(0);
  const chosen = new Cell(options);
  const open: { close: string; outerLevel: number }[] = [];
  latex.defineCommand('@openquote', ['star'], (isInner) => {
    const depth = isInner ? 1 : level.value;
    const [opening, close] = marksFor(latex, depth, chosen.value);
    tree.text(opening);
    open.push({ close, outerLevel: level.value });
    engine.scope.set(level, depth + 1);
  });
  latex.defineCommand('@closequote', [], () => {
    const { close = '', outerLevel = 0 } = open.pop() ?? {};
    tree.text(close);
    engine.scope.set(level, outerLevel);
  });
  latex.defineCommand('enquote', ['star', 'tokens'], (isInner, text) =>
    latex.push(isInner ? '\\@openquote*{' : '\\@openquote{', text, '}\\@closequote'),
  );
  const activated: string[] = [];
  const activate = (tokens: Tokens, action: () => void): void => {
    const character = tokens.map(nameOf).join('');
    if (character === '') return;
    latex.defineCommand(active(character), [], action);
    activated.push(character);
    const turnOn = latex.action(() => engine.setCatcode(character, Catcode.active));
    latex.push('\\AtBeginDocument{', [turnOn], '}');
  };
  latex.defineCommand('MakeOuterQuote', ['tokens'], (mark) =>
    activate(mark, () => latex.push(open.length > 0 ? '\\@closequote' : '\\@openquote\\relax')),
  );
  latex.defineCommand('MakeInnerQuote', ['tokens'], (mark) =>
    activate(mark, () => latex.push(level.value > 1 ? '\\@closequote' : '\\@openquote*')),
  );
  latex.defineCommand('MakeAutoQuote', ['star', 'tokens', 'tokens'], (_star, opening, close) => {
    activate(opening, () => latex.push('\\@openquote\\relax'));
    activate(close, () => latex.push('\\@closequote'));
  });
  loadPackage(latex, 'etoolbox');
  latex.defineMacros({
    'mkcitation#1': ' (#1)',
    '@quotesource#1': '\\ifx\\relax#1\\relax\\else\\mkcitation{#1}\\fi',
  });
  latex.defineCommand(
    'textquote',
    ['star', 'optional', 'optional', 'tokens'],
    '\\enquote{#3#2}\\@quotesource{#1}',
  );
  latex.defineMacros({
    'csq@threshold': '3',
    'csq@blockenv': 'quote',
    'SetBlockThreshold#1': '\\def\\csq@threshold{#1}',
    'SetBlockEnvironment#1': '\\def\\csq@blockenv{#1}',
  });
  const addBlock = (text: Tokens, source: Tokens, stop: Tokens): void => {
    if (!isLong(latex, text)) return latex.push('\\enquote', braced([...text, ...stop]), source);
    const name = braced(stringTokens(latex.string('\\csq@blockenv')));
    latex.push('\\begin', name, text, stop, source, '\\end', name);
  };
  latex.defineCommand(
    'blockquote',
    ['star', 'optional', 'optional', 'tokens'],
    (_star, source = [], stop = [], text) =>
      addBlock(text, [cs('@quotesource'), ...braced(source)], stop),
  );
  latex.defineCommand(
    'textcquote',
    ['star', 'optional', 'optional', 'tokens', 'optional', 'tokens'],
    '\\enquote{#5#4} \\cite{#3}',
  );
  latex.defineCommand(
    'blockcquote',
    ['star', 'optional', 'optional', 'tokens', 'optional', 'tokens'],
    (_star, first, second, key, stop = [], text) => {
      const notes = [first, second].flatMap((note) =>
        note ? [other('['), ...braced(note), other(']')] : [],
      );
      addBlock(text, [SPACE, cs('cite'), ...notes, ...braced(key)], stop);
    },
  );
  latex.defineCommand(
    'foreignquote',
    ['star', 'tokens', 'tokens'],
    '\\foreignlanguage{#1}{\\enquote{#2}}',
  );
  latex.alias('hyphenquote', 'foreignquote');
  latex.defineCommand('displayquote', ['optional', 'optional'], '\\quote\\def\\@displaysource{#1}');
  latex.defineCommand(
    'enddisplayquote',
    [],
    '\\unskip\\expandafter\\@quotesource\\expandafter{\\@displaysource}\\endquote',
  );
  latex.defineCommand(
    'textelp',
    ['star', 'tokens'],
    '[\\dots]\\ifx\\relax#1\\relax\\else\\ [#1]\\fi',
  );
  latex.defineCommand('textins', ['star', 'tokens'], '[#1]');
  latex.defineCommand('textdel', ['tokens'], '[]');
  latex.defineCommand('setquotestyle', ['star'], (resets) => {
    const [variant, style] = resets ? [] : latex.read(['optionalString', 'string']);
    const own = style ? [`style=${style}`, `${style}=${variant}`] : [];
    engine.scope.set(chosen, [...own, ...options]);
  });
  latex.defineLeftOut('SetCiteCommand ExecuteQuoteOptions', ['tokens'], 'words');
  latex.defineLeftOut('DeclareQuoteAlias', ['optional', 'tokens', 'tokens'], 'words');
  latex.defineCommand(
    'DeclareQuoteStyle',
    ['optionalString', 'string', 'optional'],
    (variant, style) => declareStyle(latex, variant, style),
  );
  for (const option of options)
    if (option.startsWith('style=') && !languageCalled(option.slice('style='.length)))
      latex.leaveOut(`the option "${option}" of csquotes`, 'words');
  for (const [name, category] of Object.entries({ Enable: Catcode.active, Disable: Catcode.other }))
    latex.defineCommand(`${name}Quotes`, [], () => {
      for (const character of activated) engine.setCatcode(character, category);
    });
}

export const csquotes: PackageEntry = {
  files: 'csquotes.sty',
  state: 'bound',
  binding: bindCsquotes,
  signs: { names: 'enquote' },
  leavesOut: 'The marks are those of the language.',
};
