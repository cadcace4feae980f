import type { Inline, Paragraph, Points } from '../../tree/types.ts';
import { isMark } from '../../tree/walk.ts';
import { emptyBox } from '../box.ts';
import type { Galley } from '../pages/galley.ts';
import { leadingOf, narrowed, NO_SPACE, sized, tagged, type Scope } from '../scope.ts';
import { collect } from '../text/collect.ts';
import { isForced, isUnseen, naturalWidth, type Item } from '../text/items.ts';
import { setLines, trimmed, type Line } from '../text/lines.ts';
import { setBlocks } from '../nested.ts';

const BROKEN_WORD_PENALTY = 100;
/** In ems. */
const NARROWEST_JUSTIFIED = 16;
const NARROWEST_JUSTIFIED_BOX = 8;
/** A table of more rows than this is a block even where it stands alone in a paragraph. */
const LONG_TABLE = 12;

/** Adds lines so that neither the first nor the last is ever alone on a page. */
export function addLines(
  lines: readonly Line[],
  scope: Scope,
  galley: Galley,
  together = false,
): void {
  const leading = leadingOf(scope);
  lines.forEach(({ box, skip, hyphenated }, i) => {
    galley.line(box, scope.left, leading);
    if (skip !== 0) galley.skip({ size: skip });
    if (i === lines.length - 1) return;
    if (together || i === 0 || i === lines.length - 2) galley.keepWithNext();
    else if (hyphenated) galley.breakCost(BROKEN_WORD_PENALTY);
  });
}

/** Gives a run-in heading or label a line of its own, as no paragraph follows it. */
export function flushRunIn(scope: Scope, galley: Galley): void {
  const { runIn } = galley;
  if (!runIn) return;
  galley.runIn = undefined;
  addLines(
    setLines(scope, runIn.items, { firstIndent: runIn.indent, align: 'left' }),
    scope,
    galley,
    true,
  );
  galley.keepWithNext();
}

/** Sets whatever still waits for a line, as none will come. */
export function flushWaiting(scope: Scope, galley: Galley): void {
  if (galley.runIn) {
    flushRunIn(scope, galley);
    galley.allowBreak();
  } else if (galley.sideHeads.length + galley.labels.length > 0)
    galley.line(emptyBox(), scope.left, leadingOf(scope));
}

function isBlank(node: Inline): boolean {
  return node.type === 'text' && node.value.trim() === '';
}

/** A long table breaks between its rows and repeats its head, which a box in a line cannot. */
function setLoneTable(node: Paragraph, scope: Scope, galley: Galley): boolean {
  const table = node.children.find((child) => child.type === 'table');
  if (!table || table.children.length <= LONG_TABLE || galley.runIn) return false;
  if (!node.children.every((child) => child === table || isMark(child) || isBlank(child)))
    return false;
  setBlocks(node.children.filter(isMark), scope, galley);
  setBlocks([{ ...table, placement: node.align ?? 'left' }], scope, galley);
  return true;
}

/** A paragraph of marks alone prints nothing. Its marks go with what follows. */
function passOnPins(items: readonly Item[], galley: Galley): void {
  for (const item of items) {
    if (item.kind !== 'inset') continue;
    for (const inner of item.box.items) if (inner.kind === 'pin') galley.pin(inner.event);
  }
}

/** Justified type needs room for its spaces to vary. */
export function raggedIfNarrow(scope: Scope): 'left' | undefined {
  // A box whose size the document may have measured keeps TeX's lines as long as it can.
  const isOwnBox = scope.boxed && !scope.inTable && !scope.inMargin;
  const ems = scope.width / scope.style.font.choice.size;
  return ems < (isOwnBox ? NARROWEST_JUSTIFIED_BOX : NARROWEST_JUSTIFIED) ? 'left' : undefined;
}

/** TeX lets a row of boxes reach into the margin rather than break it, and so the row keeps its sense. */
function widenedForBoxes(scope: Scope, items: readonly Item[], indent: Points): Scope {
  if (
    scope.boxed ||
    scope.inColumns ||
    items.some((item) => item.kind === 'word' || isForced(item))
  )
    return scope;
  const { paperWidth, textWidth, left, evenLeft, columns } = scope.job.layout;
  const spare =
    columns > 1
      ? 0
      : textWidth -
        scope.left -
        scope.width +
        (paperWidth - textWidth - Math.max(left, evenLeft)) / 2;
  const width = indent + naturalWidth(items) + 0.01;
  return width > scope.width && width <= scope.width + spare ? { ...scope, width } : scope;
}

export function setParagraph(node: Paragraph, outer: Scope, galley: Galley): void {
  let scope = sized(outer, node.size);
  if (node.leading !== undefined) scope = { ...scope, leading: node.leading };
  if (node.leftSkip || node.rightSkip)
    scope = narrowed(scope, node.leftSkip ?? 0, node.rightSkip ?? 0);
  if (setLoneTable(node, scope, galley)) return;
  // A first line hangs out by what the others are set in, which is less where there is little room.
  const setIn = scope.left - outer.left;
  const hangs = (node.indent ?? 0) < 0 && (node.leftSkip ?? 0) > 0;
  const own = hangs
    ? Math.min((node.indent ?? 0) + (node.leftSkip ?? 0) - setIn, 0)
    : (node.indent ?? 0);
  const widest = hangs ? { ...scope, width: scope.width - own } : scope;
  let items = trimmed(collect(node.children, tagged(widest, 'P')));
  if (items.every((item) => isUnseen(item) || (item.kind === 'penalty' && !isForced(item))))
    return passOnPins(items, galley);
  const { runIn } = galley;
  galley.runIn = undefined;
  if (runIn) items = runIn.items.concat(items);
  const indent = runIn?.indent ?? galley.itemIndent ?? (galley.afterSignature ? 0 : own);
  const firstIndent = Math.max(
    Math.min(indent, scope.width / 2),
    -scope.left - scope.job.layout.left / 2,
  );
  galley.paragraphSpace(
    node.continues ? NO_SPACE : node.parSkip === undefined ? scope.parSkip : { size: node.parSkip },
  );
  if (!node.align) scope = widenedForBoxes(scope, items, firstIndent);
  addLines(
    setLines(scope, items, { firstIndent, align: node.align ?? raggedIfNarrow(scope) }),
    scope,
    galley,
  );
}
