// Floating point expressions in plain text, for Sidehead's own use.
import { isZero, NAN, zero, type Float } from './float.ts';
import { itemsIn, Parser, type Surroundings } from './parser.ts';
import { decimalText, isFloat, type Value } from './values.ts';

/** Bounds the parser's recursion. */
const MOST_CHARACTERS = 2000;

/** The value of an expression, in which `words` have the given values. Not a number if it has none. */
export function calculate(
  expression: string,
  words: Readonly<Record<string, Float>> = {},
  functions: Readonly<Record<string, string>> = {},
): Float {
  let isSound = expression.length <= MOST_CHARACTERS;
  const around: Surroundings = {
    exception() {},
    mistake: () => void (isSound = false),
    variable: (word) => (Object.hasOwn(words, word) ? words[word] : undefined),
    userFunction(word) {
      if (!Object.hasOwn(functions, word)) return undefined;
      const float = (value: Value | undefined): Float => (value && isFloat(value) ? value : NAN);
      return ([a, b]) => calculate(functions[word] as string, { a: float(a), b: float(b) });
    },
    random: (limit) => limit / 2n,
    nested: (read) => read(),
    spend() {},
  };
  const value = isSound ? new Parser(itemsIn(expression), around).whole() : NAN;
  return isSound && isFloat(value) ? value : NAN;
}

/** Functions that pgfmath and the fp package have besides. */
const FURTHER_FUNCTIONS = { int: 'trunc(a)', mod: 'a-b*trunc(a/b)' };

/** The value as a decimal, or nothing if the expression has none. */
export function evaluateFloat(expression: string): string | undefined {
  const value = calculate(expression, {}, FURTHER_FUNCTIONS);
  return value.kind === 'finite' ? decimalText(isZero(value) ? zero() : value) : undefined;
}
