// What TeX code arranges by hand, or draws. The origin is on the baseline, and y grows upward.
import type { Color, NodeBase, Points } from './base.ts';
import type { Bounds } from './drawing.ts';
import type { Inline } from './inline.ts';

/** Takes (x, y) to (a·x + c·y + e, b·x + d·y + f). */
export type Matrix = [a: number, b: number, c: number, d: number, e: Points, f: Points];

/** SVG path data with the absolute commands `M`, `L`, `C` and `Z`, and a space between all parts. */
export type PathData = string;

export interface Extent {
  width: Points;
  height: Points;
  depth: Points;
}

export interface Gradient {
  kind: 'linear' | 'radial';
  /** From its own coordinates to the shape's. */
  matrix: Matrix;
  /** x, y of the start and of the end; a radial one has a radius after each pair. */
  coordinates: number[];
  /** In rising order, from 0 to 1. */
  stops: { offset: number; color: Color }[];
}

/** Shapes that are repeated to fill an area. */
export interface Tiling {
  kind: 'tiling';
  matrix: Matrix;
  /** The part of the shapes that is shown. */
  bounds: Bounds;
  steps: [across: Points, up: Points];
  shapes: Shape[];
}

/** Black stands for the colour of the text. */
export type Paint = Color | Gradient | Tiling;

export interface Pen {
  color: Color;
  thickness: Points;
  opacity?: number;
  cap?: 'round' | 'square';
  join?: 'round' | 'bevel';
  miterLimit?: number;
  /** The lengths of dashes and gaps in turn, and how far into them the line starts. */
  dashes?: Points[];
  phase?: Points;
}

/** A path that is filled, and then stroked. */
export interface Shape extends NodeBase {
  type: 'shape';
  path: PathData;
  /** Applies to the path and to the pen. */
  matrix?: Matrix;
  paint?: Paint;
  /** Of the paint. */
  opacity?: number;
  evenOdd?: boolean;
  pen?: Pen;
}

/** A line of text whose baseline starts at `x`, `y`, and the room that it was measured to take. */
export interface Placed extends NodeBase, Extent {
  type: 'placed';
  x: Points;
  y: Points;
  /** Turns or scales it about that point: the first four numbers of a matrix. */
  transform?: [a: number, b: number, c: number, d: number];
  opacity?: number;
  /** Its spaces stretch or shrink to the width. */
  justify?: boolean;
  children: Inline[];
}

/** Parts that are clipped, faded or blended together. */
export interface Layer extends NodeBase {
  type: 'layer';
  clip?: PathData;
  evenOdd?: boolean;
  opacity?: number;
  /** A blend mode, by its name in CSS. */
  blend?: string;
  /** The children show as far as these parts are light. */
  mask?: CanvasPart[];
  /**
   * It lies over the text around, and is not within the canvas's bounds. A `paged` one joins places
   * in that text, and so is right only where the lines are the PDF's.
   */
  overlay?: 'anywhere' | 'paged';
  children: CanvasPart[];
}

export type CanvasPart = Shape | Placed | Layer;

/** A box whose parts are painted in order. Its text owes nothing to the type around it. */
export interface Canvas extends NodeBase, Extent {
  type: 'canvas';
  /** The size of its text, which is roman, upright and in the colour of the page's. */
  size: Points;
  /** All that it paints, where that reaches outside the box. */
  bounds?: Bounds;
  children: CanvasPart[];
}
