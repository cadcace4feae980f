// What a Tcl name is called in the tree and in the index.
import type { IndexKey } from '../../../tree/types.ts';
import type { Latex } from '../../latex/latex.ts';
import { braced, type Tokens } from '../../tex/tokens.ts';
import { indexName } from '../doc/cross-references.ts';
import type { Identity } from '../doc/definition.ts';
import { isIndexing } from '../makeidx/entries.ts';
import { keyOf } from '../xdoc/entries.ts';
import { plainName } from '../xdoc/harmless.ts';
import { tex } from './namespaces.ts';

/** An index key as its sort text and what is shown. */
export type Level = [sort: Tokens, shown: Tokens];

/** The tree's kinds, by the word that the margin and the index have for them. */
const KINDS: Readonly<Record<string, string>> = {
  'var.': 'variable',
  array: 'arrayvar',
  alias: 'command',
  class: 'command',
  ensemble: 'command',
};

export const mono = (text: Tokens): Tokens => tex('\\texttt', braced(text));

export function kindFor(word: string): string {
  return Object.hasOwn(KINDS, word) ? (KINDS[word] as string) : word;
}

export function nameLevel(name: Tokens, type: Tokens | undefined): Level {
  return [name, type ? tex(mono(name), ' (', type, ')') : mono(name)];
}

/** The level of an option or a subcommand, below that of its command. */
export function partLevel(name: Tokens, type: Tokens): Level {
  return [name, tex(mono(name), ' ', type)];
}

export function namespaceLevel(namespace: Tokens): Level {
  return [namespace, tex(namespace.length > 0 ? mono(namespace) : 'global', ' \\namespacephrase')];
}

export function index(latex: Latex, role: 'definition' | 'description', levels: Level[]): void {
  if (!isIndexing(latex)) return;
  indexName(
    latex,
    levels.map((level): IndexKey => keyOf(latex, 'index', ...level)),
    role,
  );
}

/** A level as xdoc's `\IndexEntry` takes it. */
export function levelSource([sort, shown]: Level): Tokens {
  return tex('\\LevelSorted', braced(sort), braced(shown));
}

export function identify(latex: Latex, kind: string, name: Tokens, namespace: Tokens): Identity {
  return { kind, name: plainName(latex, name), namespace: plainName(latex, namespace) };
}
