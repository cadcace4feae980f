// Links by name from one document of a site to another.
import { plainText } from '../../../tree/plain-text.ts';
import { isInternalName } from '../../../tree/resolve/families.ts';
import { linkManualPages } from '../../../tree/resolve/manual-pages.ts';
import { qualifiedName } from '../../../tree/resolve/names.ts';
import type { Survey } from '../../../tree/resolve/survey.ts';
import type { Inline, Node } from '../../../tree/types.ts';
import { childrenOf, walk } from '../../../tree/walk.ts';
import { fragment } from '../state.ts';
import { nameLine } from './plan.ts';
import type { SitePage } from './types.ts';

export interface SurveyedPage extends SitePage {
  found: Survey;
}

/** Gives the address of the function with a name. */
type FunctionFinder = (name: string) => string | undefined;

const CALL = /([A-Za-z_][\w:]*)(?=\(\))/;
const NAME_STYLES = new Set(['styled', 'strong', 'emphasis', 'inlineCode', 'variable']);
const CLOSED = new Set([
  'link',
  'reference',
  'manReference',
  'heading',
  'sideHead',
  'signature',
  'listing',
  'titleBlock',
  'description',
  'contents',
  'index',
]);

/** Links `name(3)` and the names under "See Also" to the pages of every document. */
function linkManuals(surveys: readonly SurveyedPage[]): FunctionFinder {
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
  const functions = new Map<string, string>();
  for (const [key, url] of urls) {
    const name = /^(.*)\([239]\w*\)$/.exec(key)?.[1];
    if (name && !functions.has(name)) functions.set(name, url);
  }
  return (name) => functions.get(name);
}

/** Where each name is described; or else defined, if only one document does so. */
function homesOfNames(pages: readonly SurveyedPage[]): Map<string, string> {
  const homes = new Map<string, string>();
  const rivals = new Set<string>();
  const pageOf = new Map<string, string>();
  for (const { found, path } of pages) {
    for (const node of found.definitions) {
      const name = qualifiedName(node);
      if ((pageOf.get(name) ?? path) !== path) rivals.add(name);
      if (!homes.has(name)) homes.set(name, path + fragment(node.id ?? ''));
      pageOf.set(name, path);
    }
  }
  // A package that patches one of LaTeX's commands is not that command's home.
  for (const name of homes.keys())
    if (rivals.has(name) || /^\\[A-Za-z@]+$/.test(name)) homes.delete(name);
  for (const { found, path } of pages.toReversed()) {
    for (const node of found.descriptions.toReversed())
      homes.set(qualifiedName(node), path + fragment(node.id ?? ''));
  }
  return homes;
}

function linkCodeNames({ found, path }: SurveyedPage, homes: ReadonlyMap<string, string>): void {
  const elsewhere = (name: string): string | undefined => {
    const home = homes.get(name) ?? homes.get(name.replace(/(?<=:[a-zA-Z]*)[TF]$/, 'TF'));
    return home?.startsWith(`${path}#`) ? undefined : home;
  };
  const onlyDefined = new Set(
    found.definitions.filter((node) => !node.describedAt).map(({ id }) => id),
  );
  for (const { node } of found.shortVerbs) {
    // A plain word may be anything, even if some document describes an option of that name.
    const name = /^\\[A-Za-z@_:]+|^(?:::)?\w+(?:::\w+)+/.exec(node.value)?.[0].replace(/^::/, '');
    const home = name && elsewhere(name);
    if (
      home &&
      (node.target === undefined || (onlyDefined.has(node.target) && home.includes('#about-')))
    )
      node.target = home;
  }
  for (const { node } of found.listings) {
    for (const { value, spans = [] } of node.children) {
      for (const span of spans) {
        if (span.target !== undefined || span.kind === 'comment' || value[span.start] !== '\\')
          continue;
        const name = value.slice(span.start, span.end);
        const home =
          !isInternalName(name) || node.role === 'literate' ? elsewhere(name) : undefined;
        if (home) span.target = home;
      }
    }
  }
}

/** The node, with a link on any call that it holds or starts, or on the package that it names. */
function withLinks(
  node: Node,
  next: Node | undefined,
  find: FunctionFinder,
  findPackage: FunctionFinder,
): Node[] {
  const link = (url: string | undefined, child: Node): Node =>
    url === undefined ? child : { type: 'link', url, children: [child as Inline] };
  if (node.type === 'text' && node.value.includes('()')) {
    const parts = node.value.split(CALL);
    return parts.map((value, i) => link(i % 2 === 1 ? find(value) : undefined, { ...node, value }));
  }
  if (!NAME_STYLES.has(node.type) || 'target' in node) return [node];
  const isCalled = next?.type === 'text' && next.value.startsWith('()');
  if (isCalled) return [link(find(plainText(node)), node)];
  if (node.type === 'inlineCode' && node.value.endsWith('()'))
    return [link(find(node.value.slice(0, -2)), node)];
  const isPackage = node.type === 'styled' && node.family === 'sans';
  return [isPackage ? link(findPackage(plainText(node)), node) : node];
}

/** Links manual pages, commands, `name()` and the names of packages to wherever they are at home. */
export function linkAcrossDocuments(pages: readonly SurveyedPage[]): void {
  const findFunction = linkManuals(pages);
  const homes = homesOfNames(pages);
  const packages = new Map(
    pages.flatMap(({ document, path, isPart }) =>
      document.package && !isPart ? [[document.package.name, path]] : [],
    ),
  );
  for (const page of pages) {
    linkCodeNames(page, homes);
    const own = new Set(page.found.signatures.map(({ node }) => node.name));
    const away = (url: string | undefined): string | undefined =>
      url?.split('#')[0] === page.path ? undefined : url;
    const find: FunctionFinder = (name) =>
      own.has(name) ? undefined : away(findFunction(name) ?? homes.get(name));
    const findPackage: FunctionFinder = (name) => away(packages.get(name));
    walk(page.tree, (node) => {
      if (CLOSED.has(node.type)) return false;
      const children = childrenOf(node);
      if (!children.some(({ type }) => type === 'text' || NAME_STYLES.has(type))) return true;
      const linked = children.flatMap((child, i) =>
        withLinks(child, children[i + 1], find, findPackage),
      );
      return void Object.assign(node, { children: linked });
    });
  }
}
