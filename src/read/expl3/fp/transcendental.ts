// Powers, logarithms and trigonometry: the special cases here, the digits from a series or
// from decimal.js.
import { createRequire } from 'node:module';
import type { Decimal } from 'decimal.js';
import { compare, fromInteger, fromText, infinity, INVALID, isInteger, isZero } from './float.ts';
import { magnitudeOf, NAN, nearest, ONE, overflow, pole, quotient, scaledTo } from './float.ts';
import { tenTo, toNumber, underflow, withSign, zero, type Float } from './float.ts';
import { exponentialSeries, sineSeries, type Unrounded } from './series.ts';

const WORKING_DIGITS = 32;
/** e to this power is far outside the range of numbers. */
const LARGEST_LOGARITHM = 23_100;
/** Whole powers up to this one are worked out exactly. */
const LARGEST_EXACT_POWER = 64;
const LARGEST_FOR_SERIES = 100;
const LARGEST_FACTORIAL = 3248;

/** What a series costs, in the engine's units of work. */
const SERIES_WORK = 8000;

export function workOfPower(power: Float): number {
  return isInteger(power) && Math.abs(toNumber(power)) <= LARGEST_EXACT_POWER
    ? 100
    : 2 * SERIES_WORK;
}

export function workOfFunction(word: string, x: Float): number {
  if (word === 'fact') return Math.min(Math.abs(toNumber(x)) || 0, LARGEST_FACTORIAL) ** 2 / 50;
  const needsSeries = /exp|ln|sin|cos|tan|cot|sec|csc/.test(word);
  return needsSeries ? SERIES_WORK + 10 * Math.abs(x.exponent) : 100;
}

let library: Decimal.Constructor | undefined;

function decimal(value: Float | string | number): Decimal {
  library ??= (createRequire(import.meta.url)('decimal.js') as Decimal.Constructor).clone({
    precision: WORKING_DIGITS,
  });
  if (typeof value !== 'object') return new library(value);
  return new library(`${value.negative ? '-' : ''}${value.digits}e${value.exponent}`);
}

const rounded = (value: Decimal): Float => fromText(value.toExponential());

export function exponential(x: Float): Float {
  if (x.kind === 'nan') return x;
  if (x.kind === 'infinite') return x.negative ? zero() : x;
  if (Math.abs(toNumber(x)) < LARGEST_FOR_SERIES) {
    const { digits, exponent } = exponentialSeries(x);
    return x.negative ? quotient(false, 1n, digits, -exponent) : nearest(false, digits, exponent);
  }
  if (Math.abs(toNumber(x)) < LARGEST_LOGARITHM) return rounded(decimal(x).exp());
  return x.negative ? underflow(false) : overflow(false);
}

export function logarithm(x: Float): Float {
  if (x.negative) return INVALID;
  if (isZero(x)) return pole(true);
  return x.kind === 'finite' ? rounded(decimal(x).ln()) : x;
}

export function factorial(x: Float): Float {
  if (x.kind === 'nan' || (x.kind === 'infinite' && !x.negative)) return x;
  if (!isInteger(x) || (x.negative && !isZero(x))) return INVALID;
  if (toNumber(x) > LARGEST_FACTORIAL) return overflow(false);
  let product = 1n;
  for (let factor = BigInt(toNumber(x)); factor > 1n; factor--) product *= factor;
  return fromInteger(product);
}

/** Whether a negative number's power is negative. Only exponents p/5^q settle it. */
function isOddPower(power: Float): boolean | undefined {
  if (power.kind !== 'finite' || power.exponent > 0) return false;
  const twos = 2n ** BigInt(-power.exponent);
  return power.digits % twos === 0n ? (power.digits / twos) % 2n === 1n : undefined;
}

function positivePower(base: Float, power: Float): Float {
  const size = compare(base, ONE);
  if (size === '=') return ONE;
  const grows = (size === '>') !== power.negative;
  if (isZero(base) && grows && power.kind === 'finite') return pole(false);
  if (isZero(base) || base.kind === 'infinite' || power.kind === 'infinite') {
    return grows ? infinity() : zero();
  }
  const times = Math.abs(toNumber(power));
  if (isInteger(power) && times <= LARGEST_EXACT_POWER) {
    const digits = base.digits ** BigInt(times);
    if (power.negative) return quotient(false, 1n, digits, -base.exponent * times);
    return nearest(false, digits, base.exponent * times);
  }
  const exponent = decimal(base).ln().times(decimal(power));
  if (exponent.abs().lt(LARGEST_LOGARITHM)) return rounded(exponent.exp());
  return grows ? overflow(false) : underflow(false);
}

export function raise(base: Float, power: Float): Float {
  if (isZero(power) || compare(base, ONE) === '=') return ONE;
  if (base.kind === 'nan' || power.kind === 'nan') return NAN;
  const size = positivePower(withSign(base, false), power);
  const negative = base.negative && isOddPower(power);
  if (negative === undefined) return isZero(size) ? size : INVALID;
  return withSign(size, negative);
}

let knownPi = { places: 0, digits: 3n };

/** π × 10^`places`, by Machin's formula. The library's own is too short for the largest angles. */
function piTo(places: number): bigint {
  if (knownPi.places < places) {
    const arccotangent = (n: bigint): bigint => {
      let sum = 0n;
      let term = tenTo(places + 10) / n;
      for (let k = 1n; term !== 0n; k += 2n, term /= -n * n) sum += term / k;
      return sum;
    };
    knownPi = { places, digits: (16n * arccotangent(5n) - 4n * arccotangent(239n)) / tenTo(10) };
  }
  return knownPi.digits / tenTo(knownPi.places - places);
}

const pi = (): Decimal => decimal(`${piTo(WORKING_DIGITS + 8)}e-${WORKING_DIGITS + 8}`);

/** The nearest number of right angles, of four, and the radians that are left over. */
function reduce(angle: Float, inDegrees: boolean): [number, Unrounded] {
  const places =
    Math.max(0, magnitudeOf(angle)) + 2 * WORKING_DIGITS + Math.max(0, -angle.exponent);
  const isSmall = magnitudeOf(angle) < 0;
  let turns = 0n;
  let rest: Unrounded = angle;
  if (!isSmall) {
    const right = inDegrees ? 90n * tenTo(places) : piTo(places) / 2n;
    const size = scaledTo(angle, -places);
    turns = (size + right / 2n) / right;
    rest = { digits: size - turns * right, exponent: -places };
  }
  if (!inDegrees) return [Number(turns % 4n), rest];
  const degree = piTo(2 * WORKING_DIGITS) / 180n;
  const exponent = rest.exponent - 2 * WORKING_DIGITS;
  return [Number(turns % 4n), { digits: rest.digits * degree, exponent }];
}

export type Ratio = 'sin' | 'cos' | 'tan' | 'cot' | 'csc' | 'sec';

/** Each as a fraction of sines: 0 is the angle's own, 1 that of a right angle more, its cosine. */
const FRACTIONS: Record<Ratio, { top?: number; bottom?: number }> = {
  sin: { top: 0 },
  cos: { top: 1 },
  tan: { top: 0, bottom: 1 },
  cot: { top: 1, bottom: 0 },
  csc: { bottom: 0 },
  sec: { bottom: 1 },
};

export function circular(ratio: Ratio, angle: Float, inDegrees: boolean): Float {
  if (angle.kind !== 'finite') return angle.kind === 'nan' ? NAN : INVALID;
  const [turns, rest] = reduce(withSign(angle, false), inDegrees);
  const sine = (more: number | undefined): Unrounded & { negative: boolean } => {
    if (more === undefined) return ONE;
    const { digits, exponent } = sineSeries(rest, (turns + more) % 2 === 1);
    const negative = digits < 0n !== (turns + more) % 4 >= 2;
    return { negative, digits: digits < 0n ? -digits : digits, exponent };
  };
  const { top, bottom } = FRACTIONS[ratio];
  const [a, b] = [sine(top), sine(bottom)];
  const negative = (a.negative !== b.negative) !== (angle.negative && (top === 0 || bottom === 0));
  if (b.digits === 0n) return pole(negative);
  return quotient(negative, a.digits, b.digits, a.exponent - b.exponent);
}

/** The arctangent of a number in [0, 1]. Halving the angle first makes the series short. */
function smallArctangent(tangent: Decimal): Decimal {
  if (tangent.isZero() || tangent.e < -WORKING_DIGITS) return tangent;
  if (tangent.lt(0.1)) return tangent.atan();
  return smallArctangent(tangent.div(tangent.times(tangent).plus(1).sqrt().plus(1))).times(2);
}

/** The direction of a point that is not the origin. */
function direction(y: Decimal, x: Decimal, inDegrees: boolean): Float {
  const isSteep = y.abs().gt(x.abs());
  let angle = smallArctangent((isSteep ? x.div(y) : y.div(x)).abs());
  if (isSteep) angle = pi().div(2).minus(angle);
  if (x.isNeg()) angle = pi().minus(angle);
  return withSign(rounded(inDegrees ? angle.times(180).div(pi()) : angle), y.isNeg());
}

export function arctangent(y: Float, x: Float, inDegrees: boolean): Float {
  if (x.kind === 'nan' || y.kind === 'nan') return NAN;
  const isOrigin = isZero(x) && isZero(y);
  const isLimit = isOrigin || x.kind === 'infinite' || y.kind === 'infinite';
  const limit = (z: Float): Float =>
    withSign(isOrigin || z.kind === 'infinite' ? ONE : zero(), z.negative);
  return direction(decimal(isLimit ? limit(y) : y), decimal(isLimit ? limit(x) : x), inDegrees);
}

export function arc(ratio: 'sin' | 'cos' | 'csc' | 'sec', x: Float, inDegrees: boolean): Float {
  if (x.kind === 'nan') return x;
  const isReciprocal = ratio === 'csc' || ratio === 'sec';
  if (compare(withSign(x, false), ONE) === (isReciprocal ? '<' : '>')) return INVALID;
  let side = decimal(x.kind === 'infinite' ? zero(x.negative) : x);
  let otherSide = decimal(1).minus(side).times(side.plus(1)).abs().sqrt();
  if (isReciprocal && x.kind === 'finite') side = decimal(x.negative ? -1 : 1);
  if (x.kind === 'infinite') otherSide = decimal(1);
  const isOpposite = ratio === 'sin' || ratio === 'csc';
  return isOpposite ? direction(side, otherSide, inDegrees) : direction(otherSide, side, inDegrees);
}
