import type { Color } from '../../../tree/types.ts';

/** Each from 0 to 1. A colour that was given as inks keeps them, because xcolor reckons with those. */
export type Rgb = readonly [number, number, number] & { inks?: readonly number[] };

/** Light between these wavelengths runs through three quarters of the hues. */
const RED_NANOMETRES = 645;
const VIOLET_NANOMETRES = 400;

/** It fades to black over so many nanometres at each end of what is visible. */
const VISIBLE_NANOMETRES = [363, 814] as const;
const FADE = { violet: 57, red: 114 };

/** How process inks look on paper: none, yellow, magenta, both, and the same again with cyan. */
const OVERPRINTS = ['ffffff', 'fff200', 'ec008c', 'ed1c24', '00adef', '00a650', '2e3192', '363639'];

const each = (make: (index: 0 | 1 | 2) => number): Rgb => [make(0), make(1), make(2)];

/** Inks as light, by xcolor's formula and not by their look. */
export function asLight(color: Rgb): Rgb {
  const { inks } = color;
  return inks ? each((i) => 1 - Math.min(1, (inks[i] ?? 0) + (inks[3] ?? 0))) : color;
}

function asInks(color: Rgb): readonly number[] {
  const black = 1 - Math.max(...color);
  return color.inks ?? [...color.map((light) => 1 - light - black), black];
}

function blend(first: Rgb, share: number, second: Rgb): Rgb {
  return each((i) => first[i] * share + second[i] * (1 - share));
}

/** `share` of the first, and the rest of the second, in the model of the first. */
export function mix(first: Rgb, share: number, second: Rgb): Rgb {
  if (!first.inks) return blend(first, share, asLight(second));
  const others = asInks(second);
  return fromInks(first.inks.map((ink, i) => ink * share + (others[i] ?? 0) * (1 - share)));
}

export function complement(color: Rgb): Rgb {
  const light = asLight(color);
  const opposite = each((i) => 1 - light[i]);
  return color.inks ? fromInks(asInks(opposite)) : opposite;
}

function fromHex(digits: string): Rgb {
  return each((i) => parseInt(digits.slice(2 * i, 2 * i + 2), 16) / 255);
}

/** Subtracting inks from white gives garish colours, unlike those that a PDF viewer shows. */
function fromInks([cyan = 0, magenta = 0, yellow = 0, black = 0]: readonly number[]): Rgb {
  const ink = (index: number): Rgb => fromHex(OVERPRINTS[index] as string);
  const withYellow = (index: number): Rgb => blend(ink(index + 1), yellow, ink(index));
  const withMagenta = (index: number): Rgb =>
    blend(withYellow(index + 2), magenta, withYellow(index));
  const look = blend([0, 0, 0], black, blend(withMagenta(4), cyan, withMagenta(0)));
  return Object.assign(look, { inks: [cyan, magenta, yellow, black] });
}

function fromHue(hue: number, saturation: number, brightness: number): Rgb {
  return each((i) => {
    const sector = (5 - 2 * i + hue * 6) % 6;
    return brightness * (1 - saturation * Math.max(0, Math.min(sector, 4 - sector, 1)));
  });
}

function fromWave(nanometres: number): Rgb {
  const unit = (value: number): number => Math.max(0, Math.min(value, 1));
  const hue = 0.75 * unit((RED_NANOMETRES - nanometres) / (RED_NANOMETRES - VIOLET_NANOMETRES));
  const [shortest, longest] = VISIBLE_NANOMETRES;
  return fromHue(
    hue,
    1,
    unit(Math.min((nanometres - shortest) / FADE.violet, (longest - nanometres) / FADE.red)),
  );
}

function toGray(color: Rgb): number {
  const [red = 0, green = 0, blue = 0, black = 0] = color.inks ?? color;
  const weighted = 0.3 * red + 0.59 * green + 0.11 * blue;
  return color.inks ? 1 - Math.min(1, weighted + black) : weighted;
}

/** What becomes of a colour that is converted to a model. */
export function inModel(model: string, color: Rgb): Rgb {
  if (/^cmyk?$/.test(model)) return fromInks(asInks(color));
  if (/^[gG]ray$/.test(model)) return each(() => toGray(color));
  return model === 'natural' ? color : asLight(color);
}

/** The colour with these values in one of xcolor's models, if both make sense. */
export function fromModel(model: string, values: string): Rgb | undefined {
  if (model === 'HTML') return /^[\da-f]{6}$/i.test(values) ? fromHex(values) : undefined;
  const numbers = values.split(/[, ]+/).map(Number);
  const [a = NaN, b = NaN, c = NaN] = numbers;
  const color = new Map<string, () => Rgb>([
    ['rgb', () => [a, b, c]],
    ['RGB', () => [a / 255, b / 255, c / 255]],
    ['gray', () => [a, a, a]],
    ['Gray', () => each(() => a / 15)],
    ['cmyk', () => fromInks(numbers)],
    ['cmy', () => fromInks([a, b, c])],
    ['hsb', () => fromHue(a, b, c)],
    ['Hsb', () => fromHue(a / 360, b, c)],
    ['tHsb', () => fromHue(a / 360, b, c)],
    ['wave', () => fromWave(a)],
    ['HSB', () => fromHue(a / 240, b / 240, c / 240)],
  ]).get(model)?.();
  return color?.every(Number.isFinite) ? color : undefined;
}

export function toHex(color: Rgb): Color {
  const byte = (value: number): string =>
    Math.round(255 * Math.max(0, Math.min(value, 1)))
      .toString(16)
      .padStart(2, '0');
  return `#${color.map(byte).join('')}`;
}

function toHue([red, green, blue]: Rgb): number[] {
  const most = Math.max(red, green, blue);
  const spread = most - Math.min(red, green, blue);
  if (spread === 0) return [0, 0, most];
  const sector =
    most === red
      ? (green - blue) / spread + 6
      : most === green
        ? (blue - red) / spread + 2
        : (red - green) / spread + 4;
  return [(sector / 6) % 1, spread / most, most];
}

/** A colour's values in a model, or as `rgb` in one that is not known. */
export function toModel(model: string, given: Rgb): string {
  const color = asLight(given);
  if (model === 'HTML') return toHex(color).slice(1).toUpperCase();
  const values = new Map<string, readonly number[]>([
    ['RGB', color.map((value) => Math.round(value * 255))],
    ['cmy', complement(color)],
    ['cmyk', asInks(given)],
    ['hsb', toHue(color)],
    ['gray', [toGray(given)]],
  ]).get(model);
  return (values ?? color).map((value) => Number(value.toFixed(5))).join(',');
}
