import { extname } from 'node:path';
import type { Element, ElementContent } from 'hast';
import { VFile } from 'vfile';
import type { Theme } from '../../../theme/types.ts';
import { faceBytes, facesFor, pageScript, styleSheet, type WebFace } from '../assets.ts';
import { append, type Content, element, text } from '../hast.ts';
import { Calls } from '../listing/calls.ts';
import { pageBody, pageHtml, writeContent, type WrittenContent } from '../page.ts';
import { collectEntries, type SearchEntry, type TreeView } from '../search/entries.ts';
import { linkAcrossDocuments, linkSources } from './cross-links.ts';
import { frontPage, neighbours, pageList, pdfLink, siteIndex } from './overview.ts';
import { FRONT_PAGE, INDEX_PAGE, planPages, type SiteDocument, type SitePage } from './plan.ts';

export type { SiteDocument };

export interface SiteOptions {
  theme: Theme;
  /** "Documentation" when absent, unless all the manual pages belong to one library. */
  title?: string;
}

export type SiteFiles = Map<string, string | Uint8Array>;

const STYLE = 'assets/page.css';
const SCRIPT = 'assets/page.js';
const SEARCH = 'assets/search.js';
const PROPERTIES = { id: 'id', name: 'dataName', kind: 'dataKind' };

const HAST: TreeView<ElementContent> = {
  tagName: (node) => (node.type === 'element' ? node.tagName : undefined),
  text: (node) => (node.type === 'text' ? node.value : ''),
  attribute: (node, name) => (node as Element).properties[PROPERTIES[name]] as string | undefined,
  children: (node) => (node as Element).children,
};

function libraryOf(documents: readonly SiteDocument[]): string | undefined {
  const titles = new Set(
    documents.map(({ tree }) => tree.children.find((child) => child.type === 'manpage')?.title),
  );
  return titles.size === 1 ? [...titles][0] : undefined;
}

function searchEntries({ main }: WrittenContent, { path, title }: SitePage): SearchEntry[] {
  const [opening, ...entries] = collectEntries(main, HAST, title);
  const repeatsTitle = opening?.text === '' && entries[0]?.title === title;
  return (repeatsTitle || !opening ? entries : [opening, ...entries]).map((entry) => ({
    ...entry,
    url: path + entry.url,
    page: title,
  }));
}

function searchScript(entries: readonly SearchEntry[]): string {
  return `window.sideheadSearch=${JSON.stringify(entries).replaceAll('<', '\\u003c')};\n`;
}

function addStyle(files: SiteFiles, theme: Theme): void {
  const faces = facesFor(theme, Array.from(files.values(), String));
  const urlOf = (face: WebFace): string => {
    const url = `${face.family}-${faces.indexOf(face)}${extname(face.path).replace(/ttc$/i, 'ttf')}`;
    files.set(`assets/${url}`, faceBytes(face));
    return url;
  };
  files.set(STYLE, styleSheet(theme, faces, urlOf));
}

/** A static site that also works from `file://`, as its files by their paths. */
export function writeSite(documents: readonly SiteDocument[], options: SiteOptions): SiteFiles {
  const { theme } = options;
  const siteTitle = options.title || libraryOf(documents) || 'Documentation';
  const pages = planPages(documents);
  const files: SiteFiles = new Map();
  linkSources(pages);
  linkAcrossDocuments(pages);

  function addPage(
    path: string,
    title: string | undefined,
    content: WrittenContent,
    page?: SitePage,
  ): void {
    const bar: Content = [
      element('a', { className: 'home', href: FRONT_PAGE }, [text(siteTitle)]),
      ...(page ? pdfLink(page, 'site-link') : []),
      element('a', { className: 'site-link', href: INDEX_PAGE }, [text('Index')]),
    ];
    files.set(
      path,
      pageHtml({
        title: title && title !== siteTitle ? `${title} – ${siteTitle}` : siteTitle,
        language: page?.tree.data.language ?? 'en',
        authors: page?.tree.data.authors,
        body: pageBody(content, bar),
        style: element('link', { rel: 'stylesheet', href: STYLE }),
        script: element('script', { src: SCRIPT, dataSearch: SEARCH }),
      }),
    );
  }

  const calls = new Calls(pages);
  const entries = pages.flatMap((page, at) => {
    const { path, homes, document } = page;
    const pageOf = (id: string): string | undefined =>
      homes.get(id) === path ? undefined : homes.get(id);
    const content = writeContent(
      page.tree,
      { theme, file: document.file, pageOf, calls },
      neighbours(pages[at - 1], pages[at + 1]),
    );
    append(content.sidebar, pageList(pages, at));
    addPage(path, page.title, content, page);
    return searchEntries(content, page);
  });

  const own = { theme, file: new VFile() };
  const index = siteIndex(entries);
  addPage(INDEX_PAGE, 'Index', writeContent(index, own));
  addPage(
    FRONT_PAGE,
    undefined,
    writeContent({ ...index, children: [] }, own, frontPage(siteTitle, pages)),
  );
  addStyle(files, theme);
  return files.set(SCRIPT, pageScript()).set(SEARCH, searchScript(entries));
}
