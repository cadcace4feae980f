// A comma list is a macro with commas between its items, and braces round those that need them.
import { braced, other, SPACE, splitTokens, trimSpaces, unbraced } from '../../tex/tokens.ts';
import type { Token, Tokens } from '../../tex/tokens.ts';
import { joined } from '../framework/code.ts';
import type { Expl } from '../framework/expl.ts';
import { endOfItem, indexOfTokens } from '../tl/items.ts';

export const COMMA = other(',');

/** The items of a list as an author writes it: blank ones are none, and spaces round them go. */
export function clistItems(tokens: Tokens): Token[][] {
  return splitTokens(tokens, COMMA)
    .map(trimSpaces)
    .filter((item) => item.length > 0)
    .map(unbraced);
}

/** The items of a variable, whose spaces have been dealt with already. */
export function storedItems(tokens: Tokens): Token[][] {
  return tokens.length > 0 ? splitTokens(tokens, COMMA).map(unbraced) : [];
}

function needsBraces(item: Tokens): boolean {
  if (item.length === 0 || item[0] === SPACE || item.at(-1) === SPACE) return true;
  const isGroup = item.length > 1 && endOfItem(item, 0) === item.length;
  return isGroup || indexOfTokens(item, [COMMA]) >= 0;
}

export function clistTokens(items: readonly Tokens[]): Token[] {
  return joined(
    items.map((item) => (needsBraces(item) ? braced(item) : item)),
    [COMMA],
  );
}

export function setClist(x: Expl, variable: Token, items: readonly Tokens[], global = false): void {
  const tokens = clistTokens(items);
  x.engine.spend(tokens.length >> 1);
  x.set(variable, tokens, global);
}
