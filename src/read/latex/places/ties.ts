// Puts each drawing that refers to other places into the finished tree. It goes beside one of those
// places, and so stays with it wherever the pages break, and on a web page.
import { apply, IDENTITY, matrixOf, multiply } from '../../../tree/geometry.ts';
import { stepsOf, translation, type Pair } from '../../../tree/geometry.ts';
import { labelsIn } from '../../../tree/labels.ts';
import type { CanvasPart, Node, Placed, Root } from '../../../tree/types.ts';
import { childrenOf, walk } from '../../../tree/walk.ts';
import type { Latex } from '../latex.ts';
import { makeRoom, partsOf, tidy } from '../drawing/canvas.ts';
import {
  FAR_BELOW,
  offsetBetween,
  PAPER,
  places,
  type Position,
  type TiedDrawing,
} from './marks.ts';
import { isLarge } from './overlays.ts';
import { measurePlaces, removePlaces, sitesIn, turnAt, type Site } from './sites.ts';

/** In points: a place that moves less between readings has settled. */
const SETTLED = 0.5;
/** In ems: what is this near a point was drawn from it, and what is this far away was not. */
const [NEAR, FAR] = [1.5, 3];

const distance = (a: Pair, b: Pair = [0, 0]): number => Math.hypot(a[0] - b[0], a[1] - b[1]);
const isFormula = ({ type }: Node): boolean => type === 'math' || type === 'inlineMath';

/** The largest canvas or formula around a place within which nothing reflows. */
function rigidAround(site: Site): Node | undefined {
  const start = site.findLastIndex(({ type }) => type === 'panel' || type === 'table');
  return site.slice(start + 1).find((node) => node.type === 'canvas' || isFormula(node));
}

/** Whether a point is near the origin, or exactly level with it or above it. */
function touchesOrigin(parts: CanvasPart[], reach: number): boolean {
  const points: Pair[] = [];
  for (const part of parts) {
    walk(part, (node) => {
      if (node.type === 'placed') points.push([node.x, node.y]);
      if (node.type !== 'shape') return node.type === 'layer';
      for (const [command, ...numbers] of stepsOf(node.path))
        if (command !== 'Z')
          points.push(apply(node.matrix ?? IDENTITY, ...(numbers.slice(-2) as Pair)));
      return false;
    });
  }
  return points.some(
    (point) => distance(point) < reach || point.some((each) => Math.abs(each) < 0.05),
  );
}

class Tying {
  private readonly sites: Map<string, Site>;
  private readonly order: Map<string, number>;
  /** By a drawing's id: the places that it is tied to, and where each is from its origin. */
  private readonly ties = new Map<string, Map<string, Pair>>();
  private readonly leftOut = new Map<string, TiedDrawing>();

  constructor(
    private readonly latex: Latex,
    private readonly root: Root,
  ) {
    this.sites = sitesIn(root);
    this.order = new Map([...this.sites.keys()].map((id, i) => [id, i]));
  }

  add(id: string, drawing: TiedDrawing): void {
    const own = this.sites.get(id);
    // Its box was never used.
    if (!own) return;
    const ties = this.tiesOf(id, drawing);
    if (!ties) return void this.leftOut.set(id, drawing);
    this.ties.set(id, ties);
    const host = this.hostOf(id, [...ties.keys()]);
    const site = this.sites.get(host) ?? own;
    const [parent, marker] = site.slice(-3) as [Node, Placed];
    const [x, y] = ties.get(host) ?? [0, 0];
    const matrix = multiply(matrixOf(marker), translation(-x, -y));
    const parts = partsOf(this.latex, drawing.box, matrix);
    const bounds = tidy(parts);
    const holders = new Set([...ties.keys()].map((tie) => rigidAround(this.sites.get(tie) ?? [])));
    const canvas = site.findLast((node) => node.type === 'canvas');
    const overlay = holders.size === 1 && !drawing.targets.has(PAPER) ? 'anywhere' : 'paged';
    // A small canvas is part of a line or a formula, which must not be pushed apart.
    const grows = canvas && overlay === 'anywhere' && isLarge(canvas);
    if (grows) makeRoom(canvas, bounds);
    const siblings = childrenOf(parent) as CanvasPart[];
    const added: CanvasPart[] = grows ? parts : [{ type: 'layer', overlay, children: parts }];
    const isBehind = this.indexOf(id) < this.indexOf(host);
    siblings.splice(isBehind ? 0 : siblings.length, 0, ...added);
  }

  /** A drawing that is left out may hold places itself, so it is in the tree while they are found. */
  finish(): Map<string, Position> {
    const trials = [...this.leftOut].map(([id, drawing]) => {
      const site = this.sites.get(id) ?? [];
      const [parent, marker] = site.slice(-3) as [Node, Placed];
      const siblings = childrenOf(parent) as CanvasPart[];
      const layer: CanvasPart = {
        type: 'layer',
        children: partsOf(this.latex, drawing.box, matrixOf(marker)),
      };
      siblings.push(layer);
      return { drawing, site, siblings, layer };
    });
    const positions = measurePlaces(this.latex, this.root);
    for (const { drawing, site, siblings, layer } of trials) {
      siblings.splice(siblings.indexOf(layer), 1);
      this.leaveOut(drawing, site);
    }
    return positions;
  }

  private indexOf(id: string): number {
    return this.order.get(id) ?? 0;
  }

  private tiesOf(
    id: string,
    { box, targets, isOverlay }: TiedDrawing,
  ): Map<string, Pair> | undefined {
    const ties = new Map<string, Pair>();
    for (const [target, offset] of targets) {
      if (!offset || this.leftOut.has(target)) return undefined;
      // A drawing that was itself moved is wherever its own places are.
      for (const [tie, [x, y]] of this.ties.get(target) ?? [[target, [0, 0]] as const])
        if (this.sites.has(tie)) ties.set(tie, [offset[0] + x, offset[1] + y]);
    }
    if (targets.has(PAPER) && tidy(partsOf(this.latex, box, IDENTITY))[1] < -FAR_BELOW / 2)
      return undefined;
    const { size } = box.style;
    const isApart = [...ties.values()].every((offset) => distance(offset) > FAR * size);
    const startsHere = (): boolean =>
      touchesOrigin(partsOf(this.latex, box, IDENTITY), NEAR * size);
    // Within one formula it need not move, and so is painted in its turn.
    const holder = rigidAround(this.sites.get(id) ?? []);
    const isTogether = [...ties.keys()].every(
      (tie) => rigidAround(this.sites.get(tie) ?? []) === holder,
    );
    if (!isOverlay || isTogether || (ties.size === 1 && isApart && startsHere()))
      ties.set(id, [0, 0]);
    return ties;
  }

  /** The tie that comes last before the drawing, or else first after it, keeps the order of painting. */
  private hostOf(id: string, ties: string[]): string {
    const turnOf = (each: string): string => String(turnAt(this.sites.get(each) ?? []));
    const hosts = ties
      .filter((tie) => this.sites.get(tie)?.at(-2)?.type === 'placed' && turnOf(tie) === turnOf(id))
      .sort((a, b) => this.indexOf(a) - this.indexOf(b));
    if (hosts.includes(id)) return id;
    return hosts.findLast((tie) => this.indexOf(tie) < this.indexOf(id)) ?? hosts[0] ?? id;
  }

  /** Its words get a paragraph of their own, below the text that it stood in. */
  private leaveOut({ box, place }: TiedDrawing, site: Site): void {
    this.latex.report('drawing-across-page', {}, place);
    const children = labelsIn(partsOf(this.latex, box, IDENTITY));
    if (children.length === 0) return;
    const at = site.findIndex((node) => /^(?:paragraph|table|math|heading)$/.test(node.type));
    const blocks = childrenOf(site[at - 1] ?? this.root) as Node[];
    let end = blocks.indexOf(site[Math.max(at, 0)] as Node) + 1;
    while (wordsLeft.has(blocks[end] as Node)) end++;
    const paragraph: Node = { type: 'paragraph', children };
    wordsLeft.add(paragraph);
    blocks.splice(end, 0, paragraph);
  }
}

const wordsLeft = new WeakSet<Node>();

function isSame(told: Pair | undefined, found: Pair | undefined): boolean {
  return told && found ? distance(told, found) < SETTLED : told === found;
}

/** Puts the tied drawings into the tree, and finds the places for the next reading. */
export function settlePlaces(latex: Latex, root: Root): void {
  const state = places(latex);
  const { drawings, earlier, asked } = state;
  const tying = new Tying(latex, root);
  for (const [id, drawing] of drawings) tying.add(id, drawing);
  state.found = tying.finish();
  removePlaces(root);
  const { found } = state;
  const pointOf = (id: string, positions: typeof found): Pair | undefined => {
    const position = positions.get(id);
    return position && [position.x, position.y];
  };
  state.isStale =
    [...asked].some(([id, isExact]) =>
      isExact
        ? !isSame(pointOf(id, earlier), pointOf(id, found))
        : earlier.has(id) !== found.has(id),
    ) ||
    [...drawings].some(([id, { targets }]) =>
      [...targets].some(([target, told]) => !isSame(told, offsetBetween(latex, found, id, target))),
    );
}
