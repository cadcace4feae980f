import { readBalanced, readDelimited } from './arguments.ts';
import type { Engine } from './engine.ts';
import { END, nesting, OPEN, unbraced, type Token } from './tokens.ts';

/** The text up to `close`, in which pairs of the delimiters may nest. */
export function readNested(engine: Engine, open: Token, close: Token): Token[] {
  if (open === OPEN) return readBalanced(engine);
  if (open === close) return readDelimited(engine, [close]);
  const tokens: Token[] = [];
  for (let [pairs, braces] = [1, 0]; ;) {
    const token = engine.next();
    braces += nesting(token);
    if (token === END || braces < 0) {
      engine.back(token);
      engine.push(tokens);
      return readDelimited(engine, [close]);
    }
    if (braces === 0) pairs += token === open ? 1 : token === close ? -1 : 0;
    if (pairs === 0) return unbraced(tokens);
    tokens.push(token);
  }
}
