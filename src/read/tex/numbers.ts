import { takeKeyword } from './arguments.ts';
import type { Engine } from './engine.ts';
import { fixedSkip, type Quantity, type Skip } from './meanings.ts';
import { codeOf, END, isDefinable, other, SPACE, type Token } from './tokens.ts';

/** Scaled points in a point. */
export const POINT = 65536;
export const MAX_INTEGER = 2 ** 31 - 1;
export const MAX_DIMEN = 2 ** 30 - 1;

/** Each unit as a ratio to the point. */
const UNITS: readonly (readonly [string, number, number])[] = [
  ['pt', 1, 1],
  ['in', 7227, 100],
  ['cm', 7227, 254],
  ['mm', 7227, 2540],
  ['pc', 12, 1],
  ['bp', 7227, 7200],
  ['px', 7227, 7200],
  ['dd', 1238, 1157],
  ['cc', 14856, 1157],
  ['mu', 1, 1],
];

export function clamp(value: number, limit: number): number {
  return Math.max(-limit, Math.min(limit, Math.trunc(value))) || 0;
}

/** The value of the internal quantity that `token` begins, if it begins one. */
export function readQuantity(engine: Engine, token: Token): Quantity | undefined {
  const meaning = engine.meaningOf(token);
  if (meaning?.kind === 'constant') return { type: 'count', value: meaning.value };
  // LaTeX defines these with \chardef, so each stands for its code too.
  if (meaning?.kind === 'command' && meaning.bound && /^[#$%&]$/.test(meaning.name)) {
    return { type: 'count', value: meaning.name.charCodeAt(0) };
  }
  if (meaning?.kind === 'command' && meaning.quantity) return engine.nested(meaning.quantity);
  const register =
    meaning?.kind === 'command' && meaning.register ? engine.nested(meaning.register) : meaning;
  if (register?.kind !== 'register') return undefined;
  return { type: register.type, value: register.cell.value } as Quantity;
}

function magnitude(quantity: Quantity): number {
  if (quantity.type === 'toks') return 0;
  return quantity.type === 'skip' ? quantity.value.width : quantity.value;
}

function readSign(engine: Engine): [sign: number, token: Token] {
  for (let sign = 1; ;) {
    const token = engine.nextNonBlank();
    if (token === other('-')) sign = -sign;
    else if (token !== other('+')) return [sign, token];
  }
}

function skipOneSpace(engine: Engine, token = engine.nextExpanded()): void {
  if (engine.resolved(token) !== SPACE) engine.back(token);
}

function digitValue(token: Token, radix: number): number {
  if (token === END || isDefinable(token)) return -1;
  const code = codeOf(token);
  const value = code >= 65 && code <= 70 ? code - 55 : code >= 48 && code <= 57 ? code - 48 : -1;
  return value < radix ? value : -1;
}

/** An unknown name where a number belongs is most likely a register that nothing has defined. */
function missingNumber(engine: Engine, token: Token): number {
  if (isDefinable(token) && !engine.meaningOf(token)) engine.host.undefinedQuantity(token);
  else {
    engine.back(token);
    engine.report('missing-number', { command: engine.currentName });
  }
  return 0;
}

/** Reads digits from `first` on, and gives their value and the token after them. */
function readDigits(engine: Engine, first: Token, radix: number): [number, Token] {
  let value = 0;
  let token = first;
  for (; digitValue(token, radix) >= 0; token = engine.nextExpanded()) {
    value = Math.min(value * radix + digitValue(token, radix), MAX_INTEGER);
  }
  return [value, token];
}

function readUnsigned(engine: Engine, first: Token): number | undefined {
  if (first === other('`')) {
    const code = codeOf(engine.next());
    skipOneSpace(engine);
    return code;
  }
  const radix = first === other("'") ? 8 : first === other('"') ? 16 : 10;
  if (radix === 10 && digitValue(first, radix) < 0) return undefined;
  const [value, after] = readDigits(engine, radix === 10 ? first : engine.nextExpanded(), radix);
  skipOneSpace(engine, after);
  return value;
}

export function readInteger(engine: Engine): number {
  const [sign, token] = readSign(engine);
  const quantity = readQuantity(engine, token);
  const value = quantity ? magnitude(quantity) : readUnsigned(engine, token);
  return sign * (value ?? missingNumber(engine, token)) || 0;
}

const isPoint = (token: Token): boolean => token === other('.') || token === other(',');

/** A decimal number in 65536ths, rounded as TeX rounds it. */
function readDecimal(engine: Engine, first: Token): number | undefined {
  if (!isPoint(first) && digitValue(first, 10) < 0) {
    const value = readUnsigned(engine, first);
    return value === undefined ? undefined : value * POINT;
  }
  let [whole, token] = readDigits(engine, first, 10);
  const digits: number[] = [];
  if (isPoint(token)) {
    while (digitValue((token = engine.nextExpanded()), 10) >= 0) digits.push(digitValue(token, 10));
  }
  skipOneSpace(engine, token);
  const doubled = digits
    .slice(0, 17)
    .reduceRight((a, d) => Math.floor((a + d * 2 * POINT) / 10), 0);
  whole *= POINT;
  return whole + Math.floor((doubled + 1) / 2);
}

/** Multiplies `factor` (in 65536ths) by the unit that follows. */
function readUnit(engine: Engine, factor: number, infinite: boolean): [number, number] {
  if (infinite && takeKeyword(engine, 'fil')) {
    let order = 1;
    while (order < 3 && takeKeyword(engine, 'l')) order++;
    return [factor, order];
  }
  const token = engine.nextNonBlank();
  const quantity = readQuantity(engine, token);
  if (quantity) return [(factor * magnitude(quantity)) / POINT, 0];
  if (isDefinable(token) && !engine.meaningOf(token)) return [missingNumber(engine, token), 0];
  engine.back(token);
  takeKeyword(engine, 'true');
  const unit = UNITS.find(([name]) => takeKeyword(engine, name));
  let value = factor;
  if (unit) value = (factor * unit[1]) / unit[2];
  else if (takeKeyword(engine, 'em')) value = (factor * engine.host.fontUnit('em')) / POINT;
  else if (takeKeyword(engine, 'ex')) value = (factor * engine.host.fontUnit('ex')) / POINT;
  else if (takeKeyword(engine, 'sp')) value = factor / POINT;
  else engine.report('missing-unit', { command: engine.currentName });
  skipOneSpace(engine);
  return [value, 0];
}

function finishDimen(
  engine: Engine,
  [sign, token]: [number, Token],
  quantity: Quantity | undefined,
  infinite = false,
): [value: number, order: number] {
  if (quantity && quantity.type !== 'count') return [sign * magnitude(quantity) || 0, 0];
  const factor = quantity ? magnitude(quantity) * POINT : readDecimal(engine, token);
  if (factor === undefined) return [missingNumber(engine, token), 0];
  const [value, order] = readUnit(engine, factor, infinite);
  return [clamp(sign * value, MAX_DIMEN), order];
}

function readComponent(engine: Engine, infinite: boolean): [value: number, order: number] {
  const start = readSign(engine);
  return finishDimen(engine, start, readQuantity(engine, start[1]), infinite);
}

/** In scaled points. */
export function readDimen(engine: Engine): number {
  return readComponent(engine, false)[0];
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

export function readSkip(engine: Engine): Skip {
  const start = readSign(engine);
  const quantity = readQuantity(engine, start[1]);
  if (quantity?.type === 'skip') return mapSkip(quantity.value, (value) => value * start[0]);
  const skip = fixedSkip(finishDimen(engine, start, quantity)[0]);
  if (takeKeyword(engine, 'plus')) [skip.stretch, skip.stretchOrder] = readComponent(engine, true);
  if (takeKeyword(engine, 'minus')) [skip.shrink, skip.shrinkOrder] = readComponent(engine, true);
  return skip;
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

export function showSkip(skip: Skip): string {
  const part = (word: string, value: number, order: number): string =>
    value === 0 ? '' : ` ${word} ${showScaled(value)}${order ? `fi${'l'.repeat(order)}` : 'pt'}`;
  const stretch = part('plus', skip.stretch, skip.stretchOrder);
  return `${showScaled(skip.width)}pt${stretch}${part('minus', skip.shrink, skip.shrinkOrder)}`;
}
