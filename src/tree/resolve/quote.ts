import type { Inline } from '../types.ts';
import { isMark } from '../walk.ts';

const LEFT_BEHIND: ReadonlySet<Inline['type']> = new Set([
  'footnoteReference',
  'marginNote',
  'description',
  'panel',
  'table',
]);

/** A copy of text for use inside a link elsewhere: it has no links, notes or ids of its own. */
export function quote(nodes: readonly Inline[]): Inline[] {
  return nodes.flatMap((node): Inline | Inline[] => {
    if (isMark(node) || LEFT_BEHIND.has(node.type)) return [];
    if (node.type === 'link' || node.type === 'reference' || node.type === 'manReference') {
      return quote(node.children);
    }
    if (node.type === 'break') return { type: 'text', value: ' ' };
    const copy = { ...node };
    delete copy.position;
    if (copy.type === 'inlineCode') delete copy.target;
    if ('children' in copy) copy.children = quote(copy.children as Inline[]);
    return copy;
  });
}
