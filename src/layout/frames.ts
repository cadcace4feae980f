// What layout hands to paint: plain positioned things. Lengths are TeX points, y grows downward.
import type {
  Color,
  Image,
  Layer,
  Matrix,
  NumberStyle,
  Points,
  Position,
  Shape,
} from '../tree/types.ts';
import type { Shaped } from './fonts/types.ts';

/** An element of the PDF's structure tree. Things without one are artifacts. */
export interface Tag {
  /** A standard structure type: `P`, `H1`, `L`, `LI`, `Table`, `TD`, `Code`, `Link`, `Figure`… */
  role: string;
  parent?: Tag;
  alt?: string;
  /** Elements that are in the structure even if they show nothing. */
  children?: Tag[];
  cell?: { colSpan: number; rowSpan: number; headsColumn: boolean };
}

interface Placed {
  x: Points;
  /** The baseline of text, and the top of anything else. */
  y: Points;
  tag?: Tag;
}

export interface PlacedText extends Placed {
  kind: 'text';
  shaped: Shaped;
  color?: Color;
  /** A word space follows, which text extraction must see. */
  spaceAfter?: boolean;
}

export interface PlacedRule extends Placed {
  kind: 'rule';
  width: Points;
  height: Points;
  color?: Color;
}

/** A filled SVG path, its units scaled to points, clipped to `width` by `height`. */
export interface PlacedPath extends Placed {
  kind: 'path';
  data: string;
  scaleX: number;
  scaleY: number;
  /** How far the origin of the path lies to the right of `x`. */
  shiftX?: Points;
  /** With a pen the path is stroked instead, in its own units, and not clipped. */
  pen?: { thickness: number; dash?: number };
  width: Points;
  height: Points;
  color?: Color;
}

/** `width` and `height` are those of the space it takes, after rotation. */
export interface PlacedImage extends Placed {
  kind: 'image';
  image: Image;
  width: Points;
  height: Points;
}

export interface PlacedLink extends Placed {
  kind: 'link';
  width: Points;
  height: Points;
  /** An address, or `#` and an id. */
  url: string;
  position?: Position;
}

export interface SetLayer extends Omit<Layer, 'children' | 'mask'> {
  children: SetPart[];
  mask?: SetPart[];
}

/** A part of a canvas, with its text set. */
export type SetPart =
  Shape | SetLayer | { type: 'line'; matrix: Matrix; opacity?: number; items: Drawn[] };

export interface PlacedCanvas extends Placed {
  kind: 'canvas';
  height: Points;
  /** From the canvas's coordinates to those around `x` and `y`. In both, y grows upward. */
  matrix: Matrix;
  parts: SetPart[];
}

export type Drawn = PlacedCanvas | PlacedText | PlacedRule | PlacedPath | PlacedImage | PlacedLink;

/** Things drawn around a point on a baseline, with y = 0 there: a formula, for one. */
export interface Drawing {
  width: Points;
  height: Points;
  depth: Points;
  items: Drawn[];
}

export interface Page {
  width: Points;
  height: Points;
  number: number;
  numberStyle: NumberStyle;
  /** In reading order. */
  items: Drawn[];
}

export interface Destination {
  /** An index into the pages. */
  page: number;
  x: Points;
  y: Points;
}

export interface Bookmark {
  title: string;
  target: string;
  children: Bookmark[];
}

export interface PagedDocument {
  pages: Page[];
  destinations: Map<string, Destination>;
  bookmarks: Bookmark[];
}
