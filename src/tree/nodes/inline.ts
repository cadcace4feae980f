import type { Alignment, Color, Frame, NodeBase, Points, Target, TextStyle } from './base.ts';
import type { Block, Panel } from './block.ts';
import type { Canvas } from './canvas.ts';
import type { LineDrawing } from './drawing.ts';
import type { Mark } from './marks.ts';
import type { Table } from './table.ts';

/** Finished Unicode: dashes and quotes are already formed, and a tie is U+00A0. */
export interface Text extends NodeBase {
  type: 'text';
  value: string;
}

/** Italic; upright where the surrounding type is italic already. */
export interface Emphasis extends NodeBase {
  type: 'emphasis';
  children: Inline[];
}

export interface Strong extends NodeBase {
  type: 'strong';
  children: Inline[];
}

export interface Delete extends NodeBase {
  type: 'delete';
  children: Inline[];
}

export interface Underline extends NodeBase {
  type: 'underline';
  children: Inline[];
}

export interface Script extends NodeBase {
  type: 'superscript' | 'subscript';
  children: Inline[];
}

export interface Styled extends NodeBase, TextStyle {
  type: 'styled';
  /** The language of the text, as a BCP 47 tag, where it is not the document's. */
  language?: string;
  /** Set by `resolve` on what was a link to this label, which the document lacks. */
  lostLink?: string;
  /**
   * Its children refer to a page. A paged writer prints one of these in their place if that is the
   * same page, the previous or the next, or the previous or the next and facing.
   */
  nearby?: string[];
  children: Inline[];
}

/** A name that stands for something else: an argument, or what `\meta` encloses. Italic. */
export interface Variable extends NodeBase {
  type: 'variable';
  children: Inline[];
}

export interface InlineCode extends NodeBase {
  type: 'inlineCode';
  value: string;
  /** `tcl` may break at its spaces, as a Tcl line does. */
  lang?: string;
  showSpaces?: boolean;
  /** The Tcl namespace in force, for finding the definition. */
  namespace?: string;
  /** The id of the definition that this names. Set by `resolve`. */
  target?: string;
}

/** Text that is copied as `value` but printed as `shown`: `<` as `⟨`, `*` as `∗`. */
export interface TextSymbol extends NodeBase {
  type: 'symbol';
  value: string;
  shown: string;
}

/** A name from the TeX family, such as `LaTeX2ε` or `BibTeX`, set with its raised letters. */
export interface Logo extends NodeBase {
  type: 'logo';
  value: string;
}

export interface Break extends NodeBase {
  type: 'break';
  /** Extra space below the line. */
  skip?: Points;
  /** The line before is justified, as after `\linebreak`. */
  justify?: boolean;
}

/** A place where a line may break; 10000 forbids it. */
export interface Penalty extends NodeBase {
  type: 'penalty';
  cost: number;
}

export interface Space extends NodeBase {
  type: 'space';
  width: Points;
  /** Takes a share of the rest of the line. A higher order wins: 1 is `\hfil`, 2 `\hfill`. */
  fill?: number;
  leader?: 'dots' | 'rule';
  /** What the leader repeats in place of a dot, or the rule that it draws out. */
  content?: Inline[];
  /** No line break here, and not dropped at one. */
  kept?: boolean;
}

export interface Rule extends NodeBase {
  type: 'rule';
  width: Points;
  height: Points;
  raise?: Points;
  /** It reaches the top of its line, the bottom, or both. */
  runs?: 'up' | 'down' | 'both';
}

/** One unbreakable line. Content wider than `width` sticks out, so width 0 is a lap. */
export interface Box extends NodeBase {
  type: 'box';
  width?: Points;
  /** The room that it takes above and below the baseline once raised, whatever it holds. */
  height?: Points;
  depth?: Points;
  align?: Alignment;
  /** Its spaces stretch or shrink to the width. */
  justify?: boolean;
  raise?: Points;
  frame?: Frame;
  /** Takes its space and shows nothing. */
  phantom?: boolean;
  children: Inline[];
}

/** `url` is an address, or `#` and the name of an anchor or an id. */
export interface Link extends NodeBase {
  type: 'link';
  url: string;
  title?: string | null;
  children: Inline[];
}

/** A cross-reference. `resolve` sets `target` and, where they are empty, the children. */
export interface Reference extends NodeBase {
  type: 'reference';
  /** The name of an anchor. A bibliography's keys start with `cite:`. */
  name: string;
  /** `named` is the kind and number, "section 2"; for `page` a paged writer prints the page. */
  form: 'number' | 'page' | 'title' | 'named' | 'Named';
  target?: string;
  children: Inline[];
}

/** A mention of a manual page, such as `printf(3)`; a link wherever that page is known. */
export interface ManReference extends NodeBase {
  type: 'manReference';
  name: string;
  section?: string;
  /** Set by `resolve`, or for a site or a bound manual. */
  url?: string;
  children: Inline[];
}

/** The shares of a picture that are taken off at its left, top, right and bottom. */
export type Crop = [number, number, number, number];

export interface Image extends NodeBase {
  type: 'image';
  /** The name that the document gave. */
  url: string;
  alt?: string | null;
  title?: string | null;
  /** The size on the page, before rotation. */
  width?: Points;
  height?: Points;
  /** Degrees, anticlockwise. */
  angle?: number;
  mediaType?: 'image/png' | 'image/jpeg' | 'image/svg+xml' | 'application/pdf';
  /** `width` and `height` are those of what it leaves. */
  crop?: Crop;
  /** On paper, what the crop takes away is still drawn, around the picture's place. */
  unclipped?: boolean;
  /** In a PDF its centre lies here, from the paper's top left, and it takes no room in the text. */
  onPaper?: [x: Points, y: Points];
  /** The file in base64, or of a PDF one page. Without it, writers draw a frame labelled with `alt` or `url`. */
  content?: string;
}

/** A formula in the LaTeX dialect that KaTeX reads, with the document's macros expanded. */
export interface InlineMath extends NodeBase {
  type: 'inlineMath';
  value: string;
  /** Nodes that no formula can hold, one for each U+FFFC in `value`. */
  embedded?: Inline[];
}

export interface FootnoteReference extends NodeBase {
  type: 'footnoteReference';
  identifier: string;
  /** The printed mark. */
  label?: string | null;
}

export interface MarginNote extends NodeBase {
  type: 'marginNote';
  /** On paper, a line of this colour joins it to its place. */
  color?: Color;
  children: Block[];
}

/** The place where prose describes a name. The children, if any, stand in the margin. */
export interface Description extends Target {
  type: 'description';
  kind: string;
  name: string;
  namespace?: string;
  /** The id of the name's definition. Set by `resolve`. */
  target?: string;
  children: Inline[];
}

/** In a `tabbingLine`: sets a tab stop here, moves to the next, or to the right margin. */
export interface Tab extends NodeBase {
  type: 'tab';
  action: 'set' | 'next' | 'right';
}

/** What a page supplies: its number, or a side of the latest `runningMark`. */
export interface PageField extends NodeBase {
  type: 'pageField';
  /** `procedure` is the procedure that continues from the page before. */
  field: 'number' | 'leftMark' | 'rightMark' | 'lastRightMark' | 'procedure';
}

export type Inline =
  | Text
  | Emphasis
  | Strong
  | Delete
  | Underline
  | Script
  | Styled
  | Variable
  | InlineCode
  | TextSymbol
  | Logo
  | Break
  | Penalty
  | Space
  | Rule
  | Box
  | Link
  | Reference
  | ManReference
  | Image
  | LineDrawing
  | Canvas
  | InlineMath
  | FootnoteReference
  | MarginNote
  | Description
  | Tab
  | PageField
  | Panel
  | Table
  | Mark;
