// Taylor series in whole numbers, for the functions that documents call most.
import { tenTo } from './float.ts';

/** `digits` × 10^`exponent`, not rounded. The digits carry the sign. */
export interface Unrounded {
  digits: bigint;
  exponent: number;
}

const PLACES = 48;
const UNIT = 10n ** BigInt(PLACES);
/** A power is halved this often before its series is summed, and the sum squared as often. */
const HALVINGS = 12n;

function fixed({ digits, exponent }: Unrounded): bigint {
  const shift = exponent + PLACES;
  return shift >= 0 ? digits * tenTo(shift) : digits / tenTo(-shift);
}

/** e to a power from 0 to about 100. */
export function exponentialSeries(power: Unrounded): Unrounded {
  const small = fixed(power) >> HALVINGS;
  let sum = 0n;
  for (let term = UNIT, k = 1n; term !== 0n; term = (term * small) / (UNIT * k++)) sum += term;
  for (let i = 0n; i < HALVINGS; i++) sum = (sum * sum) / UNIT;
  return { digits: sum, exponent: -PLACES };
}

/** For at most one radian. The sine is summed as a share of the angle, so a tiny one loses nothing. */
export function sineSeries(angle: Unrounded, isCosine: boolean): Unrounded {
  const square = fixed(angle) ** 2n / UNIT;
  let sum = 0n;
  for (let term = UNIT, k = isCosine ? 1n : 2n; term !== 0n; k += 2n) {
    sum += term;
    term = (-term * square) / (UNIT * k * (k + 1n));
  }
  if (isCosine) return { digits: sum, exponent: -PLACES };
  return { digits: sum * angle.digits, exponent: angle.exponent - PLACES };
}
