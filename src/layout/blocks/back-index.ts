import type { Index, IndexEntry, IndexGroup, Locator, Points } from '../../tree/types.ts';
import type { Galley } from '../pages/galley.ts';
import { restyle, sized, sizeOf, styled, tagged, type Scope, type Style } from '../scope.ts';
import { collect, collectText, linked, pageNumber } from '../text/collect.ts';
import {
  fixedWord,
  gap,
  kern,
  naturalWidth,
  penalty,
  type Item,
  type Word,
} from '../text/items.ts';
import { setLines, trimmed } from '../text/lines.ts';
import { withHyphens, withNameBreaks, withPunctuationBreaks } from '../text/split-words.ts';
import { sizeToFit, SMALLEST_NAME } from './margin-notes.ts';
import { inColumns } from './panel.ts';
import { addLines } from './paragraph.ts';

/** In ems. */
const LEVEL_INDENT = 1.1;
const HANGING_INDENT = 2.2;
const BEFORE_NUMBERS_PENALTY = 60;
const ROLE_RANK = { plain: 0, use: 0, description: 1, definition: 2 };

/** One locator for each page, the most telling. Targets on no finished page cannot be merged. */
function merged(locators: readonly Locator[], { job }: Scope): Locator[] {
  const kept = new Map<string, Locator>();
  for (const locator of locators) {
    const { byPage, target, label, until, role } = locator;
    const page = job.references.labels.get(target);
    const place = byPage ? `page ${page ?? `of ${label}`}` : label;
    const key = until ? `${place} ${until.target}` : place;
    const earlier = kept.get(key);
    if (!earlier || ROLE_RANK[role] > ROLE_RANK[earlier.role]) kept.set(key, locator);
  }
  return [...kept.values()];
}

function locatorItems(locator: Locator, scope: Scope): Item[] {
  const { role, byPage, until } = locator;
  let style: Style = scope.style;
  if (role === 'description') style = restyle(scope.job, style, { shape: 'italic' });
  if (role === 'definition') style = { ...style, stroke: 'under' };
  const number = ({ target, label }: Pick<Locator, 'target' | 'label'>): Word => {
    const own = linked(style, `#${target}`, scope.job.theme.colors.link);
    return byPage ? pageNumber(scope, own, target) : fixedWord(label, own);
  };
  const first = number(locator);
  const last = until && number(until);
  if (!last || (last.shaped.text === first.shaped.text && !last.pageOf)) return [first];
  return [first, fixedWord('–', scope.style), last];
}

/** An entry's text, in smaller type if a name in it would else be cut inside one of its words. */
function entryItems(entry: IndexEntry, scope: Scope, firstRoom: Points, room: Points): Item[] {
  const items = trimmed(collect(entry.children, scope));
  if (naturalWidth(items) <= firstRoom) return items;
  const pieces = withNameBreaks(withPunctuationBreaks(withHyphens(items)), room);
  const size = sizeToFit(pieces, scope, room);
  if (size >= scope.style.font.choice.size) return items;
  return trimmed(collect(entry.children, sized(scope, Math.max(size, SMALLEST_NAME))));
}

function setEntry(
  entry: IndexEntry,
  dotted: boolean,
  outer: Scope,
  galley: Galley,
  base: number,
): void {
  const scope = tagged(outer, 'P');
  const { style } = scope;
  const { quad, space } = style.font;
  const firstIndent = (entry.level + base) * LEVEL_INDENT * quad;
  const indent = Math.min(Math.max(HANGING_INDENT * quad, firstIndent + quad), scope.width / 2);
  // A comma may follow the text.
  const items = entryItems(
    entry,
    scope,
    scope.width - firstIndent - space,
    scope.width - indent - space,
  );
  merged(entry.locators, scope).forEach((locator, i) => {
    if (i > 0 || !dotted) items.push(fixedWord(',', style), gap(space));
    else
      items.push(penalty(BEFORE_NUMBERS_PENALTY), {
        ...kern(space),
        fill: 2,
        leader: { pattern: 'dots', style },
      });
    items.push(...locatorItems(locator, scope));
  });
  addLines(
    setLines(scope, items, { firstIndent, indent, align: 'left', rightAfterLeaders: true }),
    scope,
    galley,
  );
}

function setGroup(
  group: IndexGroup,
  node: Index,
  dotted: boolean,
  scope: Scope,
  galley: Galley,
): void {
  const { quad } = scope.style.font;
  const history = node.kind === 'changes';
  galley.breakCost(-100);
  galley.separate({ size: history ? quad / 2 : quad, stretch: 2 });
  if (group.title !== '') {
    const face = styled(tagged(scope, 'P'), { weight: 'bold' });
    addLines(
      setLines(face, collectText(group.title, face), {
        align: dotted && !history ? 'center' : 'left',
      }),
      face,
      galley,
    );
    galley.keepWithNext();
  }
  group.children.forEach((entry, i) => {
    setEntry(entry, dotted, scope, galley, history ? 1 : 0);
    if ((group.children[i + 1]?.level ?? 0) > entry.level) galley.keepWithNext();
  });
}

export function setIndex(node: Index, outer: Scope, galley: Galley): void {
  if (node.children.length === 0) return;
  // An ordinary index has commas before its page numbers; doc's has leaders.
  const dotted =
    node.kind !== 'index' ||
    node.columns > 2 ||
    node.children.some((group) =>
      group.children.some((entry) => entry.locators.some(({ byPage }) => !byPage)),
    );
  const count = Math.ceil(node.columns / outer.job.layout.columns);
  const small = sized(tagged(outer, 'Index'), sizeOf(outer, 'small'));
  inColumns({ count }, small, galley, (scope, inner) => {
    for (const group of node.children) setGroup(group, node, dotted, scope, inner);
  });
}
