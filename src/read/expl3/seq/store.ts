// A sequence is a macro: a marker, then each item after \__seq_item:n. Its items are remembered
// beside its tokens, so that they are not looked for again.
import { plainMacro, type Macro } from '../../tex/meanings.ts';
import { cs, type Token, type Tokens } from '../../tex/tokens.ts';
import { appendBraced } from '../framework/code.ts';
import type { Expl } from '../framework/expl.ts';
import { itemsOf } from '../tl/items.ts';

const MARKER = cs('s__seq');
const ITEM = cs('__seq_item:n');
export const EMPTY_SEQ: Tokens = [MARKER];

const known = new WeakMap<Tokens, readonly Tokens[]>();

export function seqItems(x: Expl, variable: Token): readonly Tokens[] {
  const tokens = x.value(variable);
  let items = known.get(tokens);
  if (items) return items;
  if (tokens.length > 0 && tokens[0] !== MARKER) {
    x.misuse(`${x.spelling(variable)} is not a sequence`);
    return [];
  }
  x.engine.spend(tokens.length);
  known.set(tokens, (items = itemsOf(tokens.slice(1)).filter((_, i) => i % 2 === 1)));
  return items;
}

function spelt(items: readonly Tokens[], tokens: Token[]): Token[] {
  for (const item of items) {
    tokens.push(ITEM);
    appendBraced(tokens, item);
  }
  return tokens;
}

export const seqMeaning = (items: readonly Tokens[]): Macro => plainMacro(spelt(items, [MARKER]));

export function setSeq(x: Expl, variable: Token, items: readonly Tokens[], global = false): void {
  const tokens = spelt(items, [MARKER]);
  x.spendOn(tokens.length * 3);
  known.set(tokens, items);
  x.set(variable, tokens, global);
}

export function appendToSeq(x: Expl, variable: Token, item: Tokens, global: boolean): void {
  const items = seqItems(x, variable);
  const tokens = (items.length > 0 ? x.value(variable) : EMPTY_SEQ).concat(spelt([item], []));
  known.set(tokens, items.concat([item]));
  x.set(variable, tokens, global);
}
