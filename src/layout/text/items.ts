// A paragraph before it is broken into lines: boxes, glue and penalties.
import type { Points, Rule } from '../../tree/types.ts';
import type { Shaped } from '../fonts/types.ts';
import { pin, type Box, type PageEvent } from '../box.ts';
import type { Style } from '../scope.ts';

export const FORBIDDEN = 10000;
export const FORCED = -10000;

export interface Word {
  kind: 'word';
  width: Points;
  shaped: Shaped;
  style: Style;
  /** `prose` is hyphenated, `code` breaks at punctuation in an emergency, `fixed` is one glyph. */
  nature: 'prose' | 'code' | 'fixed';
  /** The rest of the word before it. They are shaped as one unless a line ends between them. */
  joins: boolean;
  /** Stands for the number of the page with this id. */
  pageOf?: string;
}

export interface Inset {
  kind: 'inset';
  width: Points;
  box: Box;
  style?: Style;
  /** How far its text sticks out at the left and at the right. */
  overhang?: [Points, Points];
  /** Holds a rule that reaches as far as its line does. */
  runs?: Rule['runs'];
  /** Holds only a pin, and has no bearing on spaces and breaks. */
  unseen?: boolean;
}

export interface Gap {
  kind: 'glue';
  width: Points;
  stretch: Points;
  shrink: Points;
  /** The penalty for breaking here. */
  cost: number;
  /** Separates words, for whoever extracts the text. */
  wordSpace: boolean;
  /** An ordinary space, which the ends of a line do not keep. */
  interword?: boolean;
  /** Not dropped at a break. */
  kept?: boolean;
  fill?: number;
  leader?: { pattern: 'dots' | 'rule'; style: Style; box?: Box };
  /** Ends the line, if it breaks here. */
  mark?: Word | Inset;
}

export interface Breakpoint {
  kind: 'penalty';
  width: 0;
  cost: number;
  /** Ends the line, if it breaks here: a hyphen, for one. */
  mark?: Word | Inset;
  hyphenates?: boolean;
  /** For a forced break: the space below the line, and whether the line is justified. */
  skip?: Points;
  justify?: boolean;
}

export type Item = Word | Inset | Gap | Breakpoint;

export function word(shaped: Shaped, style: Style, nature: Word['nature'], joins = false): Word {
  return { kind: 'word', width: shaped.width, shaped, style, nature, joins };
}

export function fixedWord(text: string, style: Style): Word {
  return word(style.font.shape(text), style, 'fixed');
}

export function inset(box: Box, style?: Style): Inset {
  return { kind: 'inset', width: box.width, box, style };
}

export function pinned(event: PageEvent): Inset {
  const box = { width: 0, height: 0, depth: 0, items: [pin(event)] };
  return { kind: 'inset', width: 0, box, unseen: true };
}

export function gap(width: Points, cost = 0, stretch: Points = 0, shrink: Points = 0): Gap {
  return { kind: 'glue', width, stretch, shrink, cost, wordSpace: width > 1 };
}

export function kern(width: Points): Gap {
  return { ...gap(width, FORBIDDEN), wordSpace: width > 2, kept: true };
}

export function penalty(cost: number): Breakpoint {
  return { kind: 'penalty', width: 0, cost };
}

export function isUnseen(item: Item): boolean {
  return item.kind === 'inset' && item.unseen === true;
}

export function isForced(item: Item | undefined): boolean {
  return item?.kind === 'penalty' && item.cost <= FORCED;
}

/** Whether a line break drops it. */
export function isDiscardable(item: Item): boolean {
  return item.kind === 'penalty' || (item.kind === 'glue' && !item.kept);
}

/** The width of the longest line, if only forced breaks are taken. */
export function naturalWidth(items: readonly Item[]): Points {
  let widest = 0;
  let width = 0;
  for (const item of items) {
    if (isForced(item)) {
      widest = Math.max(widest, width);
      width = 0;
    } else width += item.width;
  }
  return Math.max(widest, width);
}

export function isBreakable(item: Item): boolean {
  return (item.kind === 'glue' || item.kind === 'penalty') && item.cost < FORBIDDEN;
}

/** The width of the longest stretch that has no place to break. */
export function leastWidth(items: readonly Item[]): Points {
  let widest = 0;
  let width = 0;
  for (const item of items) {
    width = isBreakable(item) ? 0 : width + item.width;
    widest = Math.max(widest, width);
  }
  return widest;
}
