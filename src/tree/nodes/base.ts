/** A length in TeX points (72.27 to the inch). Every length in the tree is one. */
export type Points = number;

/** `#rrggbb`. */
export type Color = string;

export type Alignment = 'left' | 'center' | 'right';

export interface Point {
  line: number;
  column: number;
}

export interface Position {
  start: Point;
  end: Point;
  /** Given only for a node that comes from another file than the document's own. */
  file?: string;
}

export interface NodeBase {
  position?: Position;
}

/** A node that links can point at. `resolve` makes every `id` readable and unique. */
export interface Target extends NodeBase {
  id?: string;
}

/** Space that may grow or shrink. */
export interface Glue {
  size: Points;
  stretch?: Points;
  shrink?: Points;
}

export type FontFamily = 'serif' | 'sans' | 'mono';
export type FontWeight = 'normal' | 'bold';
export type FontShape = 'upright' | 'italic' | 'slanted' | 'smallcaps';

/** Changes to the surrounding type. What is absent is inherited. */
export interface TextStyle {
  family?: FontFamily;
  /** A key of the root's `faces`. An empty one, or a `family` without one, is the family's own face. */
  face?: string;
  weight?: FontWeight;
  shape?: FontShape;
  size?: Points;
  color?: Color;
}

export interface Frame {
  /** Thickness of the rule; 0 for a background alone. */
  rule: Points;
  padding: Points;
  color?: Color;
  background?: Color;
  /** Of the corners, at the outside of the rule. */
  radius?: Points;
  /** Top, right, bottom and left, where they differ. `rule` and `padding` are then the least. */
  sides?: FrameSide[];
}

export type FrameSide = Pick<Frame, 'rule' | 'padding' | 'color'>;
