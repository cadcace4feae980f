// The index of every name in a site: one page for the users' names, and one for the internal ones.
import type { Element } from 'hast';
import { familyOf, isInternalName } from '../../../tree/resolve/families.ts';
import { collate, compareKeys } from '../../../tree/resolve/ordering.ts';
import { type Content, element, joined, text } from '../hast.ts';
import { withWholeNames } from '../names.ts';
import { isDescription, isVariant, type SearchEntry } from '../search/entries.ts';
import { INDEX_PAGE, INTERNAL_INDEX_PAGE } from './plan.ts';

export type IndexKind = 'public' | 'internal';

/** Each name once for each page that describes it; or, if none does, that defines it. */
export function indexedNames(entries: readonly SearchEntry[]): Record<IndexKind, SearchEntry[]> {
  const named = entries.filter(
    (entry) => entry.kind !== undefined && entry.kind !== 'document' && !isVariant(entry),
  );
  const described = new Set(named.filter(isDescription).map(({ title }) => familyOf(title)));
  const names: Record<IndexKind, SearchEntry[]> = { public: [], internal: [] };
  const seen = new Set<string>();
  for (const entry of named) {
    const family = familyOf(entry.title);
    const isCode = !isDescription(entry) && entry.kind !== 'page' && entry.kind !== 'package';
    const key = `${entry.url.split('#')[0]} ${isCode ? family : entry.title}`;
    if ((isCode && described.has(family)) || seen.has(key)) continue;
    seen.add(key);
    names[isInternalName(entry.title) && isCode ? 'internal' : 'public'].push(entry);
  }
  return names;
}

function row({ title, url, kind = '', page }: SearchEntry): Element {
  const place = page === title ? kind : page;
  return element('li', {}, [
    element('a', { href: url }, withWholeNames([text(title)])),
    text(' '),
    element('small', {}, [text(place ?? '')]),
  ]);
}

function byLetter(entries: readonly SearchEntry[]): Map<string, SearchEntry[]> {
  const sorted = entries
    .map((entry) => ({ entry, key: collate(entry.title.replace(/^[\\:@_]+(?=.)/, '')) }))
    .sort((a, b) => compareKeys(a.key, b.key));
  const groups = new Map<string, SearchEntry[]>();
  for (const { entry, key } of sorted)
    if (!groups.get(key.group)?.push(entry)) groups.set(key.group, [entry]);
  return groups;
}

export const INDEX_TITLES = { public: 'Index', internal: 'Internal names' };

export function nameIndex(names: Record<IndexKind, SearchEntry[]>, kind: IndexKind): Content {
  const groups = [...byLetter(names[kind])];
  const letters = groups.map(([letter], i) =>
    element('a', { href: `#letter~${i + 1}` }, [text(letter)]),
  );
  const lists = groups.map(([letter, entries], i) =>
    element('div', {}, [
      element('h2', { id: `letter~${i + 1}` }, [text(letter)]),
      element('ul', {}, entries.map(row)),
    ]),
  );
  const [href, words] =
    kind === 'public'
      ? [INTERNAL_INDEX_PAGE, `${names.internal.length} internal names`]
      : [INDEX_PAGE, 'The names for users'];
  const other = [element('a', { href }, [text(words)]), text(' have an index of their own.')];
  return [
    element('h1', {}, [text(INDEX_TITLES[kind])]),
    ...(names.internal.length > 0 ? [element('p', {}, other)] : []),
    element('div', { className: 'index-tools' }, [
      element('p', { className: 'index-letters' }, joined(letters, ' ')),
    ]),
    element('div', { className: 'all-names' }, lists),
  ];
}
