// What KaTeX cannot say about a formula travels through it as a link, which both of its trees keep.
import type { KatexNode } from './katex.ts';

export const MARK_SCHEME = 'sidehead:';

/**
 * - `span`: the cell takes in this many columns. `rule`: a rule runs above this many.
 * - `align`: the cell's share of spare room on its left, in halves. `dots`: dots fill it.
 * - `tight`: its column has no space beside it. `embed`: the node of this index stands here.
 */
export type MarkName = 'span' | 'rule' | 'align' | 'dots' | 'tight' | 'embed';
export type Marks = Partial<Record<MarkName, number>>;

export function mark(name: MarkName, value = 1, content = ''): string {
  return `\\href{${MARK_SCHEME}${name}:${value}}{${content}}`;
}

export function marksOf(address: unknown): Marks {
  const [, name, value] = /^sidehead:([a-z]+):(\d{1,3})$/.exec(String(address)) ?? [];
  return name ? { [name]: Number(value) } : {};
}

/** The marks in a cell of either tree, but not those of an array inside it. */
export function marksIn(node: KatexNode, found: Marks = {}): Marks {
  if (node.attributes?.href) Object.assign(found, marksOf(node.attributes.href));
  if (node.type === 'mtable' || node.classes?.includes('mtable')) return found;
  for (const child of node.children ?? []) marksIn(child, found);
  return found;
}
