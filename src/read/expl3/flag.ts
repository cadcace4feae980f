// l3flag: counters that can be raised while expanding.
import { plainMacro } from '../tex/meanings.ts';
import { CellTable } from '../tex/scope.ts';
import { cs, nameOf, stringTokens, type Token, type Tokens } from '../tex/tokens.ts';
import { show, showVariable } from './framework/showing.ts';
import type { Module } from './framework/table.ts';
import { declareScratch } from './framework/variables.ts';

export const declare: Module = (define, x) => {
  const heights = new CellTable(() => 0);
  const height = (flag: Token): number => {
    if (!x.exists(flag)) x.misuse(`the flag ${x.spelling(flag)} is not defined`);
    return heights.at(flag >> 4).value;
  };
  const set = (flag: Token, value: number): void =>
    x.engine.scope.set(heights.at(flag >> 4), value);
  const create = (flag: Token): void => x.create(flag, plainMacro(stringTokens(nameOf(flag))));
  /** Older code gives a flag a name in place of a variable. */
  const flagOf = (given: Token | Tokens): Token =>
    typeof given === 'number' ? given : cs(`flag ${x.name(given)}`);
  declareScratch(define, 'flag', (name) => plainMacro(stringTokens(name)));
  define.commands({
    'flag_new:N flag_new:n': (flag) => create(flagOf(flag)),
    'flag_clear:N flag_clear:n': (flag) => set(flagOf(flag), 0),
    'flag_clear_new:N flag_clear_new:n': (given) =>
      x.exists(flagOf(given)) ? set(flagOf(given), 0) : create(flagOf(given)),
    'flag_show:N flag_log:N': (flag) => showVariable(x, flag, () => height(flag)),
    'flag_show:n flag_log:n': (name) =>
      show(x, `${nameOf(flagOf(name))} height=${height(flagOf(name))}`),
  });
  define.conditionals({
    'flag_if_exist:n': (name) => x.exists(flagOf(name)),
    'flag_if_raised:N flag_if_raised:n': (flag) => height(flagOf(flag)) > 0,
  });
  define.expandables({
    'flag_height:N flag_height:n': (flag) => height(flagOf(flag)),
    'flag_raise:N flag_raise:n': (flag) => set(flagOf(flag), height(flagOf(flag)) + 1),
    'flag_ensure_raised:N flag_ensure_raised:n': (flag) =>
      set(flagOf(flag), height(flagOf(flag)) || 1),
  });
};
