// Comparing, choosing and looping by integers or by lengths.
import { readExpression } from '../../tex/expressions.ts';
import {
  cs,
  isDefinable,
  nameOf,
  other,
  stringTokens,
  type Token,
  type Tokens,
} from '../../tex/tokens.ts';
import { append, appendBraced, call } from '../framework/code.ts';
import { readEnclosed } from '../framework/enclosed.ts';
import type { Expl } from '../framework/expl.ts';
import { declareLoops } from '../framework/loops.ts';
import { inlineFunction, variableFunction } from '../framework/mappings.ts';
import type { Table } from '../framework/table.ts';
import { casesOf } from '../tl/items.ts';

const RELATIONS: Readonly<Record<string, (a: number, b: number) => boolean>> = {
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '=': (a, b) => a === b,
  '==': (a, b) => a === b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '!=': (a, b) => a !== b,
};

/** A long loop goes into the input a part at a time. */
const STEPS_AT_ONCE = 200;

function related(x: Expl, a: number, relation: string, b: number): boolean {
  if (Object.hasOwn(RELATIONS, relation)) return RELATIONS[relation]?.(a, b) === true;
  x.misuse(relation ? `“${relation}” is not a relation` : 'there is no relation to test');
  return false;
}

/** A chain such as `1 < a <= 3`, which is read only as far as it holds. */
function chainHolds(x: Expl, type: 'count' | 'dimen', tokens: Tokens): boolean {
  const { engine } = x;
  const read = (): number => readExpression(engine, type).value as number;
  return readEnclosed(x, tokens, (end) => {
    for (let left = read(), isFirst = true; ; isFirst = false) {
      const token = engine.nextNonBlank();
      if (token === end) {
        engine.back(token);
        return !isFirst || related(x, left, '', left);
      }
      const relation = nameOf(token) + (engine.peek() === other('=') ? nameOf(engine.next()) : '');
      const right = Object.hasOwn(RELATIONS, relation) ? read() : 0;
      if (!related(x, left, relation, right)) return false;
      left = right;
    }
  });
}

export interface Scale {
  type: 'int' | 'dim';
  valueOf(expression: Tokens): number;
  spell(value: number): string;
}

function declareSteps(define: Table, x: Expl, { type, valueOf, spell }: Scale): void {
  const spelt = (value: number): Tokens => stringTokens(spell(value));
  const resume = cs(`__${type}_step:nnnn`);
  const calls = (from: Tokens, by: Tokens, to: Tokens, head: Tokens): Token[] => {
    const [first, step, last] = [valueOf(from), valueOf(by), valueOf(to)];
    const list: Token[] = [];
    if (step === 0) x.misuse('the step is zero');
    for (let i = 0, value = first; step !== 0 && (last - value) * step >= 0; i++, value += step) {
      if (i === STEPS_AT_ONCE)
        return append(list, call(resume, spelt(value), spelt(step), spelt(last), head));
      appendBraced(append(list, head), spelt(value));
    }
    return list;
  };
  const steps = (from: Tokens, by: Tokens, to: Tokens, head: Tokens): Token[] =>
    append(calls(from, by, to, head), [cs('prg_break_point:')]);
  const inline = (
    from: Tokens,
    by: Tokens,
    to: Tokens,
    [name, release]: [Token, Tokens],
  ): Token[] =>
    append(steps(from, by, to, [name]), call(cs('prg_break_point:Nn'), cs('scan_stop:'), release));
  define.expandables({
    '__*_step:nnnn': (from, by, to, head) => calls(from, by, to, head),
    '*_step_function:nnnN': (from, by, to, head) => steps(from, by, to, [head]),
    '*_step_tokens:nnnn': (from, by, to, head) => steps(from, by, to, head),
  });
  define.commands({
    '*_step_inline:nnnn': (from, by, to, body) => inline(from, by, to, inlineFunction(x, body, 1)),
    '*_step_variable:nnnNn': (from, by, to, variable, body) =>
      inline(from, by, to, variableFunction(x, variable, body)),
  });
}

export function declareComparisons(define: Table, x: Expl, scale: Scale): void {
  const { type, valueOf, spell } = scale;
  const relationOf = (token: Token): string =>
    isDefinable(token) ? x.text(x.expand([token])) : nameOf(token);
  declareLoops(define, type, `${type}_compare:nNn`);
  declareLoops(define, type, `${type}_compare:n`);
  define.forType(type, () => {
    declareSteps(define, x, scale);
    define.conditionals({
      '*_compare:nNn': (a, relation, b) => related(x, valueOf(a), relationOf(relation), valueOf(b)),
      '*_compare:n': (chain) => chainHolds(x, type === 'int' ? 'count' : 'dimen', chain),
    });
    define.cases({
      '*_case:nn': (expression, cases) => {
        const value = valueOf(expression);
        return casesOf(cases).find(([test]) => valueOf(test) === value)?.[1];
      },
    });
    define.expandables({
      '*_abs:n': (a) => spell(Math.abs(valueOf(a))),
      '*_sign:n': (a) => Math.sign(valueOf(a)),
      '*_max:nn': (a, b) => spell(Math.max(valueOf(a), valueOf(b))),
      '*_min:nn': (a, b) => spell(Math.min(valueOf(a), valueOf(b))),
    });
  });
}
