import type { NodeBase } from './nodes/base.ts';
import type { Block, ItemLabel, ListItem, TabbingLine, TitlePart } from './nodes/block.ts';
import type { CanvasPart } from './nodes/canvas.ts';
import type { CodeLine } from './nodes/code.ts';
import type { DrawingLabel } from './nodes/drawing.ts';
import type { Typefaces } from './nodes/faces.ts';
import type { ContentsEntry, IndexEntry, IndexGroup } from './nodes/generated.ts';
import type { Inline } from './nodes/inline.ts';
import type { SignaturePart } from './nodes/manpage.ts';
import type { Layout } from './nodes/page.ts';
import type { TableCell, TableRow } from './nodes/table.ts';

export type * from './nodes/base.ts';
export type * from './nodes/block.ts';
export type * from './nodes/canvas.ts';
export type * from './nodes/code.ts';
export type * from './nodes/drawing.ts';
export type * from './nodes/faces.ts';
export type * from './nodes/generated.ts';
export type * from './nodes/inline.ts';
export type * from './nodes/manpage.ts';
export type * from './nodes/marks.ts';
export type * from './nodes/page.ts';
export type * from './nodes/table.ts';

export const TREE_VERSION = 1;

export interface RootData {
  /** The version of the tree's format. */
  version: number;
  /** Plain text, like `authors` and `date`. */
  title?: string;
  authors?: string[];
  date?: string;
  /** A BCP 47 tag. */
  language: string;
  /** No extra space after a sentence. */
  frenchSpacing?: boolean;
  layout: Layout;
  faces?: Typefaces;
  /** Set by `resolve`, which leaves such a tree as it is. */
  resolved?: boolean;
}

export interface Root extends NodeBase {
  type: 'root';
  data: RootData;
  children: Block[];
}

export type Node =
  | Root
  | Block
  | Inline
  | ListItem
  | ItemLabel
  | TitlePart
  | DrawingLabel
  | CanvasPart
  | TabbingLine
  | TableRow
  | TableCell
  | CodeLine
  | SignaturePart
  | ContentsEntry
  | IndexGroup
  | IndexEntry;

export type NodeOf<Type extends Node['type']> = Extract<Node, { type: Type }>;
