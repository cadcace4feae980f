import type { Glue, NodeBase, Points } from './base.ts';
import type { Inline } from './inline.ts';

/** The page that the document's class and settings ask for. Distances start at the paper's edge. */
export interface Layout {
  /** The standard class whose headings, lists and contents the document follows. */
  design: 'article' | 'report' | 'book';
  paperWidth: Points;
  paperHeight: Points;
  textWidth: Points;
  textHeight: Points;
  /** To the text's left edge, on odd and on even pages. */
  left: Points;
  evenLeft: Points;
  /** To the top of the text. */
  top: Points;
  /** From the head's baseline to the text, and from the text to the foot's baseline. */
  headSep: Points;
  footSkip: Points;
  marginWidth: Points;
  marginSep: Points;
  /** Margin notes stand on the left, as side heads do. */
  reverseMargin: boolean;
  twoSide: boolean;
  /** Chapters start on odd pages. */
  openRight: boolean;
  columns: number;
  columnSep: Points;
  /** All the footnotes of a page stand in its last column. */
  notesInLastColumn?: boolean;
  /** The class option, which picks the scale of type sizes. */
  baseSize: 10 | 11 | 12;
  lineStretch: number;
  parIndent: Points;
  parSkip: Glue;
}

export interface RunningLine {
  left: Inline[];
  center: Inline[];
  right: Inline[];
  /** The thickness of the rule between it and the text. */
  rule?: Points;
}

export interface Furniture {
  head?: RunningLine;
  foot?: RunningLine;
}

/** Sets the running heads and feet. Before the first one, pages have a centred number below. */
export interface PageStyle extends NodeBase {
  type: 'pageStyle';
  /** For the page it lands on alone, or from that page on. */
  scope: 'page' | 'onward';
  odd: Furniture;
  /** For the even pages of a two-sided document, where they differ. */
  even?: Furniture;
}

/** What is printed behind or over the text of a page, such as a watermark. */
export interface PageLayer extends NodeBase {
  type: 'pageLayer';
  /** For the page it lands on alone, or from that page on in place of the last such layer. */
  scope: 'page' | 'onward';
  side: 'background' | 'foreground';
  /** A line that starts at the top left corner of the paper. */
  content: Inline[];
  /** In place of that on even pages, and on the page that it lands on. */
  even?: Inline[];
  first?: Inline[];
  /** It is a drawing in the text that is tied to the page, so formats without pages show its words. */
  isText?: boolean;
}

export type NumberStyle = 'arabic' | 'roman' | 'Roman' | 'alph' | 'Alph';

export interface PageNumbering extends NodeBase {
  type: 'pageNumbering';
  style?: NumberStyle;
  /** The number of the page it lands on. */
  start?: number;
}

/** A page shows the last left mark on it, and the first right mark. */
export interface RunningMark extends NodeBase {
  type: 'runningMark';
  left?: Inline[];
  right?: Inline[];
}

/** Never leaves an empty page behind, except to reach an odd one. */
export interface PageBreak extends NodeBase {
  type: 'pageBreak';
  /** `column` is `\newpage`; `page` and `oddPage` also put out waiting floats. */
  kind: 'column' | 'page' | 'oddPage' | 'hint';
  /** For a hint: negative invites a break, and 10000 forbids one. */
  cost?: number;
}
