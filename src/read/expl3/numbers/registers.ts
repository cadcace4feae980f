// What int, dim, skip and muskip have alike. A variable is one of TeX's registers.
import { fixedSkip, type Register } from '../../tex/meanings.ts';
import { cs, type Token, type Tokens } from '../../tex/tokens.ts';
import { call } from '../framework/code.ts';
import type { Expl } from '../framework/expl.ts';
import { showValue, showVariable } from '../framework/showing.ts';
import type { Table } from '../framework/table.ts';
import { declareScratch } from '../framework/variables.ts';

const TYPES = {
  int: { register: 'count', expression: 'numexpr', zero: '0' },
  dim: { register: 'dimen', expression: 'dimexpr', zero: '0pt' },
  skip: { register: 'skip', expression: 'glueexpr', zero: '0pt' },
  muskip: { register: 'muskip', expression: 'muexpr', zero: '0mu' },
} as const;

export type NumericType = keyof typeof TYPES;

export function allocate({ engine: { registers } }: Expl, type: NumericType): Register {
  const number = registers.nextNumber();
  return type === 'muskip'
    ? registers.muGlue(`muskip${number}`)
    : registers.numbered(TYPES[type].register, number);
}

/** A new register that holds `value`. */
export function holding(x: Expl, type: NumericType, value: number): Register {
  const register = allocate(x, type);
  register.cell.value = register.type === 'skip' ? fixedSkip(value) : value;
  return register;
}

export function declareRegisters(define: Table, x: Expl, type: NumericType): void {
  const { expression, zero } = TYPES[type];
  const evaluated = (given: string): string => `\\tex_${expression}:D ${given} \\scan_stop:`;
  // The last \scan_stop: keeps a skip register from taking a "plus" that follows.
  const end = type === 'dim' ? '\\scan_stop:' : '';
  const valueOf = (tokens: Tokens): string => x.text(x.expand(call(cs(`${type}_eval:n`), tokens)));
  const create = (variable: Token): void => x.create(variable, allocate(x, type));
  declareScratch(define, type, () => allocate(x, type));
  define.forType(type, () => {
    define.primitives({ '*_use:N': 'the' });
    define.macros({ '*_eval:n': `\\tex_the:D ${evaluated('#1')}` });
    define.macros(
      {
        '*_[g]set:Nn *_[g]set_eq:NN': `[g] #1 = ${evaluated('#2')} ${end}`,
        '*_[g]zero:N': `[g] #1 = ${zero} \\scan_stop:`,
        '*_[g]add:Nn': `[g] \\tex_advance:D #1 by ${evaluated('#2')} ${end}`,
        '*_[g]sub:Nn': `[g] \\tex_advance:D #1 by - ${evaluated('#2')} ${end}`,
      },
      { protected: true },
    );
    define.commands({
      '*_new:N': (variable) => create(variable),
      '*_const:Nn': (variable, value) => {
        create(variable);
        return call(cs(`${type}_gset:Nn`), variable, value);
      },
      '*_[g]zero_new:N': (variable, global) =>
        x.exists(variable)
          ? [cs(`${type}_${global ? 'g' : ''}zero:N`), variable]
          : create(variable),
      '*_show:N *_log:N': (variable) => showVariable(x, variable, () => x.text(x.value(variable))),
      '*_show:n *_log:n': (tokens) => showValue(x, tokens, valueOf(tokens)),
    });
  });
}
