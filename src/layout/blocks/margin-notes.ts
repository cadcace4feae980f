import type { SizeName } from '../../tree/layout.ts';
import type { Description, MarginNote, Node, Points } from '../../tree/types.ts';
import { childrenOf } from '../../tree/walk.ts';
import { marginRoom } from '../pages/margins.ts';
import { onBaseline, stackLines } from '../pages/stack.ts';
import { boxed, sized, sizeOf, styled, unbounded, type Scope } from '../scope.ts';
import { collect } from '../text/collect.ts';
import { inSmallerType } from '../text/drawing.ts';
import { gap, inset, leastWidth, pinned, type Item } from '../text/items.ts';
import { setLines } from '../text/lines.ts';
import { withHyphens } from '../text/split-words.ts';
import { stackBlocks } from './panel.ts';

/** In a narrower margin, notes stay in the text. */
const NARROWEST_MARGIN: Points = 30;
const LEAST_SCALE = 0.7;
export const SMALLEST_NAME: Points = 6;

/** Type in the margin owes nothing to the text beside it. */
export function marginScope(scope: Scope, size: SizeName): Scope {
  const face = styled(scope, {
    family: 'serif',
    weight: 'normal',
    shape: 'upright',
    size: sizeOf(scope, size),
  });
  return { ...face, style: { ...face.style, raise: 0, link: undefined, stroke: undefined } };
}

function isAllText(node: Node): boolean {
  return (
    /^(?:text|inlineCode|paragraph|styled|strong|emphasis|link|space|penalty|break|symbol|anchor|indexMark)$/.test(
      node.type,
    ) && childrenOf(node).every(isAllText)
  );
}

/** The width of the longest word that cannot be hyphenated. */
function longestName(note: MarginNote, scope: Scope): Points {
  return note.children.reduce((most, block) => {
    if (block.type !== 'paragraph' || !isAllText(block)) return most;
    const items = collect(block.children, unbounded(sized(scope, block.size)));
    return Math.max(most, leastWidth(withHyphens(items)));
  }, 0);
}

export function marginNote(node: MarginNote, outer: Scope): Item[] {
  const { layout } = outer.job;
  const side = layout.reverseMargin ? 'left' : 'outer';
  const room = marginRoom(layout, side);
  const width = layout.marginWidth >= NARROWEST_MARGIN ? Math.min(layout.marginWidth, room) : room;
  const base = { ...marginScope(outer, 'small'), inMargin: true };
  const set = (measure: Points, scale = 1): ReturnType<typeof onBaseline> => {
    const scope = boxed(sized(base, base.style.font.choice.size * scale), measure);
    return onBaseline(
      stackBlocks(scale < 1 ? inSmallerType(node, scale).children : node.children, scope),
      'top',
      scope,
    );
  };
  if (width >= NARROWEST_MARGIN && !outer.inMargin) {
    // A long name takes the rest of the margin, and then smaller type, before it is broken.
    const needed = longestName(node, base) + base.style.font.quad / 2;
    const measure = Math.max(width, Math.min(needed, room));
    const box = set(
      measure,
      needed > measure ? Math.max((0.95 * measure) / needed, LEAST_SCALE) : 1,
    );
    if (box.depth < layout.textHeight)
      return [pinned({ type: 'margin', box, side, line: node.color })];
  }
  return [gap(0), inset(set(outer.width)), gap(0)];
}

/** The largest size, in half points, at which the items need no break inside a word. */
export function sizeToFit(items: readonly Item[], { style }: Scope, room: Points): Points {
  const { size } = style.font.choice;
  const needed = leastWidth(items);
  // Smaller type is cut a little wider, hence the margin.
  return needed <= room ? size : Math.floor((2 * 0.97 * size * room) / needed) / 2;
}

/** A name in the margin, in smaller type if it is long, and broken only if that is not enough. */
export function nameInMargin(
  make: (scope: Scope) => Item[],
  outer: Scope,
  side: 'left' | 'right',
  inset: Points = 0,
): Item {
  const room = Math.max(marginRoom(outer.job.layout, side) - inset, outer.style.font.quad);
  let scope = boxed(outer, room);
  let items = make(scope);
  const size = sizeToFit(items, scope, room);
  if (size < scope.style.font.choice.size) {
    scope = sized(scope, Math.max(size, SMALLEST_NAME));
    items = make(scope);
  }
  const box = stackLines(
    scope,
    setLines(scope, items, { align: side === 'left' ? 'right' : 'left' }),
    'top',
  );
  if (side === 'right') for (const item of box.items) item.x += inset;
  box.width += inset;
  return pinned({ type: 'margin', box, side });
}

export function describedName(node: Description, outer: Scope): Item[] {
  if (node.children.length === 0) return [];
  if (outer.inMargin || marginRoom(outer.job.layout, 'left') < NARROWEST_MARGIN)
    return [...collect(node.children, outer), gap(outer.style.font.quad)];
  return [
    nameInMargin((scope) => collect(node.children, scope), marginScope(outer, 'small'), 'left'),
  ];
}
