import { END, type Token, type Tokens } from '../../tex/tokens.ts';
import type { Expl } from './expl.ts';

const ends = new WeakMap<Expl, Token>();

/**
 * Reads `tokens` in the input, where they can expand as they are met. `read` is given the token
 * that stands after them, and must put it back if it takes it. What it leaves is dropped.
 */
export function readEnclosed<Result>(
  x: Expl,
  tokens: Tokens,
  read: (end: Token) => Result,
): Result {
  const { engine } = x;
  let end = ends.get(x);
  if (end === undefined) {
    ends.set(x, (end = x.freeze('__end:', { kind: 'command', name: 'end', run() {} })));
  }
  engine.back(end);
  const floor = engine.input.pending;
  engine.push(tokens);
  const result = read(end);
  while (engine.input.pending >= floor && engine.next() !== END);
  return result;
}
