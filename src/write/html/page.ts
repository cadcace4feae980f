// What surrounds a document's content: the bar, the sidebar and the page itself.
import type { Element } from 'hast';
import { plainText } from '../../tree/plain-text.ts';
import type { Layout, Root } from '../../tree/types.ts';
import { walk } from '../../tree/walk.ts';
import { footnoteList } from './handlers/footnotes.ts';
import { Calls } from './listing/calls.ts';
import { handlers } from './handlers/index.ts';
import { pageName } from './handlers/manpage.ts';
import { classes, type Content, element, text } from './hast.ts';
import { rounded } from './measures.ts';
import { serialise } from './serialise.ts';
import { outlineLists } from './sidebar.ts';
import { type OutlineEntry, type PageContext, State } from './state.ts';

const SIDEBAR_ID = 'page~contents';
const MAIN_ID = 'page~main';
/** A shorter outline says no more than the page itself. */
const SHORTEST_OUTLINE = 2;

export interface WrittenContent {
  main: Element;
  /** The outline for the sidebar, where the page has one. */
  sidebar: Content;
}

export function hasTitle(tree: Root): boolean {
  return tree.children.some((node) => node.type === 'titleBlock');
}

/** The title that the document gives itself, or the one thing that all of it stands under. */
export function titleOf({ children, data }: Root): string | undefined {
  const pages = children.filter((node) => node.type === 'manpage');
  const chapters = children.filter((node) => node.type === 'heading' && node.depth === 1);
  const block = children.find((node) => node.type === 'titleBlock');
  const first = children.find((node) => node.type === 'heading');
  const [page] = pages;
  if (page?.module && pages.length === 1 && chapters.length === 0 && !block) return pageName(page);
  const written = plainText(block?.children.find(({ role }) => role === 'title') ?? []);
  return (
    data.title ||
    written ||
    page?.title ||
    (chapters.length === 1 && chapters[0] === first
      ? (first?.shortTitle ?? plainText(chapters))
      : undefined)
  );
}

function footnotesIn(tree: Root): Set<string> {
  const identifiers = new Set<string>();
  walk(tree, (node) => {
    if (node.type === 'footnoteDefinition') identifiers.add(node.identifier);
    return node.type !== 'paragraph' && node.type !== 'listing';
  });
  return identifiers;
}

function marginOf({ margin }: State): string | undefined {
  if (margin.has('names')) return 'margin-of-names';
  if (margin.has('subtitles')) return 'margin-of-subtitles';
  return margin.has('notes') ? 'margin-of-notes' : undefined;
}

/** The paper's measures, for a theme that follows them. */
function paperMeasures({ textWidth, parIndent, parSkip, baseSize }: Layout): string {
  const measures = { 'text-width': textWidth, 'par-indent': parIndent, 'par-skip': parSkip.size };
  return Object.entries(measures)
    .map(([name, length]) => `--${name}:${rounded(length / baseSize)}rem`)
    .join(';');
}

/** An entry that all the others stand under is the page's title, which the bar shows already. */
function withoutTitle(outline: OutlineEntry[]): OutlineEntry[] {
  const [first, ...rest] = outline;
  return first?.rank === 1 && rest.every(({ rank }) => rank > 1) ? rest : outline;
}

/** Writes a tree, with `closing` after it. */
export function writeContent(
  tree: Root,
  context: Omit<PageContext, 'layout' | 'calls'> & Partial<Pick<PageContext, 'calls'>>,
  closing: Content = [],
): WrittenContent {
  const { layout } = tree.data;
  const state = new State(
    handlers,
    { ...context, layout, calls: context.calls ?? new Calls([{ tree, path: '' }]) },
    footnotesIn(tree),
    hasTitle(tree) ? 1 : 0,
  );
  const content = [...state.all([tree]), ...footnoteList(state), ...closing];
  const isProgram = tree.children.some(
    (node) => node.type === 'listing' && node.role === 'program',
  );
  const className = classes(marginOf(state), isProgram && 'with-program');
  const outline = withoutTitle(state.outline);
  return {
    main: element('main', { id: MAIN_ID, className, style: paperMeasures(layout) }, [
      element('div', { className: 'text' }, content),
    ]),
    sidebar: outline.length >= SHORTEST_OUTLINE ? outlineLists(outline) : [],
  };
}

/** In a site, the page's outline and the site's pages are two lists that scroll apart. */
function sidebarOf(outline: Content, sitePages: Content): Element {
  const own = { id: SIDEBAR_ID, className: 'sidebar', popover: 'auto' };
  if (sitePages.length === 0) return element('nav', { ...own, ariaLabel: 'Contents' }, outline);
  const part = (className: string, ariaLabel: string, content: Content): Content =>
    content.length > 0 ? [element('nav', { className, ariaLabel }, content)] : [];
  const parts = [
    ...part('this-page', 'On this page', outline),
    ...part('site-pages', 'Site', sitePages),
  ];
  return element('div', own, [element('div', { className: 'split' }, parts)]);
}

/** The bar, the sidebar and the content, as HTML. The sidebar opens on a phone without a script. */
export function pageBody(
  { main, sidebar }: WrittenContent,
  bar: Content,
  sitePages: Content = [],
): string {
  const hasSidebar = sidebar.length + sitePages.length > 0;
  const skip = element('a', {
    className: 'skip',
    href: `#${MAIN_ID}`,
    ariaLabel: 'Skip to content',
  });
  const opener = element('button', {
    type: 'button',
    className: 'menu',
    popoverTarget: SIDEBAR_ID,
    ariaLabel: 'Contents',
  });
  const children = [
    element('header', { className: 'bar' }, [...(hasSidebar ? [skip, opener] : []), ...bar]),
  ];
  if (hasSidebar) children.push(sidebarOf(sidebar, sitePages));
  return serialise({ type: 'root', children: [...children, main] });
}

export interface Page {
  title: string;
  language: string;
  authors?: readonly string[];
  /** From `pageBody`. */
  body: string;
  /** More for the head. */
  head?: Content;
  /** The address of the page's icon. */
  icon?: string;
  style: Element;
  script: Element;
}

export function meta(name: string, content: string): Element {
  return element('meta', { name, content });
}

export function pageHtml(page: Page): string {
  const { title, language, authors, body, icon = 'data:,', style, script } = page;
  const head = element('head', {}, [
    element('meta', { charSet: 'utf-8' }),
    meta('viewport', 'width=device-width, initial-scale=1'),
    meta('generator', 'Sidehead'),
    ...(authors?.length ? [meta('author', authors.join(', '))] : []),
    element('title', {}, [text(title)]),
    ...(page.head ?? []),
    // Without an icon of its own, a browser would ask the server for one.
    element('link', { rel: 'icon', href: icon }),
    style,
  ]);
  const written = { type: 'serialised', html: body } as unknown as Element;
  const html = element('html', { lang: language || 'en' }, [
    head,
    element('body', {}, [written, script]),
  ]);
  return `${serialise({ type: 'root', children: [{ type: 'doctype' }, html] })}\n`;
}
