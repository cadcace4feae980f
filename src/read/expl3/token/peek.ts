// Looking at the tokens that come next.
import { relax } from '../../tex/engine.ts';
import { meaningFor } from '../../tex/primitives/definitions.ts';
import { Catcode, cs, END, nesting, other, SPACE, type Token } from '../../tex/tokens.ts';
import type { Expl } from '../framework/expl.ts';
import type { Module } from '../framework/table.ts';
import { catcodeOf, LIKENESSES } from './likeness.ts';

/** The next token, which stays in the input. `\l_peek_token` takes its meaning. */
export function peek({ engine }: Expl, global = false): Token {
  const token = engine.peek();
  // An argument that is run on its own ends where TeX would meet its closing brace.
  const meaning = token === END ? engine.meaningOf('c_group_end_token') : meaningFor(engine, token);
  engine.define(cs(global ? 'g_peek_token' : 'l_peek_token'), meaning, global);
  return token;
}

export const declare: Module = (define, x) => {
  const { engine } = x;
  const skipSpaces = (): void => {
    while (engine.resolved(peek(x)) === SPACE) engine.next();
  };
  for (const [kind, alike] of Object.entries(LIKENESSES)) {
    for (const form of ['', '_remove', '_ignore_spaces', '_remove_ignore_spaces']) {
      define.forType(kind + form, () =>
        define.protectedConditionals({
          'peek_*:N': (wanted) => {
            if (form.endsWith('spaces')) skipSpaces();
            const token = peek(x);
            const isThere = alike(engine, token === END ? cs('c_group_end_token') : token, wanted);
            if (isThere && form.startsWith('_remove')) engine.next();
            return isThere;
          },
        }),
      );
    }
  }
  define.meanings({
    'l_peek_token g_peek_token': () => ({ kind: 'character', token: other('[') }),
  });
  define.protectedConditionals({
    'peek_N_type:': () => {
      const token = peek(x);
      const isSpace = engine.resolved(token) === SPACE;
      const meaning = engine.meaningOf(token);
      const isOuter = meaning?.kind === 'macro' && meaning.outer;
      return token !== END && !isSpace && !isOuter && nesting(engine.resolved(token)) === 0;
    },
  });
  define.commands({
    'peek_[g]after:Nw': (action, global) => (peek(x, global), [action]),
    'peek_remove_spaces:n': (action) => (skipSpaces(), action),
    'peek_remove_filler:n': (action) => {
      for (;;) {
        const token = engine.next();
        const isFiller =
          catcodeOf(engine, token) === Catcode.space || engine.meaningOf(token) === relax;
        if (isFiller || engine.expandOnce(token)) continue;
        engine.back(token);
        peek(x);
        return action;
      }
    },
  });
};
