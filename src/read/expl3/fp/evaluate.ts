// Floating point expressions in a document: their tokens, variables, functions and exceptions.
import { perDocument } from '../../latex/binding.ts';
import { plainMacro, textOf, type Macro } from '../../tex/meanings.ts';
import { readQuantity } from '../../tex/numbers.ts';
import { Cell } from '../../tex/scope.ts';
import {
  cs,
  END,
  isDefinable,
  nameOf,
  nesting,
  sourceText,
  stringTokens,
} from '../../tex/tokens.ts';
import type { Token, Tokens } from '../../tex/tokens.ts';
import { code } from '../framework/code.ts';
import type { Expl } from '../framework/expl.ts';
import { fromInteger, fromScaled, LARGEST, NAN, type Exception, type Float } from './float.ts';
import { callText, itemsIn, Parser, VALUE_END, VALUE_START } from './parser.ts';
import type { Item, Surroundings } from './parser.ts';
import { isFloat, valueText, type Value } from './values.ts';

export type Trap = 'none' | 'flag' | 'error';

/** A variable has no parameters. Either may be declared without a body. */
export interface Definition {
  parameters?: readonly string[];
  body?: Value;
}

/** What a document has declared. Groups restore all of it. */
export const declarations = perDocument(() => ({
  traps: {
    invalid_operation: new Cell<Trap>('error'),
    division_by_zero: new Cell<Trap>('flag'),
    overflow: new Cell<Trap>('flag'),
    underflow: new Cell<Trap>('flag'),
  },
  words: new Map<string, Cell<Definition>>(),
  /** The latest expression has had its message. */
  hasFailed: false,
}));

const MARKER = cs('s__fp');
const OPERAND_WORK = 80;
/** The engine's generator gives this many bits at a time. */
const RANDOM_BITS = 28n;

/** The values that variables' bodies stand for, which spares reading them again. */
const stored = new WeakMap<Tokens, Value>();

export function meaningOfValue(value: Value): Macro {
  const body = [MARKER, ...stringTokens(valueText(value) + VALUE_END)];
  stored.set(body, value);
  return plainMacro(body);
}

export function storedValue({ engine }: Expl, name: Token): Value | undefined {
  const meaning = engine.meaningOf(name);
  return meaning?.kind === 'macro' ? stored.get(textOf(meaning).body) : undefined;
}

function itemOfCommand(x: Expl, token: Token): Item[] {
  if (token === MARKER) return [VALUE_START];
  const quantity = readQuantity(x.engine, token);
  if (quantity?.type === 'toks') x.engine.push(quantity.value);
  else if (quantity?.type === 'skip') return [fromScaled(quantity.value.width)];
  else if (quantity)
    return [(quantity.type === 'count' ? fromInteger : fromScaled)(quantity.value)];
  else if (!x.engine.meaningOf(token)) {
    x.engine.host.undefinedQuantity(token);
    return [fromInteger(0)];
  } else x.misuse(`${sourceText([token])} has no place in an expression`);
  return [];
}

function itemsOf(x: Expl, expression: Tokens): Item[] {
  const { engine } = x;
  const items: Item[] = [];
  const addCharacter = (token: Token): void => {
    const character = nesting(token) === 0 ? nameOf(token) : nesting(token) > 0 ? '(' : ')';
    if (character !== ' ') items.push(character);
  };
  if (!expression.some(isDefinable)) expression.forEach(addCharacter);
  else {
    engine.isolated(expression, () => {
      for (let token = engine.next(); token !== END; token = engine.next()) {
        const value = storedValue(x, token);
        if (value && isFloat(value)) items.push(value);
        else if (!isDefinable(engine.resolved(token))) addCharacter(engine.resolved(token));
        else if (engine.suppressed || !engine.expandOnce(token))
          items.push(...itemOfCommand(x, token));
      }
    });
  }
  return items;
}

function fail({ latex }: Expl, expression: string, cause: string): void {
  if (!declarations(latex).hasFailed) latex.report('bad-expression', { expression, cause });
  declarations(latex).hasFailed = true;
}

function raise(x: Expl, kind: Exception, operation: string): void {
  const trap = declarations(x.latex).traps[kind].value;
  if (trap !== 'none') x.expand(code(`\\flag_ensure_raised:N \\l_fp_${kind}_flag`));
  if (trap === 'error') fail(x, operation, kind.replaceAll('_', ' '));
}

function randomBelow(x: Expl, limit: bigint): bigint {
  const draw = (): bigint => BigInt(x.randomBelow(2 ** Number(RANDOM_BITS)));
  return ((((draw() << RANDOM_BITS) + draw()) << RANDOM_BITS) + draw()) % limit;
}

/** `bound` has the values of a function's parameters, and of the variables being worked out. */
function surroundingsOf(
  x: Expl,
  source: Tokens,
  bound: ReadonlyMap<string, Value> | undefined,
): Surroundings {
  const { engine } = x;
  const { words } = declarations(x.latex);
  const again = (body: Value, inner: ReadonlyMap<string, Value>): Value =>
    isFloat(body)
      ? body
      : new Parser(itemsIn(valueText(body)), surroundingsOf(x, source, inner)).whole();
  return {
    exception: (kind, operation) => raise(x, kind, operation),
    mistake: (cause) => fail(x, sourceText(source).trim(), cause),
    random: (limit) => randomBelow(x, limit),
    spend: (work) => engine.spend(work),
    nested(read) {
      engine.spend(OPERAND_WORK);
      return engine.nested(read);
    },
    variable(word) {
      if (bound?.has(word)) return bound.get(word);
      if (word === 'em' || word === 'ex') return fromScaled(engine.host.fontUnit(word));
      const definition = words.get(word)?.value;
      if (!definition || definition.parameters) return undefined;
      const itself: Value = { kind: 'formula', text: word };
      return definition.body ? again(definition.body, new Map(bound).set(word, itself)) : itself;
    },
    userFunction(word) {
      const { parameters, body } = words.get(word)?.value ?? {};
      if (!parameters) return undefined;
      return (values) => {
        if (!body) return { kind: 'formula', text: callText(word, values) };
        if (values.length < parameters.length) x.misuse(`${word} needs more arguments`);
        return again(body, new Map(parameters.map((name, i) => [name, values[i] ?? NAN])));
      };
    },
  };
}

export function parserFor(x: Expl, expression: Tokens, bound?: ReadonlyMap<string, Value>): Parser {
  declarations(x.latex).hasFailed = false;
  return new Parser(itemsOf(x, expression), surroundingsOf(x, expression, bound));
}

export const evaluate = (x: Expl, expression: Tokens): Value => parserFor(x, expression).whole();

/** The value of an expression that must be a single number. */
export function floatOf(x: Expl, expression: Tokens): Float {
  const value = evaluate(x, expression);
  if (isFloat(value)) return value;
  x.misuse(`${valueText(value)} is not a single number`);
  return NAN;
}

/** Writes a value in a form that has no infinity: the nearest number stands for one. */
export function finiteText(x: Expl, value: Value, write: (float: Float) => string): string {
  return valueText(value, (float) => {
    x.engine.spend(Math.abs(float.exponent));
    if (float.kind === 'finite') return write(float);
    raise(x, 'invalid_operation', valueText(float));
    return write(float.kind === 'nan' ? fromInteger(0) : { ...LARGEST, negative: float.negative });
  });
}
