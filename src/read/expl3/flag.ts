// l3flag: counters that can be raised while expanding. Expansion can only turn a new name into
// \relax, so a flag's height is how many of the names that it holds the stem of have been made.
import { plainMacro, type Meaning } from '../tex/meanings.ts';
import { cs, nameOf, stringTokens, type Token, type Tokens } from '../tex/tokens.ts';
import { show } from './framework/showing.ts';
import type { Module } from './framework/table.ts';
import { declareScratch } from './framework/variables.ts';

const newFlag = (name: string): Meaning => ({
  ...plainMacro(stringTokens(name)),
  long: true,
  protected: true,
});

export const declare: Module = (define, x) => {
  /** Older code gives a flag a name in place of a variable. */
  const flagOf = (given: Token | Tokens): Token =>
    typeof given === 'number' ? given : cs(`l_${x.name(given)}_flag`);
  /** The names that have been made, and then the next. */
  const rungs = (given: Token | Tokens): Token[] => {
    const stem = x.text(x.value(flagOf(given)));
    const names = [cs(`${stem}0`)];
    while (x.engine.meaningOf(names.at(-1) as Token)) names.push(cs(stem + names.length));
    x.engine.spend(names.length * stem.length);
    return names;
  };
  const height = (flag: Token | Tokens): number => rungs(flag).length - 1;
  const create = (flag: Token): void => x.create(flag, newFlag(nameOf(flag)));
  const clear = (flag: Token): void => rungs(flag).forEach((name) => x.assign(name, undefined));
  declareScratch(define, 'flag', newFlag);
  define.commands({
    'flag_new:N flag_new:n': (flag) => create(flagOf(flag)),
    'flag_clear:N flag_clear:n': (flag) => clear(flagOf(flag)),
    'flag_clear_new:N flag_clear_new:n': (flag) =>
      (x.exists(flagOf(flag)) ? clear : create)(flagOf(flag)),
    'flag_show:N flag_log:N flag_show:n flag_log:n': (flag) =>
      show(x, `${x.spelling(flagOf(flag))} height=${height(flag)}`),
  });
  define.conditionals({
    'flag_if_exist:n': (name) => x.exists(flagOf(name)),
    'flag_if_raised:N flag_if_raised:n': (flag) => height(flag) > 0,
  });
  define.expandables({
    'flag_height:N flag_height:n': (flag) => height(flag),
    'flag_raise:N flag_raise:n': (flag) => void x.made(rungs(flag).at(-1) as Token),
    'flag_ensure_raised:N flag_ensure_raised:n': (flag) => void x.made(rungs(flag)[0] as Token),
  });
};
