// A property list is a macro: a marker, then each key and value after \__prop_pair:wn. Its entries
// are remembered beside its tokens, so that they are not looked for again.
import { cs, nameOf, stringTokens, type Token, type Tokens } from '../../tex/tokens.ts';
import { append, appendBraced } from '../framework/code.ts';
import type { Expl } from '../framework/expl.ts';
import { endOfItem, splitAt } from '../tl/items.ts';

const MARKER = cs('s__prop');
const PAIR = cs('__prop_pair:wn');
export const EMPTY_PROP: Tokens = [MARKER];

export type Entries = ReadonlyMap<string, Tokens>;

/** The entries of a list that has been added to have moved on to the longer one. */
const known = new WeakMap<Tokens, Map<string, Tokens>>();

function entriesIn(x: Expl, variable: Token, tokens: Tokens): Map<string, Tokens> {
  let entries = known.get(tokens);
  if (entries) return entries;
  entries = new Map();
  if (tokens.length > 0 && tokens[0] !== MARKER) {
    x.misuse(`${x.spelling(variable)} is not a property list`);
    return entries;
  }
  x.engine.spend(tokens.length);
  for (const pair of splitAt(tokens, [PAIR]).slice(1)) {
    const end = pair.indexOf(MARKER);
    const key = pair.slice(0, end).map(nameOf).join('');
    entries.set(key, pair.slice(end + 2, endOfItem(pair, end + 1) - 1));
  }
  known.set(tokens, entries);
  return entries;
}

/** The entries, which hold only until a property list is next changed. */
export function propEntries(x: Expl, variable: Token): Entries {
  return entriesIn(x, variable, x.value(variable));
}

function appendPair(tokens: Token[], key: string, value: Tokens): Token[] {
  tokens.push(PAIR);
  append(tokens, stringTokens(key)).push(MARKER);
  return appendBraced(tokens, value);
}

export function propTokens(entries: Map<string, Tokens>): Tokens {
  const tokens = [MARKER];
  for (const [key, value] of entries) appendPair(tokens, key, value);
  known.set(tokens, entries);
  return tokens;
}

export function setProp(
  x: Expl,
  variable: Token,
  entries: Map<string, Tokens>,
  global = false,
): void {
  const tokens = propTokens(entries);
  x.spendOn(tokens.length * 7);
  x.set(variable, tokens, global);
}

export function putInProp(
  x: Expl,
  variable: Token,
  key: string,
  value: Tokens,
  global = false,
): void {
  const old = x.value(variable);
  const entries = entriesIn(x, variable, old);
  if (entries.has(key) || entries.size === 0) {
    return setProp(x, variable, new Map(entries).set(key, value), global);
  }
  const tokens = old.concat(appendPair([], key, value));
  known.delete(old);
  known.set(tokens, entries.set(key, value));
  x.set(variable, tokens, global);
}
