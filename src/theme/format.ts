// The format of theme.json, and the check that a file keeps to it.
import type { VFile } from 'vfile';
import { refuse } from '../messages/report.ts';
import type { SpanKind } from '../tree/types.ts';
import { type Theme, WEB_FACES } from './types.ts';

export const THEME_VERSION = 1;

export interface ThemeFile {
  extends?: string;
  faces?: Theme['faces'];
  fallbackFaces?: string[];
  webFaces?: Theme['webFaces'];
  colors?: Partial<Theme['colors']>;
  listing?: Partial<Theme['listing']>;
}

export const TOKEN_KINDS: readonly SpanKind[] = [
  'keyword',
  'comment',
  'string',
  'number',
  'macro',
  'variable',
  'function',
  'type',
  'directive',
  'plain',
];

type Shape =
  | { expected: string; accepts: (value: unknown) => boolean }
  | { keys: Record<string, Shape>; required?: string };

function isText(value: unknown): value is string {
  return typeof value === 'string' && value !== '';
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function oneOf(choices: readonly unknown[]): Shape {
  return {
    expected: choices.map((choice) => JSON.stringify(choice)).join(' or '),
    accepts: (value) => choices.includes(value),
  };
}

function each(keys: readonly string[], shape: Shape, required?: string): Shape {
  return { keys: Object.fromEntries(keys.map((key) => [key, shape])), required };
}

function themeShape(): Shape {
  const flag = oneOf([true, false]);
  const color: Shape = {
    expected: 'a colour written as "#rrggbb"',
    accepts: (value) => isText(value) && /^#[\da-f]{6}$/i.test(value),
  };
  const font: Shape = { expected: 'the path of a font file', accepts: isText };
  const family = each(['regular', 'bold', 'italic', 'boldItalic'], font, 'regular');
  return {
    keys: {
      version: oneOf([THEME_VERSION]),
      extends: { expected: "a theme's name or folder", accepts: isText },
      faces: each(['serif', 'sans', 'mono'], family),
      fallbackFaces: {
        expected: 'a list of font files',
        accepts: (value) => Array.isArray(value) && value.every(isText),
      },
      webFaces: oneOf(WEB_FACES),
      colors: each(['text', 'link', 'lineNumber', 'rule'], color),
      listing: {
        keys: {
          look: oneOf(['proportional', 'monospaced']),
          tokens: each(TOKEN_KINDS, { keys: { color, bold: flag, italic: flag } }),
        },
      },
    },
  };
}

function check(value: unknown, shape: Shape, keys: string[], path: string, file: VFile): void {
  const key = keys.join('.');
  if ('accepts' in shape) {
    if (shape.accepts(value)) return;
    refuse(file, 'theme-wrong-value', { path, key, expected: shape.expected });
  }
  if (!isRecord(value)) refuse(file, 'theme-wrong-value', { path, key, expected: 'an object' });
  const names = new Set(Object.keys(value));
  if (shape.required) names.add(shape.required);
  for (const name of names) {
    if (!Object.hasOwn(shape.keys, name)) {
      const choices = Object.keys(shape.keys).join(', ');
      refuse(file, 'theme-unknown-key', { path, key: [...keys, name].join('.'), choices });
    }
    check(value[name], shape.keys[name] as Shape, [...keys, name], path, file);
  }
}

export function parseThemeFile(text: string, path: string, file: VFile): ThemeFile {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    refuse(file, 'theme-not-json', { path, cause: (error as Error).message.replace(/\s+/g, ' ') });
  }
  if (!isRecord(value) || value.version !== THEME_VERSION) {
    refuse(file, 'theme-version', { path, version: THEME_VERSION });
  }
  check(value, themeShape(), [], path, file);
  return value;
}
