// A box of ordinary text becomes flowing nodes, so that a web page can set it anew. One that is
// drawn, or put together by hand from small parts, keeps its exact arrangement on a canvas.
import { plainText } from '../../../tree/plain-text.ts';
import { isMark } from '../../../tree/walk.ts';
import { POINT } from '../../tex/numbers.ts';
import type { Latex } from '../latex.ts';
import type { Item, TexBox } from './items.ts';
import { visitLeaves } from './leaves.ts';
import { sizeOf, type Entry } from './pack.ts';

/** Overprinted signs have no more characters than this, and a small arrangement than the next. */
const [LONGEST_SIGN, LONGEST_ARRANGEMENT] = [12, 400];
/** In points: a smaller step back only tucks one letter under another, and is not worth measuring. */
const LEAST_STEP_BACK = 2;
/** So many boxes without width in one line are an arrangement, such as an outline around a word. */
const MANY_LAPS = 4;
/** The share of the narrower part that two parts have in common when one is set over the other. */
const OVERLAP = 0.75;
/** A box of lines that is wider than this share of the text must be able to reflow. */
const WIDEST = 0.7;

/** How many characters the items print, counted up to `most`. Paragraphs count as too many, and so do tables unless told. */
function lengthOf(items: readonly Item[], most: number, table = Infinity): number {
  let length = 0;
  for (const item of items) {
    if (item.kind === 'box') length += 0.01 + lengthOf(item.box.items, most - length - 0.01, table);
    else if (item.kind === 'blocks' && !item.blocks.every(isMark)) return Infinity;
    else if (item.kind === 'text') {
      for (const { node } of item.pieces) {
        if (/^(panel|marginNote|description)$/.test(node.type)) return Infinity;
        if (node.type === 'table') length += table;
        else
          length +=
            node.type === 'inlineMath' ? Math.ceil(node.value.length / 8) : plainText(node).length;
      }
    }
    if (length > most) break;
  }
  return length;
}

function goesBack(item: Item): boolean {
  if (item.kind === 'box')
    return (item.box.given?.width ?? item.box.to) === 0 && !item.box.isVertical;
  const width =
    item.kind === 'kern' ? item.width : item.kind === 'glue' ? item.skip.width / POINT : 0;
  return width < -LEAST_STEP_BACK;
}

function isOverprinted(latex: Latex, box: TexBox): boolean {
  if (!box.items.some(goesBack) || lengthOf(box.items, LONGEST_SIGN) > LONGEST_SIGN) return false;
  const inked: Entry[] = [];
  visitLeaves(latex, box, 0, 0, (leaf) => void (leaf.width > 0 && inked.push(leaf)));
  const overlap = (a: Entry, b: Entry): boolean =>
    Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x) >
    OVERLAP * Math.min(a.width, b.width);
  return inked.slice(0, 50).some((a, i) => inked.slice(0, i).some((b) => overlap(a, b)));
}

function isLapAtPoint(item: Item): boolean {
  return item.kind === 'box' && goesBack(item) && item.box.items[0]?.kind === 'kern';
}

/** An object of LaTeX's `picture` that takes no room, and lies around its point. */
function isPointDrawing(item: Item): boolean {
  const node = item.kind === 'text' ? item.pieces[0]?.node : undefined;
  return node?.type === 'drawing' && node.width === 0;
}

/** Boxes that are each put at a point, by a kern before them and another that goes back. */
function isAssembled({ items }: TexBox): boolean {
  const isPut = (item: Item, i: number): boolean => {
    if (item.kind !== 'box') return false;
    const [first, second] = item.box.items;
    if (goesBack(item))
      return (
        first?.kind === 'kern' && second?.kind === 'box' && (second.shift !== 0 || item.shift !== 0)
      );
    const before = items[i - 1];
    return item.shift !== 0 && before?.kind === 'kern' && before.width < -item.box.style.size;
  };
  const laps = items.filter((item) => item.kind === 'box' && goesBack(item)).length;
  const isJoined = items.length > 1 && items.every(isLapAtPoint);
  // A table would not reflow anyway, so among such parts it is only one more.
  return (
    (laps >= MANY_LAPS || isJoined || items.some(isPut)) &&
    lengthOf(items, LONGEST_ARRANGEMENT, LONGEST_SIGN) <= LONGEST_ARRANGEMENT
  );
}

/** Lines that follow each other at the usual distance say no more than paragraphs do. */
function isPlainLine(item: Item, { style }: TexBox): boolean {
  if (item.kind === 'box')
    return item.shift === 0 && (item.spacing?.baselineSkip ?? 0) >= style.size;
  if (item.kind === 'glue') return item.skip.width >= 0 && !item.leaders;
  return item.kind === 'penalty' || item.kind === 'mark' || item.kind === 'blocks';
}

export function isByHand(latex: Latex, box: TexBox): boolean {
  if (box.isDrawn) return true;
  // A line in a formula is better off as part of its source.
  if (latex.tree.isInFormula && (!box.isVertical || box.items.length < 2)) return false;
  if (!box.isVertical && box.to && box.items.filter(isPointDrawing).length > 1) return true;
  if (!box.isVertical) return isOverprinted(latex, box) || isAssembled(box);
  const solid = box.items.filter((item) => item.kind === 'box' || item.kind === 'rule');
  const isAlone =
    solid.length === 0 ||
    (solid.length === 1 &&
      solid[0]?.kind === 'box' &&
      !solid[0].box.items.some((item) => item.kind === 'rule'));
  if (isAlone || box.items.every((item) => isPlainLine(item, box))) return false;
  const length = lengthOf(box.items, LONGEST_ARRANGEMENT);
  if (length > LONGEST_ARRANGEMENT) return false;
  const width = sizeOf(latex, box, 'width');
  return width > 0 && width <= WIDEST * latex.length('textwidth');
}
