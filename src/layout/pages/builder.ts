import type { Points } from '../../tree/types.ts';
import { emptyBox, moveInto, reprint, type Box } from '../box.ts';
import { columnWidth, leadingOf, type Scope } from '../scope.ts';
import { FORBIDDEN } from '../text/items.ts';
import type { Book } from './book.ts';
import { assemble, setFloats } from './column.ts';
import type { Footnotes } from './footnotes.ts';
import { slabOf, SPENT, type Slab } from './galley.ts';
import {
  FLOAT_SEP,
  floatsHeight,
  Inserts,
  MOST_WAITING,
  TOP_SHARE,
  TEXT_FLOAT_SEP,
  type Backlog,
} from './inserts.ts';
import { findBreak } from './page-break.ts';
import { stack } from './stack.ts';

/** In lines: how far short a page may fall at a badness of 100. */
const SLACK = 3;
/** Waiting floats that fill this share of a column get it to themselves. */
const FLOAT_PAGE_SHARE = 0.6;

/** Cuts the galley into columns and pages. */
export class PageBuilder {
  private readonly slabs: Slab[];
  private readonly scope: Scope;
  private readonly footnotes: Footnotes;
  private readonly book: Book;
  private readonly backlog: Backlog = { floats: [], noteLines: [] };
  private next = 0;
  /** Whether the page in hand shows anything. */
  private inked = false;

  constructor(slabs: Slab[], scope: Scope, footnotes: Footnotes, book: Book) {
    this.slabs = slabs;
    this.scope = scope;
    this.footnotes = footnotes;
    this.book = book;
  }

  run(): void {
    while (this.next < this.slabs.length || this.waiting) {
      const slab = this.slabs[this.next];
      if (slab?.force && !(this.clearing && this.waiting)) {
        if (slab.force === 'oddPage') this.book.reachOddPage();
        slab.force = undefined;
      }
      this.inked = false;
      const first = this.next;
      const page = this.page();
      this.slabs.fill(SPENT, first, this.next);
      if (this.inked) this.book.addPage(page);
      else this.book.skipPage(page);
    }
  }

  private get waiting(): boolean {
    return this.backlog.floats.length + this.backlog.noteLines.length > 0;
  }

  /** The text cannot go on until the page is finished and all that waits is out. */
  private get clearing(): boolean {
    const slab = this.slabs[this.next];
    return !slab || slab.force === 'page' || slab.force === 'oddPage';
  }

  private page(): Box {
    const { layout } = this.scope.job;
    const page = emptyBox(layout.textWidth, 0, layout.textHeight);
    const top = layout.columns > 1 ? this.spanColumns(page) : 0;
    const height = layout.textHeight - top;
    if (top > 0 && height < SLACK * leadingOf(this.scope)) return page;
    for (let i = 0; i < layout.columns && (!this.clearing || this.waiting); i++) {
      const column = this.floatColumn(height) ?? this.textColumn(height, i === layout.columns - 1);
      moveInto(page.items, column, i * (columnWidth(layout) + layout.columnSep), top);
    }
    return page;
  }

  /** Sets the titles and floats that span the columns, and gives the room they take. */
  private spanColumns(page: Box): Points {
    const { slabs, backlog } = this;
    const { textHeight, textWidth, baseSize } = this.scope.job.layout;
    let y = 0;
    if (!this.clearing && slabs[this.next]?.wide) {
      const start = this.next;
      const end = findBreak(slabs, start, {
        height: textHeight,
        topSkip: baseSize,
        slack: textHeight,
      });
      do this.next++;
      while (this.next < end && slabs[this.next]?.wide);
      const opening = slabs.slice(start, this.next);
      this.carryFootnotes(opening);
      const box = stack(opening, textWidth, { topSkip: baseSize });
      moveInto(page.items, box, 0, 0);
      y = box.depth + Math.max(TEXT_FLOAT_SEP, slabs[this.next]?.space ?? 0);
    }
    const floats = this.takeFloats(
      backlog.floats.filter((slab) => slab.float?.wide),
      textHeight - y,
      y === 0,
    );
    setFloats(page, floats, y);
    y += floatsHeight(floats);
    this.inked ||= y > 0;
    return y;
  }

  /** Takes from the backlog those of the floats that fit, from the first on. */
  private takeFloats(floats: readonly Slab[], height: Points, must: boolean, least = 0): Slab[] {
    const taken = new Set<Slab>();
    let used = -FLOAT_SEP;
    for (const float of floats) {
      const after = used + FLOAT_SEP + float.box.height;
      if (after > height && !(must && taken.size === 0)) break;
      used = after;
      taken.add(float);
    }
    if (used < least) return [];
    this.backlog.floats = this.backlog.floats.filter((float) => !taken.has(float));
    this.carryFootnotes([...taken]);
    return [...taken];
  }

  private carryFootnotes(slabs: readonly Slab[]): void {
    for (const identifier of this.footnotes.markedIn(slabs)) {
      for (const line of this.footnotes.linesOf(identifier)) this.backlog.noteLines.push(line);
      this.footnotes.placed(identifier);
    }
  }

  private floatColumn(height: Points): Box | undefined {
    const narrow = this.backlog.floats.filter((slab) => !slab.float?.wide);
    const pageOnly = narrow[0] !== undefined && !/[htb]/.test(narrow[0].float?.placement ?? '');
    // One that did not ask for a page of its own gets none while it can stand above the text.
    const { placement = 'p', share = 0 } = narrow[0]?.float ?? {};
    const room = Math.max(share, TOP_SHARE) * height;
    if (
      !this.clearing &&
      narrow.length < MOST_WAITING / 2 &&
      /^[^p]*t[^p]*$/.test(placement) &&
      (narrow[0]?.box.height ?? 0) <= room
    )
      return undefined;
    const least =
      this.clearing || pageOnly || narrow.length >= MOST_WAITING / 2
        ? 0
        : FLOAT_PAGE_SHARE * height;
    const floats = this.takeFloats(
      narrow,
      height,
      height === this.scope.job.layout.textHeight,
      least,
    );
    if (floats.length === 0) return undefined;
    const column = emptyBox();
    const spare = Math.max(height - floats.reduce((sum, float) => sum + float.box.height, 0), 0);
    const between = Math.max(spare / (floats.length + 1), FLOAT_SEP);
    setFloats(column, floats, Math.max(spare - between * (floats.length - 1), 0) / 2, between);
    this.inked = true;
    return column;
  }

  private textColumn(height: Points, isLast: boolean): Box {
    const { slabs, scope, backlog } = this;
    const { layout } = scope.job;
    const topSkip = layout.baseSize;
    const inserts = new Inserts(height, this.footnotes, backlog);
    inserts.passesNotesOn = layout.notesInLastColumn === true && !isLast;
    if (!this.clearing) this.repeatTableHead();
    const start = this.next;
    const room = {
      height,
      topSkip,
      slack: SLACK * leadingOf(scope),
      partial: height < layout.textHeight,
    };
    if (!this.clearing) this.next = findBreak(slabs, start, room, inserts);
    const placed = inserts.settle(this.next);
    const body = slabs.slice(start, this.next).filter((slab) => !placed.moved.has(slab));
    const following = slabs[this.next];
    if (following?.foot && body.length > 0) body.push(slabOf(reprint(following.foot), following.x));
    const full = slabs[this.next] !== undefined && !slabs[this.next]?.force;
    const flush = full && (layout.twoSide || layout.columns > 1) && layout.parSkip.size === 0;
    const [column, rest] = assemble(body, placed, {
      width: columnWidth(layout),
      height,
      topSkip,
      flush,
    });
    backlog.noteLines = rest.concat(backlog.noteLines);
    this.inked ||=
      body.some((slab) => !slab.blank) ||
      placed.top.length + placed.bottom.length + placed.noteLines.length > 0;
    return column;
  }

  private repeatTableHead(): void {
    const row = this.slabs[this.next];
    if (!row?.repeat || this.next === 0) return;
    // The slab before is on a finished page, so its place is free.
    this.slabs[--this.next] = slabOf(reprint(row.repeat), row.x);
    row.penalty = FORBIDDEN;
    row.repeat = undefined;
  }
}
