// Reading numbers and lengths, with TeX's rounding and its errors.
import { takeKeyword } from './arguments.ts';
import type { Engine } from './engine.ts';
import { Op } from './entries.ts';
import { fixedSkip, type Meaning, type Quantity, type Skip } from './meanings.ts';
import { clamp, MAX_DIMEN, MAX_INTEGER, POINT } from './scaled.ts';
import { Catcode, codeOf, isDefinable, other, SPACE, type Token } from './tokens.ts';

export { addSkips, clamp, mapSkip, MAX_DIMEN, MAX_INTEGER, POINT } from './scaled.ts';
export { showScaled, showSkip } from './scaled.ts';

const PLUS = other('+');
const MINUS = other('-');
const PERIOD = other('.');
const COMMA = other(',');
const BACKQUOTE = other('`');
const OCTAL = other("'");
const HEXADECIMAL = other('"');
/** Digits after these cannot change a number of scaled points. */
const MOST_DECIMALS = 17;
const HALF = 9;

const UNIT_WORK = 30;

const unitKey = (first: number, second: number): number => first * 128 + second;
const keyOf = (unit: string): number => unitKey(unit.charCodeAt(0), unit.charCodeAt(1));
const [PT, EM, EX, MU, ZW, ZH] = ['pt', 'em', 'ex', 'mu', 'zw', 'zh'].map(keyOf);

/** Each unit as a ratio to the point. */
const UNITS = new Map(
  Object.entries<readonly [number, number]>({
    in: [7227, 100],
    cm: [7227, 254],
    mm: [7227, 2540],
    pc: [12, 1],
    bp: [7227, 7200],
    px: [65782, POINT],
    dd: [1238, 1157],
    cc: [14856, 1157],
    nd: [685, 642],
    nc: [1370, 107],
    sp: [1, POINT],
  }).map(([unit, ratio]) => [keyOf(unit), ratio]),
);

/** The value of the internal quantity that `token` begins, if it begins one. */
export function readQuantity(engine: Engine, token: Token): Quantity | undefined {
  const entry = engine.entryOf(token);
  if (entry.op === Op.undefined) return undefined;
  if (entry.op === Op.constant) return { type: 'count', value: entry.value };
  if (entry.cell)
    return { type: entry.op === Op.count ? 'count' : 'dimen', value: entry.cell.value };
  if (entry.quantity) return engine.nested(entry.quantity);
  const register = entry.register ? engine.nested(entry.register) : (entry.meaning as Meaning);
  // LaTeX defines these with \chardef, so each stands for its code too.
  if (register.kind === 'command' && register.bound && /^[#$%&]$/.test(register.name)) {
    return { type: 'count', value: register.name.charCodeAt(0) };
  }
  if (register.kind !== 'register') return undefined;
  if (register.type === 'skip')
    return { type: 'skip', value: register.cell.value, mu: register.mu };
  return { type: register.type, value: register.cell.value } as Quantity;
}

function magnitude(engine: Engine, quantity: Quantity): number {
  if (quantity.type === 'skip') return quantity.value.width;
  if (quantity.type !== 'toks') return quantity.value;
  engine.report('missing-number', { command: engine.currentName });
  return 0;
}

/** Reads signs from `first` on. Gives the token after them, negated if they come to a minus. */
function readSigns(engine: Engine, first: Token): number {
  for (let sign = 1, token = first; ; token = engine.nextNonBlank()) {
    if (token === MINUS) sign = -sign;
    else if (token !== PLUS) return sign < 0 ? 0 - token : token;
  }
}

function skipOneSpace(engine: Engine, token: Token): void {
  if (engine.resolved(token) !== SPACE) engine.back(token);
}

function decimalDigit(token: Token): number {
  const value = (token >> 4) - 48;
  return (token & 15) === Catcode.other && value >= 0 && value <= 9 ? value : -1;
}

function digitValue(token: Token, radix: number): number {
  const value = decimalDigit(token);
  if (value >= 0) return value < radix ? value : -1;
  const [category, code] = [token & 15, token >> 4];
  const isPlain = category === Catcode.letter || category === Catcode.other;
  return radix === 16 && isPlain && code >= 65 && code <= 70 ? code - 55 : -1;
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

function withinIntegers(engine: Engine, value: number): number {
  if (value <= MAX_INTEGER) return value;
  engine.report('number-too-big', { command: engine.currentName });
  return MAX_INTEGER;
}

/** A number that is written out, from `first` on. */
function readConstant(engine: Engine, first: Token): number {
  let value = decimalDigit(first);
  let token: Token;
  if (value >= 0) {
    for (let digit; (digit = decimalDigit((token = engine.nextExpanded()))) >= 0;) {
      value = value * 10 + digit;
    }
  } else if (first === BACKQUOTE) {
    value = codeOf(engine.next());
    token = engine.nextExpanded();
  } else if (first === OCTAL || first === HEXADECIMAL) {
    const radix = first === OCTAL ? 8 : 16;
    token = engine.nextExpanded();
    if (digitValue(token, radix) < 0) return missingNumber(engine, token);
    for (value = 0; digitValue(token, radix) >= 0; token = engine.nextExpanded()) {
      value = value * radix + digitValue(token, radix);
    }
  } else return missingNumber(engine, first);
  skipOneSpace(engine, token);
  return withinIntegers(engine, value);
}

/** An integer whose first token, which is no space, has been read. */
export function readIntegerFrom(engine: Engine, first: Token): number {
  if (decimalDigit(first) >= 0) return readConstant(engine, first);
  const signed = readSigns(engine, first);
  const token = Math.abs(signed);
  const quantity = isDefinable(token) ? readQuantity(engine, token) : undefined;
  const value = quantity ? magnitude(engine, quantity) : readConstant(engine, token);
  return signed < 0 ? 0 - value : value;
}

export function readInteger(engine: Engine): number {
  return readIntegerFrom(engine, engine.nextNonBlank());
}

/** The digits after a decimal point, in 65536ths, rounded as TeX rounds them. */
function readFraction(engine: Engine): number {
  // The first decimals, and those after them, each as a whole number of up to nine digits.
  let high = 0;
  let low = 0;
  let count = 0;
  let token: Token;
  for (let digit; (digit = decimalDigit((token = engine.nextExpanded()))) >= 0; count++) {
    if (count < HALF) high = high * 10 + digit;
    else if (count < MOST_DECIMALS) low = low * 10 + digit;
  }
  skipOneSpace(engine, token);
  let doubled = 0;
  for (let i = Math.min(count, MOST_DECIMALS) - 1; i >= 0; i--) {
    const digit = (i < HALF ? high : low) % 10;
    if (i < HALF) high = (high / 10) | 0;
    else low = (low / 10) | 0;
    doubled = ((doubled + digit * 2 * POINT) / 10) | 0;
  }
  return (doubled + 1) >> 1;
}

/** A decimal number in 65536ths, if `first` begins one. */
function readDecimal(engine: Engine, first: Token): number | undefined {
  if (first === BACKQUOTE || first === OCTAL || first === HEXADECIMAL) {
    return readConstant(engine, first) * POINT;
  }
  let whole = 0;
  let token = first;
  for (let digit; (digit = decimalDigit(token)) >= 0; token = engine.nextExpanded()) {
    whole = whole * 10 + digit;
  }
  whole = withinIntegers(engine, whole);
  if (token === PERIOD || token === COMMA) return whole * POINT + readFraction(engine);
  if (decimalDigit(first) < 0) return undefined;
  skipOneSpace(engine, token);
  return whole * POINT;
}

/** The small letter that a token spells in either case, or 0. */
function letterOf(token: Token): number {
  const code = isDefinable(token) ? 0 : (token >> 4) | 32;
  return code >= 97 && code <= 122 ? code : 0;
}

/** Multiplies `factor` (in 65536ths) by the unit that follows. */
function readUnit(engine: Engine, factor: number): number {
  engine.charge(UNIT_WORK);
  let first = engine.nextNonBlank();
  if (isDefinable(first)) {
    const quantity = readQuantity(engine, first);
    if (quantity) return (factor * magnitude(engine, quantity)) / POINT;
    if (!engine.meaningOf(first)) return missingNumber(engine, first);
  } else if (letterOf(first) === 116) {
    engine.back(first);
    takeKeyword(engine, 'true');
    first = engine.nextNonBlank();
  }
  const second = letterOf(first) ? engine.nextExpanded() : 0;
  const key = unitKey(letterOf(first), letterOf(second));
  const ratio = key === PT ? undefined : UNITS.get(key);
  let value = factor;
  if (ratio) value = (factor * ratio[0]) / ratio[1];
  else if (key === EM || key === EX) {
    value = (factor * engine.host.fontUnit(key === EM ? 'em' : 'ex')) / POINT;
  } else if (engine.wideUnit && (key === ZW || key === ZH)) {
    value = (factor * engine.wideUnit()) / POINT;
  } else if (key !== PT && key !== MU) {
    engine.back(second);
    engine.back(first);
    engine.report('missing-unit', { command: engine.currentName });
  }
  skipOneSpace(engine, engine.nextExpanded());
  return value;
}

function withinDimens(engine: Engine, value: number, signed: number): number {
  const isTooLarge = Math.abs(value) >= MAX_DIMEN + 1;
  if (isTooLarge) engine.report('dimension-too-large', { command: engine.currentName });
  const size = isTooLarge ? MAX_DIMEN : clamp(value, MAX_DIMEN);
  return signed < 0 ? 0 - size : size;
}

/** The rest of a length. With `glue` it may be infinite, and its order is left there. */
function finishDimen(
  engine: Engine,
  signed: number,
  quantity: Quantity | undefined,
  glue?: { order: number },
): number {
  if (quantity && quantity.type !== 'count') {
    return withinDimens(engine, magnitude(engine, quantity), signed);
  }
  const factor = quantity ? quantity.value * POINT : readDecimal(engine, Math.abs(signed));
  if (factor === undefined) return missingNumber(engine, Math.abs(signed));
  const sign = factor < 0 ? -signed : signed;
  if (!glue || !takeKeyword(engine, 'fil')) {
    return withinDimens(engine, readUnit(engine, Math.abs(factor)), sign);
  }
  for (glue.order = 1; takeKeyword(engine, 'l');) glue.order = Math.min(glue.order + 1, 3);
  return withinDimens(engine, Math.abs(factor), sign);
}

/** A length whose first token, which is no space, has been read. */
export function readDimenFrom(engine: Engine, first: Token, glue?: { order: number }): number {
  const signed = readSigns(engine, first);
  return finishDimen(engine, signed, readQuantity(engine, Math.abs(signed)), glue);
}

/** In scaled points. */
export function readDimen(engine: Engine): number {
  return readDimenFrom(engine, engine.nextNonBlank());
}

export function readSkip(engine: Engine): Skip {
  const signed = readSigns(engine, engine.nextNonBlank());
  const quantity = readQuantity(engine, Math.abs(signed));
  if (quantity?.type === 'skip') {
    const { width, stretch, shrink } = quantity.value;
    if (signed > 0) return { ...quantity.value };
    return { ...quantity.value, width: 0 - width, stretch: 0 - stretch, shrink: 0 - shrink };
  }
  const skip = fixedSkip(finishDimen(engine, signed, quantity));
  if (takeKeyword(engine, 'plus')) {
    const glue = { order: 0 };
    skip.stretch = readDimenFrom(engine, engine.nextNonBlank(), glue);
    skip.stretchOrder = glue.order;
  }
  if (takeKeyword(engine, 'minus')) {
    const glue = { order: 0 };
    skip.shrink = readDimenFrom(engine, engine.nextNonBlank(), glue);
    skip.shrinkOrder = glue.order;
  }
  return skip;
}
