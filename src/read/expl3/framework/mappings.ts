// A mapping puts all of its calls into the input, before a point that a break skips to.
import { perDocument } from '../../latex/binding.ts';
import { withSlots, type Meaning } from '../../tex/meanings.ts';
import { cs, type Token, type Tokens } from '../../tex/tokens.ts';
import { append, appendBraced, call, code } from './code.ts';
import type { Expl } from './expl.ts';
import type { Table } from './table.ts';

/** The arguments of one call. A token stands as it is, and a list gets braces. */
export type Row = readonly (Token | Tokens)[];

/** How many inline functions are in use. */
const inlines = perDocument(() => ({ depth: 0 }));

/** What ends a mapping over a `type`, such as `seq`. `cleanup` is run even after a break. */
export function breakPoint(type: string, cleanup: Tokens = []): Token[] {
  return call(cs('prg_break_point:Nn'), cs(`${type}_map_break:`), cleanup);
}

function calls(x: Expl, rows: readonly Row[], head: Tokens): Token[] {
  x.engine.spendAtOnce(rows.length * head.length);
  const list: Token[] = [];
  for (const row of rows) {
    append(list, head);
    for (const value of row) {
      if (typeof value === 'number') list.push(value);
      else appendBraced(list, value);
    }
  }
  return list;
}

/** `head` followed by each row in turn. It is expandable. */
export function mapTokens(x: Expl, type: string, rows: readonly Row[], head: Tokens): Token[] {
  return append(calls(x, rows, head), breakPoint(type));
}

/** Makes a nameless function of `body`, which lasts until `release` is run. */
export function inlineFunction(
  x: Expl,
  body: Tokens,
  arity: number,
  slotted = withSlots(body, arity),
): [name: Token, release: Tokens] {
  const state = inlines(x.latex);
  const delimiters = Array.from({ length: arity + 1 }, () => []);
  const macro: Meaning = { kind: 'macro', text: { delimiters, body: slotted }, protected: true };
  const release: Meaning = { kind: 'command', name: 'release', run: () => void state.depth-- };
  return [x.freeze(`__map_${++state.depth}:w`, macro), [x.freeze('__map_end:', release)]];
}

/** Runs `body` for each row, with `#1` and so on standing for its parts. */
export function mapInline(x: Expl, type: string, rows: readonly Row[], body: Tokens): Token[] {
  const [name, release] = inlineFunction(x, body, rows[0]?.length ?? 0);
  return append(calls(x, rows, [name]), breakPoint(type, release));
}

/** A function of one argument, which it stores in `variable` before it runs `body`. */
export function variableFunction(x: Expl, variable: Token, body: Tokens): [Token, Tokens] {
  const store = withSlots(call(cs('tl_set:Nn'), variable, code('#1')), 1);
  return inlineFunction(x, body, 1, append(store, body));
}

export function mapVariable(
  x: Expl,
  type: string,
  rows: readonly Row[],
  variable: Token,
  body: Tokens,
): Token[] {
  const [name, release] = variableFunction(x, variable, body);
  return append(calls(x, rows, [name]), breakPoint(type, release));
}

/** Declares `\type_map_break:` and `\type_map_break:n`. */
export function declareBreaks(define: Table, type: string): void {
  const start = `\\prg_map_break:Nn \\${type}_map_break:`;
  define.macros({ [`${type}_map_break:`]: `${start} {}`, [`${type}_map_break:n|`]: start });
}

/**
 * Declares the four usual mappings (`function`, `tokens`, `inline`, `variable`) and the breaks, for
 * a first argument of the kind `letter`.
 */
export function declareMappings<Letter extends 'N' | 'n'>(
  define: Table,
  x: Expl,
  type: string,
  letter: Letter,
  itemsOf: (list: Letter extends 'N' ? Token : Tokens) => readonly Tokens[],
): void {
  const rows = (list: unknown): Row[] => itemsOf(list as never).map((item) => [item]);
  const name = (kind: string, rest: string): string => `${type}_map_${kind}:${letter}${rest}`;
  define.expandables({
    [name('function', 'N')]: (list: Tokens, head: Token) => mapTokens(x, type, rows(list), [head]),
    [name('tokens', 'n')]: (list: Tokens, head: Tokens) => mapTokens(x, type, rows(list), head),
  } as never);
  define.commands({
    [name('inline', 'n')]: (list: Tokens, body: Tokens) => mapInline(x, type, rows(list), body),
    [name('variable', 'Nn')]: (list: Tokens, variable: Token, body: Tokens) =>
      mapVariable(x, type, rows(list), variable, body),
  } as never);
  declareBreaks(define, type);
}
