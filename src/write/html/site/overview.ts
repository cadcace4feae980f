// The pages and lists that a site has beyond its documents.
import type { Element } from 'hast';
import { standardLayout } from '../../../tree/layout.ts';
import { collate, compareKeys } from '../../../tree/resolve/ordering.ts';
import {
  type IndexEntry,
  type IndexGroup,
  type Inline,
  type Root,
  TREE_VERSION,
} from '../../../tree/types.ts';
import { classes, type Content, element, span, text } from '../hast.ts';
import type { SearchEntry } from '../search/entries.ts';
import type { SitePage } from './plan.ts';

/** The sidebar of each page lists at most this many others, so that a site grows linearly. */
const MOST_IN_SIDEBAR = 100;

export function pdfLink({ document: { pdf }, title }: SitePage, className?: string): Content {
  if (pdf === undefined) return [];
  const href = pdf.split('/').map(encodeURIComponent).join('/');
  return [
    element('a', { className, href, type: 'application/pdf', ariaLabel: `PDF of ${title}` }, [
      text('PDF'),
    ]),
  ];
}

function pageLink({ path, title }: SitePage, attributes = {}): Element {
  // A long `name(3library)` may break before its section.
  const parts = title.split(/(?=\(\w+\)$)/).flatMap((part) => [element('wbr', {}), text(part)]);
  return element('a', { href: path, ...attributes }, parts.slice(1));
}

export function frontPage(title: string, pages: readonly SitePage[]): Content {
  const items = pages.map((page) =>
    element('li', { className: classes(page.isPart && 'part') }, [
      pageLink(page),
      text(' '),
      span('summary', [text(page.summary)]),
      text(' '),
      ...(page.isPart ? [] : pdfLink(page)),
    ]),
  );
  return [element('h1', {}, [text(title)]), element('ul', { className: 'documents' }, items)];
}

export function pageList(pages: readonly SitePage[], at: number): Content {
  if (pages.length < 2) return [];
  const start = Math.max(0, Math.min(at - MOST_IN_SIDEBAR / 2, pages.length - MOST_IN_SIDEBAR));
  const items = pages
    .slice(start, start + MOST_IN_SIDEBAR)
    .map((page) =>
      element('li', { className: classes(page.isPart && 'part') }, [
        pageLink(page, { ariaCurrent: page === pages[at] ? 'page' : undefined }),
      ]),
    );
  return [element('ol', { className: 'pages' }, items)];
}

export function neighbours(before: SitePage | undefined, after: SitePage | undefined): Content {
  const links = [
    ...(before ? [pageLink(before, { rel: 'prev' })] : []),
    ...(after ? [pageLink(after, { rel: 'next' })] : []),
  ];
  return links.length > 0
    ? [element('nav', { className: 'neighbours', ariaLabel: 'Previous and next page' }, links)]
    : [];
}

function indexEntry({ title, url, kind, page = '' }: SearchEntry): IndexEntry {
  const children: Inline[] = [
    { type: 'link', url, children: [{ type: 'inlineCode', value: title }] },
  ];
  if (kind !== 'page')
    children.push(
      { type: 'text', value: ' ' },
      { type: 'styled', family: 'sans', size: 8, children: [{ type: 'text', value: page }] },
    );
  return { type: 'indexEntry', level: 0, locators: [], children };
}

/** Every name that the documents define, once for each page that defines it. */
export function siteIndex(entries: readonly SearchEntry[]): Root {
  const names = new Map<string, SearchEntry>();
  for (const entry of entries) {
    const key = `${entry.url.split('#')[0]} ${entry.title}`;
    const isDefined = entry.kind !== undefined && !entry.kind.startsWith('about');
    if (
      entry.kind !== undefined &&
      (!names.has(key) || (isDefined && names.get(key)?.kind?.startsWith('about')))
    )
      names.set(key, entry);
  }
  const sorted = Array.from(names.values(), (entry) => ({
    entry,
    key: collate(entry.title.replace(/^[\\:@_]+(?=.)/, '')),
  })).sort((a, b) => compareKeys(a.key, b.key));
  const groups: IndexGroup[] = [];
  for (const { entry, key } of sorted) {
    if (groups.at(-1)?.title !== key.group)
      groups.push({ type: 'indexGroup', title: key.group, children: [] });
    groups.at(-1)?.children.push(indexEntry(entry));
  }
  return {
    type: 'root',
    data: { version: TREE_VERSION, language: 'en', layout: standardLayout() },
    children: [
      {
        type: 'heading',
        depth: 1,
        division: 'chapter',
        children: [{ type: 'text', value: 'Index' }],
      },
      { type: 'index', kind: 'functions', columns: 2, children: groups },
    ],
  };
}
