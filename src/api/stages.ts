// Each stage of the pipeline is loaded when a document needs it, and not before.
import type { VFile } from 'vfile';
import type { ReadContext } from '../read/context.ts';
import type { InputKind } from '../read/input/kind.ts';
import type { Root } from '../tree/types.ts';
import type { Format } from './options.ts';
import { listsWithTex, oneText, programs, type Reader } from './parser.ts';
import { json } from './writers/json.ts';
import type { Writer } from './writers/output.ts';

export const READERS: Record<InputKind, (context: ReadContext) => Promise<Reader>> = {
  latex: async () => oneText((await import('../read/latex/index.ts')).readLatex),
  markdown: async () => oneText((await import('../read/markdown/index.ts')).readMarkdown),
  json: async () => oneText((await import('../read/json/index.ts')).readJson),
  source: async (context) =>
    listsWithTex(context)
      ? programs((await import('../read/source/typeset.ts')).typesetSource)
      : programs((await import('../read/source/index.ts')).readSource),
};

export async function resolveTree(tree: Root, file: VFile): Promise<void> {
  await (await import('../tree/resolve/index.ts')).resolve(tree, file);
}

export const WRITERS: Record<Format, () => Promise<Writer>> = {
  html: async () => (await import('./writers/html.ts')).html,
  pdf: async () => (await import('./writers/pdf.ts')).pdf,
  man: async () => (await import('./writers/man.ts')).man,
  json: async () => json,
};
