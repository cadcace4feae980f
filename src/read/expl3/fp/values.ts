// What an expression can give, and how it is written.
import { isZero, magnitudeOf, PRECISION, type Float } from './float.ts';

export interface Tuple {
  kind: 'tuple';
  items: readonly Value[];
}

/** An expression with a variable or function that has no value yet, as text to be read again. */
export interface Formula {
  kind: 'formula';
  text: string;
}

export type Value = Float | Tuple | Formula;

export const isFloat = (value: Value): value is Float =>
  value.kind !== 'tuple' && value.kind !== 'formula';

export const isTrue = (value: Value): boolean => !(isFloat(value) && isZero(value));

const signOf = (x: Float): string => (x.negative ? '-' : '');

/** With no exponent. */
export function decimalText(x: Float): string {
  const digits = x.digits.toString();
  const point = digits.length + x.exponent;
  if (x.exponent >= 0) return signOf(x) + digits + '0'.repeat(x.exponent);
  if (point <= 0) return `${signOf(x)}0.${'0'.repeat(-point)}${digits}`;
  return `${signOf(x)}${digits.slice(0, point)}.${digits.slice(point)}`;
}

/** With one digit before the point, and at least `places` after it. */
export function scientificText(x: Float, places = PRECISION - 1): string {
  const digits = x.digits.toString().padEnd(places + 1, '0');
  const fraction = digits.length > 1 ? `.${digits.slice(1)}` : '';
  return `${signOf(x)}${digits[0]}${fraction}e${magnitudeOf(x) - 1}`;
}

function shortText(x: Float): string {
  if (x.kind !== 'finite') return x.kind === 'nan' ? 'nan' : `${signOf(x)}inf`;
  const magnitude = magnitudeOf(x);
  return magnitude < -2 || magnitude > PRECISION ? scientificText(x, 0) : decimalText(x);
}

/** Writes each number with `write`. By default that is the shortest text that reads back the same. */
export function valueText(value: Value, write: (x: Float) => string = shortText): string {
  if (value.kind === 'formula') return value.text;
  if (value.kind !== 'tuple') return write(value);
  const items = value.items.map((item) => valueText(item, write));
  return `(${items.join(', ')}${items.length === 1 ? ',' : ''})`;
}
