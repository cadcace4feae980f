// l3quark: markers that expand to themselves, and markers that do nothing.
import { readDelimited } from '../tex/arguments.ts';
import { relax } from '../tex/engine.ts';
import { plainMacro } from '../tex/meanings.ts';
import { sameMeaning } from '../tex/primitives/conditionals.ts';
import { cs, type Token, type Tokens } from '../tex/tokens.ts';
import type { Module } from './framework/table.ts';

const TAIL = cs('q_recursion_tail');

export const declare: Module = (define, x) => {
  const { engine } = x;
  const means = (token: Token, quark: Token): boolean =>
    sameMeaning(engine.meaningOf(token), engine.meaningOf(quark));
  const is = (tokens: Tokens, quark: Token): boolean => tokens.length === 1 && tokens[0] === quark;
  const stopIf = (isTail: boolean, after: Tokens = []): Tokens => {
    if (isTail) readDelimited(engine, [cs('q_recursion_stop')]);
    return isTail ? after : [];
  };
  define.meanings({
    'q_nil q_mark q_stop q_no_value q_recursion_tail q_recursion_stop': (name) =>
      plainMacro([cs(name)]),
    s_stop: () => relax,
  });
  define.commands({
    'quark_new:N': (quark) => x.create(quark, plainMacro([quark])),
    'scan_new:N': (mark) => x.create(mark, relax),
  });
  for (const name of ['nil', 'no_value']) {
    const quark = cs(`q_${name}`);
    define.forType(name, () =>
      define.conditionals({
        'quark_if_*:N': (token) => means(token, quark),
        'quark_if_*:n': (tokens) => is(tokens, quark),
      }),
    );
  }
  define.expandables({
    'quark_if_recursion_tail_stop:N': (token) => stopIf(means(token, TAIL)),
    'quark_if_recursion_tail_stop:n': (tokens) => stopIf(is(tokens, TAIL)),
    'quark_if_recursion_tail_stop_do:Nn': (token, after) => stopIf(means(token, TAIL), after),
    'quark_if_recursion_tail_stop_do:nn': (tokens, after) => stopIf(is(tokens, TAIL), after),
    'quark_if_recursion_tail_break:NN': (token, breaker) => (means(token, TAIL) ? [breaker] : []),
    'quark_if_recursion_tail_break:nN': (tokens, breaker) => (is(tokens, TAIL) ? [breaker] : []),
  });
};
