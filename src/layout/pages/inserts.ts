import type { Points } from '../../tree/types.ts';
import type { Footnotes } from './footnotes.ts';
import type { Floating, Slab } from './galley.ts';
import { heightOf } from './stack.ts';

/** LaTeX's spaces: between floats, between them and the text, and above the footnotes. */
export const FLOAT_SEP: Points = 12;
export const TEXT_FLOAT_SEP: Points = 20;
export const FOOTNOTE_SEP: Points = 10;
/** LaTeX's shares of a column for floats. */
export const TOP_SHARE = 0.7;
const BOTTOM_SHARE = 0.4;
const MOST_FLOATS = 4;
/** When this many floats wait, the text stops until some are out. */
export const MOST_WAITING = 50;
/** What is left of a long footnote may take this share of the next column. */
const CARRIED_SHARE = 0.7;
const FEWEST_NOTE_LINES = 2;

type Place = 'top' | 'bottom' | 'later';

/** What waits for a later column. */
export interface Backlog {
  floats: Slab[];
  noteLines: Slab[];
}

export interface Placed {
  top: Slab[];
  bottom: Slab[];
  noteLines: Slab[];
  /** The floats that left their place in the text. */
  moved: Set<Slab>;
}

/** The room that floats take at the top or the bottom, with their space from the text. */
export function floatsHeight(floats: readonly Slab[]): Points {
  const sum = floats.reduce((total, float) => total + float.box.height + FLOAT_SEP, 0);
  return floats.length === 0 ? 0 : sum - FLOAT_SEP + TEXT_FLOAT_SEP;
}

/** The floats and footnotes of one column. Nothing is settled until its end is known. */
export class Inserts {
  /** A title stands at the top. */
  topTaken = false;
  /** Its footnotes go to a later column, and take no room here. */
  passesNotesOn = false;
  private readonly room: Points;
  private readonly footnotes: Footnotes;
  private readonly backlog: Backlog;
  private readonly floats: { slab: Slab; index: number; place: Place }[] = [];
  private readonly notes: { identifier: string; index: number }[] = [];
  private readonly noted = new Set<string>();
  private readonly blockedKinds = new Set<string>();
  private readonly taken = { top: [] as Slab[], bottom: [] as Slab[] };
  private notesFull: Points = 0;
  private notesLeast: Points = 0;

  constructor(room: Points, footnotes: Footnotes, backlog: Backlog) {
    this.room = room;
    this.footnotes = footnotes;
    this.backlog = backlog;
    if (backlog.noteLines.length > 0) {
      this.notesFull = FOOTNOTE_SEP + heightOf(backlog.noteLines);
      this.notesLeast = Math.min(this.notesFull, CARRIED_SHARE * room);
    }
    for (const slab of backlog.floats) this.place(slab, -1, 0);
  }

  /** The room that they take, with every footnote whole. */
  get height(): Points {
    return floatsHeight(this.taken.top) + floatsHeight(this.taken.bottom) + this.notesFull;
  }

  /** The same, if the last footnote is split. */
  get leastHeight(): Points {
    return this.height - this.notesFull + this.notesLeast;
  }

  get crowded(): boolean {
    return this.floats.length >= MOST_WAITING;
  }

  /** Finds a float its place, and tells whether that is away from where it stands. */
  moves(slab: Slab, index: number, used: Points, baselineIfHere: Points): boolean {
    const { kind, placement, wide } = slab.float as Floating;
    const free = !wide && !this.blockedKinds.has(kind) && this.taken.bottom.length === 0;
    if (free && placement.includes('h') && baselineIfHere + this.height <= this.room) return false;
    this.place(slab, index, used);
    return true;
  }

  noteFootnotes(slab: Slab, index: number): void {
    for (const identifier of this.footnotes.markedIn([slab])) {
      if (this.noted.has(identifier)) continue;
      this.noted.add(identifier);
      this.notes.push({ identifier, index });
      if (this.passesNotesOn) continue;
      const lines = this.footnotes.linesOf(identifier);
      const before = this.notesFull || FOOTNOTE_SEP;
      const splits = lines.length >= 2 * FEWEST_NOTE_LINES;
      this.notesLeast = before + heightOf(splits ? lines.slice(0, FEWEST_NOTE_LINES) : lines);
      this.notesFull = before + heightOf(lines);
    }
  }

  /** The room that the footnotes of these slabs would take. */
  notesHeight(slabs: readonly Slab[]): Points {
    let height = 0;
    for (const identifier of this.footnotes.markedIn(slabs))
      height += heightOf(this.footnotes.linesOf(identifier));
    return height > 0 ? height + FOOTNOTE_SEP : 0;
  }

  /** Takes what belongs to the slabs before `end`, and leaves the floats that must wait. */
  settle(end: number): Placed {
    const { backlog, footnotes } = this;
    const placed: Placed = { top: [], bottom: [], noteLines: backlog.noteLines, moved: new Set() };
    backlog.floats = [];
    backlog.noteLines = [];
    for (const { slab, index, place } of this.floats) {
      if (index >= end) break;
      placed.moved.add(slab);
      (place === 'later' ? backlog.floats : placed[place]).push(slab);
    }
    for (const { identifier, index } of this.notes) {
      if (index >= end) break;
      for (const line of footnotes.linesOf(identifier))
        (this.passesNotesOn ? backlog : placed).noteLines.push(line);
      footnotes.placed(identifier);
    }
    return placed;
  }

  private place(slab: Slab, index: number, used: Points): void {
    const { kind, placement, wide, share: own = 0 } = slab.float as Floating;
    const { top, bottom } = this.taken;
    const fits = (side: Slab[], share: number): boolean =>
      floatsHeight([...side, slab]) - TEXT_FLOAT_SEP <= Math.max(share, own) * this.room &&
      used + this.height + slab.box.height + TEXT_FLOAT_SEP <=
        this.room * (used > 0 ? 1 : Math.max(own, 0.85));
    let place: Place = 'later';
    if (!wide && !this.blockedKinds.has(kind) && top.length + bottom.length < MOST_FLOATS) {
      // One that asked for "here" goes to the top of a later column, never above its own place.
      const mayTop =
        index < 0 ? /[th]/.test(placement) : placement.includes('t') && !placement.includes('h');
      if (mayTop && !this.topTaken && bottom.length === 0 && fits(top, TOP_SHARE)) place = 'top';
      else if (placement.includes('b') && fits(bottom, BOTTOM_SHARE)) place = 'bottom';
    }
    this.floats.push({ slab, index, place });
    if (place === 'later') this.blockedKinds.add(kind);
    else {
      this.taken[place].push(slab);
      this.noteFootnotes(slab, index);
    }
  }
}
