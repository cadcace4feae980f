import { advance } from '../../progress.ts';
import type { Glue, PageBreak, Points } from '../../tree/types.ts';
import {
  emptyBox,
  moveInto,
  pin,
  type Box,
  type BoxItem,
  type PageEvent,
  type Pin,
} from '../box.ts';
import { packedBox } from '../packed-items.ts';
import { slice } from '../slice.ts';
import { FORBIDDEN, type Item } from '../text/items.ts';
import type { ColumnRun } from './columns.ts';

export type ForcedBreak = Exclude<PageBreak['kind'], 'hint'>;

export interface Floating {
  kind: string;
  placement: string;
  wide: boolean;
  share?: number;
}

/** A line or another box that no page break divides, with what stands between it and the last. */
export interface Slab {
  box: Box;
  x: Points;
  /** Dropped at the top of a page. */
  space: Points;
  stretch: Points;
  shrink: Points;
  /** The order of infinite stretch in the space. */
  fill: number;
  /** For a page break above it. */
  penalty: number;
  force: ForcedBreak | undefined;
  /** How far below the baseline its side head, or a table's foot, reaches. */
  hang: Points;
  /** Only holds space or pins, and makes no page on its own. */
  blank?: boolean;
  /** Spans the columns of the page that it opens. */
  wide?: boolean;
  /** Starts a title or a chapter, above which no float may go. */
  opens?: boolean;
  float?: Floating;
  /** Goes above it at the top of a page: a table's head. */
  repeat?: Box;
  /** Ends the page before, if it starts one: a table's foot. */
  foot?: Box;
  /** Stands for text in columns, which is cut to fit when its page is made. */
  columns?: ColumnRun;
}

/** Lines of type that hang beside the text: each box, and its distance below the one before. */
export interface Aside {
  box: Box;
  x: Points;
  leading: Points;
  /** Stands in the page's margin, where `x` does not count. */
  inMargin?: boolean;
}

/** What starts the next paragraph: a run-in heading or a long label. */
export interface RunIn {
  items: Item[];
  indent: Points;
}

/** The least space between lines, and between a line and a box much taller than one. */
const LINE_SKIP: Points = 1;
const BOX_SKIP: Points = 3;
const FORCE_RANK = { column: 1, page: 2, oddPage: 3 };
const PAGE_SETTINGS: ReadonlySet<PageEvent['type']> = new Set([
  'pageStyle',
  'pageLayer',
  'pageNumbering',
  'runningMark',
]);
/** Fewer lines would not repay the packing, and the latest may still be added to. */
const UNPACKED_LINES = 5000;
const OPEN_LINES = 100;
const NONE: Glue = { size: 0 };

export function slabOf(box: Box, x: Points = 0): Slab {
  return {
    box,
    x,
    space: 0,
    stretch: 0,
    shrink: 0,
    fill: 0,
    penalty: 0,
    force: undefined,
    hang: 0,
  };
}

/** Takes the place of slabs that are on a page, so that their memory is free. */
export const SPENT = slabOf(emptyBox());

/** A vertical list in the making. Spaces, penalties and pins wait for the next box. */
export class Galley {
  readonly slabs: Slab[] = [];
  runIn: RunIn | undefined;
  /** Side heads that wait for their line, top to bottom. */
  sideHeads: Aside[] = [];
  /** The labels of list items that wait for their line. */
  labels: Aside[] = [];
  /** The first line's indent in an item's first paragraph. */
  itemIndent: Points | undefined;
  /** Nothing has been set since a heading. */
  afterHeading = false;
  /** Nothing has been set since a signature. */
  afterSignature = false;
  /** The next line reaches into the margin, so it must stand below the side heads there. */
  clearsMargin = false;
  /** What is added now spans the columns of the page. */
  wide = false;
  private held: ReadonlySet<BoxItem> | undefined;
  private readonly pageHeight: Points;
  private added: Required<Glue> = { size: 0, stretch: 0, shrink: 0 };
  private merged = NONE;
  private parSkip: Glue | undefined;
  private fill = 0;
  private penalty: number | undefined;
  private force: ForcedBreak | undefined;
  private pins: Pin[] = [];
  private lastDepth: Points | undefined;
  /** From the last baseline down to the first on which another side head may stand. */
  private overhang: Points = 0;

  constructor(pageHeight: Points) {
    this.pageHeight = pageHeight;
  }

  get isLong(): boolean {
    return this.slabs.length >= UNPACKED_LINES;
  }

  /** Saves the memory of a long list. `held` are the items that must stay as they are. */
  packWhenLong(held: ReadonlySet<BoxItem>): void {
    this.held = held;
  }

  /** Where the text of the last line ends. */
  get lastLineEnd(): Points {
    const slab = this.slabs.at(-1);
    const last = slab?.box.items.findLast((item) => item.kind === 'text');
    return slab && last ? slab.x + last.x + last.shaped.width : Infinity;
  }

  skip(glue: Glue): void {
    const { pageHeight, added } = this;
    added.size = Math.max(-pageHeight, Math.min(added.size + glue.size, pageHeight));
    added.stretch += glue.stretch ?? 0;
    added.shrink += glue.shrink ?? 0;
  }

  /** Of such spaces in a row, only the largest counts. */
  separate(glue: Glue): void {
    if (glue.size > this.merged.size) this.merged = glue;
  }

  /** The space above a paragraph. The first to be given counts, unless a later one insists. */
  paragraphSpace(glue: Glue, insist = false): void {
    if (insist || !this.parSkip) this.parSkip = glue;
  }

  stretchToFill(order: number): void {
    if (this.fill > 0) this.strut();
    this.fill = order;
  }

  keepWithNext(): void {
    this.penalty = FORBIDDEN;
  }

  raiseBreakCost(cost: number): void {
    this.penalty = Math.max(this.penalty ?? cost, cost);
  }

  allowBreak(): void {
    this.penalty = undefined;
  }

  /** The cost of a page break here, unless one is forbidden already. */
  breakCost(cost: number): void {
    if (this.penalty === FORBIDDEN) return;
    this.penalty = cost >= FORBIDDEN ? FORBIDDEN : Math.min(this.penalty ?? cost, cost);
  }

  pin(event: PageEvent): void {
    this.pins.push(pin(event));
  }

  destination(id: string | undefined): void {
    if (id !== undefined) this.pin({ type: 'destination', id });
  }

  newPage(kind: ForcedBreak): void {
    if (this.fill > 0 && !this.force) this.strut();
    if (!this.force) this.settlePins();
    if (!this.force || FORCE_RANK[kind] > FORCE_RANK[this.force]) this.force = kind;
    this.dropSpace();
    this.lastDepth = undefined;
    this.overhang = 0;
  }

  /** The space that follows stays, even at the top of a page. */
  anchorSpace(): void {
    this.strut();
    this.keepWithNext();
  }

  /** An empty box that holds the space so far. */
  private strut(): void {
    const { lastDepth } = this;
    this.push(emptyBox(), 0, 0).blank = true;
    this.lastDepth = lastDepth;
  }

  /** Adds a box `leading` below the last baseline, or as close as it can come. */
  line(box: Box, x: Points, leading: Points): Slab {
    if (box.height + box.depth > this.pageHeight) return this.sliced(box, x, leading);
    const { sideHeads, labels } = this;
    const hang = this.attachAsides(box, x);
    const room = this.lastDepth === undefined ? 0 : leading - this.lastDepth - box.height;
    const above = this.lastDepth ?? 0;
    // Inside a box, which may have been measured, the space is TeX's.
    const isTall = room < -leading / 2 && this.pageHeight < Infinity;
    const least = leading === 0 ? 0 : isTall ? BOX_SKIP : LINE_SKIP;
    const slab = this.push(box, x, room >= 0 ? room : least);
    // A negative space that was measured for TeX's boxes must not print one line over another.
    const before = this.slabs.at(-2);
    // Inside a box, a line that holds only a strut is there to be moved back over.
    const isAfterBlank =
      before?.blank ??
      (this.pageHeight === Infinity && before?.box.items.every(({ kind }) => kind === 'pin'));
    const crowds = slab.space - slab.shrink < 0 && box.items.length > 0 && !isAfterBlank;
    if (crowds && slab.space < 0) slab.space = LINE_SKIP;
    if (crowds) slab.shrink = 0;
    let advance = above + slab.space + box.height;
    if (this.overhang > 0) slab.shrink = 0;
    if ((this.clearsMargin || sideHeads.length + labels.length > 0) && advance < this.overhang) {
      slab.space += this.overhang - advance;
      advance = this.overhang;
    }
    this.overhang = Math.max(this.overhang - advance, hang > 0 ? hang + leading : 0);
    slab.hang = hang;
    this.itemIndent = undefined;
    this.afterHeading = this.afterSignature = this.clearsMargin = false;
    return slab;
  }

  /** Adds a box right below the last. */
  abut(box: Box, x: Points): Slab {
    return this.line(box, x, 0);
  }

  /** Adds a box that may move. The space before it stays where it is. */
  float(box: Box, float: Floating, space: Points): void {
    const slab = { ...slabOf(box), float, space, force: this.force };
    if (this.penalty === FORBIDDEN) slab.penalty = FORBIDDEN;
    this.force = undefined;
    this.slabs.push(slab);
  }

  finish(): Slab[] {
    // What is chosen after the last page break is for a page that never comes.
    if (this.force) this.pins = this.pins.filter(({ event }) => !PAGE_SETTINGS.has(event.type));
    if (this.fill > 0 || (this.pins.length > 0 && this.slabs.length === 0)) this.strut();
    this.settlePins();
    return this.slabs;
  }

  private sliced(box: Box, x: Points, leading: Points): Slab {
    const tallest = this.pageHeight;
    let slab = slabOf(box);
    slice(box).forEach((piece, i) => {
      piece.height = Math.min(piece.height, tallest);
      slab = this.line(piece, x, i === 0 ? leading : 0);
    });
    return slab;
  }

  /** Puts the waiting side heads and labels before the line's text. Gives how far they hang. */
  private attachAsides(box: Box, x: Points): Points {
    if (this.sideHeads.length + this.labels.length === 0) return 0;
    const items: Box['items'] = [];
    let y = 0;
    let hang = 0;
    this.sideHeads.forEach((aside, i) => {
      if (i > 0) y += aside.leading;
      else box.height = Math.max(box.height, aside.box.height);
      if (aside.inMargin) items.push(pin({ type: 'margin', box: aside.box, side: 'left' }, y));
      else moveInto(items, aside.box, aside.x - x, y);
      hang = y;
    });
    for (const label of this.labels) {
      moveInto(items, label.box, label.x - x, 0);
      box.height = Math.max(box.height, label.box.height);
      if (label.box.depth > label.leading / 2) hang = Math.max(hang, label.box.depth);
    }
    box.items = items.concat(box.items);
    this.sideHeads = [];
    this.labels = [];
    return hang;
  }

  private push(box: Box, x: Points, interline: Points): Slab {
    advance(10 + box.items.length);
    const { added, merged, parSkip = NONE } = this;
    const slab = slabOf(box, x);
    slab.space = interline + added.size + merged.size + parSkip.size;
    slab.stretch = added.stretch + (merged.stretch ?? 0) + (parSkip.stretch ?? 0);
    slab.shrink = added.shrink + (merged.shrink ?? 0) + (parSkip.shrink ?? 0);
    slab.fill = this.fill;
    slab.penalty = this.penalty ?? 0;
    slab.force = this.force;
    if (this.wide) slab.wide = true;
    if (this.pins.length > 0) {
      for (const waiting of this.pins) {
        if (waiting.event.type !== 'margin') waiting.y = -box.height;
        if (waiting.event.type === 'opening') slab.opens = true;
      }
      box.items = (this.pins as Box['items']).concat(box.items);
      this.pins = [];
    }
    this.slabs.push(slab);
    if (this.held && this.isLong) {
      const earlier = this.slabs.at(-OPEN_LINES) as Slab;
      earlier.box = packedBox(earlier.box, this.held);
    }
    this.dropSpace();
    this.force = undefined;
    this.lastDepth = box.depth;
    return slab;
  }

  /** Pins before a page break belong to the page that it ends. */
  private settlePins(): void {
    const last =
      this.slabs.findLast((slab) => !slab.float && !slab.columns) ??
      this.slabs.find((slab) => slab.float);
    if (!last) return;
    for (const waiting of this.pins) last.box.items.push(waiting);
    this.pins = [];
  }

  /** Forgets the spaces and the penalty that wait. */
  dropSpace(): void {
    this.added.size = this.added.stretch = this.added.shrink = this.fill = 0;
    this.merged = NONE;
    this.parSkip = this.penalty = undefined;
  }
}
