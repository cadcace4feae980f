// The order of a site's documents, and the groups in which they are listed.
import type { SiteDocument } from '../../write/html/site/types.ts';
import type { Config } from '../config.ts';
import { matcher } from './patterns.ts';

const USUAL_GROUPS = ['Packages', 'Manual pages', 'Documents'];

function usualGroup({ package: facts, tree }: SiteDocument): string {
  const isManual = tree.children.some(({ type }) => type === 'manpage');
  return USUAL_GROUPS[facts ? 0 : isManual ? 1 : 2] as string;
}

/** The place of the first pattern that matches each document; past the last if none does. */
function ranker(patterns: readonly string[], folder: string): (document: SiteDocument) => number {
  const matchers = [...patterns.map((pattern) => matcher([pattern], folder)), () => true];
  return ({ file }) => matchers.findIndex((matches) => matches(file.path));
}

/** Files that the command line names one by one keep their order, unless sidehead.json gives one. */
export function arranged(
  documents: SiteDocument[],
  config: Config,
  wereNamed: boolean,
): SiteDocument[] {
  const { folder, order = [], groups = [] } = config;
  const patterns = groups.flatMap(({ title, documents }) =>
    documents.map((pattern) => ({ title, pattern })),
  );
  const inGroups = ranker(
    patterns.map(({ pattern }) => pattern),
    folder,
  );
  const inOrder = ranker(order, folder);
  const ranked = documents.map((document) => {
    const place = inGroups(document);
    const usual = wereNamed && groups.length === 0 ? undefined : usualGroup(document);
    return {
      document: { ...document, group: patterns[place]?.title ?? usual },
      place,
      rank: inOrder(document),
    };
  });
  const byName = new Intl.Collator('en', { numeric: true });
  ranked.sort(
    (a, b) =>
      a.rank - b.rank ||
      a.place - b.place ||
      USUAL_GROUPS.indexOf(a.document.group ?? '') - USUAL_GROUPS.indexOf(b.document.group ?? '') ||
      (wereNamed ? 0 : byName.compare(a.document.name, b.document.name)),
  );
  const sorted = ranked.map(({ document }) => document);
  // The groups of sidehead.json come first. Each other stands where its first document does.
  const listed = sorted.filter(({ isFrontPage }) => !isFrontPage).map(({ group }) => group);
  const titles = [...new Set([...groups.map(({ title }) => title), ...listed])];
  if (
    titles.length === 1 &&
    groups.length === 0 &&
    !documents.some(({ isFrontPage }) => isFrontPage)
  )
    for (const document of sorted) delete document.group;
  return sorted.sort((a, b) => titles.indexOf(a.group) - titles.indexOf(b.group));
}
