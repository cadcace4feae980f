// Places that a document remembers, with `\pdfsavepos` or pgf's `remember picture`. As in TeX, where
// they land is found after one reading, and told to the next.
import type { Place } from '../../../messages/report.ts';
import { apply, invert, type Pair } from '../../../tree/geometry.ts';
import type { Anchor, Matrix } from '../../../tree/types.ts';
import { POINT } from '../../tex/numbers.ts';
import { definePrimitive, defineQuantity } from '../../tex/primitives/declare.ts';
import { perDocument } from '../binding.ts';
import { keepAlignmentsAsBoxes } from '../boxes/alignment.ts';
import { addBox } from '../boxes/append.ts';
import type { Item, TexBox } from '../boxes/items.ts';
import { makeBox } from '../boxes/lists.ts';
import type { Latex } from '../latex.ts';
import { literal } from '../drawing/literals.ts';

/** Starts the id of a place's anchor. No document can spell it. */
export const PLACE_PREFIX = ' place ';
/** In points: TeX's lengths end a little further out. */
const FURTHEST = 16_000;

/** The id of the paper's lower left corner. */
export const PAPER = 'pgfpageorigin';
/**
 * In points. How far below a place the paper ends is not known, so it is said to end this far down.
 * A drawing that stays near its place has then used only the paper's sides, which are known.
 */
export const FAR_BELOW = 6000;

export interface Position {
  /** Only places in the same passage of text were measured together. */
  passage: number;
  /** From the paper's left edge, and upward from where a page's text would start. */
  x: number;
  y: number;
  /** How the boxes around it are turned or scaled. */
  turn: Matrix;
}

/** A drawing that refers to other places. It joins the tree when that is complete. */
export interface TiedDrawing {
  box: TexBox;
  /** Where it was told that each place is, seen from its own origin. */
  targets: Map<string, Pair | undefined>;
  /** It takes no room, so it can be put wherever its targets are. */
  isOverlay: boolean;
  place: Place | undefined;
}

export const places = perDocument(() => ({
  earlier: new Map<string, Position>(),
  found: new Map<string, Position>(),
  isAnyMarked: false,
  drawings: new Map<string, TiedDrawing>(),
  /** The places that were asked for: true if for their coordinates, and false if only whether they exist. */
  asked: new Map<string, boolean>(),
  isStale: false,
}));

/** Where one place is as seen from another. Nothing if they are too far apart to be on one page. */
export function offsetBetween(
  latex: Latex,
  positions: ReadonlyMap<string, Position>,
  own: string,
  target: string,
): Pair | undefined {
  const { textHeight, twoSide, left, evenLeft } = latex.data.layout;
  const [from, to] = [positions.get(own), positions.get(target)];
  const back = from && invert(from.turn);
  if (!back) return undefined;
  if (target === PAPER)
    return twoSide && left !== evenLeft ? undefined : apply(back, -from.x, -FAR_BELOW);
  if (from.passage !== to?.passage || Math.abs(to.y - from.y) > textHeight) return undefined;
  return apply(back, to.x - from.x, to.y - from.y);
}

/** From the lower left corner of a page that has the place's passage at its top. */
export function positionOnPage(latex: Latex, id: string, isExact = true): Pair | undefined {
  const { earlier, asked } = places(latex);
  const { paperHeight, top } = latex.data.layout;
  const position = earlier.get(id);
  asked.set(id, isExact || asked.get(id) === true);
  return position && [position.x, Math.max(paperHeight - top + position.y, -FURTHEST)];
}

function anchorFor(latex: Latex, id: string): Anchor {
  places(latex).isAnyMarked = true;
  keepAlignmentsAsBoxes(latex);
  return { type: 'anchor', name: '', id: PLACE_PREFIX + id };
}

/** The items that remember a place. The operators make their box a canvas, which a formula can hold. */
export function placeItems(latex: Latex, id: string): Item[] {
  const pieces = [{ node: anchorFor(latex, id), style: undefined }];
  return [literal(latex, ''), { kind: 'text', pieces }, literal(latex, '')];
}

export function markPlace(latex: Latex, id: string): void {
  if (latex.tree.vertical) latex.tree.mark(anchorFor(latex, id));
  else addBox(latex, makeBox(latex, {}, placeItems(latex, id)));
}

export function installSavedPositions(latex: Latex): void {
  const { engine } = latex;
  let count = 0;
  definePrimitive(engine, 'pdfsavepos', () => markPlace(latex, `saved ${++count}`));
  ['pdflastxpos', 'pdflastypos'].forEach((name, axis) =>
    defineQuantity(engine, name, () => {
      const position = count > 0 ? positionOnPage(latex, `saved ${count}`) : undefined;
      return { type: 'count', value: Math.round((position?.[axis] ?? 0) * POINT) };
    }),
  );
}
