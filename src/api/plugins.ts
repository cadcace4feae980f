// unified's parsers and compilers are synchronous, so these import their stages outright.
import type * as Hast from 'hast';
import type * as Mdast from 'mdast';
import type { Plugin, Processor, RunCallback } from 'unified';
import type { VFile } from 'vfile';
import { Refusal, refuse } from '../messages/report.ts';
import type { InputKind } from '../read/input/kind.ts';
import { readJson } from '../read/json/index.ts';
import { readLatex } from '../read/latex/index.ts';
import { readMarkdown } from '../read/markdown/index.ts';
import { readSource } from '../read/source/index.ts';
import { typesetSource } from '../read/source/typeset.ts';
import type { Root } from '../tree/types.ts';
import { fragmentOf } from '../write/html/index.ts';
import { checkShape, checkTypes, explainFailure, isOwnTree } from './foreign-trees.ts';
import { strictHast } from './hast.ts';
import { adoptMdast } from './mdast.ts';
import type { ReadOptions, WriteOptions } from './options.ts';
import { listsWithTex, oneText, openInput, programs, type Reader } from './parser.ts';
import { resolveTree } from './stages.ts';
import { themeFor } from './theme.ts';
import { html } from './writers/html.ts';
import { json } from './writers/json.ts';
import { man } from './writers/man.ts';
import type { Writer } from './writers/output.ts';
import { pdf } from './writers/pdf.ts';

const READERS: Record<InputKind, Reader> = {
  latex: oneText(readLatex),
  markdown: oneText(readMarkdown),
  json: oneText(readJson),
  source: (input) => programs(listsWithTex(input.context) ? typesetSource : readSource)(input),
};

/** unified expects the fatal message itself to be thrown. */
function thrownFor(error: unknown, file: VFile): unknown {
  return (error instanceof Refusal && file.messages.findLast(({ fatal }) => fatal)) || error;
}

function failing<Result>(file: VFile, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw thrownFor(error, file);
  }
}

/**
 * `process` calls the compiler from the callback of `run`. After an asynchronous transformer nothing
 * would catch what it throws there, and the host's process would end. So `run` hands it back.
 */
function catchInRun(processor: Processor, isCompilers: (error: unknown) => boolean): void {
  const run = processor.run.bind(processor) as (...parameters: unknown[]) => undefined;
  processor.run = ((tree: Root, file: VFile, done?: RunCallback) => {
    if (!done) return run(tree, file);
    return run(tree, file, (...results: Parameters<RunCallback>) => {
      try {
        done(...results);
      } catch (error) {
        if (!isCompilers(error)) throw error;
        done(error as Error);
      }
    });
  }) as Processor['run'];
}

/** Makes `compile` the processor's compiler. */
function setCompiler(
  processor: Processor,
  compile: (tree: Root, file: VFile) => string | Uint8Array,
): void {
  const failures = new WeakSet<object>();
  catchInRun(processor, (error) => failures.delete(error as object));
  processor.compiler = (tree, file) => {
    try {
      return withOwnTree(tree as Root, file, compile);
    } catch (error) {
      const thrown = thrownFor(error, file);
      const failure = thrown instanceof Error ? thrown : new Error(String(thrown));
      failures.add(failure);
      throw failure;
    }
  };
}

function withOwnTree<Result>(
  tree: Root,
  file: VFile,
  work: (tree: Root, file: VFile) => Result,
): Result {
  if (!isOwnTree(tree)) refuse(file, 'tree-unfit', { cause: 'it has not been resolved' });
  checkTypes(tree, file);
  try {
    return work(tree, file);
  } catch (error) {
    explainFailure(error, tree, file);
  }
}

function compileWith(processor: Processor, write: Writer, options: WriteOptions = {}): void {
  setCompiler(processor, (tree, file) => {
    const values = write(tree, file, options).map(({ value }) => value);
    return values.length === 1 ? (values[0] as string | Uint8Array) : values.join('');
  });
}

async function resolveAny(given: Root | Mdast.Root, file: VFile): Promise<Root> {
  try {
    const tree = isOwnTree(given as Root) ? (given as Root) : adoptMdast(given as Mdast.Root, file);
    await resolveTree(tree, file).catch((error) => explainFailure(error, tree, file));
    return tree;
  } catch (error) {
    throw thrownFor(error, file);
  }
}

/** Parses LaTeX, Markdown, a program or a stored tree. */
export const sideheadParse: Plugin<[ReadOptions?], string, Root> = function (options = {}) {
  this.parser = (_text, file) =>
    failing(file, () => {
      const input = openInput(file, options);
      return READERS[input.kind](input);
    });
};

/** Resolves ids, references, contents and indexes. Every compiler needs it. It takes mdast too. */
export const sideheadResolve: Plugin<[], Root | Mdast.Root, Root> = () => resolveAny;

export const sideheadHtml: Plugin<[WriteOptions?], Root, string> = function (options) {
  compileWith(this, html, options);
};

/** Turns the tree into hast, for rehype. It resolves the tree first, if that has not been done. */
export const sideheadHast: Plugin<[Pick<WriteOptions, 'theme'>?], Root | Mdast.Root, Hast.Root> =
  (options = {}) =>
  async (given: Root | Mdast.Root, file: VFile): Promise<Hast.Root> => {
    const tree = await resolveAny(given, file);
    const content = failing(file, () =>
      withOwnTree(tree, file, () => fragmentOf(tree, { theme: themeFor(options, file), file })),
    );
    return { type: 'root', children: [strictHast(content)] };
  };

export const sideheadPdf: Plugin<[WriteOptions?], Root, Uint8Array> = function (options) {
  compileWith(this, pdf, options);
};

export const sideheadMan: Plugin<[WriteOptions?], Root, string> = function (options) {
  compileWith(this, man, options);
};

export const sideheadJson: Plugin<[], Root, string> = function () {
  compileWith(this, (tree, file, options) => {
    // A malformed tree could be stored, but would not open again.
    checkShape(tree, file);
    return json(tree, file, options);
  });
};
