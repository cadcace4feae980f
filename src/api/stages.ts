// Each stage of the pipeline is loaded when a document needs it, and not before.
import type { VFile } from 'vfile';
import type { InputKind } from '../read/input/kind.ts';
import type { Root } from '../tree/types.ts';
import { fixedDate, type Format, type WriteOptions } from './options.ts';
import { oneText, programs, type Reader } from './parser.ts';

export interface Output {
  format: Format;
  /** A file name for it: the input's with a new extension, or a manual page's own. */
  name: string;
  value: string | Uint8Array;
}

export type Writer = (tree: Root, file: VFile, options: WriteOptions) => Output[];

function absent(error: Error): never {
  throw error;
}

function named(format: Format, file: VFile, value: Output['value']): Output[] {
  return [{ format, name: `${file.stem ?? 'document'}.${format}`, value }];
}

export const READERS: Record<InputKind, () => Promise<Reader>> = {
  latex: async () => oneText((await import('../read/latex/index.ts').catch(absent)).readLatex),
  markdown: async () => oneText((await import('../read/markdown/index.ts')).readMarkdown),
  json: async () => oneText((await import('../read/json/index.ts')).readJson),
  source: async () => programs((await import('../read/source/index.ts').catch(absent)).readSource),
};

export async function resolveTree(tree: Root, file: VFile): Promise<void> {
  const stage = await import('../tree/resolve/index.ts');
  await stage.resolve(tree, file);
}

export const WRITERS: Record<Format, () => Promise<Writer>> = {
  json: async () => (tree, file) => named('json', file, `${JSON.stringify(tree)}\n`),
  html: async () => {
    const { themeFor } = await import('./theme.ts');
    const { writeHtml } = await import('../write/html/index.ts').catch(absent);
    return (tree, file, options) =>
      named('html', file, writeHtml(tree, { theme: themeFor(options, file), file }));
  },
  pdf: async () => {
    const { themeFor } = await import('./theme.ts');
    const { writePdf } = await import('../write/pdf/index.ts').catch(absent);
    return (tree, file, options) => {
      const theme = themeFor(options, file);
      const date = options.date ?? fixedDate() ?? new Date();
      return named('pdf', file, writePdf(tree, { theme, file, date }));
    };
  },
  man: async () => {
    const { writeMan } = await import('../write/man/index.ts');
    return (tree, file, options) =>
      writeMan(tree, { file, date: options.date ?? fixedDate() }).map((page) => ({
        format: 'man',
        name: `${page.name}.${page.section}`,
        value: page.text,
      }));
  },
};
