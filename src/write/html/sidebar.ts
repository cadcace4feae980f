import type { Element } from 'hast';
import { element } from './hast.ts';
import { fragment, type OutlineEntry } from './state.ts';

interface OpenItem {
  rank: number;
  item: Element;
  list?: Element;
}

/** The outline as nested lists. */
export function outlineList(outline: readonly OutlineEntry[]): Element {
  const top = element('ol', { className: 'outline' });
  const open: OpenItem[] = [];
  for (const { rank, id, label, isName } of outline) {
    while ((open.at(-1)?.rank ?? -Infinity) >= rank) open.pop();
    const parent = open.at(-1);
    if (parent && !parent.list) parent.item.children.push((parent.list = element('ol', {})));
    const link = element(
      'a',
      { href: fragment(id), className: isName ? 'name' : undefined },
      label,
    );
    const item = element('li', {}, [link]);
    (parent?.list ?? top).children.push(item);
    open.push({ rank, item });
  }
  return top;
}
