// latex2man's conditionals choose text by the output's format, so such a document has a tree for each.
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

export function dependsOnFormat(file: VFile): boolean {
  return askers.has(file);
}
