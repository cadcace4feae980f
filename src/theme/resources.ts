// The files that a theme names: fonts, and what its style sheet refers to.
import { readFileSync, statSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import type { VFile } from 'vfile';
import { refuse, report } from '../messages/report.ts';

const MEDIA_TYPES = new Map([
  ['.png', 'image/png'],
  ['.jpg', 'image/jpeg'],
  ['.jpeg', 'image/jpeg'],
  ['.gif', 'image/gif'],
  ['.webp', 'image/webp'],
  ['.svg', 'image/svg+xml'],
  ['.ttf', 'font/ttf'],
  ['.otf', 'font/otf'],
  ['.woff', 'font/woff'],
  ['.woff2', 'font/woff2'],
]);
const FONT_SIGNATURES = new Set(['\0\x01\0\0', 'true', 'OTTO', 'ttcf']);
const REFERENCE = /\/\*[^]*?(?:\*\/|$)|@import\b[^;]*;?|url\(\s*("[^"]*"|'[^']*'|[^)\s]*)\s*\)/gi;

export function readIfPresent(path: string): Buffer | undefined {
  try {
    return statSync(path).isFile() ? readFileSync(path) : undefined;
  } catch {
    return undefined;
  }
}

/** The absolute path of the font that `key` names in the theme.json at `path`. */
export function findFont(font: string, key: string, path: string, file: VFile): string {
  const found = resolve(dirname(path), font);
  if (!FONT_SIGNATURES.has(readIfPresent(found)?.toString('latin1', 0, 4) ?? '')) {
    refuse(file, 'theme-bad-font', { path, key, font });
  }
  return found;
}

/** A style sheet without its comments, and with the files that it refers to inside it. */
export function inlinedStyleSheet(css: string, path: string, file: VFile): string {
  return css
    .replace(/^@charset[^;]*;/, '')
    .replace(REFERENCE, (whole, quoted: string | undefined) => {
      if (whole.startsWith('/*')) return '';
      const url = quoted?.replace(/^["']|["']$/g, '');
      if (url !== undefined && /^(?:data:|#)/i.test(url)) return whole;
      const mediaType = url && MEDIA_TYPES.get(extname(url).toLowerCase());
      const bytes = mediaType && readIfPresent(resolve(dirname(path), url));
      if (bytes) return `url(data:${mediaType};base64,${bytes.toString('base64')})`;
      report(file, 'theme-outside-resource', { path, url: url ?? whole });
      return url === undefined ? '' : 'none';
    });
}
