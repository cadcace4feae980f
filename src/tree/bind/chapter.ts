import { plainText } from '../plain-text.ts';
import { levelOf } from '../resolve/headings.ts';
import type { Ids } from '../resolve/ids.ts';
import { quote } from '../resolve/quote.ts';
import { headingBefore, survey } from '../resolve/survey.ts';
import type { Block, ContentsEntry, Heading, Inline, Node, Root } from '../types.ts';
import { childrenOf, isMark, walk } from '../walk.ts';

export interface Chapter {
  blocks: Block[];
  entries: ContentsEntry[];
}

/** How many levels of a part's own headings the book's contents list. */
const LISTED_DEPTH = 2;

export function text(value: string): Inline[] {
  return [{ type: 'text', value }];
}

export function bookHeading(title: Inline[], id: string): Heading {
  return { type: 'heading', depth: 1, division: 'chapter', id, children: title };
}

export function entryFor(heading: Heading, level: number): ContentsEntry {
  const { id = '', number, children } = heading;
  return {
    type: 'contentsEntry',
    level,
    ...(number && { number }),
    target: id,
    children: quote(children),
  };
}

/** The book has the only contents and the only page numbering. Ids that links end at are kept. */
function dropOwnApparatus(tree: Root): void {
  const replacements = new Map<Node, Node[]>();
  for (const contents of survey(tree).contents) {
    if (contents.node.list !== 'toc') continue;
    replacements.set(contents.node, []);
    const heading = contents.siblings[headingBefore(contents) ?? -1] as Heading | undefined;
    if (heading?.id)
      replacements.set(heading, [{ type: 'anchor', name: heading.id, id: heading.id }]);
  }
  const replace = (node: Node): Node[] =>
    node.type === 'pageNumbering' ? [] : (replacements.get(node) ?? [node]);
  walk(tree, (node) => {
    const children = childrenOf(node);
    if (children.some((child) => child.type === 'pageNumbering' || replacements.has(child))) {
      Object.assign(node, { children: children.flatMap(replace) });
    }
  });
}

function takesSpace(node: Block): boolean {
  return !isMark(node) && !['pageBreak', 'verticalSpace', 'footnoteDefinition'].includes(node.type);
}

/** The book starts each part on a fresh page, and its text on the page of its heading. */
function dropOpeningBreaks(tree: Root): void {
  const start = tree.children.findIndex((node) => takesSpace(node) && node.type !== 'titleBlock');
  tree.children = tree.children.filter((node, i) => i > start || node.type !== 'pageBreak');
}

/** Turns the part's title into a chapter's heading; its authors and date stay, as lines below. */
function takeTitle(tree: Root, name: string): Inline[] {
  const index = tree.children.findIndex((node) => node.type === 'titleBlock');
  const block = tree.children[index];
  if (block?.type !== 'titleBlock') return text(tree.data.title ?? name);
  const title = block.children.find(({ role }) => role === 'title');
  const lines = block.children
    .filter((part) => part !== title)
    .map(({ children }): Block => ({ type: 'paragraph', align: 'left', indent: 0, children }));
  tree.children = tree.children.slice(0, index).concat(lines, tree.children.slice(index + 1));
  return title?.children ?? text(tree.data.title ?? name);
}

/** A heading that opens a part with no title, and outranks all its others, is in effect its title. */
function promoteSoleHeading(tree: Root, first: Block | undefined): void {
  if (first?.type !== 'heading' || first.number) return;
  const level = levelOf(first.division);
  const others = survey(tree).headings.filter((heading) => heading !== first);
  if (level <= 0 || others.some(({ division }) => levelOf(division) <= level)) return;
  first.division = 'chapter';
  delete first.design;
}

/** A part as it stands in the book. Manual pages, and chapters of its own, need no heading. */
export function asChapter(tree: Root, name: string, id: string, ids: Ids): Chapter {
  dropOwnApparatus(tree);
  dropOpeningBreaks(tree);
  const first = tree.children.find(takesSpace);
  promoteSoleHeading(tree, first);
  const opensItself =
    first?.type === 'manpage' ||
    (first?.type === 'group' && first.role === 'titlePage') ||
    (first?.type === 'heading' && levelOf(first.division) <= levelOf('chapter'));
  if (!opensItself) {
    const heading = bookHeading(takeTitle(tree, name), ids.claim(id));
    tree.children.unshift(heading);
  }
  const entries: ContentsEntry[] = [];
  let pageLevel = levelOf('section');
  for (const { node, page } of survey(tree).outline) {
    if (page) continue;
    if (node.type === 'manpage') {
      const children = text(node.section ? `${node.module}(${node.section})` : node.module);
      entries.push({ type: 'contentsEntry', level: pageLevel, target: node.id ?? '', children });
    } else if (node.depth <= LISTED_DEPTH && levelOf(node.division) <= levelOf('subsection')) {
      entries.push(entryFor(node, levelOf(node.division)));
      pageLevel = Math.max(levelOf(node.division) + 1, levelOf('section'));
    }
  }
  // A title's own sizes, boxes and line breaks do not belong in the contents.
  if (!opensItself && entries[0]) entries[0].children = text(plainText(entries[0]) || name);
  return { blocks: tree.children, entries };
}

/** The book's contents. Manual pages that follow a chapter must not seem to be its sections. */
export function bookEntries(chapters: readonly Chapter[]): ContentsEntry[] {
  let inChapter = false;
  return chapters.flatMap(({ entries }) => {
    const [first] = entries;
    if (!first) return [];
    const needsHead = inChapter && first.level > 0;
    inChapter = entries.some(({ level }) => level <= 0);
    return needsHead
      ? [{ ...first, level: 0, children: text('Manual Pages') }, ...entries]
      : entries;
  });
}
