// A token list as items: single tokens and brace groups. Spaces between them are none.
import { nesting, SPACE, type Token, type Tokens } from '../../tex/tokens.ts';

/** The index after the token or group that begins at `start`. */
export function endOfItem(tokens: Tokens, start: number): number {
  let end = start;
  let depth = 0;
  do depth += nesting(tokens[end++] as Token);
  while (depth > 0 && end < tokens.length);
  return end;
}

/** Each token or group, with its braces. A space is a piece too. */
export function piecesOf(tokens: Tokens): Tokens[] {
  const pieces: Tokens[] = [];
  for (let start = 0; start < tokens.length;) {
    pieces.push(tokens.slice(start, (start = endOfItem(tokens, start))));
  }
  return pieces;
}

/** Each item, a group without its braces. */
export function itemsOf(tokens: Tokens): Tokens[] {
  const items: Tokens[] = [];
  for (let start = 0, end = 0; start < tokens.length; start = end) {
    end = endOfItem(tokens, start);
    if (end > start + 1) items.push(tokens.slice(start + 1, end - 1));
    else if (tokens[start] !== SPACE) items.push([tokens[start] as Token]);
  }
  return items;
}

/** The items two by two, as the `_case` functions take them. */
export function casesOf(tokens: Tokens): [test: Tokens, code: Tokens][] {
  const items = itemsOf(tokens);
  return items.flatMap((item, i) => (i % 2 === 0 ? [[item, items[i + 1] ?? []]] : []));
}

/** Where `pattern` first stands outside braces, at `from` or later; or -1. */
export function indexOfTokens(tokens: Tokens, pattern: Tokens, from = 0): number {
  for (let at = from; at + pattern.length <= tokens.length; at = endOfItem(tokens, at)) {
    let same = 0;
    while (same < pattern.length && tokens[at + same] === pattern[same]) same++;
    if (same === pattern.length) return at;
  }
  return -1;
}

/** The parts between the first `most` places where `pattern`, which is not empty, stands. */
export function splitAt(tokens: Tokens, pattern: Tokens, most = Infinity): Token[][] {
  const parts: Token[][] = [];
  let start = 0;
  for (let at; parts.length < most && (at = indexOfTokens(tokens, pattern, start)) >= 0;) {
    parts.push(tokens.slice(start, at));
    start = at + pattern.length;
  }
  parts.push(tokens.slice(start));
  return parts;
}
