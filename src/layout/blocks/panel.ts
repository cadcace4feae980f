import type { Block, Columns, Panel, Points } from '../../tree/types.ts';
import { isMark } from '../../tree/walk.ts';
import { emptyBox, LEFT_SHARE, type Box } from '../box.ts';
import { frameWidth } from '../../tree/frame-width.ts';
import { inFrame } from '../frame-sides.ts';
import { ColumnRun } from '../pages/columns.ts';
import { Galley } from '../pages/galley.ts';
import { heightOf, onBaseline, stack, type Stack } from '../pages/stack.ts';
import { boxed, leadingOf, type Scope } from '../scope.ts';
import { slice } from '../slice.ts';
import { setBlocks } from '../nested.ts';
import { flushWaiting } from './paragraph.ts';

const COLUMNS_SKIP = { size: 12, stretch: 4, shrink: 3 };
const NARROWEST_COLUMN: Points = 48;
/** A panel that is a block may break across pages if it is taller than this share of one. */
const TALL_PANEL = 0.5;

/** Sets blocks as one box, which hangs from its top. */
export function stackBlocks(nodes: readonly Block[], scope: Scope): Stack {
  const galley = new Galley(Infinity);
  setBlocks(nodes, scope, galley);
  flushWaiting(scope, galley);
  return stack(galley.finish(), scope.width);
}

/** The space that the author asked for at one end of a box. That of lists and displays is dropped. */
function spaceAt(nodes: readonly Block[]): Points | undefined {
  const end = nodes.findIndex((node) => node.type !== 'verticalSpace' && !isMark(node));
  const spaces = nodes
    .slice(0, Math.max(end, 0))
    .flatMap((node) =>
      node.type === 'verticalSpace' && !node.merges && !node.kept ? node.skip.size : [],
    );
  return spaces.length > 0
    ? Math.max(
        spaces.reduce((a, b) => a + b),
        0,
      )
    : undefined;
}

/** A box that starts or ends with a space has its edge there for a baseline. */
function stackWithEnds(nodes: readonly Block[], scope: Scope): Stack {
  const box = stackBlocks(nodes, scope);
  const [above, below] = [spaceAt(nodes), spaceAt(nodes.toReversed())];
  if (above !== undefined) {
    for (const item of box.items) item.y += above;
    box.depth += above;
    box.lastBaseline += above;
    box.firstBaseline = 0;
  }
  if (below !== undefined) box.lastBaseline = box.depth += below;
  return box;
}

/** The same in a box of a given height. Spaces that fill share the rest; else it is left below. */
function stackBlocksTo(nodes: readonly Block[], height: Points, scope: Scope): Stack {
  const galley = new Galley(Infinity);
  galley.anchorSpace();
  setBlocks(nodes, scope, galley);
  flushWaiting(scope, galley);
  const slabs = galley.finish();
  const first = slabs[1];
  if (first?.fill === 0 && nodes[0]?.type !== 'verticalSpace') first.space = 0;
  const order = slabs.reduce((highest, { fill }) => Math.max(highest, fill), 0);
  const filling = slabs.filter(({ fill }) => fill === order && order > 0);
  const spare = height - heightOf(slabs);
  for (const slab of filling) slab.space += spare / filling.length;
  const box = stack(slabs, scope.width);
  // A box that starts or ends with a space has its edge there for a baseline.
  box.firstBaseline = first?.space === 0 ? first.box.height : 0;
  if (order === 0) box.lastBaseline += spare;
  box.depth = height;
  return box;
}

export function panelBox(node: Panel, outer: Scope): Box {
  const room = outer.width - frameWidth(node.frame);
  const wanted = node.width ?? (outer.unbounded ? outer.job.layout.textWidth : room);
  const width = Math.max(Math.min(wanted, room), outer.style.font.quad);
  const scope = boxed(outer, width);
  const height = node.height && Math.min(node.height, outer.job.layout.paperHeight);
  const content =
    height === undefined
      ? stackWithEnds(node.children, scope)
      : stackBlocksTo(node.children, height, scope);
  content.width = Math.min(content.width, Math.max(wanted, 0));
  return inFrame(onBaseline(content, node.baseline, outer), node.frame);
}

/** Adds a box that a page break divides only if it is tall. */
export function addBox(box: Box, x: Points, scope: Scope, galley: Galley): void {
  const tall = !scope.boxed && box.height + box.depth > TALL_PANEL * scope.job.layout.textHeight;
  const pieces = tall ? slice(box) : [box];
  pieces.forEach((piece, i) => {
    if (i === 1 || (i > 0 && i === pieces.length - 1)) galley.keepWithNext();
    galley.line(piece, x, i === 0 ? leadingOf(scope) : 0);
  });
}

export function setPanel(node: Panel, scope: Scope, galley: Galley): void {
  const box = panelBox({ ...node, baseline: node.baseline ?? 'top' }, scope);
  galley.paragraphSpace(scope.parSkip);
  addBox(
    box,
    scope.left + (scope.width - box.width) * LEFT_SHARE[node.placement ?? 'left'],
    scope,
    galley,
  );
}

/** Adds what `set` makes, in balanced columns. It runs once the pages before are made. */
export function inColumns(
  { count: asked, gap: askedGap, rule }: Pick<Columns, 'count' | 'gap' | 'rule'>,
  outer: Scope,
  galley: Galley,
  set: (scope: Scope, galley: Galley) => void,
): void {
  const { layout } = outer.job;
  const gap = Math.min(askedGap ?? layout.columnSep, outer.width / 4);
  const count = Math.max(
    Math.min(Math.floor(asked), Math.floor(outer.width / (NARROWEST_COLUMN + gap))),
    1,
  );
  const width = (outer.width - (count - 1) * gap) / count;
  const scope = { ...outer, left: 0, width, inColumns: true };
  const shape = {
    count,
    width,
    gap,
    rule,
    topSkip: outer.style.font.choice.size,
    leading: leadingOf(outer),
  };
  const run = new ColumnRun(shape, () => {
    const inner = new Galley(layout.textHeight);
    inner.packWhenLong(scope.job.references.unsettled);
    set(scope, inner);
    flushWaiting(scope, inner);
    return inner.finish();
  });
  flushWaiting(outer, galley);
  galley.separate(COLUMNS_SKIP);
  if (outer.boxed || outer.inColumns) {
    while (!run.done) galley.abut(run.take(Infinity, true) as Box, outer.left);
  } else galley.abut(emptyBox(), outer.left).columns = run;
  galley.separate(COLUMNS_SKIP);
}

export function setColumns(node: Columns, outer: Scope, galley: Galley): void {
  inColumns(node, outer, galley, (scope, inner) => setBlocks(node.children, scope, inner));
}
