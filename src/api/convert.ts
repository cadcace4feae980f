import type { PluggableList } from 'unified';
import { VFile } from 'vfile';
import { OutOfMemory, setActivity } from '../progress.ts';
import type { MessageFormat } from '../messages/format.ts';
import { gatherConsequences } from '../messages/consequences.ts';
import { inSourceOrder } from '../messages/order.ts';
import { isAboutUnfound, type Message } from '../messages/report.ts';
import { filesRead } from '../read/files/index.ts';
import { logOf } from '../read/log.ts';
import type { Root } from '../tree/types.ts';
import { dependsOnFormat, FORMAT_CONDITIONS } from './conditions.ts';
import { reportFailure } from './failure.ts';
import { FORMATS, type Format, type ReadOptions, type WriteOptions } from './options.ts';
import { openInput } from './parser.ts';
import { readTree } from './pipeline.ts';
import { WRITERS } from './stages.ts';
import type { Output } from './writers/output.ts';

/** A document's text, or a file: its `path`, its content as `value`, or both. */
export type Input = string | { path?: string; value?: string | Uint8Array };

export interface ConvertOptions extends ReadOptions, WriteOptions {
  /** HTML when absent. */
  to?: Format | Format[];
  /** unified transformers, remark's among them, to run on the tree before it is resolved. */
  plugins?: PluggableList;
  /** The title of a book. Giving one binds even a single input. */
  title?: string;
  /** Keeps what the document writes to TeX's terminal and log. */
  log?: boolean;
  /** Also gives the messages as text, in this format. */
  messageFormat?: MessageFormat;
  /** Converts again whenever a file that was read changes, and takes each further result. */
  watch?: (conversion: Conversion) => void;
  /** Ends the watching. */
  signal?: AbortSignal;
  /** Shows the first output in the user's browser, from a temporary file. */
  open?: boolean;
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
  /** What the document wrote to TeX's terminal and log, if the option `log` asked for it. */
  log?: string;
  /** The messages as the command prints them, if the option `messageFormat` asked for that. */
  report?: string;
}

export function fileOf(input: Input): VFile {
  const { path, value } = typeof input === 'string' ? { path: undefined, value: input } : input;
  const file = new VFile(path ? { path } : undefined);
  if (value !== undefined || !path) file.value = value ?? '';
  return file;
}

/** One reading of the inputs. */
interface Reading {
  files: VFile[];
  /** Takes the writers' messages: the only input, or the book. */
  file: VFile;
  format: Format;
  tree?: Root;
}

function readingOf(files: VFile[], format: Format, { title }: ConvertOptions): Reading {
  const isBook = files.length > 1 || title !== undefined;
  return { files, format, file: isBook ? new VFile() : (files[0] as VFile) };
}

async function treeOf(reading: Reading, options: ConvertOptions): Promise<Root> {
  const { files, file, format } = reading;
  return (reading.tree ??= files.includes(file)
    ? await readTree(openInput(file, options, format), options.plugins)
    : await (await import('./manual.ts')).readManual(files, file, options, format));
}

function serves(reading: Reading, format: Format): boolean {
  const same = FORMAT_CONDITIONS[reading.format] === FORMAT_CONDITIONS[format];
  return same || !reading.files.some(dependsOnFormat);
}

function gather(readings: Reading[], outputs: Output[]): Conversion {
  const messages = new Map<string, Message>();
  const owners = new Map<Message, string>();
  const dependencies = new Set<string>();
  for (const file of new Set(readings.flatMap((reading) => [...reading.files, reading.file]))) {
    for (const path of filesRead(file)) dependencies.add(path);
    gatherConsequences(file);
    for (const message of file.messages as Message[]) {
      const key = `${message.file}:${message.line}:${message.column} ${message.reason}`;
      if (!messages.has(key)) messages.set(key, message);
      owners.set(message, file.path ?? '');
    }
  }
  return {
    ok: ![...messages.values()].some(({ fatal }) => fatal),
    outputs,
    messages: inSourceOrder([...messages.values()], owners),
    tree: readings[0]?.tree,
    dependencies: [...dependencies],
  };
}

/** `convert`, on files of the caller's. The tree that it gives is read for `treeFormat`, or is of no use with `'none'`. */
export async function convertFiles(
  files: VFile[],
  options: ConvertOptions,
  treeFormat?: Format | 'none',
): Promise<Conversion> {
  const formats = [...new Set([options.to ?? 'html'].flat())];
  const unknown = formats.find((format) => !FORMATS.includes(format));
  if (unknown !== undefined)
    throw new TypeError(`\`to\` takes ${FORMATS.join(', ')}; not ${unknown}`);
  if (files.length === 0) throw new TypeError('there is no input to convert');
  const needsTree = treeFormat !== 'none';
  let reading = readingOf(files, (needsTree && treeFormat) || formats[0] || 'html', options);
  const readings = [reading];
  let outputs: Output[] = [];
  try {
    await treeOf(reading, options);
    for (const format of formats) {
      if (!serves(reading, format))
        readings.push((reading = readingOf(files.map(fileOf), format, options)));
      const write = await WRITERS[format]();
      const tree = await treeOf(reading, options);
      setActivity(format === 'pdf' ? 'laying out pages' : `writing ${format}`);
      const isLastUse = !needsTree && format === formats.at(-1);
      try {
        outputs = outputs.concat(write(tree, reading.file, options, isLastUse));
      } catch (error) {
        if (!options.plugins?.length || error instanceof OutOfMemory) throw error;
        (await import('./foreign-trees.ts')).explainFailure(error, tree, reading.file);
      }
    }
  } catch (error) {
    outputs = [];
    reportFailure(error, reading.file);
  }
  for (const file of new Set([...files, reading.file])) {
    const unfound = (file.messages as Message[]).filter(isAboutUnfound);
    if (unfound.length > 0)
      await (await import('./suggestions.ts')).suggestNames(file, unfound, options);
  }
  const conversion = gather(readings, outputs);
  if (options.log) conversion.log = files.map((file) => logOf(file).text).join('');
  return conversion;
}

/**
 * Typesets a document, or binds several into one. Faults in them come back as messages. Nothing is
 * printed, and nothing is written unless `open` asks for it.
 */
export async function convert(
  input: Input | Input[],
  options: ConvertOptions = {},
): Promise<Conversion> {
  const inputs = [input].flat();
  if (options.watch || options.open || options.messageFormat)
    return (await import('./interactive.ts')).convertInteractively(
      () => inputs.map(fileOf),
      (files) => convertFiles(files, options),
      options,
    );
  return convertFiles(inputs.map(fileOf), options);
}
