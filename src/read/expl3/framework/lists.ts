// What token lists, sequences and comma lists do alike with their items.
import { sameTokens, type Token, type Tokens } from '../../tex/tokens.ts';
import { append, joined } from './code.ts';
import type { Expl } from './expl.ts';

/** The item at a position that counts from 1, or back from -1. */
export function itemAt<Item>(items: readonly Item[], position: number): Item | undefined {
  return position === 0 ? undefined : items.at(position > 0 ? position - 1 : position);
}

export function randomItem(x: Expl, items: readonly Tokens[]): Tokens | undefined {
  return items.length > 0 ? items[x.randomBelow(items.length)] : undefined;
}

export function includesItem(x: Expl, items: readonly Tokens[], wanted: Tokens): boolean {
  x.spendOn(items.length * 4);
  return items.some((item) => sameTokens(item, wanted));
}

export function withoutDuplicates(x: Expl, items: readonly Tokens[]): Tokens[] {
  const seen = new Set<string>();
  return items.filter((item) => {
    x.engine.spend(item.length + 1);
    return seen.size < seen.add(item.join()).size;
  });
}

/** The items with separators: one for just two, one between more, and one before the last of those. */
export function enumerated(
  items: readonly Tokens[],
  betweenTwo: Tokens,
  between: Tokens,
  beforeLast: Tokens,
): Token[] {
  if (items.length < 3) return joined(items, betweenTwo);
  return append(append(joined(items.slice(0, -1), between), beforeLast), items.at(-1) ?? []);
}
