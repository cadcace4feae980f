// Contents and references repeat titles, so a short document could ask for a vast one.
import type { VFile } from 'vfile';
import { refuse } from '../../messages/report.ts';
import type { Node } from '../types.ts';
import { childrenOf } from '../walk.ts';

/** In characters. */
const MOST_COPIED = 10_000_000;
/** A node counts as this many characters. */
const NODE_SIZE = 50;

export type CountCopies = <Nodes extends readonly Node[]>(nodes: Nodes) => Nodes;

function sizeOf(nodes: readonly Node[]): number {
  return nodes.reduce(
    (sum, node) =>
      sum + NODE_SIZE + ('value' in node ? node.value.length : sizeOf(childrenOf(node))),
    0,
  );
}

/** Gives a function that passes copies through, and refuses the document when they are too many. */
export function copyCounter(file: VFile): CountCopies {
  let total = 0;
  return (nodes) => {
    total += sizeOf(nodes);
    if (total > MOST_COPIED) refuse(file, 'too-many-copies', { limit: MOST_COPIED / 1e6 });
    return nodes;
  };
}
