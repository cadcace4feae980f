// A finished box as an inline node.
import type { Alignment, Block, Box, Inline, Panel, Points } from '../../../tree/types.ts';
import { isMark } from '../../../tree/walk.ts';
import type { Style } from '../build/style.ts';
import type { Latex } from '../latex.ts';
import { canvasOf } from '../drawing/canvas.ts';
import { isByHand } from './by-hand.ts';
import { asFramed } from './frames.ts';
import { isInfinite, type Item, type TexBox } from './items.ts';
import { parameter } from './lists.ts';
import { isTabular } from './measure.ts';
import { extentOf, pack } from './pack.ts';
import { rounded } from './space-nodes.ts';

/** Makes the nodes of a list. It comes back here for the boxes in it. */
export interface ListSetter {
  line(items: readonly Item[], base: Style): Inline[];
  column(items: readonly Item[]): Block[];
}

function hasProse({ items }: TexBox): boolean {
  return items.some((item) => item.kind === 'blocks' && !item.blocks.every(isMark));
}

function alignmentOf({ align, items }: TexBox): Alignment {
  const gives = (item: Item | undefined): boolean =>
    item?.kind === 'glue' && item.skip.shrinkOrder > 0;
  if (align || !gives(items[0])) return align ?? 'left';
  return items.length > 1 && gives(items.at(-1)) ? 'center' : 'right';
}

function lineNode(latex: Latex, box: TexBox, base: Style, setter: ListSetter): Box {
  const width = box.spread ? pack(latex, box).width : box.to;
  const items =
    width === 0 ? box.items.filter((item) => !isInfinite(item) || item.skip.width) : box.items;
  const children = setter.line(items, base);
  if (width === undefined) return { type: 'box', children };
  const node: Box = { type: 'box', width: rounded(width), align: alignmentOf(box), children };
  const isSpaced = (item: Item): boolean =>
    item.kind === 'text' &&
    item.pieces.some(({ node: each }) => each.type === 'text' && each.value.includes(' '));
  if (!box.align && width > 0 && !box.items.some(isInfinite) && items.some(isSpaced))
    node.justify = true;
  return node;
}

/** The width of the paragraphs in a vertical box, if that is not the width of the line around. */
function ownMeasure(latex: Latex, { items }: TexBox): Points | undefined {
  const hsize = items.findLast((item) => item.kind === 'blocks')?.hsize;
  return hsize === parameter(latex, 'dimen', 'hsize') ? undefined : hsize;
}

/** Whether the items of a vertical box would look the same without the box around them. */
export function isPlainColumn(latex: Latex, box: TexBox): boolean {
  if (!box.isVertical || box.to !== undefined || box.given || ownMeasure(latex, box) !== undefined)
    return false;
  const has = (kind: Item['kind']): boolean => box.items.some((item) => item.kind === kind);
  // Its rules are only as long as its widest line.
  const isRuled = has('rule') && has('box') && !hasProse(box);
  if (isRuled && (asFramed(box) || pack(latex, box).width < parameter(latex, 'dimen', 'hsize')))
    return false;
  return !isByHand(latex, box);
}

/** Rules and spaces alone are as wide as the line around. */
function naturalWidth(latex: Latex, box: TexBox): Points | undefined {
  const { width } = pack(latex, box);
  return width > 0 || box.items.some((item) => item.kind === 'box') ? width : undefined;
}

function columnNode(latex: Latex, box: TexBox, base: Style, setter: ListSetter): Box | Panel {
  const lines = box.items.filter((item) => item.kind === 'box');
  const [only] = lines;
  const isLine =
    lines.length === 1 && box.items.every((item) => item.kind !== 'rule' && item.kind !== 'blocks');
  if (only && isLine && !only.box.isVertical) {
    // A vertical box around one line only moves it up or down.
    const node = lineNode(latex, only.box, base, setter);
    const isMoved = box.items.length > 1 || box.to !== undefined || box.baseline === 'middle';
    const isOnAxis = latex.tree.top.kind === 'math' && box.baseline === 'middle';
    if (!isMoved || isOnAxis) return node;
    const { height, depth, entries } = pack(latex, box);
    const raise = rounded(entries.find(({ item }) => item === only)?.y ?? 0);
    return { ...node, ...(raise && { raise }), height: rounded(height), depth: rounded(depth) };
  }
  if (lines.length === 0 && !hasProse(box) && box.items.every((item) => item.kind !== 'rule')) {
    const { height, depth } = extentOf(latex, box);
    const marks = setter.column(box.items.filter((item) => item.kind === 'blocks')).filter(isMark);
    return {
      type: 'box',
      ...((height || depth) && { height: rounded(height), depth: rounded(depth) }),
      children: marks,
    };
  }
  const panel: Panel = {
    type: 'panel',
    baseline: box.baseline,
    children: setter.column(box.items),
  };
  const solid = panel.children.filter((block) => block.type !== 'verticalSpace');
  if (
    box.to !== undefined &&
    box.baseline === 'top' &&
    solid.length === 1 &&
    isTabular(panel.children[0])
  ) {
    const { height, depth } = pack(latex, box);
    return {
      type: 'box',
      height: rounded(height),
      depth: rounded(Math.max(depth, 0)),
      children: [panel.children[0]],
    };
  }
  const isTable = panel.children.every((block) => block.type === 'table');
  const width = hasProse(box) && !isTable ? ownMeasure(latex, box) : naturalWidth(latex, box);
  // A little more than was measured, or a line that just fits would break.
  if (width !== undefined) panel.width = rounded(width + (hasProse(box) && !isTable ? 0 : 0.005));
  if (box.to !== undefined) panel.height = rounded(Math.max(box.to, 0));
  else if (box.spread) panel.height = rounded(pack(latex, box).height + pack(latex, box).depth);
  return panel;
}

/** Nothing for a box that is empty and takes no room. */
export function boxNode(
  latex: Latex,
  box: TexBox,
  raise: Points,
  base: Style,
  setter: ListSetter,
): Inline | undefined {
  if (isByHand(latex, box)) {
    const canvas = canvasOf(latex, box, raise);
    if (canvas.children.length > 0) return canvas;
    const { width, height, depth } = canvas;
    return width || height || depth
      ? { type: 'box', width, height, depth, children: [] }
      : undefined;
  }
  const framed = asFramed(box);
  const inside = framed && columnNode(latex, framed.content, base, setter);
  let node = inside
    ? { ...inside, frame: framed.frame }
    : (box.isVertical ? columnNode : lineNode)(latex, box, base, setter);
  const { width, height, depth } = box.given ?? {};
  if (box.given || raise !== 0) {
    const isSettled =
      node.type === 'panel' ||
      node.height !== undefined ||
      (width !== undefined && node.width !== undefined);
    const outer: Box = isSettled ? { type: 'box', children: [node] } : (node as Box);
    if (width !== undefined) Object.assign(outer, { width: rounded(width), align: 'left' });
    if (height !== undefined) outer.height = rounded(Math.max(height + raise, 0));
    if (depth !== undefined) outer.depth = rounded(Math.max(depth - raise, 0));
    if (raise !== 0) outer.raise = rounded(raise);
    node = outer;
  }
  const takesRoom = node.width || node.height || (node.type === 'box' && node.depth);
  return node.children.length > 0 || takesRoom ? node : undefined;
}
