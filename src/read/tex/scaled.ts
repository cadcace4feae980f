// Scaled points and glue: their limits, sums and printed forms.
import type { Skip } from './meanings.ts';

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

/** The shortest decimal that reads back as the same number of scaled points. */
export function showScaled(value: number): string {
  const size = Math.abs(value);
  let text = `${value < 0 ? '-' : ''}${Math.floor(size / POINT)}.`;
  let rest = 10 * (size % POINT) + 5;
  let tolerance = 10;
  do {
    if (tolerance > POINT) rest += POINT / 2 - 50000;
    text += Math.floor(rest / POINT);
    rest = 10 * (rest % POINT);
    tolerance *= 10;
  } while (rest > tolerance);
  return text;
}

export function showSkip(skip: Skip, unit = 'pt'): string {
  const part = (word: string, value: number, order: number): string =>
    value === 0 ? '' : ` ${word} ${showScaled(value)}${order ? `fi${'l'.repeat(order)}` : unit}`;
  const stretch = part('plus', skip.stretch, skip.stretchOrder);
  return `${showScaled(skip.width)}${unit}${stretch}${part('minus', skip.shrink, skip.shrinkOrder)}`;
}
