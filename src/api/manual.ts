import type { VFile } from 'vfile';
import { Refusal, rememberSource } from '../messages/report.ts';
import { filesRead } from '../read/files/index.ts';
import { bind, type Part } from '../tree/bind.ts';
import type { Root } from '../tree/types.ts';
import type { ConvertOptions } from './convert.ts';
import { reportFailure } from './failure.ts';
import { fragmentFinder } from './fragments.ts';
import type { Format } from './options.ts';
import { openInput, type OpenedInput } from './parser.ts';
import { readTree } from './pipeline.ts';

interface Draft {
  file: VFile;
  /** A document, or a run of program files. Empty when the file was refused. */
  inputs: OpenedInput[];
  tree?: Root;
}

function openDrafts(files: readonly VFile[], options: ConvertOptions, format: Format): Draft[] {
  const drafts: Draft[] = [];
  for (const file of files) {
    try {
      const input = openInput(file, options, format);
      const run = drafts.at(-1)?.inputs;
      if (input.kind === 'source' && run?.[0]?.kind === 'source') run.push(input);
      else drafts.push({ file, inputs: [input] });
    } catch (error) {
      reportFailure(error, file);
      drafts.push({ file, inputs: [] });
    }
  }
  return drafts;
}

async function readDraft(draft: Draft, options: ConvertOptions): Promise<void> {
  const [first, ...others] = draft.inputs;
  try {
    if (first) draft.tree = await readTree(first, options.plugins, others);
  } catch (error) {
    reportFailure(error, draft.file);
  }
}

/** Reads several inputs as one book. If one is refused the book is too, rather than lack a part. */
export async function readManual(
  files: readonly VFile[],
  book: VFile,
  options: ConvertOptions,
  format: Format,
): Promise<Root> {
  const drafts = openDrafts(files, options, format);
  for (const draft of drafts) await readDraft(draft, options);
  const isFragment = fragmentFinder(
    files.map((file) => ({ path: file.path, dependencies: filesRead(file) })),
  );
  const parts: Part[] = [];
  let complete = true;
  for (const { file, inputs, tree } of drafts) {
    if (isFragment(file.path)) file.messages.length = 0;
    else if (!tree) complete = false;
    else {
      const path = file.path ?? 'stdin';
      rememberSource(book, inputs[0]?.text ?? '', path);
      parts.push({ tree, path, name: inputs.length > 1 ? 'Listings' : (file.basename ?? path) });
    }
  }
  if (!complete) throw new Refusal();
  const { title } = options;
  if (parts.length === 1 && title === undefined) return (parts[0] as Part).tree;
  return bind(parts, { title });
}
