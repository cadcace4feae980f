import type { Definition, Points, SideHead } from '../../tree/types.ts';
import { emptyBox } from '../box.ts';
import type { Galley } from '../pages/galley.ts';
import { marginRoom } from '../pages/margins.ts';
import { boxed, leadingOf, NO_SPACE, sized, tagged, type Scope } from '../scope.ts';
import { collect } from '../text/collect.ts';
import { leastWidth, naturalWidth } from '../text/items.ts';
import { setLines } from '../text/lines.ts';
import { bookmark, BOOKMARK_LEVELS } from './heading.ts';
import { setBlocks } from '../nested.ts';
import { setOff } from './list.ts';
import { setSubtitle } from './manpage.ts';
import { marginScope, sizeToFit } from './margin-notes.ts';
import { addLines, flushWaiting } from './paragraph.ts';

/** doc's space around a macro's description. */
const MACRO_SEP = { size: 7, stretch: 2, shrink: 2 };
/** A stack of names may take this share of a page beside one line. */
const TALLEST_STACK = 0.4;
const SMALLEST_SIDE_HEAD: Points = 7;
/** A name comes this much nearer to the paper's edge, rather than push its text down. */
const LAST_RESORT: Points = 8;

/** Gives each of the waiting side heads a line of its own, with no text beside it. */
function spillSideHeads(scope: Scope, galley: Galley, together: boolean): void {
  const heads = galley.sideHeads;
  galley.sideHeads = [];
  for (const head of heads) {
    galley.sideHeads = [head];
    galley.line(emptyBox(), scope.left, head.leading);
    if (together) galley.keepWithNext();
  }
}

export function setSideHead(node: SideHead, outer: Scope, galley: Galley): void {
  if (outer.subtitleWidth !== undefined) return setSubtitle(node, outer, galley);
  const { layout } = outer.job;
  let scope = marginScope(tagged(outer, 'P'), 'small');
  const inside = outer.boxed || outer.inColumns || layout.columns > 1;
  let room: Points = inside ? 0 : Math.max(marginRoom(layout, 'left'), 0);
  let items = collect(node.children, scope);
  const size = sizeToFit(items, scope, room);
  if (!node.above && size >= SMALLEST_SIDE_HEAD && size < scope.style.font.choice.size) {
    const smaller = sized(scope, size);
    const reset = collect(node.children, smaller);
    // A name that gives its own size does not shrink.
    if (leastWidth(reset) <= room) [scope, items] = [smaller, reset];
  }
  const lacking = leastWidth(items) - room;
  if (!inside && !node.above && lacking > 0 && lacking <= LAST_RESORT) room += lacking + 0.01;
  if (node.above || leastWidth(items) > room) {
    // A name is never broken for the margin's sake. It starts there, and runs on above the text.
    const reach = Math.min(naturalWidth(items), room, Math.max(layout.marginWidth, room * 0.8));
    const left = inside || galley.labels.length > 0 ? outer.left : -reach;
    const wide = { ...scope, left, width: outer.left + outer.width - left };
    spillSideHeads(outer, galley, true);
    galley.clearsMargin = true;
    addLines(setLines(wide, items, { align: 'left' }), wide, galley, true);
    galley.keepWithNext();
    galley.paragraphSpace(NO_SPACE);
    galley.afterHeading = true;
    return;
  }
  const leading = leadingOf(outer);
  if (galley.sideHeads.length * leading > TALLEST_STACK * layout.textHeight)
    spillSideHeads(outer, galley, false);
  for (const { box } of setLines(boxed(scope, room), items, { align: 'right' }))
    galley.sideHeads.push({ box, x: 0, leading, inMargin: true });
}

export function setDefinition(node: Definition, scope: Scope, galley: Galley): void {
  const stacked = galley.sideHeads.length > 0;
  const set = (): void => {
    bookmark(node.name, BOOKMARK_LEVELS.name, node.id, scope, galley);
    galley.itemIndent = 0;
    setBlocks(node.children, scope, galley);
    if (!stacked) flushWaiting(scope, galley);
  };
  setOff(scope, galley, set, MACRO_SEP);
}
