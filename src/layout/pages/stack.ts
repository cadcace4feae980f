import type { Panel, Points } from '../../tree/types.ts';
import { emptyBox, moveInto, raised, type Box } from '../box.ts';
import { leadingOf, type Scope } from '../scope.ts';
import type { Line } from '../text/lines.ts';
import { Galley, type Slab } from './galley.ts';

/** A box that hangs from its top edge, and where its first and last baselines are. */
export interface Stack extends Box {
  firstBaseline: Points;
  lastBaseline: Points;
}

export interface Stacking {
  /** The least distance from the top to the first baseline. */
  topSkip?: Points;
  /** The space to add above a slab, to fill a page. */
  adjust?: (slab: Slab) => Points;
}

/** In ems: the height that fractions and centred boxes are centred on. */
export const AXIS = 0.25;

/** Where the baseline of a slab falls, below one at `y`, or at the top. */
export function baselineAfter(
  slab: Slab,
  above: Slab | undefined,
  y: Points,
  topSkip: Points,
): Points {
  return above
    ? y + above.box.depth + slab.space + slab.box.height
    : Math.max(topSkip, slab.box.height);
}

/** The height of slabs that stand one below the other. */
export function heightOf(slabs: readonly Slab[], topSkip: Points = 0): Points {
  let y = 0;
  slabs.forEach((slab, i) => (y = baselineAfter(slab, slabs[i - 1], y, topSkip)));
  return y + (slabs.at(-1)?.box.depth ?? 0);
}

export function stack(
  slabs: readonly Slab[],
  width: Points,
  { topSkip = 0, adjust }: Stacking = {},
): Stack {
  const box: Stack = { ...emptyBox(width), firstBaseline: 0, lastBaseline: 0 };
  let y = 0;
  slabs.forEach((slab, i) => {
    y = baselineAfter(slab, slabs[i - 1], y, topSkip) + (adjust && i > 0 ? adjust(slab) : 0);
    if (i === 0) box.firstBaseline = y;
    box.depth = Math.max(box.depth, y + Math.max(slab.box.depth, slab.hang));
    moveInto(box.items, slab.box, slab.x, y);
  });
  box.lastBaseline = y;
  return box;
}

/** Moves a stack so that the chosen part of it is on the baseline. */
export function onBaseline(box: Stack, baseline: Panel['baseline'], scope: Scope): Box {
  if (baseline === 'top') return raised(box, box.firstBaseline);
  if (baseline === 'bottom') return raised(box, box.lastBaseline);
  return raised(box, box.depth / 2 + AXIS * scope.style.font.choice.size);
}

export function stackLines(scope: Scope, lines: readonly Line[], baseline: Panel['baseline']): Box {
  const galley = new Galley(Infinity);
  for (const { box, skip } of lines) {
    galley.line(box, 0, leadingOf(scope));
    if (skip !== 0) galley.skip({ size: skip });
  }
  return onBaseline(stack(galley.finish(), scope.width), baseline, scope);
}
