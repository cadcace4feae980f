import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { linkManualPages } from '../../../tree/resolve/manual-pages.ts';
import { survey } from '../../../tree/resolve/survey.ts';
import { walk } from '../../../tree/walk.ts';
import { fragment } from '../state.ts';
import { nameLine, type SitePage } from './plan.ts';

/** Links `name(3)` and the names under "See Also" to the pages of every document. */
export function linkAcrossDocuments(pages: readonly SitePage[]): void {
  const surveys = pages.map(({ tree, path }) => ({ found: survey(tree), path }));
  const urls = new Map<string, string>();
  const offer = (key: string, url: string): unknown => urls.has(key) || urls.set(key, url);
  const manpages = surveys.flatMap(({ found, path }) =>
    found.pages.map((page) => ({ page, path })),
  );
  // A page's own name comes before the other names in its NAME line, and those before functions.
  for (const { page, path } of manpages) {
    offer(page.module, path);
    offer(`${page.module}(${page.section ?? ''})`, path);
  }
  for (const { page, path } of manpages) {
    for (const name of nameLine(page).names) offer(`${name}(${page.section ?? ''})`, path);
  }
  for (const { found, path } of surveys) {
    for (const { node } of found.signatures) {
      // A constructor has the name of its class, whose page has no section.
      const isPage = urls.has(`${node.name}()`);
      if (node.id && !isPage) offer(`${node.name}(3)`, path + fragment(node.id));
    }
  }
  for (const { found } of surveys) {
    linkManualPages(found, (name, section) =>
      section ? (urls.get(`${name}(${section})`) ?? urls.get(`${name}()`)) : urls.get(name),
    );
  }
}

function sourceOf({ document: { file } }: SitePage): string | undefined {
  return file.path ? pathToFileURL(resolve(file.cwd, file.path)).href : undefined;
}

/** Points each link to another document's source, such as `input.md#limits`, at its page. */
export function linkSources(pages: readonly SitePage[]): void {
  const bySource = new Map(
    pages.filter(({ isPart }) => !isPart).map((page) => [sourceOf(page), page]),
  );
  for (const page of pages) {
    const source = sourceOf(page);
    walk(page.tree, (node) => {
      if (node.type !== 'link' || node.url.startsWith('#') || !URL.canParse(node.url, source))
        return;
      const { hash, href } = new URL(node.url, source);
      const target = bySource.get(href.slice(0, href.length - hash.length));
      if (target) node.url = (target.homes.get(hash.slice(1)) ?? target.path) + hash;
    });
  }
}
