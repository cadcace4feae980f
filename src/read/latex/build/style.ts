import type { Color, FontFamily, FontShape, FontWeight } from '../../../tree/types.ts';
import type { Inline, Points, Styled } from '../../../tree/types.ts';

/** The type in force. A change makes a new object, so equal references mean equal type. */
export interface Style {
  readonly family: FontFamily;
  /** Empty for the family's own. */
  readonly face: string;
  readonly weight: FontWeight;
  readonly shape: FontShape;
  readonly size: Points;
  readonly color: Color;
  /** Empty for the document's own. */
  readonly language: string;
}

export const BLACK: Color = '#000000';

/** A node with the type it was set in. Marks and blocks have none. */
export interface Piece {
  style: Style | undefined;
  node: Inline;
}

const PROPERTIES = ['size', 'color', 'language', 'family', 'face', 'weight', 'shape'] as const;
type Property = (typeof PROPERTIES)[number];

interface Wrapper {
  node?: { children: Inline[] };
  children: Inline[];
  /** The type inside it. */
  style: Style;
  changed: Property[];
}

function append(children: Inline[], node: Inline): void {
  const last = children.at(-1);
  if (node.type === 'text' && last?.type === 'text') last.value += node.value;
  else children.push(node);
}

function enter(
  open: Wrapper[],
  node: Inline & { children: Inline[] },
  changed: Property[],
  wanted: Style,
): void {
  const outer = open.at(-1) as Wrapper;
  const style = copy({ ...outer.style }, changed, wanted);
  outer.children.push(node);
  open.push({ node, children: node.children, style, changed });
}

function copy<Target extends object>(target: Target, properties: Property[], from: Style): Target {
  for (const property of properties)
    (target as Record<Property, unknown>)[property] = from[property];
  return target;
}

function wrap(open: Wrapper[], wanted: Style): void {
  const { style } = open.at(-1) as Wrapper;
  const isStrong = style.weight !== 'bold' && wanted.weight === 'bold';
  const isEmphasis = style.shape === 'upright' && wanted.shape === 'italic';
  const rest = PROPERTIES.filter(
    (p) =>
      style[p] !== wanted[p] && !(p === 'weight' && isStrong) && !(p === 'shape' && isEmphasis),
  );
  if (rest.length > 0) {
    const node = copy({ type: 'styled' } as Styled, rest, wanted);
    node.children = [];
    enter(open, node, rest, wanted);
  }
  if (isStrong) enter(open, { type: 'strong', children: [] }, ['weight'], wanted);
  if (isEmphasis) enter(open, { type: 'emphasis', children: [] }, ['shape'], wanted);
}

/** A list that has grown keeps room for sixteen more, which would be a third of a long document's tree. */
function closeFrom(open: Wrapper[], depth: number): void {
  while (open.length > depth) {
    const { node, children } = open.pop() as Wrapper;
    if (node) node.children = children.slice();
  }
}

/** Nests pieces in the fewest `styled`, `strong` and `emphasis` nodes that lead from `base`. */
export function nestPieces(pieces: readonly Piece[], base: Style): Inline[] {
  const result: Inline[] = [];
  const open: Wrapper[] = [{ children: result, style: base, changed: [] }];
  let previous = base;
  for (const { style, node } of pieces) {
    const wanted = style ?? (node.type === 'table' || node.type === 'panel' ? base : previous);
    if (wanted !== previous) {
      const stale = open.findIndex((w) => w.changed.some((p) => w.style[p] !== wanted[p]));
      if (stale > 0) closeFrom(open, stale);
      wrap(open, wanted);
      previous = wanted;
    }
    append((open.at(-1) as Wrapper).children, node);
  }
  closeFrom(open, 1);
  return result.slice();
}
