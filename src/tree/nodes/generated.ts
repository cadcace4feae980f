// Readers leave these nodes empty, and `resolve` fills them.
import type { NodeBase } from './base.ts';
import type { Inline } from './inline.ts';
import type { LocatorRole } from './marks.ts';

export interface Contents extends NodeBase {
  type: 'contents';
  list: string;
  /** The deepest level that is listed. */
  depth: number;
  /** It lists only what lies in the division of this level that it stands in. */
  within?: number;
  children: ContentsEntry[];
}

export interface ContentsEntry extends NodeBase {
  type: 'contentsEntry';
  level: number;
  number?: string;
  target: string;
  children: Inline[];
}

export interface Index extends NodeBase {
  type: 'index';
  kind: 'index' | 'changes' | 'procedures' | 'functions';
  /** For one of several indexes: it lists the marks that have this `list`. */
  name?: string;
  columns: number;
  /** How many blocks before it go if it has no entries; the heading before it when absent. */
  prologue?: number;
  children: IndexGroup[];
}

/** The entries under one letter, or of one version. */
export interface IndexGroup extends NodeBase {
  type: 'indexGroup';
  title: string;
  children: IndexEntry[];
}

export interface Locator {
  target: string;
  /** What to print: a code line's number, or for a page the number of the nearest section. */
  label: string;
  /** A paged writer prints the target's page instead, and merges equal neighbours. */
  byPage?: boolean;
  /** A definition is underlined and a description italic. */
  role: LocatorRole;
  /** The end of a range. */
  until?: { target: string; label: string };
}

export interface IndexEntry extends NodeBase {
  type: 'indexEntry';
  /** 0 for a main entry, 1 and 2 below it. */
  level: number;
  locators: Locator[];
  children: Inline[];
}
