// The operators, functions and constants of floating point expressions.
import { add, compare, divide, fromInteger, fromText, infinity, INVALID } from './float.ts';
import { isInteger, isZero, LARGEST_MAGNITUDE, magnitudeOf, multiply, NAN } from './float.ts';
import { negated, ONE, pole, PRECISION, scaledTo, squareRoot, tenTo, toNumber } from './float.ts';
import { toPlaces, withSign, zero, type Direction, type Float, type Relation } from './float.ts';
import { arc, arctangent, circular, exponential, factorial } from './transcendental.ts';
import { logarithm, raise } from './transcendental.ts';
import { isFloat, type Value } from './values.ts';

export const CONSTANTS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    pi: '3.141592653589793',
    deg: '0.0174532925199433',
    true: '1',
    false: '0',
    pt: '1',
    pc: '12',
    in: '72.27',
    cm: '28.45275590551181',
    mm: '2.845275590551181',
    dd: '1.07000856496063',
    cc: '12.84010277952756',
    nd: '1.066978346456693',
    nc: '12.80374015748031',
    bp: '1.00375',
    sp: '1.52587890625e-5',
  }),
);

export function constantNamed(word: string): Float | undefined {
  if (word === 'inf' || word === 'nan') return word === 'inf' ? infinity() : NAN;
  const text = CONSTANTS.get(word);
  return text === undefined ? undefined : fromText(text);
}

export type Arithmetic = '+' | '-' | '*' | '/' | '^';

export const ARITHMETIC: Record<Arithmetic, (a: Float, b: Float) => Float> = {
  '+': add,
  '-': (a, b) => add(a, negated(b)),
  '*': multiply,
  '/': divide,
  '^': raise,
};

export function relationOf(a: Value, b: Value): Relation {
  if (isFloat(a) && isFloat(b)) return compare(a, b);
  if (a.kind !== 'tuple' || b.kind !== 'tuple' || a.items.length !== b.items.length) return '?';
  return a.items.every((item, i) => relationOf(item, b.items[i] as Value) === '=') ? '=' : '?';
}

/** Gives a whole number from 0 up to, and without, its argument. */
export type Random = (limit: bigint) => bigint;

export interface Operation {
  /** The fewest and the most arguments. */
  takes: [number, number];
  apply(values: Float[], random: Random): Float;
}

const unary = (apply: (x: Float) => Float): Operation => ({
  takes: [1, 1],
  apply: ([x = NAN]) => apply(x),
});

function extreme(wanted: Relation): Operation {
  const better = (best: Float, x: Float): Float => {
    const relation = compare(x, best);
    return relation === '?' ? NAN : relation === wanted ? x : best;
  };
  return { takes: [0, Infinity], apply: (all) => all.reduce(better, infinity(wanted === '>')) };
}

function tieRule(rule: Float): Direction {
  if (rule.kind === 'nan') return 'even';
  return isZero(rule) ? 'zero' : rule.negative ? 'down' : 'up';
}

function rounding(direction?: Direction): Operation {
  return {
    takes: [1, direction ? 2 : 3],
    apply([x = NAN, places = zero(), rule = NAN]) {
      if (places.kind === 'nan') return NAN;
      if (places.kind === 'finite' && !isInteger(places)) return INVALID;
      const limit = 2 * LARGEST_MAGNITUDE;
      const count = Math.max(-limit, Math.min(limit, toNumber(places)));
      return toPlaces(x, count, direction ?? tieRule(rule), !direction);
    },
  };
}

function randomInteger(bounds: Float[], random: Random): Float {
  if (!bounds.every((x) => isInteger(x) && magnitudeOf(x) <= PRECISION)) return INVALID;
  const [high = 0n, low = 1n] = bounds.map((x) => scaledTo(x, 0)).toReversed();
  return low > high ? INVALID : fromInteger(low + random(high - low + 1n));
}

function exponentOf(x: Float): Float {
  if (x.kind !== 'finite') return withSign(x, false);
  return isZero(x) ? pole(true) : fromInteger(magnitudeOf(x) - 1);
}

const OPERATIONS: Record<string, Operation> = {
  abs: unary((x) => withSign(x, false)),
  sign: unary((x) => (x.kind === 'nan' || isZero(x) ? x : withSign(ONE, x.negative))),
  sqrt: unary(squareRoot),
  exp: unary(exponential),
  ln: unary(logarithm),
  logb: unary(exponentOf),
  fact: unary(factorial),
  max: extreme('>'),
  min: extreme('<'),
  round: rounding(),
  floor: rounding('down'),
  ceil: rounding('up'),
  trunc: rounding('zero'),
  rand: { takes: [0, 0], apply: (_, random) => fromInteger(random(tenTo(PRECISION)), -PRECISION) },
  randint: { takes: [1, 2], apply: randomInteger },
};

export function operationNamed(word: string): Operation | undefined {
  if (Object.hasOwn(OPERATIONS, word)) return OPERATIONS[word];
  const [, inverse, name, degrees] = /^(a?)(sin|cos|tan|cot|csc|sec)(d?)$/.exec(word) ?? [];
  if (name === undefined) return undefined;
  const ratio = name as Parameters<typeof circular>[0];
  const inDegrees = degrees === 'd';
  if (!inverse) return unary((x) => circular(ratio, x, inDegrees));
  if (ratio !== 'tan' && ratio !== 'cot') return unary((x) => arc(ratio, x, inDegrees));
  return {
    takes: [1, 2],
    apply: ([a = NAN, b = ONE]) =>
      ratio === 'tan' ? arctangent(a, b, inDegrees) : arctangent(b, a, inDegrees),
  };
}
