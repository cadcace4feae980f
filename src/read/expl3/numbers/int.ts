// l3int: integers.
import type { Meaning } from '../../tex/meanings.ts';
import { MAX_DIMEN, MAX_INTEGER } from '../../tex/numbers.ts';
import type { Tokens } from '../../tex/tokens.ts';
import type { Expl } from '../framework/expl.ts';
import type { Module } from '../framework/table.ts';
import { declareComparisons } from './comparisons.ts';
import { declareNumerals } from './numerals.ts';
import { declareRegisters, holding } from './registers.ts';

const LAST_REGISTER = 32767;

/** A small constant is a `\mathchardef`, and takes no register. */
export function integerConstant(x: Expl, value: number): Meaning {
  return value >= 0 && value <= LAST_REGISTER
    ? { kind: 'constant', value, math: true }
    : holding(x, 'int', value);
}

export const declare: Module = (define, x) => {
  const divided = (a: Tokens, b: Tokens, divide: (a: number, b: number) => number): number => {
    const [dividend, divisor] = [x.int(a), x.int(b)];
    if (divisor === 0) x.misuse('it divides by zero');
    return divisor === 0 ? 0 : divide(dividend, divisor) + 0;
  };
  const random = (low: number, high: number): number => {
    if (low > high) x.misuse(`there is no integer from ${low} to ${high}`);
    return low + x.randomBelow(Math.max(high - low + 1, 1));
  };
  declareRegisters(define, x, 'int');
  declareComparisons(define, x, { type: 'int', valueOf: (tokens) => x.int(tokens), spell: String });
  declareNumerals(define, x);
  define.meanings({
    c_zero_int: () => ({ kind: 'constant', value: 0 }),
    c_one_int: () => ({ kind: 'constant', value: 1 }),
    c_max_int: () => integerConstant(x, MAX_INTEGER),
    c_max_intarray_int: () => integerConstant(x, MAX_DIMEN),
    c_max_register_int: () => integerConstant(x, LAST_REGISTER),
    c_max_char_int: () => integerConstant(x, x.engine.dialect === 'pdftex' ? 0xff : 0x10ffff),
  });
  define.primitives({
    'int_value:w': 'number',
    '__int_eval:w': 'numexpr',
    '__int_eval_end:': 'relax',
  });
  define.macros({
    'int_eval:w|': '\\tex_the:D \\tex_numexpr:D',
    'int_div_round:nn': '\\tex_the:D \\tex_numexpr:D (#1) / (#2) \\scan_stop:',
  });
  define.macros(
    {
      'int_[g]incr:N': '[g] \\tex_advance:D #1 \\c_one_int',
      'int_[g]decr:N': '[g] \\tex_advance:D #1 - \\c_one_int',
    },
    { protected: true },
  );
  for (const [kind, rest] of Object.entries({
    function: 'N',
    tokens: 'n',
    inline: 'n',
    variable: 'Nn',
  })) {
    const full = `\\int_step_${kind}:nnn${rest}`;
    define.macros(
      {
        [`int_step_${kind}:n${rest}|`]: `${full} {1} {1}`,
        [`int_step_${kind}:nn${rest}|#1`]: `${full} {#1} {1}`,
      },
      { protected: kind === 'inline' || kind === 'variable' },
    );
  }
  define.commands({
    'int_const:Nn': (variable, value) => x.create(variable, integerConstant(x, x.int(value))),
  });
  define.conditionals({
    'int_if_even:n': (value) => x.int(value) % 2 === 0,
    'int_if_odd:n': (value) => x.int(value) % 2 !== 0,
    'int_if_zero:n': (value) => x.int(value) === 0,
  });
  define.expandables({
    'int_div_truncate:nn': (a, b) => divided(a, b, (p, q) => Math.trunc(p / q)),
    'int_mod:nn': (a, b) => divided(a, b, (p, q) => p % q),
    'int_rand:nn': (low, high) => random(x.int(low), x.int(high)),
    'int_rand:n': (high) => random(1, x.int(high)),
  });
};
