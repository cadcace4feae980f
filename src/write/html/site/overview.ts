// The lists that a site has beyond its documents.
import type { Element } from 'hast';
import { classes, type Content, element, joined, span, text } from '../hast.ts';
import { jointed } from '../names.ts';
import { addressOf } from './relative-links.ts';
import type { SitePage } from './types.ts';

/** The sidebar of each page lists at most this many others, so that a site grows linearly. */
const MOST_IN_SIDEBAR = 150;
/** A longer name may not fit the sidebar. */
const SHORT_LABEL = 24;
const SECTION = /(?<=\S)\(\d\w*\)$/;

export function pdfLink({ document: { pdf }, title }: SitePage, className?: string): Content {
  if (pdf === undefined) return [];
  const properties = { className, href: addressOf(pdf), type: 'application/pdf' };
  return [element('a', { ...properties, ariaLabel: `PDF of ${title}` }, [text('PDF')])];
}

function pageLink({ path, label }: SitePage, attributes = {}): Element {
  const content =
    label.length > SHORT_LABEL && !label.includes(' ') ? jointed(label) : [text(label)];
  return element('a', { href: path, ...attributes }, content);
}

/** Runs of pages under one heading. A site with a single group needs no heading. */
function groupsOf(pages: readonly SitePage[]): [string | undefined, SitePage[]][] {
  const groups = new Map<string | undefined, SitePage[]>();
  for (const page of pages) {
    const { group } = page.document;
    if (!groups.get(group)?.push(page)) groups.set(group, [page]);
  }
  return [...groups];
}

function releaseOf({ document, isPart }: SitePage): Content {
  const { version, date } = (!isPart && document.package) || {};
  return [version, date].flatMap((fact) => (fact ? span('unbroken', [text(fact)]) : []));
}

function documentRow(page: SitePage): Element {
  const release = releaseOf(page);
  const last = joined([...release, ...(page.isPart ? [] : pdfLink(page))], ' ');
  return element('li', { className: classes(page.isPart && 'part') }, [
    pageLink(page),
    text(' '),
    span('summary', [text(page.summary)]),
    text(' '),
    element('span', { className: classes(release.length > 0 && 'release') }, last),
  ]);
}

/** Every page with its purpose, for the front page. */
export function documentList(pages: readonly SitePage[]): Content {
  return groupsOf(pages).flatMap(([group, members]) => [
    ...(group ? [element('h2', { className: 'heading-section' }, [text(group)])] : []),
    element('ul', { className: 'documents' }, members.map(documentRow)),
  ]);
}

/** Stands in a collection for a source that has a page of its own. */
export function pageLine(page: SitePage | undefined): Content | undefined {
  return page && [element('ul', { className: 'documents lone' }, [documentRow(page)])];
}

/** The line above a page: a package's name, version, date and purpose, and where its source is. */
export function pageFacts(page: SitePage, sourceUrl: string | undefined): Content {
  const facts = page.isPart ? undefined : page.document.package;
  const items: Content = facts
    ? [element('strong', {}, [text(facts.name)]), ...releaseOf(page)]
    : [];
  if (facts?.purpose) items.push(element('span', {}, [text(facts.purpose)]));
  if (sourceUrl) items.push(element('a', { href: sourceUrl }, [text('Source file')]));
  return items.length > 0 ? [element('p', { className: 'page-facts' }, joined(items, ' '))] : [];
}

/** The site's pages for the sidebar, around the `current` one. */
export function pageList(pages: readonly SitePage[], current?: SitePage): Content {
  if (pages.every((page) => page === current)) return [];
  const at = current ? pages.indexOf(current) : 0;
  const start = Math.max(0, Math.min(at - MOST_IN_SIDEBAR / 2, pages.length - MOST_IN_SIDEBAR));
  // A section that all the manual pages share tells none of them apart.
  const sections = new Set(pages.flatMap(({ label }) => SECTION.exec(label) ?? []));
  const shortened = (page: SitePage): SitePage =>
    sections.size === 1 ? { ...page, label: page.label.replace(SECTION, '') } : page;
  const item = (page: SitePage): Element =>
    element('li', { className: classes(page.isPart && 'part') }, [
      pageLink(shortened(page), { ariaCurrent: page === current ? 'page' : undefined }),
    ]);
  return groupsOf(pages.slice(start, start + MOST_IN_SIDEBAR)).flatMap(([group, members]) => [
    ...(group ? [element('p', {}, [text(group)])] : []),
    element('ol', { className: 'pages' }, members.map(item)),
  ]);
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
