import type * as Mdast from 'mdast';
import type { State } from './state.ts';
import { textOf } from './survey.ts';

/** A title, NAME, SYNOPSIS and DESCRIPTION. Later headings with those names may be a command's. */
const OPENING_HEADINGS = 4;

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

/**
 * Ranks a manual page's headings. NAME, SYNOPSIS and DESCRIPTION are sections at whatever depth,
 * and tell which depth sections have, so that one heading out of step moves no other.
 */
export function rankSections(nodes: readonly Mdast.RootContent[]): State['ranks'] {
  const headings = nodes.filter((node) => node.type === 'heading');
  const opening = headings.slice(0, OPENING_HEADINGS);
  const usual = ['NAME', 'SYNOPSIS', 'DESCRIPTION'].flatMap(
    (title) => opening.find((each) => textOf(each).trim().toUpperCase() === title) ?? [],
  );
  const count = (among: Mdast.Heading[], { depth }: Mdast.Heading): number =>
    among.filter((other) => other.depth === depth).length;
  const [model] = usual.toSorted(
    (a, b) => count(usual, b) - count(usual, a) || count(headings, b) - count(headings, a),
  );
  const depth = model?.depth ?? 1;
  for (const heading of headings)
    if (heading.depth < depth || usual.includes(heading)) heading.depth = depth;
  return rankDepths(nodes);
}
