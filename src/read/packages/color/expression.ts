import type { Color } from '../../../tree/types.ts';
import { perDocument } from '../../latex/binding.ts';
import type { Latex } from '../../latex/latex.ts';
import { Settings } from '../../latex/settings.ts';
import { expansionOf } from '../../latex/kernel/programming.ts';
import { Cell } from '../../tex/scope.ts';
import { tokenize } from '../../tex/source.ts';
import { sourceText, type Tokens } from '../../tex/tokens.ts';
import {
  asLight,
  complement,
  fromModel,
  inModel,
  mix,
  toHex,
  toModel,
  type Rgb,
} from './models.ts';
import { namedColor } from './names.ts';

/** The arguments that give a colour: a model perhaps, and values or an expression. */
export const COLOR = ['optionalString', 'string'] as const;

interface Series {
  /** The model whose values change. */
  core: string;
  first: number[];
  /** Over one step, or over all of them. */
  change: number[];
  isPerStep: boolean;
  steps: number;
  position: number;
}

export const palette = perDocument(() => ({
  series: new Map<string, Series>(),
  prefersSvg: false,
  /** The model that all colours are converted to. */
  target: new Cell('natural'),
  /** The standard colours that have been looked up. */
  known: new Map<string, Rgb | undefined>(),
}));

/** A document's colour is a macro, so that groups restore it. */
export const colorMacro = (name: string): string => `\\color@${name}`;

/** The macro's text has the form that xcolor gives it, which pgf and others take apart. */
export function colorText(color: Rgb): Tokens {
  const listed = (parts: readonly number[] = []): string =>
    parts.map((part) => +part.toFixed(5)).join(',');
  return tokenize(`\\xcolor@{${listed(color.inks)}}{}{rgb}{${listed(color)}}`);
}

export function standardColor(latex: Latex, name: string): Rgb | undefined {
  const { known, prefersSvg } = palette(latex);
  if (!known.has(name)) known.set(name, namedColor(name, prefersSvg));
  return known.get(name);
}

/** `step` is `+` signs, which move the series on, or a position in brackets. */
function fromSeries(series: Series, step = ''): Rgb | undefined {
  const position = step.startsWith('[') ? parseInt(step.slice(1)) || 0 : series.position;
  if (step.startsWith('+')) series.position += step.length;
  const times = series.isPerStep ? position : position / series.steps;
  const values = series.first.map((first, i) => {
    const value = Number((first + times * (series.change[i] ?? 0)).toFixed(5));
    // A value that leaves its range comes in again at the other end.
    return value === 1 ? value : value - Math.floor(value);
  });
  return fromModel(series.core, values.join());
}

function lookUp(latex: Latex, name: string, step?: string): Rgb | undefined {
  const series = palette(latex).series.get(name);
  if (series) return fromSeries(series, step);
  const text = sourceText(expansionOf(latex, colorMacro(name)));
  const inks = /^\\xcolor@ ?\{([\d.,]+)\}/.exec(text)?.[1];
  if (inks) return fromModel('cmyk', inks);
  const stored = /\{(\w+)\}\{([^{}]*)\}$/.exec(text);
  if (stored) return fromModel(stored[1] as string, stored[2] as string);
  return name === '.' ? fromModel('HTML', latex.style.color.slice(1)) : standardColor(latex, name);
}

/** Such as `-red!30!blue!50`. */
function mixture(latex: Latex, expression: string): Rgb | undefined {
  const unsigned = expression.replace(/^-+/, '');
  const [mixed = '', step] = unsigned.split('!!');
  const [first = '', ...rest] = mixed.split('!').map((part) => part.trim());
  let color = lookUp(latex, first, step);
  for (let i = 0; color && i < rest.length; i += 2) {
    const second = lookUp(latex, rest[i + 1] || 'white');
    const share = Number(rest[i] || 100) / 100;
    color = second && Number.isFinite(share) ? mix(color, share, second) : undefined;
  }
  return color && (expression.length - unsigned.length) % 2 === 1 ? complement(color) : color;
}

/** Such as `red>wheel,1,3`, which is a third of the way round the hues from red. */
function turned(latex: Latex, expression: string): Rgb | undefined {
  const [mixed = '', turn] = expression.split(/>t?wheel,/);
  const color = mixture(latex, mixed);
  if (!color || turn === undefined) return color;
  const [angle = 0, circle = 360] = turn.split(',').map(Number);
  const [hue, ...rest] = toModel('hsb', color).split(',');
  return fromModel('hsb', [(((Number(hue) + angle / circle) % 1) + 1) % 1, ...rest].join());
}

/** Such as `rgb:red,2;blue,1`. */
function weightedMean(latex: Latex, parts: string): Rgb | undefined {
  let mean: Rgb = [0, 0, 0];
  let total = 0;
  for (const part of parts.split(';')) {
    const [expression = '', weight] = part.split(',');
    const color = mixture(latex, expression.trim());
    total += Number(weight);
    if (!color || !(total > 0)) return undefined;
    mean = mix(asLight(color), Number(weight) / total, mean);
  }
  return mean;
}

/** The colour that a command's arguments give. One that makes no sense is reported. */
export function readColor(latex: Latex, model: string | undefined, value: string): Rgb | undefined {
  const first = (list: string): string => list.split('/')[0]?.trim() ?? '';
  const weighted = /^\w+(?:,\d+)?:(.*,.*)$/.exec(value.slice(0, 500))?.[1];
  let color: Rgb | undefined;
  if (model && model !== 'named')
    color = fromModel(first(model.replace(/^\w+:/, '')), first(value));
  else color = weighted ? weightedMean(latex, weighted) : turned(latex, value);
  if (!color) latex.report('unknown-color', { name: model ? `${value} (${model})` : value });
  const target = /^(\w+):/.exec(model ?? '')?.[1] ?? palette(latex).target.value;
  return color && inModel(target, color);
}

export function colorOf(latex: Latex, model: string | undefined, value: string): Color | undefined {
  const color = readColor(latex, model, value);
  return color && toHex(color);
}

/** The colour that the first of these keys to be given names. */
export function colorSetting(
  latex: Latex,
  settings: Settings,
  ...keys: string[]
): Color | undefined {
  const name = keys.map((key) => settings.string(key)).find(Boolean);
  return name && name !== 'none' ? colorOf(latex, undefined, name) : undefined;
}
