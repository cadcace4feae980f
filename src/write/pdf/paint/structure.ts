import type { Tag } from '../../../layout/frames.ts';
import { pdfText, pointer, Syntax, type PdfFile, type PdfObject } from './pdfkit.ts';

interface Element {
  id: number;
  tag: Tag;
  parent: number;
  /** The page of its first content, which bare content numbers refer to. */
  page: number | undefined;
  kids: string;
}

function cellAttributes({ cell }: Tag): string {
  if (!cell) return '';
  const entries =
    (cell.colSpan > 1 ? `/ColSpan ${cell.colSpan}` : '') +
    (cell.rowSpan > 1 ? `/RowSpan ${cell.rowSpan}` : '') +
    (cell.headsColumn ? '/Scope/Column' : '');
  return entries && `/A<</O/Table${entries}>>`;
}

/** The logical structure of a tagged PDF. Elements come in the order of their first use. */
export class StructureTree {
  private readonly file: PdfFile;
  private readonly root: PdfObject;
  private readonly document: Element;
  private readonly elements = new Map<Tag, Element>();
  /** For a page, the owner of each piece of its content; for an annotation, its owner. */
  private readonly owners: (number[] | number)[] = [];
  private page = 0;
  private pageOwners: number[] = [];

  constructor(file: PdfFile) {
    this.file = file;
    this.root = file.reserve();
    this.document = {
      id: file.reserveNumber(),
      tag: { role: 'Document' },
      parent: this.root.id,
      page: undefined,
      kids: '',
    };
  }

  /** Gives the page's key in the parent tree. */
  startPage(page: PdfObject): number {
    this.page = page.id;
    return this.owners.push((this.pageOwners = [])) - 1;
  }

  /** Gives the number that marks this piece of the page's content. */
  addContent(tag: Tag): number {
    const element = this.element(tag);
    const id = this.pageOwners.push(element.id) - 1;
    element.page ??= this.page;
    element.kids +=
      element.page === this.page ? `${id} ` : `<</Type/MCR/Pg ${pointer(this.page)}/MCID ${id}>>`;
    return id;
  }

  /** Gives the annotation's key in the parent tree. */
  addAnnotation(tag: Tag, annotation: number): number {
    const element = this.element(tag);
    // Joining makes one text, where `+` would keep every piece.
    element.kids += ['<</Type/OBJR/Pg', this.page, '0 R/Obj', annotation, '0 R>>'].join(' ');
    return this.owners.push(element.id) - 1;
  }

  finish(): void {
    this.write(this.document);
    for (const element of this.elements.values()) this.write(element);
    this.elements.clear();
    const entries = this.owners.map(
      (owner, key) =>
        `${key} ${Array.isArray(owner) ? `[${owner.map(pointer).join(' ')}]` : pointer(owner)}`,
    );
    const root = {
      Type: 'StructTreeRoot',
      K: new Syntax(pointer(this.document.id)),
      ParentTree: this.file.write(new Syntax(`<</Nums[${entries.join(' ')}]>>`)),
      ParentTreeNextKey: entries.length,
    };
    this.file.addToCatalog({
      StructTreeRoot: this.file.write(root, this.root),
      MarkInfo: { Marked: true },
    });
  }

  private element(tag: Tag): Element {
    let element = this.elements.get(tag);
    if (element) return element;
    const parent = tag.parent ? this.element(tag.parent) : this.document;
    // A new parent may have brought its children with it.
    element = this.elements.get(tag);
    if (!element) {
      element = {
        id: this.file.reserveNumber(),
        tag,
        parent: parent.id,
        page: undefined,
        kids: '',
      };
      parent.kids += `${element.id} 0 R `;
      this.elements.set(tag, element);
      for (const child of tag.children ?? []) this.element(child);
    }
    return element;
  }

  private write({ id, tag, parent, page, kids }: Element): void {
    const onPage = page ? `/Pg ${pointer(page)}` : '';
    const alt = tag.alt ? `/Alt${pdfText(tag.alt)}` : '';
    this.file.writeNumbered(
      id,
      `<</S/${tag.role}/P ${pointer(parent)}${onPage}${alt}${cellAttributes(tag)}/K[${kids}]>>`,
    );
  }
}
