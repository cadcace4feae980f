import { VFile } from 'vfile';
import { readMarkdown } from '../../../src/read/markdown/index.ts';
import { plainText } from '../../../src/tree/plain-text.ts';
import { walk } from '../../../src/tree/walk.ts';

/** A reader's context, with these files beside the document. */
export function contextOf(path = 'page.md', beside = {}) {
  const files = {
    exists: (name) => name in beside,
    siblings: () => Object.keys(beside),
    readBytes: (name) => (name in beside ? Buffer.from(beside[name]) : undefined),
    readText: (name) => (name in beside ? { path: name, text: beside[name] } : undefined),
  };
  return { file: new VFile({ path }), files, today: new Date(0) };
}

export function nodesOf(tree, type) {
  const found = [];
  walk(tree, (node) => void (node.type === type && found.push(node)));
  return found;
}

export function read(text, path, beside) {
  const context = contextOf(path, beside);
  const tree = readMarkdown(text, context);
  return {
    tree,
    messages: context.file.messages.map(({ ruleId, line }) => `${ruleId}:${line}`),
    all: (type) => nodesOf(tree, type),
    texts: (type) => nodesOf(tree, type).map((node) => plainText(node)),
  };
}
