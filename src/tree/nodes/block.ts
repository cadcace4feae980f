import type { Alignment, Color, Frame, Glue, NodeBase, Points, Target, TextStyle } from './base.ts';
import type { Code, Definition, Listing, SideHead } from './code.ts';
import type { Contents, Index } from './generated.ts';
import type { Inline } from './inline.ts';
import type { Manpage, SideSection, Signature } from './manpage.ts';
import type { Mark } from './marks.ts';
import type { PageBreak } from './page.ts';
import type { Table } from './table.ts';

export interface Paragraph extends NodeBase {
  type: 'paragraph';
  /** Justified when absent. */
  align?: Alignment;
  /** Of the first line; negative when it hangs out. */
  indent?: Points;
  leftSkip?: Points;
  rightSkip?: Points;
  /** The type size, which also sets the distance between lines. */
  size?: Points;
  /** The distance between its baselines, where that is not the usual one for its size. */
  leading?: Points;
  /** The space above, where it differs from that of the document or the list around it. */
  parSkip?: Points;
  /** Goes on after a display, with no paragraph space. */
  continues?: boolean;
  children: Inline[];
}

export type Division =
  'part' | 'chapter' | 'section' | 'subsection' | 'subsubsection' | 'paragraph' | 'subparagraph';

/** How a heading is set, where the document departs from its class. */
export interface HeadingDesign extends TextStyle {
  align?: Alignment;
  before?: Glue;
  after?: Glue;
  indent?: Points;
  /** A part's or chapter's number has a line of its own when absent, and no other has. */
  numberPlace?: 'above' | 'beside';
}

export interface Heading extends Target {
  type: 'heading';
  /** 1 for the highest division that the document uses. */
  depth: 1 | 2 | 3 | 4 | 5 | 6;
  division: Division;
  number?: string;
  /** The word before the number: "Chapter", "Appendix", "Part". */
  label?: string;
  /** Printed in place of the label and number: "Article 1:". */
  shownNumber?: string;
  /** For a bookmark, where it is not the title. */
  shortTitle?: string;
  /** Starts the paragraph that follows, instead of standing above it. */
  runIn?: boolean;
  design?: HeadingDesign;
  children: Inline[];
}

/** LaTeX's list parameters. Writers supply the class's values for those that are absent. */
export interface ListMetrics {
  leftMargin?: Points;
  rightMargin?: Points;
  labelWidth?: Points;
  labelSep?: Points;
  itemIndent?: Points;
  topSep?: Glue;
  itemSep?: Glue;
  parSep?: Glue;
}

export interface List extends NodeBase {
  type: 'list';
  /** `description` labels start the line, in bold; the others end at the margin. */
  kind?: 'itemize' | 'enumerate' | 'description' | 'bibliography' | 'custom';
  ordered?: boolean | null;
  start?: number | null;
  spread?: boolean | null;
  metrics?: ListMetrics;
  children: ListItem[];
}

/** Without an `itemLabel` first, the item gets a bullet or a number, unless the list is `custom`. */
export interface ListItem extends NodeBase {
  type: 'listItem';
  spread?: boolean | null;
  checked?: boolean | null;
  children: (ItemLabel | Block)[];
}

export interface ItemLabel extends NodeBase {
  type: 'itemLabel';
  /** The list made this bullet or number; the author did not write it. */
  automatic?: boolean;
  children: Inline[];
}

export interface Blockquote extends NodeBase {
  type: 'blockquote';
  children: Block[];
}

export interface ThematicBreak extends NodeBase {
  type: 'thematicBreak';
  thickness?: Points;
}

export interface VerticalSpace extends NodeBase {
  type: 'verticalSpace';
  skip: Glue;
  /** Takes a share of the rest of the page. A higher order wins: 1 is `\vfil`, 2 `\vfill`. */
  fill?: number;
  /** Not dropped at the top of a page. */
  kept?: boolean;
  /** Only the largest of this and the spaces beside it counts, as with `\addvspace`. */
  merges?: boolean;
}

/** A displayed formula in KaTeX's dialect. Each equation number is a `\tag` in it. */
export interface DisplayMath extends NodeBase {
  type: 'math';
  value: string;
  /** Nodes that no formula can hold, one for each U+FFFC in `value`. */
  embedded?: Inline[];
  /** The right when absent. */
  numberSide?: 'left' | 'right';
  /** It stands this far from the left margin. It is centred when absent. */
  indent?: Points;
  size?: Points;
  color?: Color;
  /** Of an alignment: the cost of a page break after each row. It stays whole when absent. */
  rowBreaks?: number[];
}

/** Monospaced lines that keep their spaces and may hold markup. `break` nodes end the lines. */
export interface Preformatted extends NodeBase {
  type: 'preformatted';
  size?: Points;
  children: Inline[];
}

/** Stands among the root's children. Its `label` is the printed mark. */
export interface FootnoteDefinition extends NodeBase {
  type: 'footnoteDefinition';
  identifier: string;
  label?: string | null;
  children: Block[];
}

/** Blocks set as one box, like a minipage: a block itself, or part of a line. */
export interface Panel extends NodeBase {
  type: 'panel';
  /** As wide as the line when absent. */
  width?: Points;
  /** From top to bottom, inside its frame. Spaces that fill share what its blocks leave over. */
  height?: Points;
  /** Which part of it meets the baseline of the line it is in. */
  baseline?: 'top' | 'middle' | 'bottom';
  /** Where it stands when it is a block. */
  placement?: Alignment;
  frame?: Frame;
  children: Block[];
}

/**
 * Blocks that belong together. `display` is set off by a list's space above and below, as `center`
 * is; so are `theorem`, `proof` and `syntax`. Each holds its own heading, already styled.
 */
export interface Group extends NodeBase {
  type: 'group';
  role:
    'display' | 'abstract' | 'titlePage' | 'theorem' | 'proof' | 'syntax' | 'function' | 'source';
  /** Of a `function`, whose side head has a `description` for each name: its dates, as written. */
  added?: string;
  updated?: string;
  expandable?: 'full' | 'restricted';
  children: Block[];
}

export interface TitleBlock extends NodeBase {
  type: 'titleBlock';
  ownPage?: boolean;
  children: TitlePart[];
}

/** Authors stand side by side. */
export interface TitlePart extends NodeBase {
  type: 'titlePart';
  role: 'title' | 'subtitle' | 'author' | 'date';
  children: Inline[];
}

export interface Float extends NodeBase {
  type: 'float';
  /** `figure`, `table`, or a kind of the document's own. */
  kind: string;
  /** LaTeX's letters: `h`, `t`, `b`, `p`, or `H` for exactly here. */
  placement: string;
  /** It may stand above or below the text with up to this share of the page, if that is more than LaTeX's. */
  share?: number;
  /** Spans all columns. */
  wide?: boolean;
  children: Block[];
}

/** How a caption is set, where the document departs from its class. */
export interface CaptionDesign {
  /** After the label, with its spaces; `: ` when absent. A line feed ends the line. */
  separator?: string;
  labelStyle?: TextStyle;
  size?: Points;
  /** Justified when absent. */
  align?: Alignment;
  /** A caption of one line is aligned like a longer one, and not centred. */
  alignsShort?: boolean;
  /** Further lines start where the text after the label does. */
  hangs?: boolean;
  /** At each side. */
  margin?: Points;
  before?: Glue;
  after?: Glue;
}

export interface Caption extends NodeBase {
  type: 'caption';
  /** "Figure 1". Writers add the separator. */
  label?: string;
  design?: CaptionDesign;
  children: Inline[];
}

/** Balanced columns. */
export interface Columns extends NodeBase {
  type: 'columns';
  count: number;
  gap?: Points;
  /** The thickness of a rule between them. */
  rule?: Points;
  children: Block[];
}

export interface Tabbing extends NodeBase {
  type: 'tabbing';
  size?: Points;
  children: TabbingLine[];
}

export interface TabbingLine extends NodeBase {
  type: 'tabbingLine';
  /** Saves the tab stops, or brings back the last that were saved. */
  stops?: 'save' | 'restore';
  /** The line only sets tab stops. */
  hidden?: boolean;
  /** Extra space below the line. */
  skip?: Points;
  children: Inline[];
}

export type Block =
  | Paragraph
  | Heading
  | List
  | Blockquote
  | ThematicBreak
  | VerticalSpace
  | DisplayMath
  | Preformatted
  | FootnoteDefinition
  | Panel
  | Group
  | TitleBlock
  | Float
  | Caption
  | Columns
  | Tabbing
  | Table
  | Code
  | Listing
  | Definition
  | SideHead
  | Manpage
  | SideSection
  | Signature
  | Contents
  | Index
  | PageBreak
  | Mark;
