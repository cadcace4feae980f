// l3fp: floating point variables, conversions, comparisons and loops.
import { relax } from '../../tex/engine.ts';
import { Cell } from '../../tex/scope.ts';
import { cs, letter, nameOf, stringTokens, type Token, type Tokens } from '../../tex/tokens.ts';
import { call, code } from '../framework/code.ts';
import type { Expl } from '../framework/expl.ts';
import { declareLoops } from '../framework/loops.ts';
import { inlineFunction, variableFunction } from '../framework/mappings.ts';
import { showValue, showVariable } from '../framework/showing.ts';
import type { Module, Table } from '../framework/table.ts';
import { integerConstant } from '../numbers/int.ts';
import { declarations, evaluate, finiteText, floatOf, meaningOfValue } from './evaluate.ts';
import { parserFor, storedValue, type Definition, type Trap } from './evaluate.ts';
import {
  add,
  compare,
  fromScaled,
  isZero,
  LARGEST_MAGNITUDE,
  toNearestPlaces,
  zero,
} from './float.ts';
import type { Exception, Float } from './float.ts';
import { constantNamed, operationNamed, relationOf } from './operations.ts';
import { decimalText, isTrue, scientificText, valueText, type Value } from './values.ts';

const CONSTANTS = {
  'c_zero_fp l_tmpa_fp l_tmpb_fp g_tmpa_fp g_tmpb_fp': '0',
  c_minus_zero_fp: '-0',
  c_one_fp: '1',
  c_inf_fp: 'inf',
  c_minus_inf_fp: '-inf',
  c_nan_fp: 'nan',
  c_e_fp: '2.718281828459045',
  c_pi_fp: 'pi',
  c_one_degree_fp: 'deg',
};

const withLetters = (text: string): Tokens =>
  stringTokens(text).map((token) => (/[a-z]/.test(nameOf(token)) ? letter(nameOf(token)) : token));

function declareVariables(define: Table, x: Expl): void {
  const set = (name: Token, value: Value, global: boolean): void =>
    x.assign(name, meaningOfValue(value), global);
  const change = (operator: '+' | '-', name: Token, expression: Tokens, global: boolean): void => {
    const parser = parserFor(x, expression);
    set(name, parser.arithmetic(operator, evaluate(x, [name]), parser.whole()), global);
  };
  for (const [names, text] of Object.entries(CONSTANTS)) {
    define.meanings({ [names]: () => meaningOfValue(evaluate(x, stringTokens(text))) });
  }
  define.meanings({
    'c__fp_max_exponent_int c__fp_minus_min_exponent_int': () =>
      integerConstant(x, LARGEST_MAGNITUDE),
  });
  define.meanings({ s__fp: () => ({ ...relax }) });
  define.variables({
    'l_fp_overflow_flag l_fp_underflow_flag l_fp_invalid_operation_flag l_fp_division_by_zero_flag':
      [],
  });
  define.commands({
    'fp_new:N': (name) => x.create(name, meaningOfValue(zero())),
    'fp_const:Nn': (name, expression) => x.create(name, meaningOfValue(evaluate(x, expression))),
    'fp_[g]zero:N': (name, global) => set(name, zero(), global),
    'fp_[g]zero_new:N': (name, global) => set(name, zero(), global || !x.exists(name)),
    'fp_[g]set:Nn': (name, expression, global) => set(name, evaluate(x, expression), global),
    'fp_[g]set_eq:NN': (name, source, global) => x.copy(name, source, global),
    'fp_[g]add:Nn': (...values) => change('+', ...values),
    'fp_[g]sub:Nn': (...values) => change('-', ...values),
    'fp_show:N fp_log:N': (name) =>
      showVariable(x, name, () => valueText(storedValue(x, name) ?? evaluate(x, [name]))),
    'fp_show:n fp_log:n': (tokens) => showValue(x, tokens, valueText(evaluate(x, tokens))),
    'fp_trap:nn': (exception, kind) => {
      const { traps } = declarations(x.latex);
      const [name, trap] = [x.name(exception), x.name(kind)];
      if (Object.hasOwn(traps, name) && /^(none|flag|error)$/.test(trap)) {
        x.engine.scope.set(traps[name as Exception], trap as Trap);
      } else x.misuse(`“${name}” is not an exception, or “${trap}” is not a trap`);
    },
  });
}

function declareConversions(define: Table, x: Expl): void {
  const decimal = (expression: Tokens): string =>
    finiteText(x, evaluate(x, expression), decimalText);
  const single = (expression: Tokens, write: (float: Float) => string): string =>
    finiteText(x, floatOf(x, expression), write);
  const conversions: Record<string, (expression: Tokens) => Tokens | string> = {
    decimal,
    dim: (expression) => withLetters(`${single(expression, decimalText)}pt`),
    int: (expression) => single(expression, (float) => decimalText(toNearestPlaces(float, 0))),
    scientific: (expression) =>
      withLetters(finiteText(x, evaluate(x, expression), (float) => scientificText(float))),
    tl: (expression) => withLetters(valueText(evaluate(x, expression))),
  };
  for (const [form, convert] of Object.entries(conversions)) {
    define.forType(form, () =>
      define.values({
        'fp_to_*:n': (expression) => convert(expression),
        'fp_to_*:N': (name) => convert([name]),
      }),
    );
  }
  const applied = (word: string, ...values: Tokens[]): string =>
    decimal(
      call(
        code(word),
        values.flatMap((value) => call([], value).concat(code(','))),
      ),
    );
  define.aliases({ 'fp_eval:n fpeval': 'fp_to_decimal:n', 'fp_use:N': 'fp_to_decimal:N' });
  define.values({
    'fp_abs:n': (expression) => applied('abs', expression),
    'fp_sign:n': (expression) => applied('sign', expression),
    'fp_max:nn': (a, b) => applied('max', a, b),
    'fp_min:nn': (a, b) => applied('min', a, b),
    'dim_to_fp:n': (expression) => decimalText(fromScaled(x.skip(expression).width)),
  });
}

function declareRepetition(define: Table, x: Expl): void {
  declareLoops(define, 'fp', 'fp_compare:n');
  declareLoops(define, 'fp', 'fp_compare:nNn');
  const written = (float: Float): Tokens => stringTokens(valueText(float));
  const step = (first: Tokens, by: Tokens, last: Tokens, action: Token): Tokens => {
    const [value, size, end] = [floatOf(x, first), floatOf(x, by), floatOf(x, last)];
    const relation = compare(value, end);
    if (relation === '?' || relation === (size.negative ? '<' : '>')) return [];
    const next = add(value, size);
    const turn = call(action, stringTokens(finiteText(x, value, decimalText)));
    if (!isZero(size) && compare(next, value) === (size.negative ? '<' : '>')) {
      return turn.concat(call(cs('__fp_step:nnnN'), ...[next, size, end].map(written), action));
    }
    x.misuse(`a step of ${valueText(size)} does not change ${valueText(value)}`);
    return turn;
  };
  const stepWith = (range: [Tokens, Tokens, Tokens], [action, release]: [Token, Tokens]): Tokens =>
    step(...range, action).concat(call(cs('prg_break_point:Nn'), cs('scan_stop:'), release));
  define.expandables({ 'fp_step_function:nnnN __fp_step:nnnN': step });
  define.commands({
    'fp_step_inline:nnnn': (first, by, last, body) =>
      stepWith([first, by, last], inlineFunction(x, body, 1)),
    'fp_step_variable:nnnNn': (first, by, last, name, body) =>
      stepWith([first, by, last], variableFunction(x, name, body)),
  });
}

/** The document's own variables and functions. */
function declareWords(define: Table, x: Expl): void {
  const { words } = declarations(x.latex);
  const create = (name: Tokens, definition: Definition): void => {
    const word = x.name(name);
    const isTaken = words.has(word) || constantNamed(word) || operationNamed(word);
    if (isTaken || !/^[a-z]+$/i.test(word)) x.misuse(`“${word}” is not a new word of letters`);
    else words.set(word, new Cell(definition));
  };
  const set = (name: Tokens, definition: Definition): void => {
    const cell = words.get(x.name(name));
    if (cell) x.engine.scope.set(cell, definition);
    else x.misuse(`“${x.name(name)}” has not been declared`);
  };
  define.commands({
    'fp_new_variable:n': (name) => create(name, {}),
    'fp_new_function:n': (name) => create(name, { parameters: [] }),
    'fp_clear_variable:n': (name) => set(name, {}),
    'fp_clear_function:n': (name) => set(name, { parameters: [] }),
    'fp_set_variable:nn': (name, expression) => set(name, { body: evaluate(x, expression) }),
    'fp_set_function:nnn': (name, list, expression) => {
      const parameters = x.text(list).match(/[a-z]+/gi) ?? [];
      const unknown = new Map<string, Value>(
        parameters.map((text) => [text, { kind: 'formula', text }]),
      );
      set(name, { parameters, body: parserFor(x, expression, unknown).whole() });
    },
  });
}

export const declare: Module = (define, x) => {
  declareVariables(define, x);
  declareConversions(define, x);
  declareRepetition(define, x);
  declareWords(define, x);
  define.conditionals({
    'fp_if_exist:N': (name) => x.exists(name),
    'fp_if_nan:n': (expression) => evaluate(x, expression).kind === 'nan',
    'fp_compare:n': (expression) => isTrue(evaluate(x, expression)),
    'fp_compare:nNn': (a, relation, b) =>
      relationOf(evaluate(x, a), evaluate(x, b)) === nameOf(relation),
  });
};
