import type { Contents, ContentsEntry, Points } from '../../tree/types.ts';
import { include } from '../box.ts';
import type { Galley } from '../pages/galley.ts';
import { sizeOf, styled, tagged, type Scope } from '../scope.ts';
import { collect, linked, pageNumber } from '../text/collect.ts';
import { fixedWord, isForced, isUnseen, kern, type Item } from '../text/items.ts';
import { setLines, trimmed } from '../text/lines.ts';
import { setLine } from '../text/set-line.ts';
import { wordSpace } from '../text/words.ts';
import { SECTION_PENALTY } from './heading.ts';
import { addLines } from './paragraph.ts';

/** In ems: the room for the numbers of each rank, from the highest, and for the page's. */
const NUMBER_WIDTHS = [1.5, 2.3, 3.2, 4.1, 5, 6];
const NUMBER_GAP = 0.6;
const PAGE_WIDTH = 1.8;

/** 0 for the bold entries: the chapters, or in an article the sections. Parts are below 0. */
function rankOf({ level }: ContentsEntry, { list }: Contents, topLevel: number): number {
  if (list !== 'toc') return 1;
  return level < 0 ? -1 : Math.min(level - topLevel, NUMBER_WIDTHS.length - 1);
}

function entryScope(scope: Scope, rank: number): Scope {
  return rank > 0
    ? scope
    : styled(scope, { weight: 'bold', size: rank < 0 ? sizeOf(scope, 'large') : undefined });
}

function setEntry(
  entry: ContentsEntry,
  outer: Scope,
  galley: Galley,
  indent: Points,
  numberWidth: Points,
  dotted: boolean,
): void {
  const style = linked(tagged(outer, 'TOCI').style, `#${entry.target}`);
  const pageWidth = PAGE_WIDTH * style.font.quad;
  const scope = { ...outer, style, width: outer.width - pageWidth };
  const title = trimmed(collect(entry.children, scope))
    .filter((item) => !isUnseen(item))
    .map((item) => (isForced(item) ? wordSpace(style.font) : item));
  const number = entry.number ? fixedWord(entry.number, style) : undefined;
  const lead: Item[] = number
    ? [number, kern(Math.max(numberWidth - number.width, style.font.space))]
    : [];
  const leader = {
    ...kern(0),
    fill: 2,
    leader: dotted ? ({ pattern: 'dots', style } as const) : undefined,
  };
  const shape = {
    firstIndent: indent,
    indent: indent + (number ? numberWidth : style.font.quad),
    align: 'left',
  } as const;
  const lines = setLines(scope, lead.concat(title, [leader]), shape);
  const page = setLine(scope.job, [pageNumber(scope, style, entry.target)], {
    indent: 0,
    width: pageWidth,
    align: 'right',
    last: true,
  });
  const last = lines.at(-1);
  if (last) include(last.box, page, scope.width, 0);
  addLines(lines, scope, galley, true);
}

export function setContents(node: Contents, outer: Scope, galley: Galley): void {
  const scope = tagged(outer, 'TOC');
  const em = scope.style.font.quad;
  const chapters =
    scope.job.layout.design !== 'article' || node.children.some(({ level }) => level === 0);
  const ranks = node.children.map((entry) => rankOf(entry, node, chapters ? 0 : 1));
  const widths = NUMBER_WIDTHS.map((width) => width * em);
  node.children.forEach(({ number }, i) => {
    const rank = ranks[i] as number;
    if (!number || rank < 0) return;
    const needed = entryScope(scope, rank).style.font.shape(number).width + NUMBER_GAP * em;
    widths[rank] = Math.min(Math.max(widths[rank] as Points, needed), scope.width / 4);
  });
  const nested = ranks.some((rank) => rank > 0);
  node.children.forEach((entry, i) => {
    const rank = ranks[i] as number;
    if (rank <= 0) {
      galley.breakCost(SECTION_PENALTY / 2);
      galley.separate({ size: (rank < 0 ? 2.25 : nested ? 1 : 0.6) * em, stretch: 1 });
    }
    const indent = widths.slice(0, Math.max(rank, 0)).reduce((sum, width) => sum + width, 0);
    setEntry(
      entry,
      entryScope(scope, rank),
      galley,
      Math.min(indent, scope.width / 3),
      widths[rank] ?? 2.5 * em,
      rank > 0,
    );
    if (rank <= 0 && (ranks[i + 1] ?? rank) > rank) galley.keepWithNext();
  });
}
