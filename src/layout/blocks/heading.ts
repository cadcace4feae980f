import type { SizeName } from '../../tree/layout.ts';
import { plainText } from '../../tree/plain-text.ts';
import type { Alignment, Division, Glue, Heading, Points } from '../../tree/types.ts';
import type { Galley } from '../pages/galley.ts';
import { sized, sizeOf, styled, tagged, type Scope } from '../scope.ts';
import { collect, collectText } from '../text/collect.ts';
import { gap, kern, naturalWidth, type Item } from '../text/items.ts';
import { setLines } from '../text/lines.ts';
import { addLines } from './paragraph.ts';

/** The standard classes' headings. Spaces are in x-heights of the text. */
const DESIGNS: Record<Division, { size: SizeName; before: number; after: number; level: number }> =
  {
    part: { size: 'huge', before: 4, after: 3, level: -1 },
    chapter: { size: 'Huge', before: 4, after: 3, level: 0 },
    section: { size: 'Large', before: 3.5, after: 2.3, level: 1 },
    subsection: { size: 'large', before: 3.25, after: 1.5, level: 2 },
    subsubsection: { size: 'normalsize', before: 3.25, after: 1.5, level: 3 },
    paragraph: { size: 'normalsize', before: 3.25, after: 1, level: 4 },
    subparagraph: { size: 'normalsize', before: 3.25, after: 1, level: 5 },
  };
const CHAPTER = { before: 50, between: 20, after: 40 };
export const SECTION_PENALTY = -300;
/** The levels of bookmarks that are not headings. A manual page ranks as a section. */
export const BOOKMARK_LEVELS = { manpage: 1, subtitle: 1.5, name: 9 };

export function bookmark(
  title: string,
  level: number,
  id: string | undefined,
  scope: Scope,
  galley: Galley,
): void {
  galley.pin({ type: 'bookmark', id: id ?? scope.job.references.newId(), title, level });
}

/** Lets `set` span the columns of a two-column document, at the top of a page. */
export function acrossColumns(scope: Scope, galley: Galley, set: (scope: Scope) => void): void {
  const { columns, textWidth } = scope.job.layout;
  if (columns === 1 || scope.boxed || scope.inColumns) return set(scope);
  galley.newPage('page');
  galley.wide = true;
  set({ ...scope, left: 0, width: textWidth });
  galley.wide = false;
}

function labelOf({ label, number, shownNumber }: Heading): string {
  return shownNumber ?? [label, number].filter(Boolean).join(' ');
}

function markHeading(node: Heading, scope: Scope, galley: Galley): void {
  const level = DESIGNS[node.division].level + (scope.subtitleWidth === undefined ? 0 : 2);
  const title = [node.number, node.shortTitle ?? plainText(node.children)]
    .filter(Boolean)
    .join(' ');
  if (node.runIn) galley.destination(node.id);
  else bookmark(title, level, node.id, scope, galley);
}

function addTitle(
  items: Item[],
  scope: Scope,
  galley: Galley,
  align: Alignment,
  firstIndent = 0,
  indent = 0,
): void {
  addLines(setLines(scope, items, { align, firstIndent, indent }), scope, galley, true);
  galley.keepWithNext();
}

/** A part or a chapter: "Chapter 1" on a line of its own, and the title below. */
function setOpening(
  node: Heading,
  scope: Scope,
  galley: Galley,
  between: Points,
  align: Alignment,
): void {
  if (node.design?.numberPlace === 'beside') return setSection(node, scope, galley);
  const large = scope.style.font.choice.size >= sizeOf(scope, 'Huge');
  const labelScope = sized(
    scope,
    Math.min(sizeOf(scope, large ? 'huge' : 'Large'), scope.style.font.choice.size),
  );
  markHeading(node, scope, galley);
  if (labelOf(node) !== '') {
    addTitle(collectText(labelOf(node), labelScope), labelScope, galley, align);
    galley.skip({ size: large ? between : 0.75 * between });
    galley.paragraphSpace(scope.parSkip);
  }
  addTitle(collect(node.children, scope), scope, galley, align);
}

function setChapter(node: Heading, scope: Scope, galley: Galley): void {
  const { design } = node;
  const part = node.division === 'part';
  galley.newPage(scope.job.layout.openRight ? 'oddPage' : 'page');
  acrossColumns(scope, galley, (wide) => {
    galley.pin({ type: 'opening' });
    galley.anchorSpace();
    if (part) galley.stretchToFill(1);
    else galley.skip(design?.before ?? { size: CHAPTER.before });
    galley.skip({ size: wide.parSkip.size + sizeOf(wide, 'small') });
    setOpening(node, wide, galley, CHAPTER.between, design?.align ?? (part ? 'center' : 'left'));
  });
  if (part) {
    galley.stretchToFill(1);
    galley.newPage('page');
  } else galley.skip(design?.after ?? { size: CHAPTER.after });
}

function setSection(node: Heading, scope: Scope, galley: Galley): void {
  const { quad } = scope.style.font;
  const label = labelOf(node);
  const number = label === '' ? [] : [...collectText(label, scope), kern(quad)];
  const items = number.concat(collect(node.children, scope));
  const indent =
    node.design?.indent ??
    (node.division === 'subparagraph' && node.runIn ? scope.job.layout.parIndent : 0);
  markHeading(node, scope, galley);
  if (node.runIn) {
    galley.runIn = { items: [...items, gap(quad)], indent };
    return;
  }
  const align = node.design?.align ?? 'left';
  const hang = align === 'left' ? Math.min(naturalWidth(number), scope.width / 3) : 0;
  addTitle(items, scope, galley, align, indent, indent + hang);
}

export function setHeading(node: Heading, outer: Scope, galley: Galley): void {
  const { division, design } = node;
  const standard = DESIGNS[division];
  const opens =
    !outer.boxed &&
    !outer.inColumns &&
    (division === 'chapter' || (division === 'part' && outer.job.layout.design !== 'article'));
  const size = sizeOf(outer, opens ? 'Huge' : standard.size);
  const face = styled(outer, { family: 'serif', weight: 'bold', shape: 'upright', size });
  const scope = tagged(design ? styled(face, design) : face, `H${node.depth}`);
  const ex = (times: number, stretch: number, shrink: number): Glue => {
    const { xHeight } = outer.style.font;
    return { size: times * xHeight, stretch: stretch * xHeight, shrink: shrink * xHeight };
  };
  if (opens) setChapter(node, scope, galley);
  else {
    galley.breakCost(SECTION_PENALTY);
    galley.clearsMargin = true;
    if (!galley.afterHeading) galley.separate(design?.before ?? ex(standard.before, 1, 0.2));
    galley.paragraphSpace(outer.parSkip);
    if (standard.level <= 0 || design?.numberPlace === 'above')
      setOpening(node, scope, galley, 0, design?.align ?? 'left');
    else setSection(node, scope, galley);
    if (node.runIn) return;
    galley.separate(design?.after ?? ex(standard.after, 0.2, 0));
  }
  galley.afterHeading = true;
}
