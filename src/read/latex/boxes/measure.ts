// The sizes of ordinary text and blocks. Layout and its fonts are loaded when one is first asked for.
import type { Block, Inline, Points, Table } from '../../../tree/types.ts';
import { isMark, walk } from '../../../tree/walk.ts';
import { perDocument } from '../binding.ts';
import { BLACK, nestPieces, type Piece, type Style } from '../build/style.ts';
import type { Latex } from '../latex.ts';
import { corrected, rowsAreLines, type BlocksItem } from './items.ts';
import { Measurer, type BlocksExtent, type LineExtent } from '../../../layout/measure.ts';

/** Setting a node costs this much work, and one more step for each of its characters. */
const NODE_WORK = 200;
const NOTHING: LineExtent = { width: 0, height: 0, depth: 0, stretch: 0, shrink: 0 };

const SET_OFF = /^(?:list|group|blockquote)$/;

export const measurer = perDocument((latex) => new Measurer(latex.data, latex.context.fontFiles));
const known = new WeakMap<object, LineExtent | BlocksExtent | undefined>();

/** The type that layout starts from, and that the text of a canvas is relative to. */
export function plainStyle({ normalStyle }: Latex): Style {
  return { ...normalStyle, family: 'serif', weight: 'normal', shape: 'upright', color: BLACK };
}

/** Nests pieces that stay in their box, and so must not be changed. */
export function nested(pieces: readonly Piece[], base: Style): Inline[] {
  const copy = (piece: Piece): Piece =>
    piece.node.type === 'text' ? { ...piece, node: { ...piece.node } } : piece;
  return nestPieces(pieces.map(copy), base);
}

export function charge(
  latex: Latex,
  nodes: readonly (Inline | BlocksItem['blocks'][number])[],
): void {
  let work = 0;
  for (const node of nodes)
    walk(node, (each) => void (work += NODE_WORK + ('value' in each ? each.value.length * 10 : 0)));
  latex.engine.spendAtOnce(work);
}

export function measureText(latex: Latex, pieces: readonly Piece[]): LineExtent {
  if (pieces.every(({ node }) => isMark(node))) return NOTHING;
  if (!known.has(pieces)) {
    const base = plainStyle(latex);
    const nodes = nested(pieces, base);
    charge(latex, nodes);
    const isCorrected = corrected.has(pieces.at(-1) as Piece);
    known.set(pieces, measurer(latex).line(nodes, base.size, isCorrected));
  }
  return known.get(pieces) as LineExtent;
}

/** LaTeX's table is one box in a line, where the rows of `\halign` are lines themselves. */
export function isTabular(block: Block | undefined): block is Table {
  return block?.type === 'table' && !rowsAreLines.has(block);
}

/** TeX's alignments are as wide as they need to be, and all other blocks as wide as the line. */
export function measureBlocks(
  latex: Latex,
  item: BlocksItem,
): (BlocksExtent & { width: Points }) | undefined {
  const { blocks, hsize, line } = item;
  if (blocks.every(isMark)) return undefined;
  if (line)
    return {
      width: hsize,
      total: line.height + line.depth,
      firstHeight: line.height,
      lastDepth: line.depth,
      above: 0,
      below: 0,
    };
  if (!known.has(item)) {
    charge(latex, blocks);
    const { size } = latex.normalStyle;
    const [only] = blocks;
    const extent = measurer(latex).blocks(blocks, size, hsize);
    const table =
      blocks.length === 1 && only?.type === 'table' && measurer(latex).line([only], size);
    if (extent && table && isTabular(only))
      [extent.firstHeight, extent.lastDepth] = [table.height, table.depth];
    // A list that starts no paragraph's line has this much more around it.
    const more = only && SET_OFF.test(only.type) && extent?.above ? latex.length('partopsep') : 0;
    if (extent)
      [extent.above, extent.below] = [
        extent.above + more,
        extent.below + (blocks.length === 1 ? more : 0),
      ];
    known.set(
      item,
      extent && Object.assign(extent, { width: table ? Math.min(table.width, hsize) : hsize }),
    );
  }
  return known.get(item) as (BlocksExtent & { width: Points }) | undefined;
}
