// l3str-format: text and numbers written to a specification such as `*^+12.3e`.
import type { Tokens } from '../../tex/tokens.ts';
import { floatOf } from '../fp/evaluate.ts';
import { magnitudeOf, PRECISION, toNearestPlaces, withSign, type Float } from '../fp/float.ts';
import { decimalText, scientificText, valueText } from '../fp/values.ts';
import type { Expl } from '../framework/expl.ts';
import type { Module } from '../framework/table.ts';
import { seqItems } from '../seq/store.ts';

interface Format {
  fill: string;
  alignment: string | undefined;
  sign: string | undefined;
  width: number;
  precision: number | undefined;
  style: string | undefined;
}

const SPECIFICATION = /^(?:(.)?([<>^=]))?([-+ ])?(\d*)(?:\.(\d*))?(.)?(.*)$/su;
const RADICES: Readonly<Record<string, number>> = { b: 2, o: 8, d: 10, X: 16 };
const DEFAULT_PRECISION = 6;

function formatOf(x: Expl, specification: Tokens, styles: string): Format {
  const text = x.text(specification);
  const [, fill = ' ', alignment, sign, width, digits, style, rest] =
    SPECIFICATION.exec(text) ?? [];
  const isKnown = style === undefined || styles.includes(style);
  if (rest || !isKnown) x.misuse(`“${text}” is not a format for this kind of value`);
  const precision = digits === undefined ? undefined : Number(digits);
  x.engine.spend(Number(width) + (precision ?? 0));
  return {
    fill,
    alignment,
    sign,
    width: Number(width),
    precision,
    style: isKnown ? style : undefined,
  };
}

function padded(sign: string, text: string, { fill, alignment, width }: Format): string {
  const room = Math.max(0, width - sign.length - [...text].length);
  if (alignment === '=') return sign + fill.repeat(room) + text;
  const before = alignment === '<' ? 0 : alignment === '^' ? Math.floor(room / 2) : room;
  return fill.repeat(before) + sign + text + fill.repeat(room - before);
}

function signed(negative: boolean, text: string, format: Format): string {
  return padded(negative ? '-' : (format.sign ?? '').replace('-', ''), text, format);
}

function floatText(size: Float, { style, precision }: Format): string {
  if (size.kind !== 'finite') return valueText(size);
  const places = precision ?? (style ? DEFAULT_PRECISION : PRECISION);
  const toFigures = (count: number): Float => toNearestPlaces(size, count - magnitudeOf(size));
  if (style === 'e') return scientificText(toFigures(places + 1), places);
  if (style === 'f') {
    const [whole, fraction = ''] = decimalText(toNearestPlaces(size, places)).split('.');
    return places > 0 ? `${whole}.${fraction.padEnd(places, '0')}` : `${whole}`;
  }
  const rounded = toFigures(Math.max(places, 1));
  const magnitude = magnitudeOf(rounded);
  const isPlain = magnitude > -4 && magnitude <= Math.max(places, 1);
  return isPlain ? decimalText(rounded) : scientificText(rounded, 0);
}

export const declare: Module = (define, x) => {
  const text = (tokens: Tokens, specification: Tokens): string => {
    const format = formatOf(x, specification, 's');
    if (format.sign || format.alignment === '=') x.misuse('only a number has a sign');
    const kept = [...x.text(tokens)].slice(0, format.precision).join('');
    return padded('', kept, { ...format, alignment: format.alignment ?? '<' });
  };
  define.values({
    'tl_format:nn': text,
    'tl_format:Nn': (name, specification) => text(x.value(name), specification),
    'seq_format:Nn': (name, specification) =>
      seqItems(x, name)
        .map((item) => text(item, specification))
        .join(''),
    'int_format:nn': (expression, specification) => {
      const value = x.int(expression);
      const format = formatOf(x, specification, 'bodX');
      if (format.precision !== undefined) x.misuse('an integer has no precision');
      const digits = Math.abs(value).toString(RADICES[format.style ?? 'd']);
      return signed(value < 0, digits.toUpperCase(), format);
    },
    'fp_format:nn': (expression, specification) => {
      const value = floatOf(x, expression);
      const format = formatOf(x, specification, 'efg');
      return signed(value.negative, floatText(withSign(value, false), format), format);
    },
  });
};
