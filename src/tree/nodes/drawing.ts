import type { Alignment, Color, NodeBase, Points } from './base.ts';
import type { Inline } from './inline.ts';

/** Straight lines through points. A curve is many short ones. */
export interface DrawingPath {
  /** x, y, x, y… */
  points: Points[];
  closed?: boolean;
  /** Of the line; 0 for none. */
  thickness: Points;
  /** The length of a dash, and of the gap after it. */
  dash?: Points;
  /** Filled with the line's colour, or with the paper's. */
  inside?: 'ink' | 'paper';
  color?: Color;
}

/** Text at a point of a drawing. */
export interface DrawingLabel extends NodeBase {
  type: 'drawingLabel';
  x: Points;
  y: Points;
  /** Which part of the text lies at `x`. */
  align: Alignment;
  /** Which part lies at `y`; the baseline when absent. */
  verticalAlign?: 'top' | 'middle' | 'bottom';
  children: Inline[];
}

export type Bounds = [left: Points, bottom: Points, right: Points, top: Points];

/** Lines and labels. The origin is on the baseline, and y grows upward. */
export interface LineDrawing extends NodeBase {
  type: 'drawing';
  /** The width that the document gave it. */
  width: Points;
  /** The room that it takes: its given size, and whatever is drawn outside that. */
  bounds: Bounds;
  paths: DrawingPath[];
  children: DrawingLabel[];
}
