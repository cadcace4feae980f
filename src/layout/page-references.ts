import type { Points } from '../tree/types.ts';
import type { Font } from './fonts/types.ts';
import type { BoxItem } from './box.ts';
import type { PlacedText } from './frames.ts';

/** The line around a page number, as it was set. */
export interface LineAround {
  items: BoxItem[];
  /** For each item, the share of a change in the line's length that is made up to its left. */
  shares: number[];
}

interface Blank {
  text: PlacedText;
  font: Font;
  target: string;
  line: LineAround;
}

const UNKNOWN_PAGE = '??';

/**
 * Page numbers that are printed before they are known. Each is set as a blank of a likely width.
 * Filling it in later moves the rest of its line a little, and nothing is laid out twice.
 */
export class PageReferences {
  /** The printed number of the page that each id has landed on so far. */
  readonly labels = new Map<string, string>();
  /** The items that may still move or change when the blanks are filled. */
  readonly unsettled = new Set<BoxItem>();
  private readonly blanks: Blank[] = [];
  private made = 0;

  /** An id that no document can have. */
  newId(): string {
    return ` ${++this.made}`;
  }

  leaveBlank(blank: Blank): void {
    this.blanks.push(blank);
    for (const item of blank.line.items) if (item.kind === 'text') this.unsettled.add(item);
    this.unsettled.add(blank.text);
  }

  fillBlanks(): void {
    for (const { text, font, target, line } of this.blanks) {
      const shaped = font.shape(this.labels.get(target) ?? UNKNOWN_PAGE);
      const growth: Points = shaped.width - text.shaped.width;
      const start = text.x;
      text.shaped = shaped;
      line.items.forEach((item, i) => {
        if (item.x > start + 0.01) item.x += growth;
        else if ((item.kind === 'link' || item.kind === 'rule') && item.x + item.width > start)
          item.width += growth;
        item.x -= growth * (line.shares[i] ?? 0);
      });
    }
  }
}
