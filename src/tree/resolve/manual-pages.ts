import { unicodePattern } from '../../unicode-pattern.ts';
import { plainText } from '../plain-text.ts';
import type { Inline, Manpage, ManReference, Node } from '../types.ts';
import { childrenOf } from '../walk.ts';
import type { Survey } from './survey.ts';

/** The address of a manual page, where it is known. */
export type PageFinder = (name: string, section: string | undefined) => string | undefined;

const SEE_ALSO = /^see\s?also\b/i;
/** A name, with the section that may follow it: `Choice`, `git-log(1)`, `ns::list`. */
const MENTION = unicodePattern(
  String.raw`([\p{L}\p{N}_]+(?:(?:::|[.-])[\p{L}\p{N}_]+)*)(?:\((\d\w{0,7})\))?`,
  'g',
);
const CLOSED: ReadonlySet<Node['type']> = new Set([
  'link',
  'reference',
  'manReference',
  'sideHead',
  'listing',
]);

function referenceTo(match: RegExpMatchArray, find: PageFinder): ManReference | undefined {
  const [, name = '', section] = match;
  const url = find(name, section);
  if (url === undefined) return undefined;
  return { type: 'manReference', name, ...(section && { section }), url, children: [] };
}

function linkMentions(node: Node, find: PageFinder): Node[] {
  if (node.type !== 'text' && node.type !== 'inlineCode') {
    linkSeeAlso(node, find);
    return [node];
  }
  const pieces: Inline[] = [];
  let done = 0;
  for (const match of node.value.matchAll(MENTION(node.value))) {
    const reference = referenceTo(match, find);
    if (!reference) continue;
    if (match.index > done) pieces.push({ ...node, value: node.value.slice(done, match.index) });
    pieces.push({ ...reference, children: [{ ...node, value: match[0] }] });
    done = match.index + match[0].length;
  }
  if (done === 0) return [node];
  if (done < node.value.length) pieces.push({ ...node, value: node.value.slice(done) });
  return pieces;
}

function linkSeeAlso(node: Node, find: PageFinder): void {
  const children = childrenOf(node);
  if (children.length === 0 || CLOSED.has(node.type)) return;
  Object.assign(node, { children: children.flatMap((child) => linkMentions(child, find)) });
}

/** Pages are often titled in capitals, and mentioned in lower case. */
function titleOf(name: string, section: string): string {
  return `${name}(${section})`.toLowerCase();
}

function finderOf(pages: readonly Manpage[]): PageFinder {
  const urls = new Map<string, string>();
  for (const { module, section = '', id } of pages.toReversed()) {
    urls.set(module, `#${id}`).set(titleOf(module, section), `#${id}`);
  }
  return (name, section) =>
    section ? (urls.get(titleOf(name, section)) ?? urls.get(titleOf(name, ''))) : urls.get(name);
}

/** Links mentions of manual pages, and the names under "See Also". `find` is this tree's pages. */
export function linkManualPages(found: Survey, find = finderOf(found.pages)): void {
  for (const reference of found.manReferences) {
    const url = reference.url ?? find(reference.name, reference.section);
    if (url !== undefined) reference.url = url;
  }
  for (const { node, page } of found.sideSections) {
    if (!SEE_ALSO.test(plainText(node.children.slice(0, 1)))) continue;
    const isItself = (name: string, section = page?.section): boolean =>
      page !== undefined &&
      titleOf(name, section ?? '') === titleOf(page.module, page.section ?? '');
    linkSeeAlso(node, (name, section) =>
      isItself(name, section) ? undefined : find(name, section),
    );
  }
}
