import { refuse } from '../../messages/report.ts';
import { formatNumber } from '../../tree/numerals.ts';
import type { Furniture, Inline, NumberStyle, PageStyle, Points } from '../../tree/types.ts';
import { emptyBox, moveInto, type Box, type PageEvent, type Pin } from '../box.ts';
import type { Bookmark, Drawn, PagedDocument, PlacedImage } from '../frames.ts';
import { packedPage } from '../packed-items.ts';
import type { Scope } from '../scope.ts';
import { PLAIN, setFurniture, type PageFields } from './furniture.ts';
import { PageLayers } from './layers.ts';
import { placeMarginNotes } from './margins.ts';

export const MOST_PAGES = 20000;
const UNPACKED_PAGES = 100;
/** A link shows its target with a little of what is above. */
const ABOVE_DESTINATION: Points = 12;

type Style = Pick<PageStyle, 'odd' | 'even'>;

/** A picture that names its place on the paper goes there, wherever its line is. */
function onPaper(placed: PlacedImage): PlacedImage {
  const centre = placed.image.onPaper;
  return centre
    ? { ...placed, x: centre[0] - placed.width / 2, y: centre[1] - placed.height / 2 }
    : placed;
}

/** The finished pages, and what carries over from one to the next. */
export class Book {
  readonly document: PagedDocument = { pages: [], destinations: new Map(), bookmarks: [] };
  private readonly scope: Scope;
  private readonly layers = new PageLayers();
  private number = 1;
  private numberStyle: NumberStyle = 'arabic';
  private style: Style = { odd: PLAIN };
  private leftMark: Inline[] = [];
  private rightMark: Inline[] = [];
  private procedure: string | undefined;
  private waiting: Pin[] = [];
  private readonly openBookmarks: { level: number; children: Bookmark[] }[] = [];

  constructor(scope: Scope) {
    this.scope = scope;
  }

  /** A page with nothing to show is left out, and its pins go to the next. */
  skipPage(page: Box): void {
    for (const item of page.items) if (item.kind === 'pin') this.waiting.push({ ...item, y: 0 });
  }

  reachOddPage(): void {
    const { twoSide } = this.scope.job.layout;
    if (twoSide && this.number % 2 === 0) this.ship(emptyBox(), {});
  }

  addPage(page: Box): void {
    if (this.waiting.length > 0) page.items = (this.waiting as Box['items']).concat(page.items);
    this.waiting = [];
    this.ship(page);
  }

  finish(): PagedDocument {
    const hasNotes = (): boolean => this.waiting.some(({ event }) => event.type === 'margin');
    while (this.document.pages.length === 0 || hasNotes()) this.addPage(emptyBox());
    for (const item of this.waiting)
      this.record(item, this.document.pages.length - 1, 0, this.number - 1);
    return this.document;
  }

  private ship(page: Box, furniture?: Furniture): void {
    const { layout, file, references } = this.scope.job;
    const { pages } = this.document;
    if (pages.length >= MOST_PAGES) refuse(file, 'too-many-pages', { limit: MOST_PAGES });
    const events: PageEvent[] = [];
    for (const item of page.items) if (item.kind === 'pin') events.push(item.event);
    const fields = this.fieldsFrom(events);
    const even = layout.twoSide && this.number % 2 === 0;
    const style = this.styleFrom(events);
    const scope = { ...this.scope, width: layout.textWidth, page: fields };
    const [head, foot] = setFurniture(
      furniture ?? (even ? (style.even ?? style.odd) : style.odd),
      scope,
    );
    for (const note of placeMarginNotes(page, layout, even)) this.waiting.push(note);
    const left = even ? layout.evenLeft : layout.left;
    const items: Drawn[] = this.layers.set('background', events, scope);
    moveInto(items, head, left, layout.top);
    for (const item of page.items) {
      item.x += left;
      item.y += layout.top;
      if (item.kind === 'pin') this.record(item, pages.length, left, this.number);
      else items.push(item.kind === 'image' ? onPaper(item) : item);
    }
    moveInto(items, foot, left, layout.top);
    for (const item of this.layers.set('foreground', events, scope)) items.push(item);
    const { number, numberStyle } = this;
    const done = {
      width: layout.paperWidth,
      height: layout.paperHeight,
      number,
      numberStyle,
      items,
    };
    pages.push(pages.length < UNPACKED_PAGES ? done : packedPage(done, references.unsettled));
    this.number++;
  }

  private fieldsFrom(events: readonly PageEvent[]): PageFields {
    let firstRight: Inline[] | undefined;
    const continuing = this.procedure;
    for (const event of events) {
      if (event.type === 'pageNumbering') {
        this.numberStyle = event.style ?? this.numberStyle;
        this.number = event.start ?? this.number;
      } else if (event.type === 'runningMark') {
        this.leftMark = event.left ?? this.leftMark;
        this.rightMark = event.right ?? this.rightMark;
        firstRight ??= event.right;
      } else if (event.type === 'procedure') this.procedure = event.name;
    }
    const { number, numberStyle, leftMark } = this;
    const rightMark = firstRight ?? this.rightMark;
    return {
      number,
      numberStyle,
      leftMark,
      rightMark,
      lastRightMark: this.rightMark,
      procedure: continuing,
    };
  }

  private styleFrom(events: readonly PageEvent[]): Style {
    let own: Style | undefined;
    let opening = false;
    for (const event of events) {
      if (event.type === 'opening') opening = true;
      else if (event.type !== 'pageStyle') continue;
      else if (event.scope === 'page') own = event;
      else this.style = event;
    }
    const bare = !this.style.odd.head && !this.style.odd.foot;
    return own ?? (opening && !bare ? { odd: PLAIN } : this.style);
  }

  private record({ event, y }: Pin, page: number, x: Points, number: number): void {
    if (event.type !== 'destination' && event.type !== 'bookmark') return;
    const { destinations, bookmarks } = this.document;
    if (!destinations.has(event.id)) {
      destinations.set(event.id, { page, x, y: Math.max(y - ABOVE_DESTINATION, 0) });
      this.scope.job.references.labels.set(event.id, formatNumber(number, this.numberStyle));
    }
    if (event.type !== 'bookmark' || event.title === '') return;
    const open = this.openBookmarks;
    while ((open.at(-1)?.level ?? -Infinity) >= event.level) open.pop();
    const children: Bookmark[] = [];
    (open.at(-1)?.children ?? bookmarks).push({ title: event.title, target: event.id, children });
    open.push({ level: event.level, children });
  }
}
