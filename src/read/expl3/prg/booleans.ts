// l3prg: booleans, which are the constants 1 and 0, and their expressions.
import type { Meaning } from '../../tex/meanings.ts';
import { readInteger } from '../../tex/numbers.ts';
import { isDefinable, nameOf, type Token, type Tokens } from '../../tex/tokens.ts';
import { readEnclosed } from '../framework/enclosed.ts';
import type { Expl } from '../framework/expl.ts';
import { declareLoops } from '../framework/loops.ts';
import { showValue, showVariable } from '../framework/showing.ts';
import { FALSE, TRUE, type Module } from '../framework/table.ts';
import { declareScratch } from '../framework/variables.ts';
import { casesOf, itemsOf } from '../tl/items.ts';

export function booleanMeaning(value: boolean): Meaning {
  return { kind: 'constant', value: Number(value) };
}

/** Takes the next token if it is this character, of whatever category. */
function take({ engine }: Expl, character: string): boolean {
  const token = engine.nextNonBlank();
  if (!isDefinable(token) && nameOf(token) === character) return true;
  engine.back(token);
  return false;
}

function takeOperator(x: Expl, character: string): boolean {
  if (!take(x, character)) return false;
  take(x, character);
  return true;
}

function readOperand(x: Expl): boolean {
  let isNegated = false;
  while (take(x, '!')) isNegated = !isNegated;
  if (!take(x, '(')) return (readInteger(x.engine) !== 0) !== isNegated;
  const value = x.engine.nested(() => readDisjunction(x));
  if (!take(x, ')')) x.misuse('a parenthesis is not closed');
  return value !== isNegated;
}

/** Both sides of an operator are always evaluated. */
function readDisjunction(x: Expl): boolean {
  let any = false;
  do {
    let all = readOperand(x);
    while (takeOperator(x, '&')) all = readOperand(x) && all;
    any ||= all;
  } while (takeOperator(x, '|'));
  return any;
}

/** The value of a boolean expression. */
export function truthOf(x: Expl, expression: Tokens): boolean {
  return readEnclosed(x, expression, (end) => {
    const value = readDisjunction(x);
    if (x.engine.peek() !== end) x.misuse(`“${x.text(expression)}” is not a boolean expression`);
    return value;
  });
}

export const declare: Module = (define, x) => {
  const truth = (expression: Tokens): boolean => truthOf(x, expression);
  const valueOf = (variable: Token): boolean => {
    const meaning = x.engine.meaningOf(variable);
    if (meaning?.kind === 'constant') return meaning.value % 2 === 1;
    if (x.exists(variable)) return truth([variable]);
    x.misuse(`the variable ${x.spelling(variable)} is not defined`);
    return false;
  };
  const set = (variable: Token, value: boolean, global: boolean): void =>
    x.assign(variable, booleanMeaning(value), global);
  declareScratch(define, 'bool', () => booleanMeaning(false));
  declareLoops(define, 'bool', 'bool_if:N');
  declareLoops(define, 'bool', 'bool_if:n');
  define.meanings({
    c_true_bool: () => booleanMeaning(true),
    c_false_bool: () => booleanMeaning(false),
  });
  define.commands({
    'bool_new:N': (variable) => x.create(variable, booleanMeaning(false)),
    'bool_const:Nn': (variable, value) => x.create(variable, booleanMeaning(truth(value))),
    'bool_[g]set_true:N': (variable, global) => set(variable, true, global),
    'bool_[g]set_false:N': (variable, global) => set(variable, false, global),
    'bool_[g]set:Nn': (variable, value, global) => set(variable, truth(value), global),
    'bool_[g]set_eq:NN': (target, source, global) => x.copy(target, source, global),
    'bool_[g]set_inverse:N': (variable, global) => set(variable, !valueOf(variable), global),
    'bool_show:N bool_log:N': (variable) => showVariable(x, variable, () => `${valueOf(variable)}`),
    'bool_show:n bool_log:n': (expression) => showValue(x, expression, `${truth(expression)}`),
  });
  define.conditionals({
    'bool_if:N': (variable) => valueOf(variable),
    'bool_if:n': (expression) => truth(expression),
    'bool_lazy_all:n': (list) => itemsOf(list).every(truth),
    'bool_lazy_any:n': (list) => itemsOf(list).some(truth),
    'bool_lazy_and:nn': (a, b) => truth(a) && truth(b),
    'bool_lazy_or:nn': (a, b) => truth(a) || truth(b),
    'bool_xor:nn': (a, b) => truth(a) !== truth(b),
  });
  define.cases({
    'bool_case:n bool_case_true:n': (cases) => casesOf(cases).find(([test]) => truth(test))?.[1],
    'bool_case_false:n': (cases) => casesOf(cases).find(([test]) => !truth(test))?.[1],
  });
  define.expandables({
    'bool_not_p:n': (expression) => [truth(expression) ? FALSE : TRUE],
    'bool_to_str:N': (variable) => `${valueOf(variable)}`,
    'bool_to_str:n': (expression) => `${truth(expression)}`,
  });
};
