// A drawing of no size that stands right beside a large canvas is drawn on it, and must scale with it.
import { IDENTITY, multiply, transformBounds, translation } from '../../../tree/geometry.ts';
import type { Canvas, CanvasPart, Node, Points } from '../../../tree/types.ts';
import { makeRoom } from '../drawing/canvas.ts';

/** It is no mere part of a line or a formula. */
export const isLarge = ({ height, depth, size }: Canvas): boolean => height + depth > 2 * size;

function takesNoRoom(node: Node | undefined): boolean {
  if (node?.type !== 'canvas' && (node?.type !== 'box' || node.children.length > 0)) return false;
  return !node.width && !node.height && !node.depth;
}

function moved(part: CanvasPart, by: Points): CanvasPart {
  if (part.type === 'placed') return { ...part, x: part.x + by };
  if (part.type === 'shape')
    return { ...part, matrix: multiply(translation(by, 0), part.matrix ?? IDENTITY) };
  return { ...part, children: part.children.map((child) => moved(child, by)) };
}

const canMove = (part: CanvasPart): boolean =>
  part.type !== 'layer' || (part.clip === undefined && !part.mask && part.children.every(canMove));

function largeBeside(nodes: readonly Node[], from: number, step: 1 | -1): Canvas | undefined {
  let at = from;
  while (takesNoRoom(nodes[at])) at += step;
  const node = nodes[at];
  return node?.type === 'canvas' && isLarge(node) ? node : undefined;
}

export function mergeOverlays(nodes: Node[]): void {
  nodes.forEach((node, i) => {
    if (node.type !== 'canvas' || !node.bounds || !takesNoRoom(node)) return;
    const after = largeBeside(nodes, i, 1);
    const host = after ?? (node.children.every(canMove) ? largeBeside(nodes, i, -1) : undefined);
    if (!host) return;
    host.children = after
      ? node.children.concat(host.children)
      : host.children.concat(node.children.map((part) => moved(part, host.width)));
    makeRoom(host, transformBounds(node.bounds, translation(after ? 0 : host.width, 0)));
    nodes[i] = { type: 'box', children: [] };
  });
}
