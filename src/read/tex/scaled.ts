// Scaled points and glue: their limits, sums and printed forms.
import type { Skip } from './meanings.ts';
import { Catcode, showTokens, stringTokens, type Token } from './tokens.ts';

/** Scaled points in a point. */
export const POINT = 65536;
export const MAX_INTEGER = 2 ** 31 - 1;
export const MAX_DIMEN = 2 ** 30 - 1;

export function clamp(value: number, limit: number): number {
  return Math.max(-limit, Math.min(limit, Math.trunc(value))) || 0;
}

export function mapSkip(skip: Skip, change: (value: number) => number): Skip {
  const apply = (value: number): number => clamp(change(value), MAX_DIMEN);
  const { width, stretch, shrink } = skip;
  return { ...skip, width: apply(width), stretch: apply(stretch), shrink: apply(shrink) };
}

export function addSkips(a: Skip, b: Skip): Skip {
  const sum = (x: number, xOrder: number, y: number, yOrder: number): [number, number] => {
    if (xOrder === yOrder) return [x + y, xOrder];
    return y === 0 || (xOrder > yOrder && x !== 0) ? [x, xOrder] : [y, yOrder];
  };
  const [stretch, stretchOrder] = sum(a.stretch, a.stretchOrder, b.stretch, b.stretchOrder);
  const [shrink, shrinkOrder] = sum(a.shrink, a.shrinkOrder, b.shrink, b.shrinkOrder);
  return { width: clamp(a.width + b.width, MAX_DIMEN), stretch, stretchOrder, shrink, shrinkOrder };
}

const digitToken = (digit: number): Token => ((48 + digit) << 4) | Catcode.other;
const [MINUS, PERIOD, P, T] = stringTokens('-.pt') as [Token, Token, Token, Token];

/** The digits of a number, after a minus if it `isNegative`. */
function digitTokens(size: number, isNegative: boolean): Token[] {
  const tokens = isNegative ? [MINUS] : [];
  let power = 1;
  while (power * 10 <= size && power < 1e15) power *= 10;
  for (let rest = size; power >= 1; power /= 10) {
    const digit = Math.floor(rest / power);
    tokens.push(digitToken(digit));
    rest -= digit * power;
  }
  return tokens;
}

export function integerTokens(value: number): Token[] {
  return value >= 0 && value < 10
    ? [digitToken(value | 0)]
    : digitTokens(Math.abs(value), value < 0);
}

/** The shortest decimal that reads back as the same number of scaled points, and `pt`. */
export function dimenTokens(value: number): Token[] {
  const size = Math.abs(value);
  const tokens = digitTokens(Math.floor(size / POINT), value < 0);
  tokens.push(PERIOD);
  let rest = 10 * (size & (POINT - 1)) + 5;
  let tolerance = 10;
  do {
    if (tolerance > POINT) rest += POINT / 2 - 50000;
    tokens.push(digitToken(rest >> 16));
    rest = 10 * (rest & (POINT - 1));
    tolerance *= 10;
  } while (rest > tolerance);
  tokens.push(P);
  tokens.push(T);
  return tokens;
}

/** The same decimal, without its unit. */
export function showScaled(value: number): string {
  return showTokens(dimenTokens(value).slice(0, -2));
}

export function showSkip(skip: Skip, unit = 'pt'): string {
  const part = (word: string, value: number, order: number): string =>
    value === 0 ? '' : ` ${word} ${showScaled(value)}${order ? `fi${'l'.repeat(order)}` : unit}`;
  const stretch = part('plus', skip.stretch, skip.stretchOrder);
  return `${showScaled(skip.width)}${unit}${stretch}${part('minus', skip.shrink, skip.shrinkOrder)}`;
}
