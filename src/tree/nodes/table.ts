import type { Alignment, Color, NodeBase, Points } from './base.ts';
import type { Block } from './block.ts';
import type { Inline } from './inline.ts';

export interface TableColumn {
  align: Alignment;
  /** The column holds paragraphs of this width. */
  width?: Points;
  /** The column holds paragraphs, and shares what is left of the table's width. */
  flexible?: boolean;
  verticalAlign?: 'top' | 'middle' | 'bottom';
  /** Space at each side; 6 when absent. */
  paddingLeft?: Points;
  paddingRight?: Points;
  /** How many vertical rules stand at each side. */
  rulesLeft?: number;
  rulesRight?: number;
}

export interface TableRule {
  thickness: Points;
  /** The first and last column it covers, from 0; all when absent. */
  from?: number;
  to?: number;
  /** Has some space above and below, as in booktabs. */
  spaced?: boolean;
}

/** A block, or part of a line. One without `columns` is Markdown's: its first row is its head. */
export interface Table extends NodeBase {
  type: 'table';
  align?: (Alignment | null)[] | null;
  columns?: TableColumn[];
  width?: Points;
  /** Where it stands when it is a block. */
  placement?: Alignment;
  /** Which part of it meets the baseline of the line it is in. */
  baseline?: 'top' | 'middle' | 'bottom';
  size?: Points;
  /** Scales the least height of a row. */
  rowStretch?: number;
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
  children: Inline[] | Block[];
}
