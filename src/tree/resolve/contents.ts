import type { VFile } from 'vfile';
import { plainText } from '../plain-text.ts';
import type { Contents, ContentsEntry, Node } from '../types.ts';
import { copyCounter } from './copies.ts';
import { levelOf } from './headings.ts';
import { type Ids, titleId } from './ids.ts';
import { quote } from './quote.ts';
import { headingBefore, type Survey } from './survey.ts';

const MAIN_LIST = 'toc';

/** The marks of the whole document, or of the division that a partial list stands in. */
function marksFor(
  { contentsMarks, marksBefore }: Survey,
  contents: Contents,
): Survey['contentsMarks'] {
  const { within } = contents;
  if (within === undefined) return contentsMarks;
  const place = marksBefore.get(contents) ?? 0;
  const opens = contentsMarks.map(({ node }) => node.list === MAIN_LIST && node.level <= within);
  const end = opens.indexOf(true, place);
  return contentsMarks.slice(
    opens.slice(0, place).lastIndexOf(true) + 1,
    end < 0 ? undefined : end,
  );
}

function markedEntries(found: Survey, contents: Contents, ids: Ids): ContentsEntry[] {
  const { list, depth, within } = contents;
  return marksFor(found, contents)
    .filter(({ node }) => node.list === list)
    .flatMap(({ node: { level, number, title, depth: deepest = depth }, host }) => {
      const target = ids.of(host, titleId(plainText(title)));
      if (level > (within === undefined ? deepest : depth)) return [];
      return {
        type: 'contentsEntry',
        level,
        ...(number && { number }),
        target,
        children: quote(title),
      };
    });
}

/** The headings and manual pages, each page one level below the heading before it. */
function outlineEntries(found: Survey): ContentsEntry[] {
  const ownHeadings = new Set<Node | undefined>(
    found.contents.map((contents) => contents.siblings[headingBefore(contents) ?? -1]),
  );
  const entries: ContentsEntry[] = [];
  let pageLevel = levelOf('section');
  for (const { node, page } of found.outline) {
    if (page || ownHeadings.has(node)) continue;
    const entry = { type: 'contentsEntry', target: node.id as string } as const;
    if (node.type === 'manpage') {
      const value = node.section ? `${node.module}(${node.section})` : node.module;
      entries.push({ ...entry, level: pageLevel, children: [{ type: 'text', value }] });
    } else {
      const { number, division, children } = node;
      const level = levelOf(division);
      entries.push({ ...entry, level, ...(number && { number }), children: quote(children) });
      pageLevel = level + 1;
    }
  }
  return entries;
}

export function fillContents(found: Survey, ids: Ids, file: VFile): void {
  const counted = copyCounter(file);
  const isMarked = found.contentsMarks.some(({ node }) => node.list === MAIN_LIST);
  for (const { node } of found.contents) {
    const entries =
      node.list === MAIN_LIST && !isMarked
        ? outlineEntries(found).filter((entry) => entry.level <= node.depth)
        : markedEntries(found, node, ids);
    node.children = counted(entries);
  }
}
