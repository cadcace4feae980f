import { expandFully, readArgument } from '../tex/arguments.ts';
import type { Engine } from '../tex/engine.ts';
import { plainMacro } from '../tex/meanings.ts';
import { writtenText } from '../tex/primitives/streams.ts';
import { cs, stringTokens, type Tokens } from '../tex/tokens.ts';

/** Defines macros from TeX source. A key is a name, then its parameter text. */
export function defineMacros(engine: Engine, macros: Record<string, string>): void {
  for (const [head, source] of Object.entries(macros)) {
    const name = /^[a-z@]+|./i.exec(head)![0];
    engine.define(name, { kind: 'macro', text: { parameters: head.slice(name.length), source } });
  }
}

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
