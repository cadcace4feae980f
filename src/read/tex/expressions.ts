import type { Engine } from './engine.ts';
import { fixedSkip, type Quantity, type Skip } from './meanings.ts';
import { addSkips, clamp, mapSkip, MAX_DIMEN, MAX_INTEGER } from './numbers.ts';
import { readDimen, readInteger, readSkip } from './numbers.ts';
import { other } from './tokens.ts';

type NumericType = 'count' | 'dimen' | 'skip';

/** How one kind of value is read and combined. */
interface Arithmetic<Value> {
  read(engine: Engine): Value;
  add(a: Value, b: Value): Value;
  map(value: Value, change: (part: number) => number): Value;
}

function scalar(read: (engine: Engine) => number, limit: number): Arithmetic<number> {
  return { read, add: (a, b) => clamp(a + b, limit), map: (a, change) => clamp(change(a), limit) };
}

const counts = (): Arithmetic<number> => scalar(readInteger, MAX_INTEGER);

function take(engine: Engine, character: string): boolean {
  const token = engine.nextNonBlank();
  if (token === other(character)) return true;
  engine.back(token);
  return false;
}

/** e-TeX rounds a quotient, halves away from zero. */
function roundedQuotient(dividend: number, divisor: number): number {
  if (divisor === 0) return 0;
  const quotient = dividend / divisor;
  return Math.sign(quotient) * Math.floor(Math.abs(quotient) + 0.5);
}

function readFactor<Value>(engine: Engine, arithmetic: Arithmetic<Value>): Value {
  if (!take(engine, '(')) return arithmetic.read(engine);
  const value = engine.nested(() => readSum(engine, arithmetic));
  take(engine, ')');
  return value;
}

function readProduct<Value>(engine: Engine, arithmetic: Arithmetic<Value>): Value {
  let value = readFactor(engine, arithmetic);
  for (;;) {
    const multiplies = take(engine, '*');
    const factor = multiplies ? readFactor(engine, counts()) : 1;
    const divides = take(engine, '/');
    if (!multiplies && !divides) return value;
    const divisor = divides ? readFactor(engine, counts()) : 1;
    value = arithmetic.map(value, (part) => roundedQuotient(part * factor, divisor));
  }
}

function readSum<Value>(engine: Engine, arithmetic: Arithmetic<Value>): Value {
  let value = readProduct(engine, arithmetic);
  for (;;) {
    const sign = take(engine, '+') ? 1 : take(engine, '-') ? -1 : 0;
    if (sign === 0) return value;
    const term = arithmetic.map(readProduct(engine, arithmetic), (part) => sign * part);
    value = arithmetic.add(value, term);
  }
}

/** The value of `\numexpr`, `\dimexpr` or `\glueexpr`, which a `\relax` may end. */
export function readExpression(engine: Engine, type: NumericType): Quantity {
  const skips: Arithmetic<Skip> = { read: readSkip, add: addSkips, map: mapSkip };
  const scalars = type === 'count' ? counts() : scalar(readDimen, MAX_DIMEN);
  const result: Quantity =
    type === 'skip'
      ? { type, value: readSum(engine, skips) }
      : { type, value: readSum(engine, scalars) };
  const token = engine.nextNonBlank();
  const meaning = engine.meaningOf(token);
  if (meaning?.kind !== 'command' || meaning.name !== 'relax') engine.back(token);
  return result;
}

export function asSkip(quantity: Quantity): Skip {
  if (quantity.type === 'skip') return quantity.value;
  return fixedSkip(quantity.type === 'toks' ? 0 : quantity.value);
}
