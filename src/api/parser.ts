import type { VFile } from 'vfile';
import type { ReadContext } from '../read/context.ts';
import { openFiles } from '../read/files/index.ts';
import { readInput, type InputText } from '../read/input/index.ts';
import type { Root } from '../tree/types.ts';
import { today, type ReadOptions } from './options.ts';

export type Reader = (text: string, context: ReadContext, options: ReadOptions) => Root;

export interface OpenedInput extends InputText {
  context: ReadContext;
}

/** Decodes a file, and gathers what its reader needs. */
export function openInput(file: VFile, options: ReadOptions): OpenedInput {
  const { includePaths, paper, shellEscape, embedded, encoding } = options;
  const byOption = embedded ? 'latex' : options.lang === undefined ? undefined : 'source';
  const input = readInput(file, { encoding, kind: options.from ?? byOption });
  const files = openFiles(file, { includePaths, encoding: input.encoding, ownText: input.text });
  const context = { file, files, today: options.date ?? today(), paper, shellEscape, embedded };
  return { ...input, context };
}
