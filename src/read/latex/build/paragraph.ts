import type { Block, Paragraph, Points } from '../../../tree/types.ts';
import { isMark } from '../../../tree/walk.ts';
import type { InlineRun } from './inline-run.ts';
import { nestPieces, type Piece, type Style } from './style.ts';

const isVisible = ({ node }: Piece): boolean => !isMark(node) && node.type !== 'penalty';

/** The size that all its text has, or else, as in TeX, the size in force at its end. */
function sizeOf(pieces: readonly Piece[], atEnd: Points): Points {
  const sized = pieces.filter(
    ({ style, node }) =>
      style && node.type !== 'break' && !(node.type === 'text' && node.value === ' '),
  );
  const first = sized[0]?.style?.size ?? atEnd;
  return sized.every(({ style }) => style?.size === first) ? first : atEnd;
}

/** A table or panel that is alone in its line, but for the space that places it, is a block. */
function asDisplay(paragraph: Paragraph, visible: readonly Piece[]): Block | undefined {
  const nodes = visible
    .map((piece) => piece.node)
    .filter((node) => node.type !== 'text' || node.value.trim() !== '');
  const solid = nodes.filter((node) => node.type !== 'space');
  const [only] = solid;
  if (solid.length !== 1 || (only?.type !== 'table' && only?.type !== 'panel')) return undefined;
  const fills = (index: number): boolean => {
    const node = nodes.at(index);
    return node?.type === 'space' && node.fill !== undefined;
  };
  const placement = fills(0) ? (fills(-1) ? 'center' : 'right') : paragraph.align;
  if (placement) only.placement = placement;
  return only;
}

/** The blocks that a finished paragraph amounts to: none, when it holds nothing to see. */
export function finishParagraph(
  paragraph: Paragraph,
  run: InlineRun,
  normal: Style,
  sizeAtEnd: Points,
): Block[] {
  run.unskip();
  const { pieces } = run;
  const below: Block[] = [];
  const last = pieces.findLastIndex(isVisible);
  const ending = pieces[last]?.node;
  if (ending?.type === 'break') {
    pieces.splice(last, 1);
    if (ending.skip) below.push({ type: 'verticalSpace', skip: { size: ending.skip } });
  }
  const visible = pieces.filter(isVisible);
  const display = visible.length < 8 ? asDisplay(paragraph, visible) : undefined;
  if (visible.length === 0 || display) {
    const marks = pieces.map((piece) => piece.node).filter(isMark);
    return [...marks, ...(display ? [display] : []), ...below];
  }
  const size = sizeOf(visible, sizeAtEnd);
  if (size !== normal.size) paragraph.size = size;
  paragraph.children = nestPieces(pieces, size === normal.size ? normal : { ...normal, size });
  return [paragraph, ...below];
}
