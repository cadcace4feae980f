import { closeSync, openSync, readSync } from 'node:fs';
import { resolve } from 'node:path';
import type { VFile } from 'vfile';
import { refuse } from '../messages/report.ts';
import { filesRead } from '../read/files/index.ts';
import { causeOf } from '../read/input/bytes.ts';
import { decode } from '../read/input/decode.ts';
import { loadTheme } from '../theme/load.ts';
import type { Theme } from '../theme/types.ts';
import type { WriteOptions } from './options.ts';

/** Room for the rule with which a style sheet declares its encoding. */
const CHARSET_BYTES = 64;

function fontPath(name: string, file: VFile): string {
  const path = resolve(file.cwd, name);
  try {
    const descriptor = openSync(path, 'r');
    try {
      readSync(descriptor, Buffer.alloc(1));
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    refuse(file, 'option-unreadable', { role: 'fallback font', name, cause: causeOf(error) });
  }
  return path;
}

/** The chosen theme, with the user's fallback fonts ahead of its own. */
export function themeFor(options: WriteOptions, file: VFile): Theme {
  const theme = loadTheme(options.theme, file, (bytes, path) => {
    const inherited = /^@charset "([^"]+)"/.exec(bytes.toString('latin1', 0, CHARSET_BYTES))?.[1];
    return decode(bytes, { file, path, inherited }).text;
  });
  const fonts = (options.fallbackFonts ?? []).map((name) => fontPath(name, file));
  for (const path of [...theme.files, ...fonts]) filesRead(file).add(path);
  return { ...theme, fallbackFaces: [...fonts, ...theme.fallbackFaces] };
}
