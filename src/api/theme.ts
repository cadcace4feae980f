import { closeSync, openSync, readSync } from 'node:fs';
import { resolve } from 'node:path';
import type { VFile } from 'vfile';
import { refuse } from '../messages/report.ts';
import { filesRead } from '../read/files/index.ts';
import { causeOf } from '../read/input/bytes.ts';
import type { Theme } from '../theme/types.ts';
import type { WriteOptions } from './options.ts';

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
    refuse(file, 'font-unreadable', { name, cause: causeOf(error) });
  }
  filesRead(file).add(path);
  return path;
}

/** The theme with the user's fallback fonts ahead of its own. */
export function withFallbackFonts(theme: Theme, options: WriteOptions, file: VFile): Theme {
  const fonts = (options.fallbackFonts ?? []).map((name) => fontPath(name, file));
  return { ...theme, fallbackFaces: [...fonts, ...theme.fallbackFaces] };
}
