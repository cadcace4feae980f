import { plainText } from '../plain-text.ts';
import type {
  Anchor,
  Change,
  Code,
  CodeLine,
  Contents,
  ContentsMark,
  Definition,
  Description,
  Heading,
  Index,
  IndexMark,
  InlineCode,
  Link,
  Listing,
  Manpage,
  ManReference,
  Node,
  Reference,
  Root,
  SideSection,
  Signature,
  Target,
} from '../types.ts';
import { childrenOf, isMark } from '../walk.ts';

/** A node, with what the passes need to know about its place. */
export interface Sighting<Found extends Node> {
  node: Found;
  siblings: Node[];
  index: number;
  /** What stands for a page number where there are no pages: the nearest section's number. */
  section: string;
  page: Manpage | undefined;
  /** The innermost definition around it. */
  within: Sighting<Definition> | undefined;
  /** What a link to it ends at. For a mark, that may be the heading, page or line beside it. */
  host: Target;
}

/** All that the passes work on, in document order, so that the tree is walked once. */
export class Survey {
  readonly headings: Heading[] = [];
  readonly pages: Manpage[] = [];
  readonly outline: Sighting<Heading | Manpage>[] = [];
  readonly sideSections: Sighting<SideSection>[] = [];
  readonly signatures: Sighting<Signature>[] = [];
  readonly definitions: Definition[] = [];
  readonly descriptions: Description[] = [];
  readonly listings: Sighting<Listing>[] = [];
  readonly verbatims: Sighting<Code>[] = [];
  /** Only those that may become links: none in a heading, side head or link. */
  readonly shortVerbs: Sighting<InlineCode>[] = [];
  readonly anchors: Sighting<Anchor>[] = [];
  readonly contentsMarks: Sighting<ContentsMark>[] = [];
  readonly indexMarks: Sighting<IndexMark>[] = [];
  readonly changes: Sighting<Change>[] = [];
  readonly references: Reference[] = [];
  readonly links: Sighting<Link>[] = [];
  readonly manReferences: ManReference[] = [];
  readonly contents: Sighting<Contents>[] = [];
  /** How many of the marks come before each list. */
  readonly marksBefore = new Map<Contents, number>();
  readonly indexes: Sighting<Index>[] = [];
  /** The nodes that came with an id. */
  readonly identified: Target[] = [];
}

const BEFORE_ANY_SECTION = '§';

const UNLINKED: ReadonlySet<Node['type']> = new Set([
  'heading',
  'sideHead',
  'description',
  'link',
  'reference',
  'manReference',
  'titleBlock',
]);

/** Whether a mark after this node still belongs to the heading before it. */
function showsNothing(node: Node): boolean {
  if (node.type === 'text') return node.value.trim() === '';
  return isMark(node) || node.type === 'paragraph' || node.type === 'verticalSpace';
}

class Surveyor {
  readonly found = new Survey();
  private section = BEFORE_ANY_SECTION;
  private sectionIsNumbered = false;
  private page: Manpage | undefined;
  private within: Sighting<Definition> | undefined;
  private host: Heading | Manpage | CodeLine | undefined;
  private inHeading = false;
  private unlinked = 0;
  private readonly latestLines = new Map<number, CodeLine>();
  private awaitingLines: Sighting<IndexMark>[] = [];

  visitAll(nodes: readonly Node[]): void {
    for (let i = 0; i < nodes.length; i++) this.visit(nodes[i] as Node, nodes as Node[], i);
  }

  /** Points the waiting index marks at the latest lines with their numbers. */
  settleLines(): void {
    for (const mark of this.awaitingLines) {
      mark.host = this.latestLines.get(mark.node.line as number) ?? mark.host;
    }
    this.awaitingLines = [];
  }

  private visit(node: Node, siblings: Node[], index: number): void {
    if (this.host && !this.inHeading && !showsNothing(node)) this.host = undefined;
    if (node.type === 'text') return;
    if ('id' in node && node.id !== undefined) this.found.identified.push(node);
    const { page, within, inHeading } = this;
    const unlinked = Number(UNLINKED.has(node.type));
    this.record(node, siblings, index);
    this.unlinked += unlinked;
    this.visitAll(childrenOf(node));
    if (node.type === 'table')
      for (const rows of [node.continuedHead, node.continuedFoot]) this.visitAside(rows);
    this.unlinked -= unlinked;
    this.page = page;
    this.within = within;
    this.inHeading = inHeading;
  }

  private sight<Found extends Node>(node: Found, siblings: Node[], index: number): Sighting<Found> {
    const { section, page, within } = this;
    const host = (isMark(node) && this.host) || node;
    return { node, siblings, index, section, page, within, host };
  }

  /** Marks hold text outside their children, and that text may hold references. */
  private visitAside(nodes: readonly Node[] | undefined): void {
    if (!nodes) return;
    const { host } = this;
    this.unlinked++;
    this.visitAll(nodes.filter((node) => !isMark(node)));
    this.unlinked--;
    this.host = host;
  }

  private enterSection(node: Heading | Manpage): void {
    this.host = node;
    if (node.type === 'manpage') this.section = node.module;
    else if (node.number) this.section = node.number;
    else if (!this.sectionIsNumbered && !this.page) this.section = plainText(node);
    this.sectionIsNumbered ||= node.type === 'heading' && Boolean(node.number);
  }

  private record(node: Node, siblings: Node[], index: number): unknown {
    const { found } = this;
    switch (node.type) {
      case 'heading':
        this.inHeading = true;
        this.enterSection(node);
        found.outline.push(this.sight(node, siblings, index));
        return found.headings.push(node);
      case 'manpage':
        this.enterSection(node);
        found.outline.push(this.sight(node, siblings, index));
        this.page = node;
        return found.pages.push(node);
      case 'sideSection':
        return found.sideSections.push(this.sight(node, siblings, index));
      case 'signature':
        return found.signatures.push(this.sight(node, siblings, index));
      case 'definition':
        this.within = this.sight(node, siblings, index);
        return found.definitions.push(node);
      case 'description':
        return found.descriptions.push(node);
      case 'listing':
        if (node.role === 'literate') this.noteLines(node);
        if (node.role === 'example') this.visitEscapes(node);
        return found.listings.push(this.sight(node, siblings, index));
      case 'code':
        return node.lang && found.verbatims.push(this.sight(node, siblings, index));
      case 'inlineCode':
        return this.unlinked === 0 && found.shortVerbs.push(this.sight(node, siblings, index));
      case 'anchor':
        return found.anchors.push(this.sight(node, siblings, index));
      case 'contentsMark':
        this.visitAside(node.title);
        return found.contentsMarks.push(this.sight(node, siblings, index));
      case 'indexMark':
        return this.recordIndexMark(this.sight(node, siblings, index));
      case 'change':
        this.visitAside(node.text);
        return found.changes.push(this.sight(node, siblings, index));
      case 'pageLayer':
        this.visitAside(node.first);
        this.visitAside(node.even);
        return this.visitAside(node.content);
      case 'pageStyle':
        for (const line of [node.odd.head, node.odd.foot, node.even?.head, node.even?.foot])
          if (line) this.visitAside([...line.left, ...line.center, ...line.right]);
        return undefined;
      case 'runningMark':
        this.visitAside(node.left);
        return this.visitAside(node.right);
      case 'reference':
        return found.references.push(node);
      case 'link':
        return node.url.startsWith('#') && found.links.push(this.sight(node, siblings, index));
      case 'manReference':
        return found.manReferences.push(node);
      case 'contents':
        found.marksBefore.set(node, found.contentsMarks.length);
        return found.contents.push(this.sight(node, siblings, index));
      case 'index':
        return found.indexes.push(this.sight(node, siblings, index));
      default:
        return undefined;
    }
  }

  private recordIndexMark(mark: Sighting<IndexMark>): void {
    const { keys, line, role, see } = mark.node;
    if (keys.length === 0) return;
    this.found.indexMarks.push(mark);
    if (line !== undefined) this.awaitingLines.push(mark);
    if (role !== 'plain') return;
    for (const key of keys) this.visitAside(key.shown);
    this.visitAside(see);
  }

  /** What LaTeX has set inside a listing. A mark there points at its line. */
  private visitEscapes({ children, topLabel = [], bottomLabel = [] }: Listing): void {
    this.visitAll([...topLabel, ...bottomLabel]);
    for (const line of children) {
      for (const { content } of line.spans ?? []) if (content) this.visitAll(content);
      if (!line.marks) continue;
      this.host = line;
      this.visitAll(line.marks);
      this.host = undefined;
    }
  }

  private noteLines(listing: Listing): void {
    for (const line of listing.children) {
      if (line.number !== undefined) this.latestLines.set(line.number, line);
    }
    this.settleLines();
  }
}

export function survey(tree: Root): Survey {
  const surveyor = new Surveyor();
  surveyor.visitAll(tree.children);
  surveyor.settleLines();
  return surveyor.found;
}

/** Where the heading stands that introduces a node, with only marks and spaces between them. */
export function headingBefore({ siblings, index }: Sighting<Node>): number | undefined {
  for (let i = index - 1; i >= 0; i--) {
    const node = siblings[i] as Node;
    if (node.type === 'heading') return i;
    if (!isMark(node) && node.type !== 'verticalSpace') break;
  }
  return undefined;
}
