import { plainText } from '../../../src/tree/plain-text.ts';
import { resolve } from '../../../src/tree/resolve/index.ts';
import { readBody } from '../../support/latex.ts';

/** An article that loads `packages`, with its references resolved. */
export async function typeset(packages, body, { preamble = '', files = {} } = {}) {
  const loading = packages.includes('{') ? packages : `{${packages}}`;
  const read = readBody(body, `\\usepackage${loading}${preamble}`, { files });
  await resolve(read.tree, read.file);
  const texts = (type) => read.nodes(type).map((node) => plainText(node));
  return { ...read, texts, text: plainText(read.tree), ids: read.messages.map((m) => m.ruleId) };
}

export const tex = String.raw;
