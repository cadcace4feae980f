import type { Alignment, Color, NodeBase, Points } from './base.ts';
import type { Block } from './block.ts';
import type { Inline } from './inline.ts';

/** A vertical rule, or the gap between two. */
export interface TableBar {
  width: Points;
  /** A rule without one has the colour of the text, and a gap none. */
  color?: Color;
  isGap?: boolean;
  /** The length of a dash, and of the gap after it. */
  dash?: Points;
}

export interface TableColumn {
  align: Alignment;
  /** The column holds paragraphs of this width. */
  width?: Points;
  /** On paper its text has at least this room. */
  leastWidth?: Points;
  /** The column holds paragraphs, and shares what is left of the table's width. */
  flexible?: boolean;
  /** Of a flexible column: its part of that width against the others' (1 when absent). */
  share?: number;
  /** A flexible column that is no wider than its text needs, and gets room in proportion to that. */
  fitsText?: boolean;
  /** Its paragraphs are not justified. */
  ragged?: boolean;
  /** It holds what stands between two columns in every row, such as a colon. */
  between?: boolean;
  /** Before it comes a share of the width that the table has to spare. */
  spreads?: boolean;
  verticalAlign?: 'top' | 'middle' | 'bottom';
  /** Space at each side; 6 when absent. */
  paddingLeft?: Points;
  paddingRight?: Points;
  /** How many vertical rules stand at each side. */
  rulesLeft?: number;
  rulesRight?: number;
  /** Those rules from left to right, where they are not thin and plain. */
  barsLeft?: TableBar[];
  barsRight?: TableBar[];
}

export interface TableRule {
  /** 0 for space alone. */
  thickness: Points;
  /** The first and last column it covers, from 0; all when absent. */
  from?: number;
  to?: number;
  /** Has some space above and below, as in booktabs. */
  spaced?: boolean;
  /** In place of the usual space. One rule over some columns and without space takes no room. */
  spaceAbove?: Points;
  spaceBelow?: Points;
  color?: Color;
  /** Of the space between it and the rule above. */
  gapColor?: Color;
  /** The length of a dash, and of the gap after it. */
  dash?: Points;
  /** How much shorter than its columns it is at each end. */
  trimLeft?: Points;
  trimRight?: Points;
  /** It stands below the partial rule before it, and not beside it. */
  newLevel?: boolean;
  /** Vertical rules run through it and the space above it. */
  crossed?: boolean;
  /** Only those of its own columns do, less these: bit 0 stands for the first from the left. */
  brokenBars?: number;
}

/** Text beside an overlay: `before` is above it or at its left. */
export interface OverlayLabel {
  place: 'before' | 'middle' | 'after';
  content: Inline[];
}

interface OverlayBase {
  /** Its first row and column, and its last. */
  cells: [top: number, left: number, bottom: number, right: number];
  color?: Color;
  labels?: OverlayLabel[];
}

/** Around its cells. Without a thickness there are only its labels. */
export interface OverlayFrame extends OverlayBase {
  kind: 'frame';
  thickness?: Points;
  dash?: Points;
  radius?: Points;
  /** All when absent. */
  sides?: ('top' | 'right' | 'bottom' | 'left')[];
}

/** From its first cell to its last. `low` is on the baseline, and `rising` starts at the top right. */
export interface OverlayLine extends OverlayBase {
  kind: 'line';
  course: 'across' | 'low' | 'down' | 'falling' | 'rising';
  /** Each end stops short of its cell's text, crosses the room for text, or reaches the cell's corner. */
  ends: [start: LineEnd, end: LineEnd];
  thickness: Points;
  dash?: Points;
  dotted?: boolean;
  /** Which ends have an arrow's head. */
  heads?: [start: boolean, end: boolean];
}

export type LineEnd = 'text' | 'room' | 'corner';

/** It grows to the length of one side of its cells, and stands in the padding there. */
export interface OverlayDelimiter extends OverlayBase {
  kind: 'delimiter';
  side: 'top' | 'right' | 'bottom' | 'left';
  /** As a formula spells it. */
  value: string;
}

/** What is drawn over a table, in a place that its cells give. */
export type TableOverlay = OverlayFrame | OverlayLine | OverlayDelimiter;

/** A block, or part of a line. One without `columns` is Markdown's: its first row is its head. */
export interface Table extends NodeBase {
  type: 'table';
  align?: (Alignment | null)[] | null;
  columns?: TableColumn[];
  width?: Points;
  /** Where it stands when it is a block. */
  placement?: Alignment;
  /** From the margin that it stands at. */
  indent?: Points;
  /** Which part of it meets the baseline of the line it is in. */
  baseline?: 'top' | 'middle' | 'bottom';
  /** It is a rule at that edge that meets the baseline, and not the row beside the rule. */
  standsOnRule?: boolean;
  /** The first and last of the rows that `baseline` goes by; all when absent. */
  baselineRows?: [first: number, last: number];
  /** Its vertical rules take no room on paper. */
  flatBars?: boolean;
  /** A table that has any stays on one page. */
  overlays?: TableOverlay[];
  size?: Points;
  /** Scales the least height of a row. */
  rowStretch?: number;
  /** Added to the least height of each row, before it is scaled. */
  extraHeight?: Points;
  /** Space above and below the text of each row. */
  rowPadding?: Points;
  /** The least space above and below the text of each cell. */
  clearance?: Points;
  /** Starts each further page, in place of the head rows. A row without cells is only its rules. */
  continuedHead?: TableRow[];
  /** Ends each page but the table's last. */
  continuedFoot?: TableRow[];
  children: TableRow[];
}

export interface TableRow extends NodeBase {
  type: 'tableRow';
  /** A head row, repeated on each page of a long table. */
  head?: boolean;
  rulesAbove?: TableRule[];
  rulesBelow?: TableRule[];
  /** Extra space below the row. */
  skip?: Points;
  /** Added to the row's least height and depth, which a taller cell may have already. */
  extraHeight?: Points;
  extraDepth?: Points;
  /** It has no say in the widths of the columns, and is as wide as the line: a caption. */
  apart?: boolean;
  newPage?: boolean;
  children: TableCell[];
}

/** Holds inline nodes, or blocks when it has more than one plain paragraph. */
export interface TableCell extends NodeBase {
  type: 'tableCell';
  colSpan?: number;
  /** The rows below still have their (empty) cells in this column. */
  rowSpan?: number;
  /** Replaces the table's column for this cell. */
  column?: TableColumn;
  background?: Color;
  /** How far the background reaches beyond the text's room; across the padding when absent. */
  overhangLeft?: Points;
  overhangRight?: Points;
  /** Where text that spans rows stands in them; in the middle when absent. */
  verticalAlign?: 'top' | 'bottom';
  raise?: Points;
  /** A line from corner to corner. */
  diagonal?: 'falling' | 'rising';
  children: Inline[] | Block[];
}
