// Links, named destinations, bookmarks and page labels.
import type { NumberStyle } from '../../../tree/types.ts';
import { PDF_SCHEMES } from '../../../tree/addresses.ts';
import type { Bookmark, PagedDocument, PlacedLink } from '../../../layout/frames.ts';
import { PDF_UNITS_PER_POINT } from './content-stream.ts';
import {
  pdfNumber,
  pdfText,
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

export class Navigation {
  private readonly file: PdfFile;
  private readonly paged: PagedDocument;
  private readonly pages: PdfObject[];

  constructor(file: PdfFile, paged: PagedDocument, pages: PdfObject[]) {
    this.file = file;
    this.paged = paged;
    this.pages = pages;
  }

  /** The link's annotation; none if it leads nowhere, or somewhere unsafe. */
  link(link: PlacedLink, pageHeight: number, structure: StructureTree): PdfObject | undefined {
    const action = this.action(link.url);
    if (!action) return undefined;
    const object = this.file.reserve();
    const top = pageHeight - link.y;
    const corners = [link.x, top - link.height, link.x + link.width, top].map(toPdf).join(' ');
    const owner = link.tag ? `/StructParent ${structure.addAnnotation(link.tag, object)}` : '';
    const entries = `/Type/Annot/Subtype/Link/F 4/Border[0 0 0]/Rect[${corners}]${action}${owner}`;
    return this.file.write(new Syntax(`<<${entries}>>`), object);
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
    const names = Array.from(this.paged.destinations.keys(), (id) => ({
      key: Buffer.from(id).toString('hex'),
      id,
    })).sort((a, b) => (a.key < b.key ? -1 : 1));
    // A listing has one for every line, so each is joined at once, and its pieces are let go.
    const entries = names.map(({ key, id }) => {
      const view = this.view(id);
      return view ? ['<', key, '>', view].join('') : '';
    });
    return new Syntax(`<</Names[${entries.join('')}]>>`);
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
