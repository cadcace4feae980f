import { plainText } from '../../../../src/tree/plain-text.ts';
import { resolve } from '../../../../src/tree/resolve/index.ts';
import { readDocument } from '../../../support/latex.ts';
import { printed } from '../../../tree/resolve/build.ts';

export async function readResolved(source, options = {}) {
  const read = readDocument(source, { path: 'test.dtx', ...options });
  await resolve(read.tree, read.file);
  const list = (kind) =>
    read
      .nodes('index')
      .filter((node) => node.kind === kind)
      .flatMap(printed);
  return {
    ...read,
    text: plainText(read.tree),
    ids: read.file.messages.map((message) => message.ruleId),
    code: read.nodes('codeLine').map(({ value }) => value),
    heads: read.nodes('sideHead').map((head) => plainText(head)),
    index: list('index'),
    changes: list('changes'),
  };
}

/** Reads a .dtx whose driver has `preamble`, and prints the history and the index after `body`. */
export function readSource(body, { name = 'ltxdoc', preamble = '', ...options } = {}) {
  const driver = `\\documentclass{${name}}${preamble}\n\\begin{document}\\DocInput{test.dtx}\\PrintChanges\\PrintIndex\\end{document}`;
  return readResolved(`% \\iffalse\n%<*any>\n${driver}\n%</any>\n% \\fi\n${body}\n`, options);
}

export const macrocode = (...lines) =>
  ['%    \\begin{macrocode}', ...lines, '%    \\end{macrocode}'].join('\n');
