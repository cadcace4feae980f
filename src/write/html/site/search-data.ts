import type { Element, ElementContent } from 'hast';
import {
  collectEntries,
  isDescription,
  isPage,
  isVariant,
  type SearchEntry,
  type TreeView,
} from '../search/entries.ts';
import { CODE_TEXTS, ENTRIES, type PackedEntries } from '../search/packed.ts';
import type { SitePage } from './types.ts';

export const SEARCH = 'assets/search.js';
export const CODE_SEARCH = 'assets/search-code.js';

/** With more characters of text than this, loading them all would hold the first answer up. */
const LARGE_SITE = 1_000_000;
const PROPERTIES = { id: 'id', name: 'dataName', kind: 'dataKind', class: 'className' };

const HAST: TreeView<ElementContent> = {
  tagName: (node) => (node.type === 'element' ? node.tagName : undefined),
  text: (node) => (node.type === 'text' ? node.value : ''),
  attribute: (node, name) => (node as Element).properties[PROPERTIES[name]] as string | undefined,
  children: (node) => (node as Element).children,
};

/** The page's own entry comes first, unless it is a manual page, which is an entry anyway. */
export function searchEntries(main: Element, page: SitePage, path: string): SearchEntry[] {
  const { label, title, summary, document, isPart } = page;
  const [opening, ...entries] = collectEntries(main, HAST, label);
  const repeatsTitle = opening?.text === '' && entries[0]?.title === title;
  const kind = document.package && !isPart ? 'package' : 'document';
  const text = `${document.package ? summary : ''} ${opening?.text}`.trim();
  const own = repeatsTitle ? [] : [{ title: label, kind, url: '', text }];
  return [...own, ...entries].map((entry) => ({ ...entry, url: path + entry.url, page: label }));
}

function script(name: string, data: unknown): string {
  // A browser reads JSON faster than the same data as code.
  const json = JSON.stringify(data).replace(/[\\']/g, '\\$&').replaceAll('<', '\\x3c');
  return `window.${name}=JSON.parse('${json}');\n`;
}

/** The scripts for `SEARCH` and `CODE_SEARCH`. A large site keeps its code's text in the second. */
export function searchScripts(entries: readonly SearchEntry[]): [string, string | undefined] {
  const isLarge = entries.reduce((sum, { text }) => sum + text.length, 0) > LARGE_SITE;
  const texts: Record<number, string> = {};
  const pages: PackedEntries['pages'] = [];
  entries.forEach((entry, i) => {
    const { url, page = '', title, kind = '', text } = entry;
    const [path = ''] = url.split('#', 1);
    if (pages.at(-1)?.[0] !== path) pages.push([path, page, []]);
    const isCut = isLarge && kind !== '' && !isDescription(entry) && !isPage(entry);
    if (isCut) texts[i] = text;
    pages
      .at(-1)?.[2]
      .push([url.slice(path.length), title, kind, isCut || isVariant(entry) ? '' : text]);
  });
  const packed: PackedEntries = { pages, more: isLarge ? CODE_SEARCH : undefined };
  return [script(ENTRIES, packed), isLarge ? script(CODE_TEXTS, texts) : undefined];
}
