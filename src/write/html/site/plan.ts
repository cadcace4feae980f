// Decides which pages a site has, and what each holds.
import { fileNamer } from '../../../file-names.ts';
import { plainText } from '../../../tree/plain-text.ts';
import type { Block, List, ListItem, Manpage, Node, Paragraph, Root } from '../../../tree/types.ts';
import { walk } from '../../../tree/walk.ts';
import { pageName } from '../handlers/manpage.ts';
import { hasTitle, titleOf } from '../page.ts';
import type { SiteDocument, SitePage } from './types.ts';

export const FRONT_PAGE = 'index.html';
export const INDEX_PAGE = 'site-index.html';
export const INTERNAL_INDEX_PAGE = 'site-index-internal.html';
export const NOT_FOUND_PAGE = '404.html';

const LONGEST_FILE_NAME = 60;
const LONGEST_SUMMARY = 160;

function pathMaker(): (name: string) => string {
  const nameFor = fileNamer('-', [FRONT_PAGE, INDEX_PAGE, INTERNAL_INDEX_PAGE, NOT_FOUND_PAGE]);
  return (name) => {
    const words = name.split(/[^\p{L}\p{N}_.+]+/u).filter(Boolean);
    const letters = Array.from(words.join('-').replace(/^[.-]+/, ''));
    return nameFor(`${letters.slice(0, LONGEST_FILE_NAME).join('') || 'page'}.html`);
  };
}

function shortened(text: string): string {
  const sentence =
    /^.{20,}?[.!?](?= \p{Lu}|$)/u.exec(text.slice(0, LONGEST_SUMMARY + 2))?.[0] ?? text;
  if (sentence.length <= LONGEST_SUMMARY) return sentence;
  return `${sentence.slice(0, Math.max(sentence.lastIndexOf(' ', LONGEST_SUMMARY), 0))}…`;
}

/** What a manual page's first section says before and after its dash. */
export function nameLine(page: Manpage): { names: string[]; summary: string } {
  const section = page.children.find((child) => child.type === 'sideSection');
  const line = plainText(section?.children.find((child) => child.type === 'paragraph') ?? []);
  const dash = /(?:^| )(?:-{1,3}|–) | ?— ?/.exec(line);
  if (!dash) return { names: [], summary: shortened(line) };
  return {
    names: line.slice(0, dash.index).split(/[, ]+/),
    summary: shortened(line.slice(dash.index + dash[0].length)),
  };
}

/** A row of badges or a lone link is not. */
function isProse({ children }: Paragraph): boolean {
  return /\p{L}/u.test(plainText(children.filter(({ type }) => type !== 'link')));
}

export function summaryOf({ children, data }: Root): string {
  const page = children.find((child) => child.type === 'manpage');
  if (page) return nameLine(page).summary;
  const abstract = children.find((child) => child.type === 'group' && child.role === 'abstract');
  const prose = abstract?.type === 'group' ? abstract.children : children;
  const opening = prose.find(
    (child) => child.type === 'paragraph' && !child.align && isProse(child),
  );
  return opening ? shortened(plainText(opening)) : (data.authors?.join(', ') ?? '');
}

function pageItem({ path, title, summary }: SitePage): ListItem {
  const label: Block = {
    type: 'paragraph',
    children: [
      { type: 'link', url: path, children: [{ type: 'text', value: title }] },
      { type: 'text', value: summary && ` — ${summary}` },
    ],
  };
  return { type: 'listItem', children: [label] };
}

/** A manual's own page lists its manual pages where they stood. */
function withLinksToParts(blocks: readonly Block[], parts: ReadonlyMap<Block, SitePage>): Block[] {
  const kept: Block[] = [];
  let list: List | undefined;
  for (const block of blocks) {
    const part = parts.get(block);
    if (part && !list) kept.push((list = { type: 'list', spread: false, children: [] }));
    if (part) list?.children.push(pageItem(part));
    else kept.push(block);
    if (block.type === 'heading' || block.type === 'paragraph') list = undefined;
  }
  return kept;
}

/** Moves each footnote to the manual page that refers to it. */
function distributeFootnotes(
  blocks: readonly Block[],
  parts: ReadonlyMap<Block, SitePage>,
): Block[] {
  const homes = new Map<string, SitePage>();
  for (const [block, part] of parts) {
    walk(
      block,
      (node) => void (node.type === 'footnoteReference' && homes.set(node.identifier, part)),
    );
  }
  return blocks.filter((block) => {
    const home = block.type === 'footnoteDefinition' ? homes.get(block.identifier) : undefined;
    home?.tree.children.push(block);
    return !home;
  });
}

function titleBlock(value: string): Block {
  const children = [{ type: 'text' as const, value }];
  return { type: 'titleBlock', children: [{ type: 'titlePart', role: 'title', children }] };
}

function pagesOf(document: SiteDocument, pathFor: (name: string) => string): SitePage[] {
  const { tree } = document;
  const homes = new Map<string, string>();
  const manpages = tree.children.filter((child) => child.type === 'manpage');
  const isManual = manpages.length > 1;

  const title = titleOf(tree) || document.name;
  const purpose = document.package?.purpose;
  const summary = purpose ?? (isManual ? `${manpages.length} manual pages` : summaryOf(tree));
  const whole = {
    path: pathFor(document.name),
    title,
    label: document.package?.name ?? title,
    summary,
    tree,
    document,
    isPart: false,
    homes,
  };
  const parts = new Map<Block, SitePage>();
  for (const page of isManual ? manpages : []) {
    const path = pathFor(`${document.name}-${page.module}`);
    const { summary } = nameLine(page);
    parts.set(page, {
      ...whole,
      path,
      title: pageName(page),
      label: pageName(page),
      summary,
      tree: { ...tree, children: [page] },
      isPart: true,
    });
  }
  if (isManual) tree.children = withLinksToParts(distributeFootnotes(tree.children, parts), parts);
  if (isManual && !hasTitle(tree)) tree.children.unshift(titleBlock(title));
  const pages = [whole, ...parts.values()];
  for (const page of isManual ? pages : []) {
    walk(
      page.tree,
      (node: Node) => void ('id' in node && node.id && homes.set(node.id, page.path)),
    );
  }
  return pages;
}

export function planPages(documents: readonly SiteDocument[]): SitePage[] {
  const pathFor = pathMaker();
  return documents.flatMap((document) => pagesOf(document, pathFor));
}
