import type { Element } from 'hast';
import { type Content, element, text } from './hast.ts';
import { fragment, type OutlineEntry } from './state.ts';

interface OpenItem extends Pick<OutlineEntry, 'rank' | 'page'> {
  item: Element;
  list?: Element;
}

/** The outline as nested lists. */
function outlineList(outline: readonly OutlineEntry[]): Element {
  const top = element('ol', { className: 'outline' });
  const open: OpenItem[] = [];
  for (const { rank, id, label, isName, page } of outline) {
    const isOver = (last: OpenItem | undefined): boolean =>
      last !== undefined && (last.rank >= rank || (last.page ?? page) !== page);
    while (isOver(open.at(-1))) open.pop();
    const parent = open.at(-1);
    if (parent && !parent.list) parent.item.children.push((parent.list = element('ol', {})));
    const link = element(
      'a',
      { href: fragment(id), className: isName ? 'name' : undefined },
      label,
    );
    const item = element('li', {}, [link]);
    (parent?.list ?? top).children.push(item);
    open.push({ rank, page, item });
  }
  return top;
}

/** The outline, with the internal names folded away below it. */
export function outlineLists(outline: readonly OutlineEntry[]): Content {
  const list = outlineList(outline.filter(({ isInternal }) => !isInternal));
  const internal = outline.filter(({ isInternal }) => isInternal);
  if (internal.length === 0) return [list];
  const names = element('ol', {}, outlineList(internal).children);
  const summary = element('summary', {}, [text(`Internal names (${internal.length})`)]);
  return [list, element('details', { className: 'internal-names' }, [summary, names])];
}
