// The properties of an element, once inherited, and their values.
import { createRequire } from 'node:module';
import { cssLength, DEFAULT_FONT_PIXELS } from '../../../pictures/svg-source.ts';
import type { SvgElement } from './document.ts';

export type Rgba = readonly [red: number, green: number, blue: number, alpha: number];

export interface Style {
  own: Map<string, string>;
  inherited: Map<string, string>;
  /** In pixels. */
  fontSize: number;
}

interface Culori {
  rgb(color: string): { r?: number; g?: number; b?: number; alpha?: number } | undefined;
}

const INHERITED =
  /^(?:--|fill|stroke|font-|marker|color$|clip-rule|visibility|paint-order|text-a|text-transform|dominant-|letter-|word-|white-space|text-decoration|line-height|writing-mode|direction|xml:space)/;
const SIZE_NAMES: Record<string, string> = {
  'xx-small': '9',
  'x-small': '10',
  small: '13',
  medium: '16',
  large: '18',
  'x-large': '24',
  'xx-large': '32',
  smaller: '83.3%',
  larger: '120%',
};
const FONT =
  /^((?:(?:[a-z-]+|\d00)\s+)*?)([\d.]+[a-z%]+|(?:x+-)?(?:small|large)|medium)(?:\s*\/\s*(\S+))?\s+(.+)$/i;
const MAX_VALUE_CHARACTERS = 10_000;
const MAX_SUBSTITUTIONS = 20;
export const BLACK: Rgba = [0, 0, 0, 1];

export function initialStyle(): Style {
  return { own: new Map(), inherited: new Map(), fontSize: DEFAULT_FONT_PIXELS };
}

export function property(style: Style, name: string): string | undefined {
  return style.own.get(name) ?? style.inherited.get(name);
}

/** Puts the values of `var()` and `light-dark()` in their place, innermost first. */
function substituted(value: string, variable: (name: string) => string | undefined): string {
  const call = /(var|light-dark)\(\s*((?:[^(),]|\([^()]*\))*)(?:,((?:[^()]|\([^()]*\))*))?\)/g;
  let text = value;
  for (let round = 0; round < MAX_SUBSTITUTIONS && text.length < MAX_VALUE_CHARACTERS; round++) {
    const next = text.replace(call, (_, name: string, first: string, second = '') =>
      name === 'var' ? (variable(first.trim()) ?? (second as string)) : first,
    );
    if (next === text) break;
    text = next;
  }
  return text.trim();
}

function longhands(name: string, value: string): [string, string][] {
  if (name === 'marker') return ['start', 'mid', 'end'].map((end) => [`marker-${end}`, value]);
  if (name === 'background') return [['background-color', value]];
  if (name === 'text-decoration-line') return [['text-decoration', value]];
  const font = name === 'font' && FONT.exec(value);
  if (!font) return [[name, value]];
  return [
    ['font-style', /italic|oblique/.test(font[1]!) ? 'italic' : 'normal'],
    ['font-weight', /bold|\d00/.exec(font[1]!)?.[0] ?? 'normal'],
    ['font-size', font[2]!],
    ['line-height', font[3] ?? 'normal'],
    ['font-family', font[4]!],
  ];
}

/** `declared` wins over the element's attributes. */
export function styleOf(element: SvgElement, declared: Map<string, string>, outer: Style): Style {
  const own = new Map<string, string>();
  let { inherited } = outer;
  const variable = (name: string): string | undefined => declared.get(name) ?? inherited.get(name);
  for (const [name, given] of [...element.attributes, ...declared]) {
    if (name === 'style' || name === 'href') continue;
    const value = /var\(|light-dark\(/.test(given) ? substituted(given, variable) : given.trim();
    for (const [part, text] of longhands(name, value)) {
      const kept = text === 'inherit' ? property(outer, part) : text;
      if (kept && kept !== 'unset' && !(part === 'color' && /^currentcolor$/i.test(kept)))
        own.set(part, kept);
      else own.delete(part);
    }
  }
  const size = own.get('font-size') ?? '';
  const fontSize = cssLength(SIZE_NAMES[size] ?? size, outer.fontSize, outer.fontSize);
  for (const [name, value] of own) {
    if (!INHERITED.test(name) || name === 'font-size') continue;
    if (inherited === outer.inherited) inherited = new Map(inherited);
    inherited.set(name, value);
  }
  return { own, inherited, fontSize: fontSize ?? outer.fontSize };
}

export function share(value: string | undefined, otherwise = 1): number {
  return Math.max(0, Math.min(1, cssLength(value, undefined, 1) ?? otherwise));
}

/** Nothing for a value that is no colour. */
export function colorOf(value: string | undefined, style: Style): Rgba | undefined {
  if (!value) return undefined;
  if (/^currentcolor$/i.test(value))
    return colorOf(property(style, 'color')?.replace(/currentcolor/i, ''), style) ?? BLACK;
  const { rgb } = createRequire(import.meta.url)('culori') as Culori;
  let color: ReturnType<Culori['rgb']>;
  try {
    color = rgb(
      value
        .replace(/icc-color.*/, '')
        .trim()
        .toLowerCase(),
    );
  } catch {
    return undefined;
  }
  const clamp = (part = 0): number => Math.max(0, Math.min(1, part));
  return color && [clamp(color.r), clamp(color.g), clamp(color.b), clamp(color.alpha ?? 1)];
}
