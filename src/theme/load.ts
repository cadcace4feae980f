import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import type { VFile } from 'vfile';
import { refuse } from '../messages/report.ts';
import { packagePath } from '../package-root.ts';
import { parseThemeFile, type ThemeFile, TOKEN_KINDS } from './format.ts';
import { findFont, inlinedStyleSheet, readIfPresent } from './resources.ts';
import type { FaceFiles, Theme } from './types.ts';

export const BUILT_IN_THEMES: readonly string[] = ['default', 'classic', 'print'];

/** Turns a theme's file into text. */
export type Decoder = (bytes: Buffer, path: string) => string;

const BLACK = '#000000';

/** What a theme that extends nothing starts from. */
const BARE: Theme = {
  name: '',
  faces: {},
  fallbackFaces: [],
  webFaces: 'system',
  colors: { text: BLACK, link: BLACK, lineNumber: BLACK, rule: BLACK },
  listing: { look: 'monospaced', tokens: {} },
  css: '',
  files: [],
};

function findFaces(faces: ThemeFile['faces'] = {}, path: string, file: VFile): Theme['faces'] {
  const findFamily = (family: string, files: FaceFiles): object =>
    Object.fromEntries(
      Object.entries(files).map(([style, font]) => [
        style,
        findFont(font, `faces.${family}.${style}`, path, file),
      ]),
    );
  return Object.fromEntries(
    Object.entries(faces).map(([family, files]) => [family, findFamily(family, files)]),
  );
}

function mergeListing(base: Theme['listing'], own: ThemeFile['listing']): Theme['listing'] {
  const tokens = { ...base.tokens };
  for (const kind of TOKEN_KINDS) {
    if (own?.tokens?.[kind]) tokens[kind] = { ...tokens[kind], ...own.tokens[kind] };
  }
  return { look: own?.look ?? base.look, tokens };
}

function folderOf(name: string, from: string): string {
  if (BUILT_IN_THEMES.includes(name)) return packagePath('themes', name);
  const path = isAbsolute(name) ? name : join(from, name);
  return basename(path) === 'theme.json' ? dirname(path) : path;
}

function load(
  name: string,
  from: string,
  extending: string[],
  file: VFile,
  decode: Decoder,
): Theme {
  const readText = (path: string): string | undefined => {
    const bytes = readIfPresent(path);
    return bytes && decode(bytes, path);
  };
  const folder = folderOf(name, from);
  const path = join(folder, 'theme.json');
  if (extending.includes(resolve(path))) refuse(file, 'theme-extends-itself', { path });
  const text = readText(path);
  if (text === undefined) {
    refuse(file, 'theme-not-found', { name, choices: BUILT_IN_THEMES.join(', ') });
  }
  const own = parseThemeFile(text, path, file);
  const base = own.extends
    ? load(own.extends, folder, [...extending, resolve(path)], file, decode)
    : BARE;
  const fallbackFaces = (own.fallbackFaces ?? []).map((font) =>
    findFont(font, 'fallbackFaces', path, file),
  );
  const styleSheet = join(folder, 'style.css');
  return {
    name: basename(resolve(folder)),
    faces: { ...base.faces, ...findFaces(own.faces, path, file) },
    fallbackFaces: [...fallbackFaces, ...base.fallbackFaces],
    webFaces: own.webFaces ?? base.webFaces,
    colors: { ...base.colors, ...own.colors },
    listing: mergeListing(base.listing, own.listing),
    css: base.css + inlinedStyleSheet(readText(styleSheet) ?? '', styleSheet, file),
    files: [...base.files, resolve(path), resolve(styleSheet)],
  };
}

/** Loads a built-in theme or a user's folder. A faulty theme is reported on `file` and refused. */
export function loadTheme(
  nameOrFolder: string | undefined,
  file: VFile,
  decode: Decoder = (bytes) => new TextDecoder().decode(bytes),
): Theme {
  return load(nameOrFolder ?? 'default', '.', [], file, decode);
}
