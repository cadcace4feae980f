import { other, sourceText, splitTokens, trimSpaces, unbraced } from '../tex/tokens.ts';
import type { Token, Tokens } from '../tex/tokens.ts';

export interface KeyValue {
  key: string;
  /** The key before it was spelt, for one that is made by a macro. */
  keyTokens: Token[];
  /** Absent if there is no `=`. */
  value?: Token[];
  /** The whole item, as given. */
  item: Token[];
}

/** The items of a comma-separated list that are not blank, trimmed. */
export function commaItems(list: Tokens): Token[][] {
  return splitTokens(list, other(','))
    .map(trimSpaces)
    .filter((item) => item.length > 0);
}

/** Reads `key = value, key`. A value loses the spaces around it and one pair of braces. */
export function keyValues(list: Tokens): KeyValue[] {
  return commaItems(list).map((item) => {
    const [before = [], ...after] = splitTokens(item, other('='));
    const keyTokens = unbraced(trimSpaces(before));
    const value =
      after.length > 0 ? unbraced(trimSpaces(item.slice(before.length + 1))) : undefined;
    return { key: sourceText(keyTokens), keyTokens, value, item };
  });
}
