import type { PluggableList } from 'unified';
import { VFile } from 'vfile';
import type { Message } from '../messages/report.ts';
import { filesRead } from '../read/files/index.ts';
import type { Root } from '../tree/types.ts';
import { reportFailure } from './failure.ts';
import { FORMATS, type Format, type ReadOptions, type WriteOptions } from './options.ts';
import { openInput } from './parser.ts';
import { readTree } from './pipeline.ts';
import { WRITERS, type Output } from './stages.ts';

/** A document's text, or a file: its `path`, its content as `value`, or both. */
export type Input = string | { path?: string; value?: string | Uint8Array };

export interface ConvertOptions extends ReadOptions, WriteOptions {
  /** HTML when absent. */
  to?: Format | Format[];
  /** unified transformers, remark's among them, to run on the tree before it is resolved. */
  plugins?: PluggableList;
  /** The title of a book. Giving one binds even a single input. */
  title?: string;
}

export interface Conversion {
  /** Whether no message is an error. */
  ok: boolean;
  /** Empty when the document was refused. */
  outputs: Output[];
  messages: Message[];
  tree?: Root;
  /** The absolute paths of the files that were read. */
  dependencies: string[];
}

export function fileOf(input: Input): VFile {
  const { path, value } = typeof input === 'string' ? { path: undefined, value: input } : input;
  const file = new VFile(path ? { path } : undefined);
  if (value !== undefined || !path) file.value = value ?? '';
  return file;
}

/** `convert`, for a caller that has more to ask of the files afterwards. */
export async function convertFiles(files: VFile[], options: ConvertOptions): Promise<Conversion> {
  const formats = [...new Set([options.to ?? 'html'].flat())];
  const unknown = formats.find((format) => !FORMATS.includes(format));
  if (unknown !== undefined)
    throw new TypeError(`\`to\` takes ${FORMATS.join(', ')}; not ${unknown}`);
  if (files.length === 0) throw new TypeError('there is no input to convert');
  const isBook = files.length > 1 || options.title !== undefined;
  const file = isBook ? new VFile() : (files[0] as VFile);
  let outputs: Output[] = [];
  let tree: Root | undefined;
  try {
    tree = isBook
      ? await (await import('./manual.ts')).readManual(files, file, options)
      : await readTree(openInput(file, options), options.plugins);
    for (const format of formats) {
      outputs = outputs.concat((await WRITERS[format]())(tree, file, options));
    }
  } catch (error) {
    outputs = [];
    reportFailure(error, file);
  }
  const all = isBook ? [...files, file] : files;
  const messages = all.flatMap((one) => one.messages as Message[]);
  const dependencies = [...new Set(all.flatMap((one) => [...filesRead(one)]))];
  return { ok: !messages.some(({ fatal }) => fatal), outputs, messages, tree, dependencies };
}

/**
 * Typesets a document, or binds several into one. Faults in them come back as messages. Nothing is
 * printed or written.
 */
export async function convert(
  input: Input | Input[],
  options: ConvertOptions = {},
): Promise<Conversion> {
  return convertFiles([input].flat().map(fileOf), options);
}
