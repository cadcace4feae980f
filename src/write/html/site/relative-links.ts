// A relative link leads to a page of the site or to a copy of its file. Any other is dead.
import { basename, dirname, extname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { foldedName, plainFileName } from '../../../file-names.ts';
import { report } from '../../../messages/report.ts';
import { plainText } from '../../../tree/plain-text.ts';
import type { Link, ManReference } from '../../../tree/types.ts';
import { walk } from '../../../tree/walk.ts';
import { FRONT_PAGE, INDEX_PAGE } from './plan.ts';
import type { LinkedFile, SiteOptions, SitePage } from './types.ts';

/** What starts with a scheme, a slash or a fragment is not the site's to judge. */
const NOT_RELATIVE = /^(?:[\0- ]*[a-z][a-z\d+.\0- -]*:|[/#?]|$)/i;
const FOLDER_PAGES = ['index.md', 'README.md'];

export function addressOf(path: string): string {
  return path.split('/').map(encodeURIComponent).join('/');
}

function sourceOf({ document: { file } }: SitePage): string {
  return resolve(file.cwd, file.path ?? '-');
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function hasId({ tree, homes }: SitePage, id: string): boolean {
  let isFound = homes.has(id) || id === 'top';
  walk(tree, (node) => !(isFound ||= 'id' in node && node.id === id));
  return isFound;
}

export class RelativeLinks {
  /** The copies that the links need, by their paths in the site. */
  readonly copies = new Map<string, LinkedFile>();
  private readonly bySource = new Map<string, SitePage>();
  private readonly byAddress = new Map<string, SitePage>();
  private readonly byStem = new Map<string, SitePage>();
  private readonly places = new Map<string, string>();
  /** The folded paths of the site's own files and of the copies. */
  private readonly taken: Set<string>;

  constructor(
    pages: readonly SitePage[],
    ownFiles: readonly string[],
    private readonly options: SiteOptions,
  ) {
    for (const page of pages) {
      this.byAddress.set(page.path, page);
      if (page.isPart) continue;
      this.bySource.set(sourceOf(page), page);
      this.byStem.set(page.document.name, page);
    }
    const pdfs = pages.flatMap(({ document }) => document.pdf ?? []);
    this.taken = new Set([...ownFiles, ...pdfs, ...this.byAddress.keys()].map(foldedName));
  }

  mend(page: SitePage): void {
    walk(page.tree, (node) => {
      if (node.type !== 'link' && node.type !== 'manReference') return node.type !== 'listing';
      if (node.url === undefined || NOT_RELATIVE.test(node.url)) return true;
      const url = this.follow(node.url, node, page);
      if (url !== undefined) return void (node.url = url);
      report(page.document.file, 'dead-link', { name: node.url }, node.position);
      Object.assign(node, { type: 'styled', url: undefined, title: undefined });
      return true;
    });
  }

  /** Gives the copy of a file its path, which is the original's unless the site needs that. */
  copy(file: LinkedFile): string {
    let path = this.places.get(file.path);
    if (path === undefined) {
      path = file.path.split('/').map(plainFileName).join('/');
      const isTaken = (one: string): boolean =>
        this.taken.has(foldedName(one)) || /^assets\//i.test(one);
      while (isTaken(path)) path = `files/${path}`;
      this.taken.add(foldedName(path));
      this.places.set(file.path, path);
      this.copies.set(path, file);
    }
    return addressOf(path);
  }

  private follow(written: string, node: Link | ManReference, page: SitePage): string | undefined {
    const base = pathToFileURL(sourceOf(page));
    if (!URL.canParse(written, base.href) || /%2f|%5c|%00/i.test(written)) return undefined;
    const url = new URL(written.replace(/%(?![\da-f]{2})/gi, '%25'), base);
    if (url.host !== base.host) return undefined;
    const path = resolve(dirname(sourceOf(page)), decoded(written.split(/[?#]/)[0] ?? ''));
    const sources = [path, ...FOLDER_PAGES.map((name) => join(path, name))];
    const source = sources.map((one) => this.bySource.get(one)).find(Boolean);
    if (source) return this.toPage(source, url.hash, node, page);
    // A link may name what is made from a source: its page, or the PDF that TeX would make.
    const name = basename(path);
    const sibling =
      /^\.(?:pdf|html)$/.test(extname(name)) && this.byStem.get(basename(name, extname(name)));
    if (sibling && sibling.document.pdf === name) return addressOf(name) + url.hash;
    const file = this.options.linkedFile?.(path);
    const made = this.byAddress.get(name) ?? sibling;
    if (made && (!file || name.endsWith('.html')))
      return this.toPage(made, name.endsWith('.pdf') ? '' : url.hash, node, page);
    if (file) return this.copy(file) + url.hash;
    if (dirname(path) === dirname(sourceOf(page)) && [FRONT_PAGE, INDEX_PAGE].includes(name))
      return name;
    return this.options.sourceUrl?.(path);
  }

  private toPage(
    target: SitePage,
    hash: string,
    node: Link | ManReference,
    from: SitePage,
  ): string {
    const id = decoded(hash.slice(1));
    const whole = target.document.isFrontPage ? FRONT_PAGE : target.path;
    if (id === '') return whole;
    if (hasId(target, id)) return (target.homes.get(id) ?? whole) + hash;
    const fields = { name: id, page: target.document.file.basename ?? plainText(node) };
    report(from.document.file, 'dead-anchor', fields, node.position);
    return whole;
  }
}
