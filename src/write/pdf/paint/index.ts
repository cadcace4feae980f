import type { VFile } from 'vfile';
import { advance, setActivity } from '../../../progress.ts';
import type { Color } from '../../../tree/types.ts';
import type { GlyphRun } from '../../../layout/fonts/glyph-runs.ts';
import type { FontSet } from '../../../layout/fonts/types.ts';
import type { Drawn, Page, PagedDocument, PlacedPath, Tag } from '../../../layout/frames.ts';
import {
  components,
  ContentStream,
  PDF_UNITS_PER_POINT,
  rectangle,
  transform,
} from './content-stream.ts';
import { CanvasResources } from './canvas-resources.ts';
import { CanvasPainter } from './canvas.ts';
import { EmbeddedFonts } from './embedded-fonts.ts';
import { Navigation } from './navigation.ts';
import { PdfFile, pdfNumber, type Metadata, type PdfObject, type Syntax } from './pdfkit.ts';
import { labelledFrame, Pictures } from './pictures.ts';
import { RunEncoder } from './run-encoder.ts';
import { StructureTree } from './structure.ts';

export interface PaintOptions extends Metadata {
  fonts: FontSet;
  file: VFile;
  /** Of whatever has no colour of its own. */
  ink?: Color;
}

class Painter {
  private readonly paged: PagedDocument;
  private readonly options: PaintOptions;
  private readonly pdf: PdfFile;
  private readonly pages: PdfObject[];
  private readonly resources: PdfObject;
  private readonly embedded: EmbeddedFonts;
  private readonly encoder: RunEncoder;
  private readonly pictures: Pictures;
  private readonly canvasResources: CanvasResources;
  private readonly canvases: CanvasPainter;
  private readonly structure: StructureTree;
  private readonly navigation: Navigation;
  private readonly traces = new Map<string, string>();

  constructor(paged: PagedDocument, options: PaintOptions) {
    const pdf = new PdfFile(options);
    this.paged = paged;
    this.options = options;
    this.pdf = pdf;
    this.pages = paged.pages.map(() => pdf.reserve());
    this.resources = pdf.reserve();
    this.embedded = new EmbeddedFonts(pdf);
    this.encoder = new RunEncoder(this.embedded);
    this.pictures = new Pictures(
      { file: pdf, embedded: this.embedded, encoder: this.encoder, fonts: options.fonts },
      options.file,
    );
    this.canvasResources = new CanvasResources(pdf, this.resources);
    this.canvases = new CanvasPainter(this.canvasResources, options.ink);
    this.structure = new StructureTree(pdf);
    this.navigation = new Navigation(pdf, paged, this.pages, options.file);
  }

  paint(): Uint8Array {
    this.paged.pages.forEach((page, index) => {
      setActivity(`painting page ${index + 1} of ${this.pages.length}`);
      advance(100 + 5 * page.items.length);
      this.paintPage(page, this.pages[index]!);
      // A long document's items are most of its memory.
      page.items = [];
    });
    this.pdf.write(
      this.canvasResources.addedTo({
        Font: this.embedded.finish(),
        XObject: this.pictures.resources,
      }),
      this.resources,
    );
    this.structure.finish();
    this.navigation.finish();
    return this.pdf.finish(this.pages);
  }

  private paintPage(page: Page, object: PdfObject): void {
    const content = new ContentStream(page.height);
    const key = this.structure.startPage(object);
    const annotations: Syntax[] = [];
    const { items } = page;
    for (let index = 0; index < items.length; index++) {
      const item = items[index]!;
      if (item.kind === 'link') {
        const annotation = this.navigation.link(page, index, this.structure);
        if (annotation) annotations.push(annotation);
        continue;
      }
      this.drawMarked(item, content);
    }
    const dictionary = {
      Type: 'Page',
      Parent: this.pdf.pageTree,
      MediaBox: [0, 0, page.width, page.height].map((side) =>
        pdfNumber(side * PDF_UNITS_PER_POINT),
      ),
      Resources: this.resources,
      Contents: this.pdf.stream(content.finish()),
      Annots: annotations.length > 0 ? annotations : undefined,
      StructParents: key,
      Tabs: 'S',
    };
    this.pdf.write(dictionary, object);
  }

  private readonly numberContent = (tag: Tag): number => this.structure.addContent(tag);

  private readonly drawMarked = (item: Drawn, content: ContentStream): void => {
    if (item.kind === 'canvas') this.canvases.paint(item, content, this.drawMarked);
    else if (item.kind !== 'link') {
      content.mark(item.tag, this.numberContent);
      this.draw(item, content);
    }
  };

  private draw(item: Drawn, content: ContentStream): void {
    if (item.kind === 'link' || item.kind === 'canvas') return;
    if (item.kind === 'image') {
      const operators = this.pictures.show(item);
      if (operators) content.graphics(operators);
      else for (const part of labelledFrame(item, this.options.fonts)) this.draw(part, content);
      return;
    }
    content.fill(item.color ?? this.options.ink ?? '#000000');
    if (item.kind === 'text') {
      const segments = this.encoder.segments(item.shaped as GlyphRun, item.spaceAfter === true);
      content.text(item.x, item.y, segments);
    } else if (item.kind === 'rule') content.rule(item.x, item.y, item.width, item.height);
    else content.graphics(this.pathOperators(item));
  }

  private pathOperators(path: PlacedPath): string {
    const { x, y, width, height, data, scaleX, scaleY, shiftX = 0, pen } = path;
    let trace = this.traces.get(data);
    if (trace === undefined) this.traces.set(data, (trace = this.pdf.trace(data)));
    const place = transform([scaleX, 0, 0, -scaleY, x + shiftX, -y]);
    if (pen) {
      const color = components(path.color ?? this.options.ink ?? '#000000');
      const dash = pen.dash && pen.dash > 0.01 ? pdfNumber(pen.dash) : '';
      return `q ${place} ${color} RG ${pdfNumber(pen.thickness)} w [${dash}] 0 d\n${trace}S Q`;
    }
    return `q ${rectangle(x, y, width, height)} W n ${place}\n${trace}f Q`;
  }
}

/** Paints laid-out pages as a tagged PDF. The same pages and date give the same bytes. */
export function paint(paged: PagedDocument, options: PaintOptions): Uint8Array {
  return new Painter(paged, options).paint();
}
