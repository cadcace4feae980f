// e-TeX's expressions. A step that overflows makes the value NaN, which stays so to the end.
import type { Engine } from './engine.ts';
import { fixedSkip, type Quantity, type Skip } from './meanings.ts';
import { readDimenFrom, readIntegerFrom, readSkip } from './numbers.ts';
import { MAX_DIMEN, MAX_INTEGER } from './scaled.ts';
import { other, type Token } from './tokens.ts';

const PLUS = other('+');
const MINUS = other('-');
const TIMES = other('*');
const OVER = other('/');
const OPENING = other('(');
const CLOSING = other(')');

/** How one kind of value is read and combined. */
interface Arithmetic<Value> {
  read(engine: Engine, first: Token): Value;
  add(a: Value, b: Value, sign: number): Value;
  scale(value: Value, factor: number, divisor: number): Value;
}

const within = (value: number, limit: number): number => (Math.abs(value) <= limit ? value : NaN);

/** The product is exact, and the quotient is rounded with halves away from zero. */
function scaled(value: number, factor: number, divisor: number, limit: number): number {
  const product = value * factor;
  if (divisor === 1) return within(product + 0, limit);
  if (divisor === 0 || Number.isNaN(product + divisor)) return NaN;
  const by = Math.abs(divisor);
  const size =
    Math.abs(product) < 2 ** 51
      ? Math.floor((2 * Math.abs(product) + by) / (2 * by))
      : Number(
          (2n * BigInt(Math.abs(value)) * BigInt(Math.abs(factor)) + BigInt(by)) / BigInt(2 * by),
        );
  return within(product < 0 === divisor < 0 ? size : 0 - size, limit);
}

function scalars(read: Arithmetic<number>['read'], limit: number): Arithmetic<number> {
  return {
    read,
    add: (a, b, sign) => within(a + sign * b, limit),
    scale: (value, factor, divisor) => scaled(value, factor, divisor, limit),
  };
}

const COUNTS = scalars((engine, first) => readIntegerFrom(engine, first), MAX_INTEGER);
const DIMENS = scalars((engine, first) => readDimenFrom(engine, first), MAX_DIMEN);

const SKIPS: Arithmetic<Skip> = {
  read(engine, first) {
    engine.back(first);
    return readSkip(engine);
  },
  add(a, b, sign) {
    const sum = { ...a, width: DIMENS.add(a.width, b.width, sign) };
    for (const part of ['stretch', 'shrink'] as const) {
      const order = `${part}Order` as const;
      if (a[part] === 0) sum[order] = 0;
      if (sum[order] === b[order]) sum[part] = DIMENS.add(a[part], b[part], sign);
      // e-TeX takes a higher order over as it is, even to subtract it.
      else if (sum[order] < b[order] && b[part] !== 0)
        [sum[part], sum[order]] = [b[part], b[order]];
      if (sum[part] === 0) sum[order] = 0;
    }
    return sum;
  },
  scale: (skip, factor, divisor) => ({
    ...skip,
    width: DIMENS.scale(skip.width, factor, divisor),
    stretch: DIMENS.scale(skip.stretch, factor, divisor),
    shrink: DIMENS.scale(skip.shrink, factor, divisor),
  }),
};

function readFactor<Value>(engine: Engine, arithmetic: Arithmetic<Value>): Value {
  const first = engine.nextNonBlank();
  if (first !== OPENING) return arithmetic.read(engine, first);
  engine.descend();
  const value = readSum(engine, arithmetic, true);
  engine.ascend();
  return value;
}

function readSum<Value>(engine: Engine, arithmetic: Arithmetic<Value>, isInner: boolean): Value {
  let sum: Value | undefined;
  for (let sign = 1; ;) {
    let term = readFactor(engine, arithmetic);
    let token = engine.nextNonBlank();
    while (token === TIMES || token === OVER) {
      let factor = 1;
      let divisor = 1;
      if (token === TIMES) {
        factor = readFactor(engine, COUNTS);
        token = engine.nextNonBlank();
      }
      if (token === OVER) {
        divisor = readFactor(engine, COUNTS);
        token = engine.nextNonBlank();
      }
      term = arithmetic.scale(term, factor, divisor);
    }
    sum = sum === undefined ? term : arithmetic.add(sum, term, sign);
    if (token === PLUS || token === MINUS) sign = token === PLUS ? 1 : -1;
    else {
      if (isInner ? token === CLOSING : engine.isRelax(token)) return sum;
      engine.back(token);
      if (isInner) engine.report('missing-parenthesis', {});
      return sum;
    }
  }
}

function overflow(engine: Engine, command: string): number {
  engine.report('arithmetic-overflow', { command });
  return 0;
}

/** The value of `\numexpr`, `\dimexpr` or `\glueexpr`, which a `\relax` may end. */
export function readExpression(engine: Engine, type: 'count' | 'dimen' | 'skip'): Quantity {
  if (type === 'skip') {
    const value = readSum(engine, SKIPS, false);
    const fits = !Number.isNaN(value.width + value.stretch + value.shrink);
    return { type, value: fits ? value : fixedSkip(overflow(engine, '\\glueexpr')) };
  }
  const value = readSum(engine, type === 'count' ? COUNTS : DIMENS, false);
  if (!Number.isNaN(value)) return { type, value: value | 0 };
  return { type, value: overflow(engine, type === 'count' ? '\\numexpr' : '\\dimexpr') };
}

export function asSkip(quantity: Quantity): Skip {
  if (quantity.type === 'skip') return quantity.value;
  return fixedSkip(quantity.type === 'toks' ? 0 : quantity.value);
}
