// unified's parsers and compilers are synchronous, so these import their stages outright.
import type { Plugin, Processor } from 'unified';
import type { VFile } from 'vfile';
import { Refusal } from '../messages/report.ts';
import type { InputKind } from '../read/input/kind.ts';
import { readJson } from '../read/json/index.ts';
import { readLatex } from '../read/latex/index.ts';
import { readMarkdown } from '../read/markdown/index.ts';
import { readSource } from '../read/source/index.ts';
import { typesetSource } from '../read/source/typeset.ts';
import type { Root } from '../tree/types.ts';
import type { ReadOptions, WriteOptions } from './options.ts';
import { listsWithTex, oneText, openInput, programs, type Reader } from './parser.ts';
import { resolveTree } from './stages.ts';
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
function failing<Result>(file: VFile, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw (error instanceof Refusal && file.messages.findLast(({ fatal }) => fatal)) || error;
  }
}

function compileWith(processor: Processor, write: Writer, options: WriteOptions = {}): void {
  processor.compiler = (tree, file) => {
    const values = failing(file, () => write(tree as Root, file, options)).map(
      ({ value }) => value,
    );
    return values.length === 1 ? (values[0] as string | Uint8Array) : values.join('');
  };
}

/** Parses LaTeX, Markdown, a program or a stored tree. */
export const sideheadParse: Plugin<[ReadOptions?], string, Root> = function (options = {}) {
  this.parser = (_text, file) =>
    failing(file, () => {
      const input = openInput(file, options);
      return READERS[input.kind](input);
    });
};

/** Resolves ids, references, contents and indexes. Every compiler needs it. */
export const sideheadResolve: Plugin<[], Root> = () => resolveTree;

export const sideheadHtml: Plugin<[WriteOptions?], Root, string> = function (options) {
  compileWith(this, html, options);
};

export const sideheadPdf: Plugin<[WriteOptions?], Root, Uint8Array> = function (options) {
  compileWith(this, pdf, options);
};

export const sideheadMan: Plugin<[WriteOptions?], Root, string> = function (options) {
  compileWith(this, man, options);
};

export const sideheadJson: Plugin<[], Root, string> = function () {
  compileWith(this, json);
};
