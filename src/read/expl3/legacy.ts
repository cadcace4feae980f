// l3legacy: the switches that \newif makes.
import { cs, type Token, type Tokens } from '../tex/tokens.ts';
import type { Module } from './framework/table.ts';
import { truthOf } from './prg/booleans.ts';

export const declare: Module = (define, x) => {
  const switchOf = (name: Tokens): Token => cs(`if${x.name(name)}`);
  const set = (name: Tokens, value: boolean, global: boolean): void =>
    x.assign(switchOf(name), x.primitive(`if${value}`), global);
  define.conditionals({
    'legacy_if:n': (name) => {
      const conditional = switchOf(name);
      if (x.exists(conditional)) return x.holds(conditional);
      x.engine.host.undefinedCommand(conditional);
      return false;
    },
  });
  define.commands({
    'legacy_if_[g]set_true:n': (name, global) => set(name, true, global),
    'legacy_if_[g]set_false:n': (name, global) => set(name, false, global),
    'legacy_if_[g]set:nn': (name, value, global) => set(name, truthOf(x, value), global),
  });
};
