import { VFile } from 'vfile';
import { standardLayout } from '../../../src/tree/layout.ts';
import { plainText } from '../../../src/tree/plain-text.ts';
import { resolve } from '../../../src/tree/resolve/index.ts';
import { walk } from '../../../src/tree/walk.ts';

export const text = (value) => ({ type: 'text', value });
const inline = (nodes) => nodes.map((node) => (typeof node === 'string' ? text(node) : node));
export const paragraph = (...nodes) => ({ type: 'paragraph', children: inline(nodes) });
export const sideHead = (name) => ({ type: 'sideHead', children: [text(name)] });

export function heading(title, number, division = 'section') {
  return { type: 'heading', depth: 1, division, number, children: inline([title].flat()) };
}

export function manpage(module, ...children) {
  return { type: 'manpage', title: 'Tools', module, version: '1', children };
}

export function listing(lang, first, source, fields = {}) {
  const children = source
    .split('\n')
    .map((value, i) => ({ type: 'codeLine', value, number: first + i }));
  return {
    type: 'listing',
    role: 'literate',
    lang,
    numbering: { every: 1, side: 'left' },
    children,
    ...fields,
  };
}

export async function resolved(...children) {
  const tree = {
    type: 'root',
    data: { version: 1, language: 'en', layout: standardLayout() },
    children,
  };
  const file = new VFile();
  await resolve(tree, file);
  return {
    tree,
    all: (type) => nodesOf(tree, type),
    messages: file.messages.map((message) => message.ruleId),
  };
}

export function nodesOf(tree, type) {
  const nodes = [];
  walk(tree, (node) => void (node.type === type && nodes.push(node)));
  return nodes;
}

const ROLE_SIGNS = { definition: '_', description: '/', use: '', plain: '' };

/** An index as lines of text: `[group]`, entries indented by level, `_` and `/` for the roles. */
export function printed(index) {
  return index.children.flatMap((group) => [
    `[${group.title}]`,
    ...group.children.map(({ level, children, locators }) => {
      const places = locators.map(
        ({ role, label, until }) => ROLE_SIGNS[role] + label + (until ? `-${until.label}` : ''),
      );
      return `${'  '.repeat(level)}${plainText(children)} ${places.join(' ')}`.trimEnd();
    }),
  ]);
}
