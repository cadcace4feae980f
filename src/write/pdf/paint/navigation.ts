// Links, named destinations, bookmarks and page labels.
import type { VFile } from 'vfile';
import { report } from '../../../messages/report.ts';
import { advance } from '../../../progress.ts';
import type { NumberStyle } from '../../../tree/types.ts';
import { PDF_SCHEMES } from '../../../tree/addresses.ts';
import type { Bookmark, Page, PagedDocument, PlacedLink } from '../../../layout/frames.ts';
import { PDF_UNITS_PER_POINT } from './content-stream.ts';
import {
  pdfNumber,
  pdfText,
  pointer,
  Syntax,
  type Dictionary,
  type PdfFile,
  type PdfObject,
} from './pdfkit.ts';
import type { StructureTree } from './structure.ts';

const LABEL_STYLES: Record<NumberStyle, string> = {
  arabic: 'D',
  roman: 'r',
  Roman: 'R',
  alph: 'a',
  Alph: 'A',
};

const BATCH = 500;
const SURROGATE = /[\ud800-\udfff]/;

const byBytes = (a: string, b: string): number => Buffer.compare(Buffer.from(a), Buffer.from(b));

const toPdf = (points: number): number => pdfNumber(points * PDF_UNITS_PER_POINT);

/** The address in ASCII, if it is relative or a reader may safely open its scheme. */
function safeAddress(url: string): string | undefined {
  const address = url
    .trim()
    .replace(/[^!-~]+/g, (rest) =>
      Buffer.from(rest).toString('hex').toUpperCase().replace(/../g, '%$&'),
    );
  const scheme = /^([^:/?#]*):/.exec(address)?.[1];
  // Beside a local file, a leading slash names a path or a network share.
  const safe =
    scheme === undefined ? /^[^/\\]/.test(address) : PDF_SCHEMES.includes(scheme.toLowerCase());
  return safe ? address : undefined;
}

/** The text that a link covers, which lies next to it among the page's items. */
function wordsUnder(link: PlacedLink, { items }: Page, index: number): string {
  const isCovered = (at: number): boolean => {
    const item = items[at];
    if (item?.kind !== 'text') return item?.kind === 'rule';
    const middle = item.x + item.shaped.width / 2;
    const isLevel = item.y >= link.y && item.y <= link.y + link.height;
    return isLevel && middle >= link.x && middle <= link.x + link.width;
  };
  let [start, end] = [index, index + 1];
  while (isCovered(start - 1)) start--;
  while (isCovered(end)) end++;
  let words = '';
  for (const item of items.slice(start, end))
    if (item.kind === 'text') words += item.shaped.text + (item.spaceAfter ? ' ' : '');
  return words.trim();
}

export class Navigation {
  private readonly file: PdfFile;
  private readonly messages: VFile;
  private readonly paged: PagedDocument;
  private readonly pages: PdfObject[];

  constructor(file: PdfFile, paged: PagedDocument, pages: PdfObject[], messages: VFile) {
    this.messages = messages;
    this.file = file;
    this.paged = paged;
    this.pages = pages;
  }

  /** The annotation of the page's item at `index`; none if it leads nowhere, or somewhere unsafe. */
  link(page: Page, index: number, structure: StructureTree): Syntax | undefined {
    const link = page.items[index] as PlacedLink;
    const action = this.action(link.url);
    if (!action) {
      report(this.messages, 'link-not-in-pdf', { url: link.url.trim() }, link.position);
      return undefined;
    }
    const id = this.file.reserveNumber();
    const top = page.height - link.y;
    const corners = [link.x, top - link.height, link.x + link.width, top].map(toPdf).join(' ');
    const owner = link.tag ? `/StructParent ${structure.addAnnotation(link.tag, id)}` : '';
    const description = pdfText(wordsUnder(link, page, index) || link.url);
    const entries = `/Type/Annot/Subtype/Link/F 4/Border[0 0 0]/Rect[${corners}]${action}${owner}/Contents${description}`;
    this.file.writeNumbered(id, `<<${entries}>>`);
    return new Syntax(pointer(id));
  }

  finish(): void {
    this.file.nameDestinations(this.namedDestinations());
    this.file.addToCatalog({ PageLabels: { Nums: this.pageLabels() } });
    if (this.paged.bookmarks.length === 0) return;
    const outlines = this.file.reserve();
    const entries = this.outline(this.paged.bookmarks, outlines, true);
    this.file.write({ Type: 'Outlines', ...entries }, outlines);
    this.file.addToCatalog({ Outlines: outlines, PageMode: 'UseOutlines' });
  }

  private action(url: string): string | undefined {
    if (url.startsWith('#')) {
      const view = this.view(url.slice(1));
      return view && `/Dest${view}`;
    }
    const address = safeAddress(url);
    return address && `/A<</S/URI/URI${pdfText(address)}>>`;
  }

  private view(id: string): Syntax | undefined {
    const destination = this.paged.destinations.get(id);
    const page = destination && this.paged.pages[destination.page];
    if (!page) return undefined;
    const corner = `${toPdf(destination.x)} ${toPdf(page.height - destination.y)}`;
    return new Syntax(`[${this.pages[destination.page]!.id} 0 R/XYZ ${corner} null]`);
  }

  /** These let `manual.pdf#id` open at the place that `manual.html#id` does. */
  private namedDestinations(): Syntax {
    const ids = Array.from(this.paged.destinations.keys());
    // Texts sort as their UTF-8 does, unless they have surrogates.
    ids.sort(ids.some((id) => SURROGATE.test(id)) ? byBytes : undefined);
    // A listing has one for every line, so they are joined in batches, and their pieces let go.
    let entries = '';
    for (let start = 0; start < ids.length; start += BATCH) {
      advance(BATCH);
      const batch = ids.slice(start, start + BATCH).map((id) => {
        const view = this.view(id);
        return view ? `<${Buffer.from(id).toString('hex')}>${view}` : '';
      });
      entries += batch.join('');
    }
    return new Syntax(`<</Names[${entries}]>>`);
  }

  private pageLabels(): unknown[] {
    return this.paged.pages.flatMap<unknown>(({ number, numberStyle }, index, pages) => {
      const before = pages[index - 1];
      if (number > 1 && before?.numberStyle === numberStyle && before.number === number - 1)
        return [];
      // A range cannot start below 1.
      if (number < 1) return [index, { P: pdfText(String(number)) }];
      return [index, { S: LABEL_STYLES[numberStyle], St: number }];
    });
  }

  /** Writes the bookmarks, and gives the entries that tie them to their parent. */
  private outline(bookmarks: Bookmark[], parent: PdfObject, open: boolean): Dictionary {
    if (bookmarks.length === 0) return {};
    const objects = bookmarks.map(() => this.file.reserve());
    bookmarks.forEach(({ title, target, children }, index) => {
      const item = {
        Title: pdfText(title),
        Parent: parent,
        Prev: objects[index - 1],
        Next: objects[index + 1],
        Dest: this.view(target),
        ...this.outline(children, objects[index]!, false),
      };
      this.file.write(item, objects[index]);
    });
    return { First: objects[0], Last: objects.at(-1), Count: objects.length * (open ? 1 : -1) };
  }
}
