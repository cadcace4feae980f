import { expandFully, readArgument } from '../tex/arguments.ts';
import type { Engine } from '../tex/engine.ts';
import { plainMacro } from '../tex/meanings.ts';
import { writtenText } from '../tex/primitives/streams.ts';
import { cs, stringTokens, type Tokens } from '../tex/tokens.ts';

export function defineText(engine: Engine, name: string, text: string): void {
  engine.define(name, plainMacro(stringTokens(text)));
}

/** What `\write` makes of the tokens. */
export function written(engine: Engine, tokens: Tokens): string {
  return writtenText(engine, expandFully(engine, tokens));
}

export function macroText(engine: Engine, name: string): string {
  return engine.meaningOf(name) ? written(engine, [cs(name)]) : '';
}

export function readText(engine: Engine): string {
  return written(engine, readArgument(engine));
}
