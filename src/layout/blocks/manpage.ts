// The design of manpage.sty.
import { INCH } from '../../tree/layout.ts';
import { plainText } from '../../tree/plain-text.ts';
import type {
  Inline,
  Manpage,
  PageStyle,
  RunningLine,
  SideHead,
  SideSection,
} from '../../tree/types.ts';
import type { Galley } from '../pages/galley.ts';
import { boxed, leadingOf, narrowed, sizeOf, styled, tagged, type Scope } from '../scope.ts';
import { collect } from '../text/collect.ts';
import { naturalWidth } from '../text/items.ts';
import { setLines } from '../text/lines.ts';
import { bookmark, BOOKMARK_LEVELS, SECTION_PENALTY } from './heading.ts';
import { setBlocks } from '../nested.ts';
import { addLines, flushWaiting } from './paragraph.ts';

const LABEL_WIDTH = 1.2 * INCH;
/** The style sets each subtitle in a table, whose padding indents it. */
const SUBTITLE_INSET = 6;
const ITEM_SEP = { size: 5, stretch: 2, shrink: 2 };
const PAR_SEP = { size: 10, stretch: 2, shrink: 2 };
const RULE = 1;
const HEAD_INSET: Inline = { type: 'space', width: 7.3, kept: true };

function text(value: string | undefined): Inline[] {
  return value ? [{ type: 'text', value }] : [];
}

function slanted(value: string | undefined): Inline[] {
  return [{ type: 'styled', shape: 'slanted', children: text(value) }];
}

function pageStyleOf({ title, module, section, version, date }: Manpage): PageStyle {
  const name = text(section ? `${module}(${section})` : module);
  const head: RunningLine = {
    left: [HEAD_INSET, ...name],
    center: text(title),
    right: [...name, HEAD_INSET],
    rule: RULE,
  };
  const foot = (left: string | undefined, right: string | undefined): RunningLine => ({
    left: [HEAD_INSET, ...slanted(left)],
    center: [{ type: 'pageField', field: 'number' }],
    right: [...slanted(right), HEAD_INSET],
    rule: RULE,
  });
  return {
    type: 'pageStyle',
    scope: 'onward',
    odd: { head, foot: foot(version, date) },
    even: { head, foot: foot(date, version) },
  };
}

/** The scope of the text beside subtitles. */
function besideSubtitles(outer: Scope): Scope {
  if (outer.subtitleWidth !== undefined) return outer;
  const scope = narrowed(outer, LABEL_WIDTH + outer.style.font.quad / 2);
  return { ...scope, subtitleWidth: scope.left - outer.left, parSkip: PAR_SEP, listDepth: 1 };
}

export function setManpage(node: Manpage, outer: Scope, galley: Galley): void {
  const scope = besideSubtitles(tagged(outer, 'Sect'));
  galley.newPage('page');
  galley.pin(pageStyleOf(node));
  bookmark(
    node.section ? `${node.module}(${node.section})` : node.module,
    BOOKMARK_LEVELS.manpage,
    node.id,
    scope,
    galley,
  );
  setBlocks(node.children, scope, galley);
  flushWaiting(scope, galley);
  galley.newPage('page');
}

export function setSubtitle(node: SideHead, outer: Scope, galley: Galley): void {
  const room = outer.subtitleWidth ?? 0;
  const face = styled(tagged(outer, 'H2'), {
    family: 'serif',
    weight: 'bold',
    shape: 'upright',
    size: sizeOf(outer, 'large'),
  });
  const items = collect(node.children, face);
  const x = outer.left - room + SUBTITLE_INSET;
  const width = naturalWidth(items);
  if (node.above || width > room - 2 * SUBTITLE_INSET) {
    const scope = { ...face, left: x, width: outer.left + outer.width - x };
    galley.clearsMargin = true;
    addLines(setLines(scope, items, { align: 'left' }), scope, galley, true);
    galley.keepWithNext();
    galley.paragraphSpace({ size: PAR_SEP.size / 2 });
    galley.afterHeading = true;
    return;
  }
  for (const { box } of setLines(boxed(face, room), items, { align: 'left' }))
    galley.sideHeads.push({ box, x, leading: leadingOf(face) });
}

export function setSideSection(node: SideSection, outer: Scope, galley: Galley): void {
  const scope = besideSubtitles(tagged(outer, 'Sect'));
  const [head] = node.children;
  flushWaiting(scope, galley);
  // A signature with no description may end a section.
  if (galley.afterSignature) galley.dropSpace();
  galley.afterSignature = false;
  galley.breakCost(SECTION_PENALTY);
  galley.separate(ITEM_SEP);
  galley.paragraphSpace(PAR_SEP, true);
  bookmark(
    head?.type === 'sideHead' ? plainText(head.children) : '',
    BOOKMARK_LEVELS.subtitle,
    node.id,
    scope,
    galley,
  );
  setBlocks(node.children, scope, galley);
  flushWaiting(scope, galley);
}
