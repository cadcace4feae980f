import type { NumberStyle } from './types.ts';

const ROMAN_VALUES = [1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1];
const ROMAN_LETTERS = 'm cm d cd c xc l xl x ix v iv i'.split(' ');
/** Beyond this, a numeral is a row of m too long for any page. */
const LARGEST_ROMAN = 99_999;

function roman(value: number): string {
  let rest = Math.max(value, 0);
  return ROMAN_VALUES.map((unit, i) => {
    const times = Math.floor(rest / unit);
    rest %= unit;
    return (ROMAN_LETTERS[i] as string).repeat(times);
  }).join('');
}

function alphabetic(value: number): string {
  if (value < 1) return '';
  return alphabetic(Math.floor((value - 1) / 26)) + String.fromCharCode(97 + ((value - 1) % 26));
}

export function formatNumber(value: number, style: NumberStyle): string {
  const isRoman = style === 'roman' || style === 'Roman';
  if (style === 'arabic' || (isRoman && value > LARGEST_ROMAN)) return String(value);
  const text = isRoman ? roman(value) : alphabetic(value);
  return style === 'Roman' || style === 'Alph' ? text.toUpperCase() : text;
}
