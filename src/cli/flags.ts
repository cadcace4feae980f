// The options that every command which typesets documents shares.
import { statSync } from 'node:fs';
import type { ConvertOptions, Input } from '../api/convert.ts';
import { fixedDate, FORMATS, type Format, type ListingChoices } from '../api/options.ts';
import { findEncoding } from '../read/input/encodings.ts';
import { ENGINE_NAMES } from '../read/tex/dialects.ts';
import { PAPERS, type PaperName } from '../tree/layout.ts';
import { oneOf, UsageError, wholeNumber, type parseArguments } from './arguments.ts';
import { readStandardInput } from './streams.ts';

export const VERBOSITY_FLAGS = {
  strict: { type: 'boolean' },
  quiet: { type: 'boolean', short: 'q' },
  'message-format': { type: 'string' },
} as const;

export const DOCUMENT_FLAGS = {
  from: { type: 'string' },
  theme: { type: 'string' },
  paper: { type: 'string' },
  lang: { type: 'string' },
  encoding: { type: 'string' },
  include: { type: 'string', short: 'I', multiple: true },
  texmf: { type: 'string', multiple: true },
  engine: { type: 'string' },
  'work-limit': { type: 'string' },
  'no-system-fonts': { type: 'boolean' },
  'fallback-font': { type: 'string', multiple: true },
  'shell-escape': { type: 'boolean' },
  embedded: { type: 'boolean' },
  define: { type: 'string', multiple: true },
  translation: { type: 'string', multiple: true },
  numbers: { type: 'string' },
  'number-side': { type: 'string' },
  'no-procedures': { type: 'boolean' },
  'tab-size': { type: 'string' },
  head: { type: 'string' },
  look: { type: 'string' },
  escapes: { type: 'boolean' },
  lgrindef: { type: 'string', short: 'd' },
  substitutions: { type: 'string' },
  'no-implementation': { type: 'boolean' },
  ...VERBOSITY_FLAGS,
} as const;

/** Of the commands that write something to look at. */
export const VIEWING_FLAGS = { watch: { type: 'boolean' }, open: { type: 'boolean' } } as const;

type DocumentValues = ReturnType<typeof parseArguments<typeof DOCUMENT_FLAGS>>['values'];

function ifGiven<Value>(
  text: string | undefined,
  parse: (text: string) => Value,
): Value | undefined {
  return text === undefined ? undefined : parse(text);
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

const MOST_WORK = 10_000;
export const WIDEST_TAB = 32;
export const WIDEST_NUMBERING = 10_000;

function listingChoices(values: DocumentValues): ListingChoices {
  const { numbers, look, 'number-side': side, 'tab-size': tab } = values;
  return {
    numberEvery: ifGiven(numbers, (value) => wholeNumber('--numbers', value, 0, WIDEST_NUMBERING)),
    numberSide: ifGiven(side, (value) => oneOf('--number-side', value, ['left', 'right'])),
    procedureNames: values['no-procedures'] ? false : undefined,
    tabSize: ifGiven(tab, (value) => wholeNumber('--tab-size', value, 1, WIDEST_TAB)),
    head: values.head,
    look: ifGiven(look, (value) => oneOf('--look', value, ['proportional', 'monospaced'])),
    commentEscapes: values.escapes,
    lgrindef: values.lgrindef ?? (process.env.LGRINDEF || undefined),
    substitutions: values.substitutions,
  };
}

function chosenTrees(trees: string[] | undefined): ConvertOptions['texmf'] {
  if (trees?.every((tree) => tree === 'none')) return 'none';
  const wrong = trees?.find((tree) => !isFolder(tree));
  if (wrong === undefined) return trees;
  throw new UsageError(`--texmf takes folders, or \`none\` alone; \`${wrong}\` is no folder`);
}

export function documentOptions(values: DocumentValues): ConvertOptions {
  const { from, paper, encoding, include = [] } = values;
  if (encoding !== undefined && !findEncoding(encoding)) {
    const known = 'utf8, latin1, cp1252, macroman, cp437 or cp850';
    throw new UsageError(`there is no encoding named \`${encoding}\`; try ${known}`);
  }
  const notFolder = include.find((path) => !isFolder(path));
  if (notFolder !== undefined) throw new UsageError(`-I needs a folder; \`${notFolder}\` is none`);
  if (process.env.SOURCE_DATE_EPOCH && !fixedDate()) {
    throw new UsageError('SOURCE_DATE_EPOCH must be a whole number of seconds since 1970');
  }
  const papers = Object.keys(PAPERS) as PaperName[];
  const kinds = ['latex', 'markdown', 'source', 'json'] as const;
  return {
    from: ifGiven(from, (value) => oneOf('--from', value, kinds)),
    paper: ifGiven(paper, (value) => oneOf('--paper', value, papers)),
    theme: values.theme,
    lang: values.lang,
    encoding,
    includePaths: include,
    workLimit: ifGiven(values['work-limit'], (value) =>
      wholeNumber('--work-limit', value, 1, MOST_WORK),
    ),
    texmf: chosenTrees(values.texmf),
    engine: ifGiven(values.engine, (value) => oneOf('--engine', value, ENGINE_NAMES)),
    systemFonts: !values['no-system-fonts'],
    fallbackFonts: values['fallback-font'],
    shellEscape: values['shell-escape'],
    implementation: !values['no-implementation'],
    embedded: values.embedded,
    define: values.define,
    translations: values.translation,
    listing: listingChoices(values),
  };
}

/** The formats of every `--to`, or `undefined` when there is none. */
export function chosenFormats(
  lists: string[] | undefined,
  choices: readonly Format[] = FORMATS,
): Format[] | undefined {
  const names = lists?.flatMap((list) => list.split(','));
  return names && [...new Set(names.map((name) => oneOf('--to', name, choices)))];
}

export type FileInput = Exclude<Input, string>;

/** The inputs that the command line names, with `-` read from standard input. */
export async function namedInputs(names: string[]): Promise<FileInput[]> {
  if (names.length === 0) throw new UsageError('name a file to read, or - for standard input');
  if (names.includes('')) throw new UsageError('the name of an input is empty');
  const value = names.includes('-') ? await readStandardInput() : undefined;
  return [...new Set(names)].map((path) => (path === '-' ? { value } : { path }));
}
