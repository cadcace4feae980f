import type { Node } from '../../../tree/types.ts';
import type { Piece } from '../build/style.ts';
import type { Latex } from '../latex.ts';
import { itemOf } from './items.ts';

const used = new WeakSet<Node>();

/** A box may be used many times, but a node stands in the tree only once. */
export function unused<Kind extends Node>(latex: Latex, node: Kind): Kind {
  if (node.type === 'text') return { ...node };
  itemOf.delete(node);
  if (!used.has(node)) {
    used.add(node);
    return node;
  }
  // Copies of copies double at each step, so each is paid for by its size.
  const text = JSON.stringify(node);
  latex.engine.spend(text.length);
  return JSON.parse(text) as Kind;
}

export function unusedPieces(latex: Latex, pieces: readonly Piece[]): Piece[] {
  latex.engine.spend(
    pieces.reduce(
      (sum, { node }) => sum + 40 + (node.type === 'text' ? 3 * node.value.length : 0),
      0,
    ),
  );
  return pieces.map(({ style, node }) => ({ style, node: unused(latex, node) }));
}
