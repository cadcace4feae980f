// latex2man's conditionals choose text by the output's format, so such a document has a tree for each.
import { dirname, relative, resolve, sep } from 'node:path';
import type { VFile } from 'vfile';
import type { Format } from './options.ts';

export const FORMAT_CONDITIONS: Record<Format, string> = {
  html: 'HTML',
  pdf: 'LATEX',
  man: 'MAN',
  json: 'MAN',
};

const askers = new WeakSet<VFile>();

export function conditions(
  file: VFile,
  format: Format,
  defined: string[] = [],
): (name: string) => boolean {
  return (name) => {
    if (defined.includes(name)) return true;
    if (Object.values(FORMAT_CONDITIONS).includes(name)) askers.add(file);
    return name === FORMAT_CONDITIONS[format];
  };
}

/** On the web, a source that is set apart is linked to. On paper it is read where it stands. */
export function pagesOfSources(
  file: VFile,
  format: Format,
  setApart: string[] = [],
): (path: string) => string | undefined {
  return (path) => {
    if (!setApart.includes(resolve(path)) || resolve(path) === resolve(file.path ?? ''))
      return undefined;
    askers.add(file);
    const way = relative(dirname(file.path ?? ''), path).split(sep);
    return format === 'html' ? way.map(encodeURIComponent).join('/') : undefined;
  };
}

export function dependsOnFormat(file: VFile): boolean {
  return askers.has(file);
}
