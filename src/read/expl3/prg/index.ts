// l3prg: defining conditionals, copies of tokens, and breaking out of loops.
import { readArgument } from '../../tex/arguments.ts';
import { LIMITS } from '../../tex/limits.ts';
import { sameMeaning } from '../../tex/primitives/conditionals.ts';
import { cs, END, nesting, type Token, type Tokens } from '../../tex/tokens.ts';
import { append, call } from '../framework/code.ts';
import type { Expl } from '../framework/expl.ts';
import { readSingle } from '../framework/signatures.ts';
import type { Module } from '../framework/table.ts';
import { declareConditionals } from './conditionals.ts';

const BREAK_POINT = cs('prg_break_point:Nn');

/** Drops what waits to be read, up to a break point. No file's text is ever dropped. */
function skipToBreakPoint({ engine }: Expl): boolean {
  const { input } = engine;
  const rewind = input.bookmark();
  for (let depth = 0, count = 0; !input.directSource; count++) {
    const token = engine.next();
    if (token === END) break;
    depth += nesting(token);
    if (token !== BREAK_POINT || depth > 0) continue;
    engine.spend(count >> 2);
    return true;
  }
  rewind();
  return false;
}

function mapBreak(x: Expl, type: Token, after: Tokens): Tokens {
  const { engine } = x;
  if (!skipToBreakPoint(x)) {
    x.misuse('there is no such mapping to break');
    return after;
  }
  const isOwn = sameMeaning(engine.meaningOf(readSingle(engine)), engine.meaningOf(type));
  const cleanup = readArgument(engine);
  return append(cleanup, isOwn ? after : call(cs('prg_map_break:Nn'), type, after));
}

function replicate(x: Expl, count: number, tokens: Tokens): Tokens {
  if (count < 0) x.misuse('the number of copies is negative');
  if (count <= 0 || tokens.length === 0) return [];
  if (count * tokens.length > LIMITS.pendingTokens) x.engine.exceed('expansion grows without end');
  const copies: Token[] = [];
  for (let i = 0; i < count; i++) append(copies, tokens);
  return copies;
}

export const declare: Module = (define, x) => {
  declareConditionals(define, x);
  define.variables({ 'prg_do_nothing: prg_break_point:': [] });
  define.macros({
    'prg_break_point:Nn': '#2',
    'prg_break:|#1 \\prg_break_point:': '',
    'prg_break:n|#1#2 \\prg_break_point:': '#1',
  });
  define.expandables({
    'prg_map_break:Nn': (type, after) => mapBreak(x, type, after),
    'prg_replicate:nn': (count, tokens) => replicate(x, x.int(count), tokens),
  });
};
