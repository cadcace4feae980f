// The script, the style sheet and the faces that go with a page.
import { readFileSync } from 'node:fs';
import { singleFace } from '../../layout/fonts/truetype.ts';
import { packagePath } from '../../package-root.ts';
import type { FaceFiles, Theme } from '../../theme/types.ts';
import type { FontFamily } from '../../tree/types.ts';
import { mathCharacters, textCharacters } from './characters.ts';
import { subsetAsWoff } from './subset.ts';

interface Catalogue {
  plainMath: [from: number, to: number][];
  /** The ranges of code points in each script's files. */
  scripts: Record<string, [number, number][]>;
  faces: {
    set: string;
    script: string;
    family: FontFamily | 'signs';
    bold: boolean;
    italic: boolean;
    file: string;
  }[];
}

export interface WebFace {
  family: FontFamily | 'signs' | 'math';
  bold: boolean;
  italic: boolean;
  path: string;
  ranges?: [number, number][];
  /** What to cut it down to. The built-in text faces are cut already. */
  characters?: Set<number>;
}

/** A script with fewer letters in the text, as in a name or two, gets only the face of prose. */
const MANY_LETTERS = 30;

const built = new Map<string, string>();

function builtFile(name: string): string {
  let content = built.get(name);
  if (content === undefined)
    built.set(name, (content = readFileSync(packagePath('dist/web', name), 'utf8')));
  return content;
}

export function pageScript(): string {
  return builtFile('page.js');
}

/** How many characters of the texts lie in the ranges, counting no further than `MANY_LETTERS`. */
function countIn(texts: readonly string[], ranges: readonly [number, number][]): number {
  const characters = ranges.map((range) =>
    range.map((code) => `\\u{${code.toString(16)}}`).join('-'),
  );
  const pattern = new RegExp(`[${characters.join('')}]`, 'gu');
  let count = 0;
  for (const text of texts) while (count < MANY_LETTERS && pattern.test(text)) count++;
  return count;
}

function ownFaces(family: FontFamily, files: FaceFiles, characters: Set<number>): WebFace[] {
  return Object.entries(files).map(([style, path]: [string, string]) => ({
    family,
    bold: style.startsWith('bold'),
    italic: /italic/i.test(style),
    path,
    characters,
  }));
}

/** Few machines have a font with the tables that formulas are built from. */
function mathFaces(texts: readonly string[], plain: Catalogue['plainMath']): WebFace[] {
  const characters = mathCharacters(texts);
  if (characters.size === 0) return [];
  const face = { family: 'math', bold: false, italic: false } as const;
  // Starting HarfBuzz takes as long as setting twenty pages, so the commonest cut is made beforehand.
  const isPlain = [...characters].every((code) =>
    plain.some(([from, to]) => from <= code && code <= to),
  );
  return isPlain
    ? [{ ...face, path: packagePath('dist/web/faces/math-plain.woff2') }]
    : [{ ...face, path: packagePath('dist/web/faces/math.ttf'), characters }];
}

/** The theme's own faces, and those of its built-in faces that have letters of the texts. */
export function facesFor(theme: Theme, texts: readonly string[]): WebFace[] {
  const { scripts, faces, plainMath } = JSON.parse(builtFile('faces/faces.json')) as Catalogue;
  const counts = new Map(
    Object.entries(scripts).map(([script, ranges]) => [script, countIn(texts, ranges)]),
  );
  const isNeeded = ({ script, family, bold, italic }: Catalogue['faces'][number]): boolean => {
    const isForProse = family === 'serif' && !bold && !italic;
    return family === 'signs' || (counts.get(script) ?? 0) >= (isForProse ? 1 : MANY_LETTERS);
  };
  const builtIn = faces
    .filter(
      (face) => face.set === theme.webFaces && !(face.family in theme.faces) && isNeeded(face),
    )
    .map((face) => ({
      ...face,
      path: packagePath('dist/web/faces', face.file),
      ranges: scripts[face.script],
    }));
  let characters: Set<number> | undefined;
  const own = Object.entries(theme.faces).flatMap(([family, files]) =>
    ownFaces(family as FontFamily, files, (characters ??= textCharacters(texts))),
  );
  return [...builtIn, ...own, ...mathFaces(texts, plainMath)];
}

export function faceBytes({ path, characters }: WebFace): Buffer {
  const font = singleFace(readFileSync(path));
  return characters ? subsetAsWoff(font, characters) : font;
}

export function faceFormat({ characters }: WebFace): string {
  return characters ? 'woff' : 'woff2';
}

export function embedded(face: WebFace): string {
  return `data:font/${faceFormat(face)};base64,${faceBytes(face).toString('base64')}`;
}

function faceRule({ family, bold, italic, ranges }: WebFace, url: string): string {
  const codes = ranges?.map(([from, to]) => `U+${from.toString(16)}-${to.toString(16)}`);
  const descriptors = [
    `font-family:sidehead-${family}`,
    `font-weight:${bold ? 700 : 400}`,
    `font-style:${italic ? 'italic' : 'normal'}`,
    `src:url(${url})`,
    ...(codes ? [`unicode-range:${codes.join(',')}`] : []),
  ];
  return `@font-face{${descriptors.join(';')}}`;
}

/** What theme.json says, as CSS. The colours are variables, which a style sheet may override. */
function themeRules({ colors, listing }: Theme): string {
  const variables = [
    `--paper-text:${colors.text}`,
    `--paper-link:${colors.link}`,
    `--paper-line-number:${colors.lineNumber}`,
    `--paper-rule:${colors.rule}`,
  ];
  const rules = Object.entries(listing.tokens).map(([kind, { color, bold, italic }]) => {
    if (color) variables.push(`--paper-${kind}:${color}`);
    const declarations = [
      color && `color:var(--${kind},var(--paper-${kind}))`,
      bold && 'font-weight:bold',
      italic && 'font-style:italic',
    ];
    return `:where(.listing .${kind}){${declarations.filter(Boolean).join(';')}}`;
  });
  return `:root{${variables.join(';')}}${rules.join('')}`;
}

export function styleSheet(
  theme: Theme,
  faces: readonly WebFace[],
  urlOf: (face: WebFace) => string,
): string {
  const faceRules = faces.map((face) => faceRule(face, urlOf(face))).join('\n');
  // No theme can end the `style` element: in CSS, `\/` is still a slash.
  const own = theme.css.replaceAll('</', '<\\/').replace(/\n\s+/g, '\n');
  return [themeRules(theme), builtFile('page.css'), own, faceRules].join('\n');
}
