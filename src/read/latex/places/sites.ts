// Where the remembered places stand in the finished tree, and where the PDF's layout puts them.
import { IDENTITY, multiply } from '../../../tree/geometry.ts';
import type { Block, Matrix, Node, Root } from '../../../tree/types.ts';
import { childrenOf, walk } from '../../../tree/walk.ts';
import { measurer } from '../boxes/measure.ts';
import type { Latex } from '../latex.ts';
import { PLACE_PREFIX, type Position } from './marks.ts';
import { mergeOverlays } from './overlays.ts';

/** Places with more blocks than this between them are taken to be on different pages. */
const LONGEST_GAP = 24;

/** The nodes from a block of the root down to a place's anchor. */
export type Site = readonly Node[];

function placeId(node: Node): string | undefined {
  const id = node.type === 'anchor' ? node.id : undefined;
  return id?.startsWith(PLACE_PREFIX) ? id.slice(PLACE_PREFIX.length) : undefined;
}

/** In the order of the document. A place in a box that was used twice counts where it is first. */
export function sitesIn(root: Root): Map<string, Site> {
  const sites = new Map<string, Site>();
  const path: Node[] = [];
  const visit = (node: Node): void => {
    const id = placeId(node);
    path.push(node);
    if (id !== undefined && !sites.has(id)) sites.set(id, [...path]);
    for (const child of childrenOf(node)) visit(child);
    path.pop();
  };
  root.children.forEach(visit);
  return sites;
}

export function turnAt(site: Site): Matrix {
  return site.reduce(
    (turn, node) =>
      node.type === 'placed' && node.transform ? multiply(turn, [...node.transform, 0, 0]) : turn,
    IDENTITY,
  );
}

/** The runs of blocks that hold places. */
function passagesOf(root: Root, sites: Map<string, Site>): Block[][] {
  const holders = new Set([...sites.values()].map(([block]) => block));
  const passages: Block[][] = [];
  let gap: Block[] | undefined;
  for (const block of root.children as Block[]) {
    if (block.type === 'footnoteDefinition') {
      if (holders.has(block)) passages.push([block]);
      gap = undefined;
    } else if (holders.has(block)) {
      if (!gap) passages.push([]);
      passages.at(-1)?.push(...(gap ?? []), block);
      gap = [];
    } else if (block.type === 'pageBreak' && block.kind !== 'hint') gap = undefined;
    else if (gap && gap.push(block) > LONGEST_GAP) gap = undefined;
  }
  return passages;
}

export function measurePlaces(latex: Latex, root: Root): Map<string, Position> {
  const sites = sitesIn(root);
  const positions = new Map<string, Position>();
  passagesOf(root, sites).forEach((blocks, passage) => {
    for (const [anchor, [x, y]] of measurer(latex).anchors(blocks)) {
      const id = anchor.slice(PLACE_PREFIX.length);
      const site = anchor.startsWith(PLACE_PREFIX) ? sites.get(id) : undefined;
      if (site) positions.set(id, { passage, x, y: -y, turn: turnAt(site) });
    }
  });
  return positions;
}

/** What is left of a node without the anchors of places. */
function withoutPlaces(node: Node): Node[] {
  if (placeId(node) !== undefined) return [];
  const children = childrenOf(node) as Node[];
  if (children.length === 0) return [node];
  const kept = children.flatMap(withoutPlaces);
  if (!('embedded' in node)) mergeOverlays(kept);
  children.length = 0;
  for (const child of kept) children.push(child);
  if (kept.length > 0) return [node];
  if (node.type === 'placed' || node.type === 'layer') return [];
  if (node.type !== 'canvas') return [node];
  // It still starts its line, or fills its slot in a formula.
  const { width, height, depth } = node;
  return [{ type: 'box', width, height, depth, children: [] }];
}

export function removePlaces(root: Root): void {
  root.children = root.children.flatMap((block) => {
    let hasPlace = false;
    walk(block, (node) => void (hasPlace ||= placeId(node) !== undefined));
    return hasPlace ? (withoutPlaces(block) as Block[]) : block;
  });
}
