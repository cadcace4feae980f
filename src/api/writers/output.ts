import type { VFile } from 'vfile';
import type { Root } from '../../tree/types.ts';
import type { Format, WriteOptions } from '../options.ts';

export interface Output {
  format: Format;
  /** A file name for it: the input's with a new extension, or a manual page's own. */
  name: string;
  value: string | Uint8Array;
}

/** With `isLastUse`, it may use the tree up. */
export type Writer = (
  tree: Root,
  file: VFile,
  options: WriteOptions,
  isLastUse?: boolean,
) => Output[];

export function oneOutput(format: Format, file: VFile, value: Output['value']): Output[] {
  return [{ format, name: `${file.stem ?? 'document'}.${format}`, value }];
}
