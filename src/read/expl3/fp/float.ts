// Decimal numbers of 16 digits, and the operations that are exact before they are rounded.

export type Exception = 'overflow' | 'underflow' | 'invalid_operation' | 'division_by_zero';

/** `digits` × 10^`exponent`. The digits end in no zero, so equal numbers look alike. */
export interface Float {
  kind: 'finite' | 'infinite' | 'nan';
  negative: boolean;
  digits: bigint;
  exponent: number;
  /** What the operation that gave this number has to report. */
  raised?: Exception;
}

export const PRECISION = 16;
/** A number is 0.d… × 10^n, with n no further from zero than this. */
export const LARGEST_MAGNITUDE = 10_000;

const special = (kind: Float['kind'], negative: boolean): Float => ({
  kind,
  negative,
  digits: 0n,
  exponent: 0,
});

export const zero = (negative = false): Float => special('finite', negative);
export const infinity = (negative = false): Float => special('infinite', negative);
export const NAN = special('nan', false);
export const ONE: Float = { kind: 'finite', negative: false, digits: 1n, exponent: 0 };
export const LARGEST: Float = {
  ...ONE,
  digits: 9_999_999_999_999_999n,
  exponent: LARGEST_MAGNITUDE - PRECISION,
};
export const INVALID: Float = { ...NAN, raised: 'invalid_operation' };

export const pole = (negative: boolean): Float => ({
  ...infinity(negative),
  raised: 'division_by_zero',
});
export const overflow = (negative: boolean): Float => ({
  ...infinity(negative),
  raised: 'overflow',
});
export const underflow = (negative: boolean): Float => ({ ...zero(negative), raised: 'underflow' });

export const isZero = (x: Float): boolean => x.kind === 'finite' && x.digits === 0n;
export const isInteger = (x: Float): boolean => x.kind === 'finite' && x.exponent >= 0;
export const withSign = (x: Float, negative: boolean): Float =>
  x.kind === 'nan' ? x : { ...x, negative };
export const negated = (x: Float): Float => withSign(x, !x.negative);
export const tenTo = (power: number): bigint => 10n ** BigInt(power);
/** The n of 0.d… × 10^n. */
export const magnitudeOf = (x: Float): number => x.digits.toString().length + x.exponent;

/** The nearest number to `digits` × 10^`exponent`; a tie goes to the even one. */
export function nearest(negative: boolean, digits: bigint, exponent: number): Float {
  if (digits === 0n) return zero(negative);
  let text = digits.toString();
  const excess = text.length - PRECISION;
  if (excess > 0) {
    const kept = BigInt(text.slice(0, PRECISION));
    const rest = text.slice(PRECISION);
    const goesUp = /^50*$/.test(rest) ? kept % 2n === 1n : rest >= '5';
    text = (goesUp ? kept + 1n : kept).toString();
  }
  const scale = exponent + Math.max(excess, 0);
  if (text.length + scale > LARGEST_MAGNITUDE) return overflow(negative);
  if (text.length + scale < -LARGEST_MAGNITUDE) return underflow(negative);
  let end = text.length;
  while (text[end - 1] === '0') end--;
  if (excess <= 0 && end === text.length) return { kind: 'finite', negative, digits, exponent };
  const significant = BigInt(text.slice(0, end));
  return { kind: 'finite', negative, digits: significant, exponent: scale + text.length - end };
}

export function fromInteger(value: number | bigint, exponent = 0): Float {
  return nearest(value < 0, BigInt(value < 0 ? -value : value), exponent);
}

/** Reads a numeral such as `-1.5e3`. */
export function fromText(text: string): Float {
  const [, sign, whole = '', fraction = '', exponent = '0'] =
    /^(-?)(\d*)\.?(\d*)(?:e([-+]?\d+))?$/.exec(text) ?? [];
  return nearest(sign === '-', BigInt(whole + fraction), Number(exponent) - fraction.length);
}

/** A length in points, from TeX's 65536ths. */
export function fromScaled(scaled: number): Float {
  return fromInteger(BigInt(Math.round(scaled)) * 5n ** 16n, -16);
}

export function toNumber(x: Float): number {
  if (x.kind === 'nan') return NaN;
  const size = x.kind === 'infinite' ? Infinity : Number(`${x.digits}e${x.exponent}`);
  return x.negative ? -size : size;
}

/** The number as a whole multiple of 10^`exponent`, which is no larger than its own. */
export function scaledTo(x: Float, exponent: number): bigint {
  const size = x.exponent === exponent ? x.digits : x.digits * tenTo(x.exponent - exponent);
  return x.negative ? -size : size;
}

export function add(a: Float, b: Float): Float {
  if (a.kind === 'nan' || b.kind === 'nan') return NAN;
  if (a.kind === 'infinite') return b.kind === a.kind && a.negative !== b.negative ? INVALID : a;
  if (b.kind === 'infinite') return b;
  if (isZero(a)) return isZero(b) ? zero(a.negative && b.negative) : b;
  // A term that is too small to change the sum's rounding is not worth its long row of zeros.
  if (isZero(b) || a.exponent - b.exponent > 3 * PRECISION) return a;
  if (b.exponent - a.exponent > 3 * PRECISION) return b;
  const exponent = Math.min(a.exponent, b.exponent);
  return fromInteger(scaledTo(a, exponent) + scaledTo(b, exponent), exponent);
}

export function multiply(a: Float, b: Float): Float {
  if (a.kind === 'nan' || b.kind === 'nan') return NAN;
  const negative = a.negative !== b.negative;
  if (a.kind === 'infinite' || b.kind === 'infinite') {
    return isZero(a) || isZero(b) ? INVALID : infinity(negative);
  }
  return nearest(negative, a.digits * b.digits, a.exponent + b.exponent);
}

const GUARD_DIGITS = 2 * PRECISION + 2;
const GUARD = tenTo(GUARD_DIGITS);

/** Rounds a quotient. A last digit 1 stands for any remainder, so that it never looks like a tie. */
export function quotient(negative: boolean, top: bigint, bottom: bigint, exponent: number): Float {
  const extra = bottom < GUARD / tenTo(PRECISION + 1) ? 0 : bottom.toString().length;
  const scaled = top * GUARD * tenTo(extra);
  const digits = (scaled / bottom) * 10n + (scaled % bottom === 0n ? 0n : 1n);
  return nearest(negative, digits, exponent - GUARD_DIGITS - extra - 1);
}

export function divide(a: Float, b: Float): Float {
  if (a.kind === 'nan' || b.kind === 'nan') return NAN;
  const negative = a.negative !== b.negative;
  if (a.kind === 'infinite') return b.kind === 'infinite' ? INVALID : infinity(negative);
  if (b.kind === 'infinite') return zero(negative);
  if (isZero(b)) return isZero(a) ? INVALID : pole(negative);
  return quotient(negative, a.digits, b.digits, a.exponent - b.exponent);
}

export function squareRoot(x: Float): Float {
  if (x.kind === 'nan' || isZero(x)) return x;
  if (x.negative) return INVALID;
  if (x.kind === 'infinite') return x;
  const shift = GUARD_DIGITS + Math.abs(x.exponent % 2);
  const square = x.digits * tenTo(shift);
  let root = BigInt(Math.ceil(Math.sqrt(Number(square)) * (1 + 1e-9)));
  while (root * root > square) root = (root + square / root) / 2n;
  const digits = root * 10n + (root * root === square ? 0n : 1n);
  return nearest(false, digits, (x.exponent - shift) / 2 - 1);
}

export type Relation = '<' | '=' | '>' | '?';

export function compare(a: Float, b: Float): Relation {
  if (a.kind === 'nan' || b.kind === 'nan') return '?';
  if (a.kind === 'infinite' && b.kind === 'infinite' && a.negative === b.negative) return '=';
  const difference = add(a, negated(b));
  if (isZero(difference) && !difference.raised) return '=';
  return difference.negative ? '<' : '>';
}

/** Where a number that lies between two others goes: `up` is towards +∞. */
export type Direction = 'up' | 'down' | 'zero' | 'even';

/** Rounds to `places` decimals. With `tiesOnly`, to the nearest, and `direction` settles a tie. */
export function toPlaces(x: Float, places: number, direction: Direction, tiesOnly: boolean): Float {
  if (x.kind !== 'finite' || isZero(x) || x.exponent >= -places) return x;
  const unit = tenTo(Math.min(-places - x.exponent, PRECISION + 2));
  const kept = x.digits / unit;
  const twiceRest = (x.digits % unit) * 2n;
  const outwards = x.negative ? 'down' : 'up';
  let grows = direction === 'even' ? kept % 2n === 1n : direction === outwards;
  if (tiesOnly && twiceRest !== unit) grows = twiceRest > unit;
  return nearest(x.negative, grows ? kept + 1n : kept, -places);
}

export const toNearestPlaces = (x: Float, places: number): Float =>
  toPlaces(x, places, 'even', true);
