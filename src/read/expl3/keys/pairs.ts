// Key–value lists, split at commas and equals signs, which may be active.
import { active, nesting, other, trimSpaces, unbraced } from '../../tex/tokens.ts';
import type { Token, Tokens } from '../../tex/tokens.ts';
import type { Expl } from '../framework/expl.ts';

export interface Pair {
  key: Tokens;
  /** Absent if there is no equals sign. */
  value: Tokens | undefined;
}

const COMMAS = [other(','), active(',')];
const EQUALS = [other('='), active('=')];

export function pairsOf(x: Expl, tokens: Tokens, allowsBlankKey = false): Pair[] {
  const pairs: Pair[] = [];
  const part = (from: number, to: number): Token[] => trimSpaces(tokens.slice(from, to));
  let [start, equals, depth] = [0, -1, 0];
  x.engine.spend(tokens.length);
  for (let at = 0; at <= tokens.length; at++) {
    const token = tokens[at];
    if (token !== undefined && (depth > 0 || !COMMAS.includes(token))) {
      if (depth === 0 && equals < 0 && EQUALS.includes(token)) equals = at;
      depth += nesting(token);
      continue;
    }
    const written = part(start, equals < 0 ? at : equals);
    const key = unbraced(written);
    const value = equals < 0 ? undefined : unbraced(part(equals + 1, at));
    if (written.length > 0 || (value && allowsBlankKey)) pairs.push({ key, value });
    else if (value) x.misuse('a key has no name');
    [start, equals] = [at + 1, -1];
  }
  return pairs;
}
