import type { Color, Points } from '../../tree/types.ts';
import { findNode, hasClass, type Formula, type KatexNode } from '../../math/katex.ts';
import type { FontSet } from '../fonts/types.ts';
import type { Drawing } from '../frames.ts';
import { applyArrayDesigns } from './array-design.ts';
import { rowsOf, type MathBox, type RowExtent, type Spread } from './arrays.ts';
import { BoxSetter } from './boxes.ts';
import { startingStyle } from './style.ts';

/** A part of a formula that cannot be broken. */
export interface FormulaPiece extends Drawing {
  /** The cost of a break after it. The last piece has none. */
  penalty?: number;
  /** Space after it that a break drops. */
  spaceAfter?: Points;
  /** Of a display that is one alignment. */
  rows?: RowExtent[];
}

export interface Pieces {
  pieces: FormulaPiece[];
  /** The equation number, or a column of them. */
  tag?: Drawing;
  rows?: RowExtent[];
}

export interface Type {
  fonts: FontSet;
  size: Points;
  color?: Color;
  /** Of the line. A display takes all of it. */
  width: Points;
  /** The formula's embedded nodes, already set. */
  embedded?: readonly Drawing[];
}

export const FORCED_BREAK = -10000;
export const RELATION_PENALTY = 500;
const BINARY_OPERATOR_PENALTY = 700;
const SOURCE_WORDS = /\S{1,30}\s*/gu;
const TAG_GAP_EM = 0.5;
const SPREADS: Readonly<Record<string, Spread['kind']>> = {
  align: 'pairs',
  flalign: 'ends',
  multline: 'rows',
};

/** The width that the equation number takes from the line. */
export function tagRoom({ tag }: Pick<Pieces, 'tag'>, size: Points): Points {
  return tag ? tag.width + TAG_GAP_EM * size : 0;
}

function drawing(node: KatexNode, { width, items }: MathBox, size: Points): Drawing {
  return { width, items, height: (node.height ?? 0) * size, depth: (node.depth ?? 0) * size };
}

function penaltyAfter(node: KatexNode | undefined): number {
  if (node && hasClass(node, 'mrel')) return RELATION_PENALTY;
  return node && hasClass(node, 'mbin') ? BINARY_OPERATOR_PENALTY : 0;
}

/** KaTeX has already cut the formula where TeX would break it. */
export function piecesOfTree(
  tree: KatexNode,
  formula: Formula,
  { fonts, size, color, width, embedded }: Type,
): Pieces {
  let root = tree;
  while (!hasClass(root, 'katex-html')) root = root.children!.at(-1)!;
  if (formula.value.includes('\\begin')) applyArrayDesigns(root);
  const setter = new BoxSetter(fonts, formula.position, embedded);
  setter.ink = color;
  const style = startingStyle(size, color);
  const pieces: FormulaPiece[] = [];
  const numbers = findNode(root, (part) => hasClass(part, 'katex-tag'));
  const column = numbers && drawing(numbers, setter.box(numbers, style), size);
  setter.passOver = numbers;
  const tag = column?.items.length ? column : undefined;
  const kind = SPREADS[/^\\begin\{(\w+)/.exec(formula.value)?.[1] ?? ''];
  if (
    kind &&
    formula.type === 'math' &&
    width < Infinity &&
    (kind !== 'pairs' || formula.indent === undefined)
  )
    setter.spread = { kind, width: width - (formula.indent ?? 0), tagRoom: tagRoom({ tag }, size) };
  for (const part of root.children!) {
    if (part === numbers) continue;
    if (hasClass(part, 'katex-newline')) {
      if (pieces.length > 0) pieces.at(-1)!.penalty = FORCED_BREAK;
    } else {
      const nodes = part.children!;
      const isLast = part === root.children!.at(-1);
      const end = isLast
        ? nodes.length
        : nodes.findLastIndex((node) => !hasClass(node, 'mspace') || hasClass(node, 'allowbreak')) +
          1;
      pieces.push({
        ...drawing(part, setter.row(nodes.slice(0, end), style), size),
        penalty: penaltyAfter(nodes[end - 1]),
        spaceAfter: setter.row(nodes.slice(end), style).width,
      });
    }
  }
  const breaks = formula.type === 'math' && formula.rowBreaks;
  const array = breaks && findNode(root, (part) => hasClass(part, 'mtable'));
  return { pieces, tag, ...(array && { rows: rowsOf(array, style) }) };
}

/** The source of a formula that cannot be set, a piece for each word. */
export function piecesOfSource(formula: Formula, { fonts, size, color }: Type): Pieces {
  const font = fonts.font({ family: 'mono', weight: 'normal', shape: 'upright', size });
  const pieces = (formula.value.match(SOURCE_WORDS) ?? []).map((word): FormulaPiece => {
    const shaped = font.shape(word.trim(), formula.position);
    const spaceAfter = word !== shaped.text;
    const { width, height, depth } = shaped;
    const items: Drawing['items'] = [{ kind: 'text', x: 0, y: 0, shaped, color, spaceAfter }];
    return { width, height, depth, items, penalty: 0, spaceAfter: spaceAfter ? font.space : 0 };
  });
  return { pieces };
}
