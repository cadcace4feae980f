import type { Tag } from '../../../layout/frames.ts';
import { pdfText, Syntax, type PdfFile, type PdfObject } from './pdfkit.ts';

interface Element {
  object: PdfObject;
  tag: Tag;
  parent: PdfObject;
  /** The page of its first content, which bare content numbers refer to. */
  page?: PdfObject;
  kids: string;
}

const pointer = (object: PdfObject): string => `${object.id} 0 R`;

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
  private readonly owners: (string[] | string)[] = [];
  private page!: PdfObject;
  private pageOwners: string[] = [];

  constructor(file: PdfFile) {
    this.file = file;
    this.root = file.reserve();
    this.document = {
      object: file.reserve(),
      tag: { role: 'Document' },
      parent: this.root,
      kids: '',
    };
  }

  /** Gives the page's key in the parent tree. */
  startPage(page: PdfObject): number {
    this.page = page;
    return this.owners.push((this.pageOwners = [])) - 1;
  }

  /** Gives the number that marks this piece of the page's content. */
  addContent(tag: Tag): number {
    const element = this.element(tag);
    const id = this.pageOwners.push(pointer(element.object)) - 1;
    element.page ??= this.page;
    element.kids +=
      element.page === this.page ? `${id} ` : `<</Type/MCR/Pg ${pointer(this.page)}/MCID ${id}>>`;
    return id;
  }

  /** Gives the annotation's key in the parent tree. */
  addAnnotation(tag: Tag, annotation: PdfObject): number {
    const element = this.element(tag);
    element.kids += `<</Type/OBJR/Pg ${pointer(this.page)}/Obj ${pointer(annotation)}>>`;
    return this.owners.push(pointer(element.object)) - 1;
  }

  finish(): void {
    this.write(this.document);
    for (const element of this.elements.values()) this.write(element);
    const entries = this.owners.map(
      (owner, key) => `${key} ${Array.isArray(owner) ? `[${owner.join(' ')}]` : owner}`,
    );
    const root = {
      Type: 'StructTreeRoot',
      K: this.document.object,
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
      element = { object: this.file.reserve(), tag, parent: parent.object, kids: '' };
      parent.kids += `${pointer(element.object)} `;
      this.elements.set(tag, element);
      for (const child of tag.children ?? []) this.element(child);
    }
    return element;
  }

  private write({ object, tag, parent, page, kids }: Element): void {
    const onPage = page ? `/Pg ${pointer(page)}` : '';
    const alt = tag.alt ? `/Alt${pdfText(tag.alt)}` : '';
    this.file.write(
      new Syntax(
        `<</S/${tag.role}/P ${pointer(parent)}${onPage}${alt}${cellAttributes(tag)}/K[${kids}]>>`,
      ),
      object,
    );
  }
}
