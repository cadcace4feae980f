// TeX's boxes and lists, with exact lengths. Ordinary text and blocks stay nodes inside them.
import type { Alignment, Block, Color, Extent, Node, Points, Space } from '../../../tree/types.ts';
import type { VerticalSpace } from '../../../tree/types.ts';
import type { Skip } from '../../tex/meanings.ts';
import type { Tokens } from '../../tex/tokens.ts';
import type { Piece, Style } from '../build/style.ts';

/** The parameters that decide the space above a line. */
export interface LineSpacing {
  baselineSkip: Points;
  lineSkip: Points;
  limit: Points;
}

export interface BoxItem {
  kind: 'box';
  box: TexBox;
  /** Down in a line, and to the right in a vertical list. */
  shift: Points;
  /** Given in a vertical list. */
  spacing?: LineSpacing;
}

/** A size that is absent runs to that of the box around. */
export interface RuleItem extends Partial<Extent> {
  kind: 'rule';
  style: Style;
}

export interface Leaders {
  /** On a grid, centred, or spread out. */
  kind: 'leaders' | 'cleaders' | 'xleaders';
  filler: BoxItem | RuleItem;
}

export interface GlueItem {
  kind: 'glue';
  skip: Skip;
  leaders?: Leaders;
  /** What its node says beyond that. */
  more?: Partial<Space> | Partial<VerticalSpace>;
}

export interface BlocksItem {
  kind: 'blocks';
  blocks: readonly Block[];
  hsize: Points;
  spacing: LineSpacing;
  /** Given for one line of a paragraph that was taken apart. */
  line?: { paragraph: Block; from: number; to: number; height: Points; depth: Points };
}

export type Item =
  | BoxItem
  | RuleItem
  | GlueItem
  | BlocksItem
  | { kind: 'text'; pieces: readonly Piece[] }
  | { kind: 'kern'; width: Points }
  | { kind: 'penalty'; cost: number }
  /** What `\prevdepth` was set to. */
  | { kind: 'prevDepth'; depth: Points }
  | { kind: 'mark'; class: number; tokens: Tokens }
  /** PDF's graphics operators, and the colour of the text where they stand. */
  | { kind: 'literal'; operators: string; color: Color };

/** What is said of a box before its list. */
export interface BoxShape {
  isVertical?: boolean;
  to?: Points;
  spread?: Points;
  /** As if `\hss` stood on the other side, or on both. */
  align?: Alignment;
  baseline?: 'top' | 'middle' | 'bottom';
  /** What `\wd`, `\ht` and `\dp` were set to. */
  given?: Partial<Extent>;
}

/** Never changed, so that a copy costs nothing. */
export interface TexBox extends BoxShape {
  items: readonly Item[];
  /** The type in force where it began. */
  style: Style;
  /** How deep boxes nest in it. */
  levels: number;
  /** There are graphics operators somewhere in it. */
  isDrawn: boolean;
}

/** At or below this `\prevdepth`, no space goes above the next line. */
export const IGNORED_DEPTH: Points = -1000;

/** The item that a node in an open list stands for. */
export const itemOf = new WeakMap<Node, Item>();

/** The tables that `\halign` made. */
export const rowsAreLines = new WeakSet<Node>();

/** The pieces of text in boxes that an italic correction follows. */
export const corrected = new WeakSet<Piece>();

export function boxItem(box: TexBox, shift: Points = 0): BoxItem {
  return { kind: 'box', box, shift };
}

export function isInfinite(item: Item | undefined): item is GlueItem {
  return item?.kind === 'glue' && item.skip.stretchOrder > 0 && item.skip.stretch > 0;
}
