import { unified, type PluggableList, type Processor } from 'unified';
import { VFile } from 'vfile';
import type { Message } from '../messages/report.ts';
import { filesRead } from '../read/files/index.ts';
import type { Root } from '../tree/types.ts';
import { refuseIfEmpty } from './emptiness.ts';
import { reportFailure } from './failure.ts';
import type { Format, ReadOptions, WriteOptions } from './options.ts';
import { openInput } from './parser.ts';
import { READERS, resolveTree, WRITERS, type Output } from './stages.ts';

/** A document's text, or a file: its `path`, its content as `value`, or both. */
export type Input = string | { path?: string; value?: string | Uint8Array };

export interface ConvertOptions extends ReadOptions, WriteOptions {
  /** HTML when absent. */
  to?: Format | Format[];
  /** unified transformers, remark's among them, to run on the tree before it is resolved. */
  plugins?: PluggableList;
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

async function readTree(file: VFile, options: ConvertOptions): Promise<Root> {
  const { text, kind, context } = openInput(file, options);
  const read = await READERS[kind]();
  const processor = unified()
    .use(function (this: Processor) {
      this.parser = () => read(text, context, options);
    })
    .use(options.plugins ?? [])
    .use(() => (tree) => resolveTree(tree as Root, file));
  const tree = (await processor.run(processor.parse(file), file)) as Root;
  refuseIfEmpty(tree, text, file);
  return tree;
}

/** Typesets a document. Faults in it come back as messages; nothing is thrown, printed or written. */
export async function convert(input: Input, options: ConvertOptions = {}): Promise<Conversion> {
  const file = new VFile(input);
  let outputs: Output[] = [];
  let tree: Root | undefined;
  try {
    tree = await readTree(file, options);
    for (const format of [options.to ?? 'html'].flat()) {
      outputs = outputs.concat((await WRITERS[format]())(tree, file, options));
    }
  } catch (error) {
    outputs = [];
    reportFailure(error, file);
  }
  const messages = file.messages as Message[];
  const ok = !messages.some((message) => message.fatal);
  return { ok, outputs, messages, tree, dependencies: [...filesRead(file)] };
}
