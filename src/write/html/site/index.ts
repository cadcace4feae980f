import type { Element } from 'hast';
import { VFile } from 'vfile';
import { standardLayout } from '../../../tree/layout.ts';
import { survey } from '../../../tree/resolve/survey.ts';
import { type Position, type Root, TREE_VERSION } from '../../../tree/types.ts';
import {
  embedded,
  faceBytes,
  faceFormat,
  facesFor,
  pageScript,
  styleSheet,
  type WebFace,
} from '../assets.ts';
import { type Content, element, text } from '../hast.ts';
import { Calls } from '../listing/calls.ts';
import {
  hasTitle,
  meta,
  pageBody,
  pageHtml,
  titleOf,
  writeContent,
  type WrittenContent,
} from '../page.ts';
import type { SearchEntry } from '../search/entries.ts';
import { linkAcrossDocuments } from './cross-links.ts';
import { linkLabels } from './labels.ts';
import { INDEX_TITLES, indexedNames, type IndexKind, nameIndex } from './name-index.ts';
import { documentList, neighbours, pageFacts, pageLine, pageList, pdfLink } from './overview.ts';
import {
  FRONT_PAGE,
  INDEX_PAGE,
  INTERNAL_INDEX_PAGE,
  NOT_FOUND_PAGE,
  planPages,
  summaryOf,
} from './plan.ts';
import { describedHead, SITEMAP, sitemap } from './published.ts';
import { RelativeLinks } from './relative-links.ts';
import { CODE_SEARCH, SEARCH, searchEntries, searchScripts } from './search-data.ts';
import type { FileContent, SiteDocument, SiteOptions, SitePage } from './types.ts';

const STYLE = 'assets/page.css';
const SCRIPT = 'assets/page.js';
const OWN_FILES = [FRONT_PAGE, INDEX_PAGE, INTERNAL_INDEX_PAGE, NOT_FOUND_PAGE, SITEMAP];

interface WrittenPage {
  html: string;
  entries: SearchEntry[];
}

function once<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined;
  return () => (made ??= { value: make() }).value;
}

function libraryOf(documents: readonly SiteDocument[]): string | undefined {
  const titles = new Set(
    documents.map(({ tree }) => tree.children.find((child) => child.type === 'manpage')?.title),
  );
  return titles.size === 1 ? [...titles][0] : undefined;
}

/** Puts blocks into a page's text: at its start, or else before its first section. */
function insert(
  { main }: WrittenContent,
  blocks: Content,
  where: 'start' | 'before sections',
): void {
  const { children } = main.children[0] as Element;
  const section = children.findIndex(
    (node) => node.type === 'element' && /^(?:h[2-6]|section)$/.test(node.tagName),
  );
  children.splice(where === 'start' ? 0 : section < 0 ? children.length : section, 0, ...blocks);
}

/** A static site that also works from `file://`. Each file is made when it is first asked for. */
export class Site {
  /** By path. A file that this site turns out not to need gives `undefined`. */
  readonly files = new Map<string, () => FileContent | undefined>();
  readonly pages: SitePage[];
  private readonly listed: SitePage[];
  private readonly front: SitePage | undefined;
  private readonly calls: Calls;
  private readonly title: string;
  private readonly logo: string | undefined;

  constructor(
    documents: readonly SiteDocument[],
    private readonly options: SiteOptions,
  ) {
    const pages = (this.pages = planPages(documents));
    this.front = pages.find(({ document, isPart }) => document.isFrontPage && !isPart);
    this.listed = pages.filter((page) => page !== this.front);
    const frontTitle = this.front && titleOf(this.front.tree);
    this.title = options.title || frontTitle || libraryOf(documents) || 'Documentation';

    const links = new RelativeLinks(pages, OWN_FILES, options);
    for (const page of pages) links.mend(page);
    this.logo = options.logo && links.copy(options.logo);
    const surveyed = pages.map((page) => ({ ...page, found: survey(page.tree) }));
    this.calls = new Calls(pages);
    linkLabels(surveyed);
    // A summary may hold a reference that has only now been given its words.
    for (const page of pages) if (page.summary.includes('??')) page.summary = summaryOf(page.tree);
    linkAcrossDocuments(surveyed);

    const written = pages.map((page) => {
      const write = once(() => this.documentPage(page));
      this.files.set(page.path, () => write().html);
      return write;
    });
    this.addOwnFiles(once(() => written.flatMap((write) => write().entries)));
    for (const [path, file] of links.copies) this.files.set(path, () => file.read());
  }

  private addOwnFiles(entries: () => SearchEntry[]): void {
    const { files, front, listed } = this;
    const { baseUrl } = this.options;
    const names = once(() => indexedNames(entries()));
    const index = (path: string, kind: IndexKind): string =>
      this.ownPage(path, INDEX_TITLES[kind], nameIndex(names(), kind));
    const search = once(() => searchScripts(entries()));
    const contents = (): Content => [
      element('h1', {}, [text(this.title)]),
      ...documentList(listed),
    ];
    const frontPage =
      (front && files.get(front.path)) ?? (() => this.ownPage(FRONT_PAGE, this.title, contents()));
    files.set(FRONT_PAGE, frontPage).set(INDEX_PAGE, () => index(INDEX_PAGE, 'public'));
    files.set(INTERNAL_INDEX_PAGE, () =>
      names().internal.length > 0 ? index(INTERNAL_INDEX_PAGE, 'internal') : undefined,
    );
    files.set(SEARCH, () => search()[0]).set(CODE_SEARCH, () => search()[1]);
    if (baseUrl === undefined) return;
    const paths = [FRONT_PAGE, ...listed.map(({ path }) => path), INDEX_PAGE];
    files
      .set(SITEMAP, () => sitemap(baseUrl, paths))
      .set(NOT_FOUND_PAGE, () => this.notFoundPage());
  }

  private notFoundPage(): string {
    const link = (href: string, words: string): Element => element('a', { href }, [text(words)]);
    return this.ownPage(NOT_FOUND_PAGE, 'Page not found', [
      element('h1', {}, [text('Page not found')]),
      element('p', {}, [
        text('There is no page at this address. Try the search, the '),
        link(INDEX_PAGE, 'index'),
        text(' or the '),
        link(FRONT_PAGE, 'front page'),
        text('.'),
      ]),
    ]);
  }

  private documentPage(page: SitePage): WrittenPage {
    const { tree, homes, document } = page;
    const { theme, sourceUrl } = this.options;
    const isFront = page === this.front;
    const path = isFront ? FRONT_PAGE : page.path;
    const source = document.file.path ?? '';
    const at = this.listed.indexOf(page);
    const context = {
      theme,
      calls: this.calls,
      file: document.file,
      pageOf: (id: string) => (homes.get(id) === page.path ? undefined : homes.get(id)),
      pageLine: (url: string) => pageLine(this.listed.find((one) => one.path === url)),
      sourceUrl: ({ file, start }: Position) => sourceUrl?.(file ?? source, start.line),
    };
    const closing = isFront ? [] : neighbours(this.listed[at - 1], this.listed[at + 1]);
    const content = writeContent(tree, context, closing);
    const entries = searchEntries(content.main, page, path);
    if (!isFront) insert(content, pageFacts(page, sourceUrl?.(source)), 'start');
    else {
      insert(content, documentList(this.listed), 'before sections');
      if (!hasTitle(tree)) insert(content, [element('h1', {}, [text(this.title)])], 'start');
    }
    return { entries, html: this.html(path, isFront ? this.title : page.title, content, page) };
  }

  private ownPage(path: string, title: string, content: Content): string {
    const data = { version: TREE_VERSION, language: 'en', layout: standardLayout() };
    const empty: Root = { type: 'root', data, children: [] };
    const context = { theme: this.options.theme, file: new VFile() };
    return this.html(path, title, writeContent(empty, context, content));
  }

  private bar(page: SitePage | undefined): Content {
    const { repository } = this.options;
    const logo = this.logo
      ? [element('img', { className: 'logo-picture', src: this.logo, alt: '' })]
      : [];
    const link = (href: string, words: string, className = 'site-link'): Element =>
      element('a', { className, href }, [text(words)]);
    return [
      element('a', { className: 'home', href: FRONT_PAGE }, [...logo, text(this.title)]),
      ...(page ? pdfLink(page, 'site-link') : []),
      ...(repository ? [link(repository, 'Repository', 'site-link optional')] : []),
      link(INDEX_PAGE, 'Index'),
    ];
  }

  private html(path: string, title: string, content: WrittenContent, page?: SitePage): string {
    const { theme, baseUrl, description, selfContained } = this.options;
    // A server shows this page at any depth of address, where only its base can lead home.
    const isLost = path === NOT_FOUND_PAGE;
    const body = pageBody(content, this.bar(page), isLost ? [] : pageList(this.listed, page));
    const summary =
      path === FRONT_PAGE ? (description ?? page?.summary) : page?.summary || description;
    const css = (): string => styleSheet(theme, facesFor(theme, [body]), embedded);
    return pageHtml({
      title: title === this.title ? title : `${title} – ${this.title}`,
      language: page?.tree.data.language ?? 'en',
      authors: page?.tree.data.authors,
      head: isLost
        ? [element('base', { href: baseUrl }), meta('robots', 'noindex')]
        : describedHead(path, title, summary, baseUrl),
      icon: this.logo,
      body,
      style: selfContained
        ? element('style', {}, [text(css())])
        : element('link', { rel: 'stylesheet', href: STYLE }),
      script: selfContained
        ? element('script', { dataSearch: SEARCH }, [text(pageScript())])
        : element('script', { src: SCRIPT, dataSearch: SEARCH }),
    });
  }
}

/** All the files of a site, by their paths. */
export function writeSite(
  documents: readonly SiteDocument[],
  options: SiteOptions,
): Map<string, FileContent> {
  const files = new Map<string, FileContent>();
  for (const [path, make] of new Site(documents, options).files) {
    const content = make();
    if (content !== undefined) files.set(path, content);
  }
  const pages = [...files].flatMap(([path, content]) =>
    path.endsWith('.html') && typeof content === 'string' ? content : [],
  );
  const faces = facesFor(options.theme, pages);
  const urlOf = (face: WebFace): string => {
    const url = `${face.family}-${faces.indexOf(face)}.${faceFormat(face)}`;
    files.set(`assets/${url}`, faceBytes(face));
    return url;
  };
  return files.set(STYLE, styleSheet(options.theme, faces, urlOf)).set(SCRIPT, pageScript());
}
