// Works out the size of a box and the places of its items, by TeX's rules, when first asked.
import type { Extent, Points } from '../../../tree/types.ts';
import { POINT } from '../../tex/numbers.ts';
import type { Latex } from '../latex.ts';
import { IGNORED_DEPTH, type Item, type LineSpacing, type TexBox } from './items.ts';
import { measureBlocks, measureText } from './measure.ts';

/** An item with the room that it takes, around its reference point. y grows upward. */
export interface Entry extends Extent {
  item: Item;
  x: Points;
  y: Points;
  /** Its word spaces have stretched or shrunk. */
  isJustified?: boolean;
}

export interface Packed extends Extent {
  entries: Entry[];
  badness: number;
  /** What `\prevdepth` is at the end of a vertical list. */
  prevDepth: Points;
}

interface Flex {
  stretch: Points;
  stretchOrder: number;
  shrink: Points;
  shrinkOrder: number;
}

/** In ems: the height that `\vcenter` centres on. */
const AXIS = 0.25;
const [WORST_BADNESS, OVERFULL] = [10_000, 1_000_000];
const LEFT_SHARE = { left: 0, center: 0.5, right: 1 };

/** By its list, which a box shares with those that `\wd` and its like make of it. */
const known = new WeakMap<readonly Item[], Packed>();

function flexOf(latex: Latex, item: Item): Flex | undefined {
  if (item.kind === 'text')
    return { ...measureText(latex, item.pieces), stretchOrder: 0, shrinkOrder: 0 };
  if (item.kind !== 'glue') return undefined;
  return { ...item.skip, stretch: item.skip.stretch / POINT, shrink: item.skip.shrink / POINT };
}

/** How much each item grows for the list to grow by `excess`. */
function distribute(
  latex: Latex,
  items: readonly Item[],
  excess: Points,
): [Points[], badness: number] {
  if (excess === 0) return [[], 0];
  const flexes = items.map((item): [Points, number] => {
    const flex = flexOf(latex, item);
    if (!flex) return [0, 0];
    return excess > 0 ? [flex.stretch, flex.stretchOrder] : [flex.shrink, flex.shrinkOrder];
  });
  const totals = [0, 0, 0, 0];
  for (const [amount, order] of flexes) totals[order] = (totals[order] ?? 0) + amount;
  const order = totals.findLastIndex((total) => total !== 0);
  const ratio = excess / (totals[order] ?? 0);
  if (order < 0) return [[], excess > 0 ? WORST_BADNESS : OVERFULL];
  const isOverfull = order === 0 && ratio < -1;
  const badness = order > 0 ? 0 : Math.min(Math.round(100 * Math.abs(ratio) ** 3), WORST_BADNESS);
  const growths = flexes.map(([amount, own]) =>
    own === order ? amount * (isOverfull ? -1 : ratio) : 0,
  );
  return [growths, isOverfull ? OVERFULL : badness];
}

function entryInLine(latex: Latex, item: Item): Entry {
  const entry = { item, x: 0, y: 0, width: 0, height: 0, depth: 0 };
  if (item.kind === 'box') return { ...entry, ...extentOf(latex, item.box), y: -item.shift };
  if (item.kind === 'kern') entry.width = item.width;
  else if (item.kind === 'rule')
    Object.assign(entry, {
      width: item.width ?? 0,
      height: item.height ?? 0,
      depth: item.depth ?? 0,
    });
  else if (item.kind === 'glue') {
    if (item.leaders) Object.assign(entry, entryInLine(latex, item.leaders.filler), { item });
    entry.width = item.skip.width / POINT;
  } else if (item.kind === 'text') {
    const { width, height, depth } = measureText(latex, item.pieces);
    const first = item.pieces[0]?.node;
    Object.assign(entry, { width: first?.type === 'drawing' ? first.width : width, height, depth });
  }
  return entry;
}

function packLine(latex: Latex, box: TexBox): Packed {
  const entries = box.items.map((item) => entryInLine(latex, item));
  let [natural, height, depth] = [0, 0, 0];
  for (const entry of entries) {
    natural += entry.width;
    height = Math.max(height, entry.height + entry.y);
    depth = Math.max(depth, entry.depth - entry.y);
  }
  const width = box.to ?? natural + (box.spread ?? 0);
  const isAligned =
    box.align && !box.items.some((item) => item.kind === 'glue' && item.skip.stretchOrder > 1);
  const [growths, badness] = isAligned ? [[], 0] : distribute(latex, box.items, width - natural);
  let x = isAligned && box.align ? (width - natural) * LEFT_SHARE[box.align] : 0;
  entries.forEach((entry, i) => {
    entry.x = x;
    x += entry.width += growths[i] ?? 0;
    if (growths[i]) entry.isJustified = true;
    const rule = entry.item.kind === 'glue' ? entry.item.leaders?.filler : entry.item;
    if (rule?.kind === 'rule')
      [entry.height, entry.depth] = [rule.height ?? height, rule.depth ?? depth];
  });
  return { width, height, depth, entries, badness, prevDepth: 0 };
}

export function interline(
  spacing: LineSpacing | undefined,
  prevDepth: Points,
  height: Points,
): Points {
  if (!spacing || prevDepth <= IGNORED_DEPTH) return 0;
  const space = spacing.baselineSkip - prevDepth - height;
  return space < spacing.limit ? spacing.lineSkip : space;
}

/** The items of a vertical list one below the other, with `y` the distance from the top. */
export function stackItems(
  latex: Latex,
  items: readonly Item[],
  growths: readonly Points[] = [],
): Packed & { firstHeight: Points } {
  let [y, depth, width, prevDepth] = [0, 0, 0, IGNORED_DEPTH];
  let firstHeight: Points | undefined;
  const entries = items.map((item, i) => {
    let entry: Entry = { item, x: 0, y, width: 0, height: 0, depth: 0 };
    let [above, first] = [0, 0];
    const blocks = item.kind === 'blocks' ? measureBlocks(latex, item) : undefined;
    if (item.kind === 'box') {
      entry = { ...entry, ...extentOf(latex, item.box), x: item.shift };
      above = interline(item.spacing, prevDepth, (first = entry.height));
      prevDepth = entry.depth;
    } else if (item.kind === 'blocks' && blocks) {
      const { total, lastDepth } = blocks;
      entry = { ...entry, width: blocks.width, height: total - lastDepth, depth: lastDepth };
      // No paragraph space goes at the top of a box.
      const own =
        firstHeight === undefined && item.blocks[0]?.type === 'paragraph' ? 0 : blocks.above;
      above = own + interline(item.spacing, prevDepth, blocks.firstHeight);
      first = own > 0 ? 0 : blocks.firstHeight;
      prevDepth = lastDepth;
    } else if (item.kind === 'rule') {
      entry = entryInLine(latex, item);
      [first, prevDepth] = [entry.height, IGNORED_DEPTH];
    } else if (item.kind === 'kern') entry.height = item.width;
    else if (item.kind === 'glue') {
      entry.height = item.skip.width / POINT + (growths[i] ?? 0);
      if (item.leaders) entry.width = entryInLine(latex, item.leaders.filler).width;
    } else {
      if (item.kind === 'prevDepth') prevDepth = item.depth;
      if (item.kind === 'literal') firstHeight ??= 0;
      return { ...entry, y: y + depth };
    }
    firstHeight ??= first;
    entry.y = y += depth + above + entry.height;
    ({ depth } = entry);
    if (blocks?.below) [y, depth] = [y + depth + blocks.below, 0];
    width = Math.max(width, entry.x + entry.width);
    return entry;
  });
  return { width, height: y, depth, entries, badness: 0, prevDepth, firstHeight: firstHeight ?? 0 };
}

function packColumn(latex: Latex, box: TexBox): Packed {
  let packed = stackItems(latex, box.items);
  const total = box.to ?? packed.height + (box.spread ?? 0);
  const [growths, badness] = distribute(latex, box.items, total - packed.height);
  if (growths.length > 0) packed = stackItems(latex, box.items, growths);
  const whole = total + packed.depth;
  const heights = {
    top: packed.firstHeight,
    middle: whole / 2 + AXIS * box.style.size,
    bottom: total,
  };
  const height = heights[box.baseline ?? 'bottom'];
  for (const entry of packed.entries) {
    entry.y = height - entry.y;
    const rule = entry.item.kind === 'glue' ? entry.item.leaders?.filler : entry.item;
    if (rule?.kind === 'rule') entry.width = rule.width ?? packed.width;
  }
  return { ...packed, height, depth: whole - height, badness };
}

export function pack(latex: Latex, box: TexBox): Packed {
  let packed = known.get(box.items);
  if (!packed) {
    latex.engine.spendAtOnce(10 * box.items.length);
    known.set(box.items, (packed = (box.isVertical ? packColumn : packLine)(latex, box)));
  }
  return packed;
}

/** Measures no text where the size was stated. */
export function sizeOf(latex: Latex, box: TexBox, side: keyof Extent): Points {
  const isSet = box.isVertical ? side === 'height' && box.baseline === 'bottom' : side === 'width';
  return box.given?.[side] ?? (isSet ? box.to : undefined) ?? pack(latex, box)[side];
}

export function extentOf(latex: Latex, box: TexBox): Extent {
  return {
    width: sizeOf(latex, box, 'width'),
    height: sizeOf(latex, box, 'height'),
    depth: sizeOf(latex, box, 'depth'),
  };
}
