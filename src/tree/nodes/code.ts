import type { Color, Frame, NodeBase, Points, Target, TextStyle } from './base.ts';
import type { Block } from './block.ts';
import type { Inline } from './inline.ts';
import type { Mark } from './marks.ts';

/** Verbatim text. `resolve` turns one that has a `lang` into a listing. */
export interface Code extends NodeBase {
  type: 'code';
  value: string;
  lang?: string | null;
  meta?: string | null;
  size?: Points;
  showSpaces?: boolean;
}

export type SpanKind =
  | 'keyword'
  | 'comment'
  | 'string'
  | 'number'
  | 'macro'
  | 'variable'
  | 'function'
  | 'type'
  | 'directive'
  | 'plain';

/** A stretch of a line's `value`, in UTF-16 offsets. Spans are in order and never overlap. */
export interface Span {
  start: number;
  end: number;
  kind: SpanKind;
  /** The id of the definition that this names. */
  target?: string;
  /** Changes the type that its kind has. */
  style?: TextStyle;
  /** Shown in place of the source: typeset text in a comment. Empty hides the source. */
  content?: Inline[];
}

/** A docstrip guard, which takes the first `length` characters of its line. */
export interface Guard {
  /** The sign after `%<`. */
  modifier: '*' | '/' | '+' | '-' | '';
  expression: string;
  length: number;
}

export interface CodeLine extends Target {
  type: 'codeLine';
  /** The source line, tabs and all. */
  value: string;
  number?: number;
  /** Printed in place of the number. */
  label?: string;
  /** The listing's numbering passes over this line. */
  hidesNumber?: boolean;
  /** Highlights the line. */
  background?: Color;
  /** Labels and index entries that point at the line. */
  marks?: Mark[];
  /** The procedure that starts on this line. */
  procedure?: string;
  /** The outer procedure that goes on here, after a nested one. */
  resumes?: string;
  /** The last line of an outermost procedure. */
  endsProcedure?: boolean;
  guard?: Guard;
  /** The expressions of the guarded blocks around the line, outermost first. */
  within?: string[];
  /** Slanted, to show how deep in guarded blocks it lies. */
  slanted?: boolean;
  /** A form feed stood before the line. */
  newPage?: boolean;
  /** In an `unbroken` listing, a page may end before the line. */
  mayBreak?: boolean;
  /** Starts a command: never joined to the line before, whatever that ends in. */
  fresh?: boolean;
  spans?: Span[];
  children?: never;
}

export interface LineNumbering {
  every: number;
  side: 'left' | 'right';
  onBothSides?: boolean;
  /** With this distance from the code, the numbers hang outside the listing. */
  gap?: Points;
  style?: TextStyle;
}

export interface Listing extends Target {
  type: 'listing';
  /** `literate`: code of a .dtx. `program`: names in the margin, in the theme's look. */
  role: 'literate' | 'program' | 'example';
  /** `resolve` fills in the spans, unless a line has some. `tcl` lines are broken afresh. */
  lang?: string;
  /** No numbers are printed when absent. */
  numbering?: LineNumbering;
  /** Where procedure names stand; nowhere when absent. */
  procedureSide?: 'left' | 'right';
  /** Overrides the theme's look. */
  look?: 'proportional' | 'monospaced';
  /** The document's own type for each kind, in place of the look's. `plain` is also for the rest. */
  styles?: Partial<Record<SpanKind | 'procedure', TextStyle>>;
  /** Stays on one page if it fits on one, except where a line has `mayBreak`. */
  unbroken?: boolean;
  tabSize?: number;
  size?: Points;
  indent?: Points;
  rightIndent?: Points;
  /** A factor on the distance between lines. */
  lineSpacing?: number;
  /** Long lines wrap, and the type is never made smaller to fit them. */
  wraps?: 'words' | 'anywhere';
  showSpaces?: boolean;
  /** Each tab is drawn as an arrow. */
  showTabs?: boolean;
  frame?: Frame;
  /** Some of the letters `trbl`. The frame has all four rules when absent. */
  ruledSides?: string;
  /** The frame stands out into the margins, and takes no room from the code. */
  frameOutside?: boolean;
  /** Text in the frame's rules. */
  topLabel?: Inline[];
  bottomLabel?: Inline[];
  /** The Tcl namespace in force. */
  namespace?: string;
  /** The name of the file that it lists. */
  file?: string;
  /** The file's size and date, for a writer that has no running head to show them in. */
  summary?: string;
  children: CodeLine[];
}

/**
 * The documentation and code of one name. Its first child is its side head. Definitions that nest
 * with nothing between them stack their side heads beside the same text.
 */
export interface Definition extends Target {
  type: 'definition';
  kind: string;
  name: string;
  namespace?: string;
  /** The ids of the `description` nodes for this name. Set by `resolve`. */
  describedAt?: string[];
  /** The code lines that use this name. Set by `resolve`. */
  usedAt?: { target: string; label: string }[];
  children: Block[];
}

/** A heading in the margin, beside the first line of what follows it. */
export interface SideHead extends NodeBase {
  type: 'sideHead';
  /** The text starts below it. */
  above?: boolean;
  children: Inline[];
}
