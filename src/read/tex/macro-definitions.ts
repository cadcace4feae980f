// Definitions that LaTeX and plain TeX both make.
import type { Engine } from './engine.ts';
import { plainMacro, type Macro } from './meanings.ts';
import { cs, nameOf, type Token } from './tokens.ts';

/** Defines macros from TeX source. A key is a name with its parameter text: `'@gobbletwo#1#2'`. */
export function defineMacros(
  engine: Engine,
  macros: Readonly<Record<string, string>>,
  flags: Partial<Macro> = {},
): void {
  for (const key in macros) {
    const name = /^[a-zA-Z@]+\*?|^./s.exec(key)?.[0] ?? '';
    const text = { parameters: key.slice(name.length), source: macros[key] as string };
    engine.define(name, { kind: 'macro', text, bound: true, ...flags });
  }
}

/** What `\newif` does. It drops the first two letters of the name, whatever they are. */
export function defineSwitch(engine: Engine, name: Token, value = false): void {
  engine.define(name, engine.meaningOf(`if${value}`));
  for (const to of ['true', 'false']) {
    engine.define(nameOf(name).slice(2) + to, plainMacro([cs('let'), name, cs(`if${to}`)]));
  }
}
