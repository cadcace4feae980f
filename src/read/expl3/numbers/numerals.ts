// l3int: integers to and from letters, other bases and Roman numerals.
import {
  cs,
  letter,
  nameOf,
  other,
  stringTokens,
  type Token,
  type Tokens,
} from '../../tex/tokens.ts';
import { joined } from '../framework/code.ts';
import type { Expl } from '../framework/expl.ts';
import type { Table } from '../framework/table.ts';
import { casesOf } from '../tl/items.ts';

const ROMAN: Readonly<Record<string, number>> = {
  i: 1,
  v: 5,
  x: 10,
  l: 50,
  c: 100,
  d: 500,
  m: 1000,
};
const LETTERS = 26;
const LARGEST_BASE = 36;

const withLetters = (text: string): Token[] =>
  [...text].map((character) => (/[a-z]/i.test(character) ? letter : other)(character));

/** The digits of a numeral that has no zero, as 1, 2, … z, aa, ab has none. */
function symbolDigits(value: number, symbols: number): number[] {
  const digits: number[] = [];
  for (let rest = value; rest > 0; rest = Math.floor((rest - 1) / symbols)) {
    digits.unshift(((rest - 1) % symbols) + 1);
  }
  return digits;
}

const alphabetic = (value: number): string =>
  String.fromCharCode(...symbolDigits(value, LETTERS).map((digit) => 96 + digit));

function fromRoman(text: string): number {
  const values = [...text.toLowerCase()].map((character) => ROMAN[character] ?? NaN);
  let sum = 0;
  for (let i = 0; i < values.length; i++) {
    const [value = 0, next = 0] = values.slice(i, i + 2);
    sum += value < next ? next - value : value;
    if (value < next) i++;
  }
  return Number.isNaN(sum) ? -1 : sum;
}

export function declareNumerals(define: Table, x: Expl): void {
  const inBase = (value: Tokens, base: number): string => {
    if (base >= 2 && base <= LARGEST_BASE) return x.int(value).toString(base);
    x.misuse(`${base} is not a base from 2 to ${LARGEST_BASE}`);
    return '';
  };
  const roman = (value: Tokens): string =>
    x
      .expand([cs('tex_romannumeral:D'), ...stringTokens(`${x.int(value)} `)])
      .map(nameOf)
      .join('');
  const parse = (tokens: Tokens, base: number, offset = 0): number => {
    const [, signs = '', digits = ''] =
      /^([+-]*)(.*)$/s.exec(x.text(tokens).replaceAll(' ', '')) ?? [];
    const value = [...digits].reduce(
      (sum, digit) => sum * base + parseInt(digit, LARGEST_BASE) - offset,
      0,
    );
    if (Number.isNaN(value)) x.misuse(`“${digits}” is not a numeral`);
    return (signs.split('-').length % 2 === 0 ? -value : value) || 0;
  };
  define.expandables({
    'int_to_arabic:n': (value) => x.int(value),
    'int_to_alph:n': (value) => withLetters(alphabetic(x.int(value))),
    'int_to_Alph:n': (value) => withLetters(alphabetic(x.int(value)).toUpperCase()),
    'int_to_roman:n': (value) => withLetters(roman(value)),
    'int_to_Roman:n': (value) => withLetters(roman(value).toUpperCase()),
    'int_to_bin:n': (value) => inBase(value, 2),
    'int_to_oct:n': (value) => inBase(value, 8),
    'int_to_hex:n': (value) => withLetters(inBase(value, 16)),
    'int_to_Hex:n': (value) => withLetters(inBase(value, 16).toUpperCase()),
    'int_to_base:nn': (value, base) => withLetters(inBase(value, x.int(base))),
    'int_to_Base:nn': (value, base) => withLetters(inBase(value, x.int(base)).toUpperCase()),
    'int_to_symbols:nnn': (given, count, list) => {
      const [value, size] = [x.int(given), Math.max(x.int(count), 1)];
      if (size === 1) x.engine.spend(value);
      const symbols = new Map(casesOf(list).map(([digit, symbol]) => [x.int(digit), symbol]));
      return joined(symbolDigits(value, size).map((digit) => symbols.get(digit) ?? []));
    },
    'int_from_alph:n': (text) => parse(text, LETTERS, 9),
    'int_from_bin:n': (text) => parse(text, 2),
    'int_from_oct:n': (text) => parse(text, 8),
    'int_from_hex:n': (text) => parse(text, 16),
    'int_from_base:nn': (text, base) => parse(text, x.int(base)),
    'int_from_roman:n': (text) => fromRoman(x.text(text).replaceAll(' ', '')),
  });
}
