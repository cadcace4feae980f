// Colour models. Values are worked out in decimal, so that a document reads back what it gave.
import { fromModel } from '../../packages/color/models.ts';
import { fromInteger, fromText, NAN, type Float } from '../fp/float.ts';
import { calculate } from '../fp/plain.ts';

export type Core = 'gray' | 'rgb' | 'cmyk';
export type Values = readonly Float[];

export const AXES: Readonly<Record<Core, number>> = { gray: 1, rgb: 3, cmyk: 4 };
export const isCore = (model: string): model is Core => Object.hasOwn(AXES, model);

/** Works out each formula, with `a` to `d` for the given values. */
function applied(
  formulas: readonly string[],
  [a = NAN, b = NAN, c = NAN, d = NAN]: Values,
): Values {
  return formulas.map((formula) => calculate(formula, { a, b, c, d }));
}

const each = (formula: (letter: string) => string): string[] => ['a', 'b', 'c'].map(formula);

/** A red, green or blue part, `turn` sixths of the way round the hues. */
function ofHue(turn: number): string {
  const sector = `(${turn}+6*a-6*trunc((${turn}+6*a)/6))`;
  return `c*(1-b*max(0,min(${sector},4-${sector},1)))`;
}

/** Each model for input: the one it is turned into, and how. Oklab's numbers are Björn Ottosson's. */
const INTERFACES: Readonly<Record<string, readonly [model: string, formulas: readonly string[]]>> =
  {
    Gray: ['gray', ['a/15']],
    '&spot': ['gray', ['1-a']],
    RGB: ['rgb', each((part) => `round(${part}/255,5)`)],
    cmy: ['cmyk', ['a', 'b', 'c', '0']],
    hsb: ['rgb', [5, 3, 1].map((turn) => `round(${ofHue(turn)},5)`)],
    Hsb: ['hsb', ['a/360', 'b', 'c']],
    tHsb: ['hsb', ['(a<120 ? a/2 : a<180 ? a-60 : a<240 ? 2*a-240 : a)/360', 'b', 'c']],
    HSB: ['hsb', each((part) => `${part}/240`)],
    linearrgb: [
      'rgb',
      each(
        (v) =>
          `${v}<=0 ? 0 : ${v}>=1 ? 1 : ${v}<=0.0031308 ? 12.92*${v} : 1.055*${v}^(1/2.4)-0.055`,
      ),
    ],
    lms: [
      'linearrgb',
      [
        '4.0767416621*a-3.3077115913*b+0.2309699292*c',
        '-1.2684380046*a+2.6097574011*b-0.3413193965*c',
        '-0.0041960863*a-0.7034186147*b+1.7076147010*c',
      ],
    ],
    cbrtlms: ['lms', each((part) => `${part}^3`)],
    oklab: [
      'cbrtlms',
      [
        'a+0.3963377774*b+0.2158037573*c',
        'a-0.1055613458*b-0.0638541728*c',
        'a-0.0894841775*b-1.2914855480*c',
      ],
    ],
    oklch: ['oklab', ['a', 'b*cosd(c)', 'b*sind(c)']],
  };

const CONVERSIONS: Readonly<Record<string, readonly string[]>> = {
  'gray rgb': ['a', 'a', 'a'],
  'gray cmyk': ['0', '0', '0', '1-a'],
  'rgb gray': ['0.3*a+0.59*b+0.11*c'],
  'rgb cmyk': [...each((part) => `max(a,b,c)-${part}`), '1-max(a,b,c)'],
  'cmyk gray': ['1-min(1,0.3*a+0.59*b+0.11*c+d)'],
  'cmyk rgb': each((part) => `1-min(1,${part}+d)`),
};

export function converted(from: Core, to: Core, values: Values): Values {
  return from === to ? values : applied(CONVERSIONS[`${from} ${to}`] ?? [], values);
}

export function inCore(model: string, values: Values): [Core, Values] | undefined {
  if (isCore(model)) {
    const kept = values.slice(0, AXES[model]);
    const isSound = kept.length === AXES[model] && kept.every(({ kind }) => kind === 'finite');
    return isSound ? [model, kept] : undefined;
  }
  const [next, formulas] = (Object.hasOwn(INTERFACES, model) && INTERFACES[model]) || [];
  return next && formulas ? inCore(next, applied(formulas, values)) : undefined;
}

export const fromNumbers = (numbers: readonly number[]): Values =>
  numbers.map((number) => fromText(number.toFixed(5)));

/** The values that a document writes for a model. */
export function readValues(model: string, text: string): [model: string, Values] {
  if (model === 'wave') return ['rgb', fromNumbers(fromModel(model, text) ?? [])];
  if (model !== 'HTML') return [model, text.split(',').map((part) => calculate(part))];
  const pairs = /^[\da-f]{6}$/i.test(text.trim()) ? text.trim().match(/../g) : [];
  return ['RGB', (pairs ?? []).map((pair) => fromInteger(Number.parseInt(pair, 16)))];
}
