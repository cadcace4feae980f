import type { SizeName } from '../../tree/layout.ts';
import type { TitleBlock, TitlePart } from '../../tree/types.ts';
import type { Galley } from '../pages/galley.ts';
import { stackLines } from '../pages/stack.ts';
import { boxed, sized, sizeOf, tagged, type Scope } from '../scope.ts';
import { collect } from '../text/collect.ts';
import { gap, inset, naturalWidth, type Item } from '../text/items.ts';
import { setLines } from '../text/lines.ts';
import { acrossColumns } from './heading.ts';
import { addLines } from './paragraph.ts';

/** The size of each part, and the space above it in ems: with the text, and on a page of its own. */
const PARTS: Record<TitlePart['role'], { size: SizeName; above: [number, number] }> = {
  title: { size: 'LARGE', above: [3, 0] },
  subtitle: { size: 'Large', above: [0.7, 1.5] },
  author: { size: 'large', above: [1.5, 3] },
  date: { size: 'large', above: [1, 1.5] },
};
/** In ems. */
const BETWEEN_AUTHORS = 2.5;
const BELOW_TITLE = 2.5;

function authorItems(authors: readonly TitlePart[], scope: Scope): Item[] {
  return authors.flatMap((author, i) => {
    const items = collect(author.children, tagged(scope, 'P'));
    const own = boxed(scope, Math.min(naturalWidth(items) + 0.1, scope.width));
    const box = stackLines(own, setLines(own, items, { align: 'center' }), 'top');
    box.depth += scope.style.font.quad / 3;
    return i === 0 ? [inset(box)] : [gap(BETWEEN_AUTHORS * scope.style.font.quad), inset(box)];
  });
}

function setParts(node: TitleBlock, outer: Scope, galley: Galley): void {
  const em = outer.style.font.quad;
  const authors = node.children.filter((part) => part.role === 'author');
  for (const part of node.children) {
    if (part.role === 'author' && part !== authors[0]) continue;
    const { size, above } = PARTS[part.role];
    const scope = sized(outer, sizeOf(outer, size));
    const items =
      part.role === 'author'
        ? authorItems(authors, scope)
        : collect(part.children, tagged(scope, 'P'));
    if (items.length === 0) continue;
    galley.keepWithNext();
    galley.skip({ size: above[node.ownPage ? 1 : 0] * em });
    addLines(setLines(scope, items, { align: 'center' }), scope, galley, true);
  }
}

export function setTitle(node: TitleBlock, outer: Scope, galley: Galley): void {
  const ownPage = node.ownPage && !outer.boxed;
  if (ownPage) galley.newPage('page');
  acrossColumns(outer, galley, (scope) => {
    galley.pin(ownPage ? { type: 'pageStyle', scope: 'page', odd: {} } : { type: 'opening' });
    galley.anchorSpace();
    if (ownPage) galley.skip({ size: scope.job.layout.textHeight / 4 });
    setParts(node, scope, galley);
  });
  if (ownPage) galley.newPage('page');
  else galley.separate({ size: BELOW_TITLE * outer.style.font.quad });
}
