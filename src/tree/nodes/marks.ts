// Marks print nothing. They may stand among blocks and inside lines alike. `resolve` gives one an
// `id` only when links end at the mark itself, and not at the heading or code line beside it.
import type { Target } from './base.ts';
import type { Inline } from './inline.ts';
import type { PageLayer, PageNumbering, PageStyle, RunningMark } from './page.ts';

/** What `\label` leaves. */
export interface Anchor extends Target {
  type: 'anchor';
  name: string;
  /** What a reference to it prints. */
  number?: Inline[];
  /** The counter that numbered it: `section`, `figure`, `equation`. */
  kind?: string;
  title?: Inline[];
}

/** An entry for a table of contents. `resolve` points it at the heading or page beside it. */
export interface ContentsMark extends Target {
  type: 'contentsMark';
  /** `toc`, `lof` or `lot`. */
  list: string;
  /** LaTeX's levels: -1 part, 0 chapter, 1 section, up to 5. */
  level: number;
  /** The deepest level that is listed at this place, where that is not the table's own. */
  depth?: number;
  number?: string;
  title: Inline[];
}

export interface IndexKey {
  sort: string;
  shown: Inline[];
}

export type LocatorRole = 'definition' | 'description' | 'use' | 'plain';

export interface IndexMark extends Target {
  type: 'indexMark';
  /** The `name` of the index that lists it, if that is not the main one. */
  list?: string;
  keys: IndexKey[];
  role: LocatorRole;
  range?: 'open' | 'close';
  see?: Inline[];
  /** The number of the code line that it refers to: in the next listing, or else an earlier one. */
  line?: number;
  /** Printed before that number, where each file counts its own lines. */
  linePrefix?: string;
  /** The index gives that line's page, not its number. */
  byPage?: boolean;
}

/** What `\changes` leaves. */
export interface Change extends Target {
  type: 'change';
  version: string;
  date: string;
  /** The definition it was made in; a general change has none. */
  subject?: IndexKey;
  text: Inline[];
}

export type Mark =
  Anchor | ContentsMark | IndexMark | Change | PageStyle | PageLayer | PageNumbering | RunningMark;
