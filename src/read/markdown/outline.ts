import type * as Mdast from 'mdast';
import type { State } from './state.ts';

export function prints(node: Mdast.RootContent): boolean {
  if (node.type === 'html') {
    const parts = node.value.split('-->');
    const last = parts.pop() ?? '';
    return last.trim() !== '' || parts.some((part) => !part.trimStart().startsWith('<!--'));
  }
  return node.type !== 'definition' && node.type !== 'footnoteDefinition';
}

/** The heading that a document starts with, if no other is as high. */
export function titleHeading(nodes: readonly Mdast.RootContent[]): Mdast.Heading | undefined {
  const [first, ...others] = nodes.filter((node) => node.type === 'heading');
  const alone = first?.depth === 1 && others.every(({ depth }) => depth > 1);
  return alone && first === nodes.find(prints) ? first : undefined;
}

export function rankDepths(nodes: readonly Mdast.RootContent[]): State['ranks'] {
  const used = new Set(nodes.flatMap((node) => (node.type === 'heading' ? [node.depth] : [])));
  const above = (depth: number): number => [...used].filter((other) => other < depth).length;
  return new Map([1, 2, 3, 4, 5, 6].map((depth) => [depth, above(depth)]));
}
