// The arithmetic of \fpeval.

const POINTS_PER_INCH = 72.27;
const DEGREE = Math.PI / 180;
const SIGNIFICANT_DIGITS = 16;
/** Bounds the parser's recursion. */
const MOST_WORDS = 1000;

const CONSTANTS: Record<string, number> = {
  pi: Math.PI,
  deg: DEGREE,
  true: 1,
  false: 0,
  pt: 1,
  pc: 12,
  in: POINTS_PER_INCH,
  cm: POINTS_PER_INCH / 2.54,
  mm: POINTS_PER_INCH / 25.4,
  bp: POINTS_PER_INCH / 72,
  sp: 1 / 65536,
};

type Operation = (...values: number[]) => number;

const toPlaces =
  (round: Operation): Operation =>
  (value, places = 0) =>
    round(Number((value * 10 ** places).toPrecision(SIGNIFICANT_DIGITS - 1))) / 10 ** places;

const halfToEven: Operation = (value) =>
  Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value);

const FUNCTIONS: Record<string, Operation> = {
  abs: Math.abs,
  sign: Math.sign,
  sqrt: Math.sqrt,
  exp: Math.exp,
  ln: Math.log,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  asin: Math.asin,
  acos: Math.acos,
  atan: (y, x = 1) => Math.atan2(y, x),
  sind: (angle) => Math.sin(angle * DEGREE),
  cosd: (angle) => Math.cos(angle * DEGREE),
  tand: (angle) => Math.tan(angle * DEGREE),
  int: Math.trunc,
  mod: (a, b) => a % b,
  min: Math.min,
  max: Math.max,
  round: toPlaces(halfToEven),
  floor: toPlaces(Math.floor),
  ceil: toPlaces(Math.ceil),
  trunc: toPlaces(Math.trunc),
};

const SIGN_BINDING = 7;
const JUXTAPOSITION_BINDING = 6;

/** How tightly each binds, and what it does. */
const OPERATORS: Record<string, [binding: number, Operation]> = {
  '||': [1, (a, b) => a || b],
  '&&': [2, (a, b) => a && b],
  '<': [3, (a, b) => Number(a < b)],
  '>': [3, (a, b) => Number(a > b)],
  '<=': [3, (a, b) => Number(a <= b)],
  '>=': [3, (a, b) => Number(a >= b)],
  '=': [3, (a, b) => Number(a === b)],
  '==': [3, (a, b) => Number(a === b)],
  '!=': [3, (a, b) => Number(a !== b)],
  '+': [4, (a, b) => a + b],
  '-': [4, (a, b) => a - b],
  '*': [5, (a, b) => a * b],
  '/': [5, (a, b) => a / b],
  '^': [8, (a, b) => a ** b],
  '**': [8, (a, b) => a ** b],
};

const entry = <Value>(table: Record<string, Value>, word = ''): Value | undefined =>
  Object.hasOwn(table, word) ? table[word] : undefined;

/** Takes its words from the end of a list. What it cannot read is NaN. */
class Parser {
  readonly words: string[];

  constructor(words: string[]) {
    this.words = words.toReversed();
  }

  choice(): number {
    const test = this.operation(0);
    if (!this.take('?')) return test;
    const yes = this.choice();
    const no = this.take(':') ? this.choice() : NaN;
    return test ? yes : no;
  }

  private take(word: string): boolean {
    return this.words.at(-1) === word && this.words.pop() === word;
  }

  private operation(least: number): number {
    let value = this.operand();
    for (;;) {
      const word = this.words.at(-1) ?? '';
      const [binding, operate] = entry(OPERATORS, word) ?? [JUXTAPOSITION_BINDING];
      if (binding <= least || !(operate || /^[\w(.]/.test(word))) return value;
      if (operate) this.words.pop();
      // Powers group to the right.
      const right = this.operation(Math.min(binding, SIGN_BINDING));
      value = operate ? operate(value, right) : value * right;
    }
  }

  private list(): number[] {
    const values = [this.choice()];
    while (this.take(',')) values.push(this.choice());
    return this.take(')') ? values : [NaN];
  }

  private operand(): number {
    const word = this.words.pop();
    if (word === '(') return this.list()[0] ?? NaN;
    if (word === '-' || word === '+') return (word === '-' ? -1 : 1) * this.operation(SIGN_BINDING);
    if (word === '!') return Number(!this.operation(SIGN_BINDING));
    const operate = entry(FUNCTIONS, word);
    if (operate) return operate(...(this.take('(') ? this.list() : [this.operand()]));
    return entry(CONSTANTS, word) ?? Number(word);
  }
}

/** The value as a decimal, or nothing if the expression has none. */
export function evaluateFloat(expression: string): string | undefined {
  const words =
    expression.replaceAll(' ', '').match(/[\d.]+(?:e[-+]?\d+)?|[a-z]+|\*\*|&&|\|\||[<>=!]=|./gs) ??
    [];
  if (words.length > MOST_WORDS) return undefined;
  const parser = new Parser(words);
  const value = parser.choice();
  if (parser.words.length > 0 || !Number.isFinite(value)) return undefined;
  // Binary fractions are a little off in the last digit, where decimal ones are exact.
  const short = Number(value.toPrecision(SIGNIFICANT_DIGITS - 3));
  const shown = Math.abs(short - value) <= Math.abs(value) * 4 * Number.EPSILON ? short : value;
  const format = { useGrouping: false, maximumSignificantDigits: SIGNIFICANT_DIGITS };
  return (shown || 0).toLocaleString('en', format);
}
