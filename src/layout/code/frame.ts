// The frame and the backgrounds of a listing. They are drawn line by line, so a page can end anywhere.
import type { Color, Inline, Listing, Points } from '../../tree/types.ts';
import { frameInset, rule, type Box } from '../box.ts';
import { narrowed, styled, type Scope } from '../scope.ts';
import { collect } from '../text/collect.ts';
import { inset, kern } from '../text/items.ts';
import { setNatural } from '../text/set-line.ts';

/** The share of the distance between lines that lies above the baseline. */
const ASCENT = 0.72;
/** Hides the seams that a viewer would show between the lines. */
const OVERLAP: Points = 0.3;
/** In ems: how far a label's baseline is below its rule, and the space beside it. */
const LABEL = { drop: 0.25, margin: 0.5 };

export interface LinePlace {
  /** The room for line numbers inside the frame. */
  gutter: Points;
  leading: Points;
  isFirst: boolean;
  isLast: boolean;
}

function isRuled({ frame, ruledSides = 'trbl' }: Listing, side: string): boolean {
  return frame !== undefined && frame.rule > 0 && ruledSides.includes(side);
}

function insetAt(listing: Listing, side: string): Points {
  return isRuled(listing, side) || listing.frame?.background ? frameInset(listing.frame) : 0;
}

/** The measure of the code itself. */
export function codeScope(listing: Listing, outer: Scope, gutter: Points): Scope {
  const [left = 0, right = 0] = listing.frameOutside
    ? []
    : [insetAt(listing, 'l'), insetAt(listing, 'r')];
  return narrowed(outer, (listing.indent ?? 0) + gutter + left, (listing.rightIndent ?? 0) + right);
}

export function highlightLine(box: Box, color: Color, width: Points, leading: Points): void {
  box.items.unshift(rule(0, -ASCENT * leading, width, leading, color));
}

/** A rule across the frame, parted for its label. Gives the room that the label needs beyond it. */
function crossRule(
  box: Box,
  listing: Listing,
  scope: Scope,
  [left, width, y]: [Points, Points, Points],
  text: Inline[] | undefined,
): Points {
  const { rule: thickness = 0, color } = listing.frame ?? {};
  if (!text) {
    box.items.push(rule(left, y, width, thickness, color));
    return 0;
  }
  const em = scope.style.font.choice.size;
  const label = setNatural(scope.job, collect(text, styled(scope, { family: 'mono' })));
  const start = left + (width - label.width) / 2;
  const length = Math.max(start - left - LABEL.margin * em, 0);
  const shift = y + LABEL.drop * em;
  const placed = setNatural(scope.job, [kern(start), inset(label)]).items;
  for (const item of placed) item.y += shift;
  box.items.push(
    rule(left, y, length, thickness, color),
    rule(left + width - length, y, length, thickness, color),
  );
  box.items = y < 0 ? placed.concat(box.items) : box.items.concat(placed);
  return em / 2;
}

/** Draws the part of the frame that is beside one line. */
export function frameLine(box: Box, listing: Listing, scope: Scope, place: LinePlace): void {
  const { frame, topLabel, bottomLabel } = listing;
  const { gutter, leading, isFirst, isLast } = place;
  if (!frame) return;
  const room = (label: unknown): Points => (label ? LABEL.drop * scope.style.font.choice.size : 0);
  box.height =
    Math.max(box.height, ASCENT * leading) + (isFirst ? insetAt(listing, 't') + room(topLabel) : 0);
  box.depth =
    Math.max(box.depth, (1 - ASCENT) * leading) +
    (isLast ? insetAt(listing, 'b') + room(bottomLabel) : 0);
  const left = -insetAt(listing, 'l') - gutter;
  const width = scope.width - left + insetAt(listing, 'r');
  const [top, height] = [-box.height, box.height + box.depth];
  const { rule: thickness, color, background } = frame;
  const drawn = background
    ? [rule(left, top, width, height + (isLast ? 0 : OVERLAP), background)]
    : [];
  if (isRuled(listing, 'l')) drawn.push(rule(left, top, thickness, height, color));
  if (isRuled(listing, 'r'))
    drawn.push(rule(left + width - thickness, top, thickness, height, color));
  if (isFirst && isRuled(listing, 't'))
    box.height += crossRule(box, listing, scope, [left, width, top], topLabel);
  if (isLast && isRuled(listing, 'b'))
    box.depth += crossRule(box, listing, scope, [left, width, box.depth - thickness], bottomLabel);
  box.items = (drawn as Box['items']).concat(box.items);
}
