import { VFile } from 'vfile';
import { readLatex } from '../../src/read/latex/index.ts';
import { plainText } from '../../src/tree/plain-text.ts';
import { walk } from '../../src/tree/walk.ts';

/** Reads a whole document, with `files` beside it. The tree is not resolved. */
export function readDocument(source, { files = {}, path = 'test.tex', ...more } = {}) {
  const file = new VFile({ path });
  const all = new Map(Object.entries({ [path]: source, ...files }));
  const access = {
    readText: (name) => (all.has(name) ? { path: name, text: String(all.get(name)) } : undefined),
    readBytes: (name) => (all.has(name) ? Buffer.from(all.get(name)) : undefined),
    exists: (name) => all.has(name),
    siblings: () => [...all.keys()],
  };
  const today = new Date(Date.UTC(2001, 2, 9));
  // A low limit on work keeps the tests of runaways quick.
  const tree = readLatex(source, { file, files: access, today, workLimit: 0.05, ...more });
  const nodes = (type) => {
    const found = [];
    walk(tree, (node) => void (node.type === type && found.push(node)));
    return found;
  };
  const messages = file.messages;
  return { tree, file, nodes, messages, ids: messages.map((m) => m.ruleId), text: plainText(tree) };
}

/** Reads the body of an article. */
export function readBody(body, preamble = '', options = {}) {
  const source = `\\documentclass{article}${preamble}\n\\begin{document}\n${body}\n\\end{document}\n`;
  return readDocument(source, options);
}

/** Nodes without their positions, for comparing. */
export function bare(nodes) {
  return JSON.parse(
    JSON.stringify(nodes, (key, value) => (key === 'position' ? undefined : value)),
  );
}
