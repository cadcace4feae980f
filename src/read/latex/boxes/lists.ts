// The list of a box that is being built. It lies in a frame of the tree builder, where a node
// stands in for each item that is not text. Only the outermost box is turned into real nodes.
import type { Block, Inline, Space } from '../../../tree/types.ts';
import { fixedSkip, type Skip } from '../../tex/meanings.ts';
import { POINT } from '../../tex/numbers.ts';
import type { Frame } from '../build/builder.ts';
import type { InlineRun } from '../build/inline-run.ts';
import type { Piece, Style } from '../build/style.ts';
import type { Latex } from '../latex.ts';
import {
  boxItem,
  corrected,
  itemOf,
  type BoxShape,
  type Item,
  type Leaders,
  type LineSpacing,
  type TexBox,
} from './items.ts';

const MOST_LEVELS = 1000;
/** An item costs this much work, so that a loop cannot fill memory with them. */
const ITEM_WORK = 20;
const DOT_EM = 0.44;

const boxFrames = new WeakSet<Frame>();

/** The frames that take blocks where TeX would be within a line, as in a table's plain cell. */
export const lineFrames = new WeakSet<Frame>();

export function makeBox(
  latex: Latex,
  shape: BoxShape,
  items: readonly Item[],
  style: Style = latex.style,
): TexBox {
  const box: TexBox = { ...shape, items, style, levels: 0, isDrawn: false };
  for (const item of items) {
    const inner = item.kind === 'glue' ? item.leaders?.filler : item;
    if (inner?.kind === 'literal') box.isDrawn = true;
    if (inner?.kind !== 'box') continue;
    box.levels = Math.max(box.levels, inner.box.levels + 1);
    box.isDrawn ||= inner.box.isDrawn;
  }
  if (box.levels > MOST_LEVELS) latex.engine.exceed('boxes and lists nest too deeply');
  return box;
}

/** The length that one of TeX's parameters has, whatever the document has since called it. */
export function parameter({ engine }: Latex, type: 'dimen' | 'skip', name: string): number {
  const value = engine.registers.named(type, name).cell.value as Skip | number;
  return (typeof value === 'number' ? value : value.width) / POINT;
}

export function lineSpacing(latex: Latex): LineSpacing {
  return {
    baselineSkip: parameter(latex, 'skip', 'baselineskip'),
    lineSkip: parameter(latex, 'skip', 'lineskip'),
    limit: parameter(latex, 'dimen', 'lineskiplimit'),
  };
}

/** The glue that a node stands for which some binding made. */
export function glueOf(size: number, fill: number | undefined): Skip {
  return {
    ...fixedSkip(Math.round(size * POINT)),
    ...(fill && { stretch: POINT, stretchOrder: fill }),
  };
}

/** `\hrulefill` and `\dotfill` as TeX has them, for a box that is drawn on a canvas. */
function leadersOf({ leader, content }: Partial<Space>, style: Style): Leaders | undefined {
  if (!leader || content) return undefined;
  if (leader === 'rule')
    return { kind: 'leaders', filler: { kind: 'rule', height: 0.4, depth: 0, style } };
  const items: Item[] = [{ kind: 'text', pieces: [{ node: { type: 'text', value: '.' }, style }] }];
  const dot: TexBox = {
    to: DOT_EM * style.size,
    align: 'center',
    items,
    style,
    levels: 0,
    isDrawn: false,
  };
  return { kind: 'cleaders', filler: boxItem(dot) };
}

export function itemsOfLine(pieces: readonly Piece[]): Item[] {
  const items: Item[] = [];
  let text: Piece[] | undefined;
  for (const piece of pieces) {
    const { node } = piece;
    const item = itemOf.get(node);
    if (item) items.push(item);
    else if (node.type === 'space' && node.fill)
      items.push({ kind: 'glue', skip: glueOf(node.width, node.fill), more: node });
    // A picture may draw outside its box, so it is measured on its own.
    else if (node.type === 'drawing') items.push({ kind: 'text', pieces: [piece] });
    else {
      if (!text) items.push({ kind: 'text', pieces: (text = []) });
      text.push(piece);
      continue;
    }
    text = undefined;
  }
  return items;
}

export function itemsOfBlocks(latex: Latex, blocks: readonly Block[]): Item[] {
  const items: Item[] = [];
  const [hsize, spacing] = [parameter(latex, 'dimen', 'hsize'), lineSpacing(latex)];
  let run: Block[] | undefined;
  for (const block of blocks) {
    const item = itemOf.get(block);
    if (item) items.push(item);
    else if (block.type === 'verticalSpace')
      items.push({ kind: 'glue', skip: glueOf(block.skip.size, block.fill), more: block });
    else {
      if (!run) items.push({ kind: 'blocks', blocks: (run = []), hsize, spacing });
      run.push(block);
      continue;
    }
    run = undefined;
  }
  return items;
}

/** Opens the frame of a box. `use` gets the box as the frame closes, inside the box's group. */
export function openBox(latex: Latex, shape: BoxShape, use: (box: TexBox) => void): Frame {
  const { tree, style } = latex;
  let frame: Frame;
  if (shape.isVertical) {
    const blocks: Block[] = [];
    frame = tree.openBlocks(blocks);
    frame.onClose = () => use(makeBox(latex, shape, itemsOfBlocks(latex, blocks), style));
  } else {
    frame = tree.openPieces((pieces) => use(makeBox(latex, shape, itemsOfLine(pieces), style)));
  }
  boxFrames.add(frame);
  return frame;
}

/** Whether what is added now goes straight into the list of a box. */
export function isInBox({ tree }: Latex): boolean {
  return boxFrames.has(tree.top) && (tree.top.kind === 'inline' || tree.vertical);
}

/** What `\/` does. Layout corrects between words by itself, so it counts only at the end of a box. */
export function correctItalic(latex: Latex): void {
  const { run } = latex.tree;
  run?.endLigature();
  const last = isInBox(latex) ? run?.pieces.at(-1) : undefined;
  if (last) corrected.add(last);
}

/** Adds text with the type that it was set in. */
export function addPieces(run: InlineRun, pieces: readonly Piece[]): void {
  for (const { node, style } of pieces) {
    if (node.type !== 'text' || !style) run.add(node, style);
    else if (!node.value.endsWith(' ')) run.text(node.value, style);
    else {
      run.text(node.value.slice(0, -1), style);
      run.space(style);
    }
  }
  run.endLigature();
}

/** Adds an item to the list of the box that is open. */
export function appendToBox(latex: Latex, item: Item): void {
  const { top, run } = latex.tree;
  latex.engine.spend(item.kind === 'text' ? ITEM_WORK * item.pieces.length : ITEM_WORK);
  if (run && item.kind === 'text') return addPieces(run, item.pieces);
  const node: Inline & Block = { type: 'anchor', name: '' };
  const leaders =
    run && item.kind === 'glue' && item.more && leadersOf(item.more as Partial<Space>, latex.style);
  itemOf.set(node, leaders ? { ...item, leaders: item.leaders ?? leaders } : item);
  if (run) run.addItem(node);
  else if (top.kind === 'blocks') top.children.push(node);
}
