import { advance } from '../progress.ts';
import type { Mark, Node } from './types.ts';

const NO_CHILDREN: readonly Node[] = [];

export function childrenOf(node: Node): readonly Node[] {
  return ('children' in node ? node.children : 'embedded' in node && node.embedded) || NO_CHILDREN;
}

/** Visits a node and all below it in document order. Returning `false` skips a node's children. */
export function walk(
  node: Node,
  visit: (node: Node, parent: Node | undefined, index: number) => boolean | void,
  parent?: Node,
  index = 0,
): void {
  advance();
  if (visit(node, parent, index) === false) return;
  const children = childrenOf(node);
  for (let i = 0; i < children.length; i++) walk(children[i] as Node, visit, node, i);
}

const MARKS: ReadonlySet<string> = new Set<Mark['type']>([
  'anchor',
  'contentsMark',
  'indexMark',
  'change',
  'pageStyle',
  'pageLayer',
  'pageNumbering',
  'runningMark',
]);

export function isMark(node: Node): node is Mark {
  return MARKS.has(node.type);
}
