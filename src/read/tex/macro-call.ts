import { readArgument, readDelimited, readOptional } from './arguments.ts';
import type { Engine } from './engine.ts';
import { textOf, type Macro } from './meanings.ts';
import { ARGUMENT_SLOT, categoryOf, type Token, type Tokens } from './tokens.ts';

/** A macro's body with its arguments in place. */
export function substitute(engine: Engine, body: Tokens, values: readonly Tokens[]): Token[] {
  const result: Token[] = [];
  for (const token of body) {
    if (categoryOf(token) !== ARGUMENT_SLOT) result.push(token);
    else {
      const value = values[(token >> 4) - 1] ?? [];
      engine.spend(value.length >> 1);
      for (const item of value) result.push(item);
    }
  }
  return result;
}

/** Reads a macro's arguments and puts its body in front of the input. */
export function callMacro(engine: Engine, name: Token, macro: Macro): void {
  const { delimiters, body } = textOf(macro);
  engine.current = name;
  for (const expected of delimiters[0] as Tokens) {
    const token = engine.next();
    if (token === expected) continue;
    engine.back(token);
    return engine.report('macro-mismatch', { command: engine.currentName });
  }
  if (delimiters.length === 1) return engine.push(body);
  const values: Tokens[] = [];
  for (let i = 1; i < delimiters.length; i++) {
    const delimiter = delimiters[i] as Tokens;
    if (i === 1 && macro.optional) values.push(readOptional(engine) ?? macro.optional);
    else
      values.push(delimiter.length > 0 ? readDelimited(engine, delimiter) : readArgument(engine));
  }
  engine.push(substitute(engine, body, values));
}
