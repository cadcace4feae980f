import type { Inline } from '../../../tree/types.ts';
import { isMark } from '../../../tree/walk.ts';

const ONLY_ONCE: ReadonlySet<string> = new Set(['footnoteReference', 'marginNote', 'description']);

/** A copy of a title for the contents or a reference: on one line, without its notes and marks. */
export function forReuse(nodes: readonly Inline[]): Inline[] {
  return nodes.flatMap((node): Inline[] => {
    if (isMark(node) || ONLY_ONCE.has(node.type)) return [];
    if (node.type === 'break') return [{ type: 'text', value: ' ' }];
    if (node.type === 'table' || node.type === 'panel') return [];
    const { position: _position, ...copy } = node;
    if ('children' in copy) copy.children = forReuse(copy.children as Inline[]);
    return [copy];
  });
}

/** Takes the spaces off both ends, in place. */
export function trimInline(nodes: Inline[]): Inline[] {
  const trim = (list: Inline[], atEnd: boolean): void => {
    const isSolid = (node: Inline): boolean => !isMark(node);
    const index = atEnd ? list.findLastIndex(isSolid) : list.findIndex(isSolid);
    const node = list[index];
    if (node?.type === 'text') {
      node.value = node.value.replace(atEnd ? / $/ : /^ /, '');
      if (node.value === '') list.splice(index, 1);
    } else if (node?.type === 'styled' || node?.type === 'strong' || node?.type === 'emphasis') {
      trim(node.children, atEnd);
      if (node.children.length === 0) list.splice(index, 1);
    }
  };
  trim(nodes, false);
  trim(nodes, true);
  return nodes;
}

/** Takes off the line ends that follow `\begin` and precede `\end` in preformatted text. */
export function trimBreaks(nodes: Inline[]): Inline[] {
  const isBlank = (node: Inline): boolean => node.type === 'text' && node.value.trim() === '';
  const first = nodes.findIndex((node) => !isBlank(node));
  const last = nodes.findLastIndex((node) => !isBlank(node));
  const start = nodes[first]?.type === 'break' ? first + 1 : 0;
  return nodes.slice(start, nodes[last]?.type === 'break' ? last : undefined);
}
