import { romanNumeral } from '../roman-numeral.ts';
import type { NumberStyle } from './types.ts';

/** Beyond this, a numeral is a row of m too long for any page. */
const LARGEST_ROMAN = 99_999;

function alphabetic(value: number): string {
  if (value < 1) return '';
  return alphabetic(Math.floor((value - 1) / 26)) + String.fromCharCode(97 + ((value - 1) % 26));
}

export function formatNumber(value: number, style: NumberStyle): string {
  const isRoman = style === 'roman' || style === 'Roman';
  if (style === 'arabic' || (isRoman && value > LARGEST_ROMAN)) return String(value);
  const text = isRoman ? romanNumeral(value) : alphabetic(value);
  return style === 'Roman' || style === 'Alph' ? text.toUpperCase() : text;
}
