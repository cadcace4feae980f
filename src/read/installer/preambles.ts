// Preambles and postambles are macros, since installers extend them with \edef. The comment sign
// is fixed when one is declared; the names of the files are filled in when it is written.
import { headingLines } from '../../docstrip/generated.ts';
import { expandFully, readArgument, readDelimited } from '../tex/arguments.ts';
import { relax, type Engine } from '../tex/engine.ts';
import { defineMacros } from '../tex/macro-definitions.ts';
import { plainMacro, textOf, withSlots } from '../tex/meanings.ts';
import { definePrimitive } from '../tex/primitives/declare.ts';
import { tokenize } from '../tex/source.ts';
import { active, Catcode, cs, isDefinable, other, type Token, type Tokens } from '../tex/tokens.ts';
import { defineText, written } from './macros.ts';

export interface Origin {
  source: string;
  options: string;
}

/** The ambles of one file, as they were when it was named. */
export interface Ambles {
  preamble: Tokens | undefined;
  postamble: Tokens | undefined;
  references: string;
  sources: string;
}

/** docstrip's own wording (The LaTeX Project, LPPL 1.3c): files must come out the same as with it. */
const NOTICE = ['', 'IMPORTANT NOTICE:', '', 'For the copyright see the source file.', ''];
const TERMS = [
  'For distribution of the original source see the terms',
  'for copying and modification in the file \\inFileName.',
  '',
];
const DEFAULT_PREAMBLE = [
  ...NOTICE,
  'Any modified versions of this file must be renamed',
  'with new filenames distinct from \\outFileName.',
  '',
  ...TERMS,
  'This generated file may be distributed as long as the',
  'original source files, as listed above, are part of the',
  'same distribution. (The sources need not necessarily be',
  'in the same archive or directory.)',
];
const STRICT_PREAMBLE = [
  ...NOTICE,
  'You are *not* allowed to modify this file.',
  '',
  'You are *not* allowed to distribute this file.',
  ...TERMS,
];
const DATED_HEADING = [
  '',
  " This is file `\\outFileName', generated on <\\the\\year/\\the\\month/\\the\\day> ",
  ' with the docstrip utility (\\fileversion).',
];

/** TeX source for lines that each start with the comment sign. */
function commentLines(lines: string[]): string {
  return lines.map((line) => `\\MetaPrefix ${line.replace(/^ /, '\\space ')}`).join('^^J');
}

function lastLines(): Token[] {
  return tokenize(`^^J${commentLines(['', " End of file `\\outFileName'."])}`);
}

function declare(engine: Engine, name: Token, tokens: Tokens): void {
  engine.define(name, plainMacro(withSlots(expandFully(engine, tokens), 0)));
}

function declarePreamble(engine: Engine, name: Token, text: Tokens): void {
  declare(engine, name, [cs('ds@heading'), cs('ReferenceLines'), ...text]);
}

/** Reads the name, then the text up to `end` with its lines and spaces, as comment lines. */
function readAmble(engine: Engine, end: string): { name: Token | undefined; text: Token[] } {
  const lineEnd = active('\r');
  const [[name], tokens] = engine.grouped(() => {
    engine.setCatcode('\r', Catcode.active);
    engine.setCatcode(' ', Catcode.other);
    return [readArgument(engine), readDelimited(engine, [cs(end)])];
  });
  while (tokens.at(-1) === other(' ')) tokens.pop();
  if (tokens.at(-1) === lineEnd) tokens.pop();
  if (tokens[0] === lineEnd) tokens.shift();
  const lineStart = [cs('MetaPrefix'), other(' ')];
  const text = tokens.flatMap((token) => (token === lineEnd ? [other('\n'), ...lineStart] : token));
  return { name: name && isDefinable(name) ? name : undefined, text: [...lineStart, ...text] };
}

export function installAmbles(engine: Engine): void {
  defineText(engine, 'perCent', '%');
  defineText(engine, 'DoubleperCent', '%%');
  defineText(engine, 'MetaPrefix', '%%');
  for (const name of ['inFileName', 'outFileName', 'ReferenceLines']) engine.define(name, relax);
  defineMacros(engine, {
    'ds@heading': `${commentLines(headingLines('\\outFileName'))}^^J`,
    AddGenerationDate: `\\def\\ds@heading{${commentLines(DATED_HEADING)}^^J}`,
    currentpreamble: '\\defaultpreamble',
    currentpostamble: '\\defaultpostamble',
    'usepreamble#1': '\\def\\currentpreamble{#1}',
    'usepostamble#1': '\\def\\currentpostamble{#1}',
    nopreamble: '\\usepreamble\\empty',
    nopostamble: '\\usepostamble\\empty',
    preamble: '\\usepreamble\\defaultpreamble \\declarepreamble\\defaultpreamble',
    postamble: '\\usepostamble\\defaultpostamble \\declarepostamble\\defaultpostamble',
  });
  definePrimitive(engine, 'declarepreamble', () => {
    const { name, text } = readAmble(engine, 'endpreamble');
    if (name) declarePreamble(engine, name, text);
  });
  definePrimitive(engine, 'declarepostamble', () => {
    const { name, text } = readAmble(engine, 'endpostamble');
    if (name) declare(engine, name, [...text, ...lastLines()]);
  });
  const notice = (lines: string[]): Tokens =>
    tokenize(commentLines(lines.map((line) => ` ${line}`)));
  declarePreamble(engine, cs('org@preamble'), notice(DEFAULT_PREAMBLE));
  declarePreamble(engine, cs('originaldefault'), notice(STRICT_PREAMBLE));
  declare(engine, cs('org@postamble'), [...tokenize('\\string\\endinput'), ...lastLines()]);
  engine.define('defaultpreamble', engine.meaningOf('org@preamble'));
  engine.define('defaultpostamble', engine.meaningOf('org@postamble'));
}

/** The text of the amble that `\currentpreamble` or `\currentpostamble` names. */
function chosenAmble(engine: Engine, chooser: string): Tokens | undefined {
  const choice = engine.meaningOf(chooser);
  const [name] = choice?.kind === 'macro' ? textOf(choice).body : [];
  const amble = name === undefined ? undefined : engine.meaningOf(name);
  const body = amble?.kind === 'macro' ? textOf(amble).body : [];
  return body.length > 0 ? body : undefined;
}

export function captureAmbles(engine: Engine, origins: Origin[]): Ambles {
  const prefix = written(engine, [cs('MetaPrefix')]);
  const listed = origins.map(
    ({ source, options }) => ` ${source} ${options && ` (with options: \`${options}')`}`,
  );
  const lines = ['', ' The original source files were:', '', ...listed];
  return {
    preamble: chosenAmble(engine, 'currentpreamble'),
    postamble: chosenAmble(engine, 'currentpostamble'),
    references: lines.map((line) => `${prefix}${line}\n`).join(''),
    sources: origins.map(({ source }) => source).join(' '),
  };
}

/** What goes before and after the code of the file `name`. */
export function writeAmbles(engine: Engine, name: string, ambles: Ambles): [string, string] {
  defineText(engine, 'outFileName', name);
  defineText(engine, 'inFileName', ambles.sources);
  defineText(engine, 'ReferenceLines', ambles.references);
  const write = (amble: Tokens | undefined): string => (amble ? `${written(engine, amble)}\n` : '');
  return [write(ambles.preamble), write(ambles.postamble)];
}
