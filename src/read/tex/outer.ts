// A macro that is `\outer` may not be in an argument, a definition or skipped text.
import type { Engine } from './engine.ts';
import { isDefinable, nameOf, type Tokens } from './tokens.ts';

/** TeX takes such a macro for a sign of a lost brace, and drops text. Here all of it is kept. */
export function forbidOuter(engine: Engine, tokens: Tokens, where: string): void {
  const forbidden = tokens.find((token) => {
    const meaning = isDefinable(token) ? engine.meaningOf(token) : undefined;
    return meaning?.kind === 'macro' && meaning.outer;
  });
  if (forbidden !== undefined) engine.report('outer-macro', { name: nameOf(forbidden), where });
}
