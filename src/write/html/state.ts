import type { ElementContent } from 'hast';
import type { VFile } from 'vfile';
import { advance } from '../../progress.ts';
import type { Theme } from '../../theme/types.ts';
import type { Calls } from './listing/calls.ts';
import { familyOf, isInternalName } from '../../tree/resolve/families.ts';
import type { Change, Layout, Node, NodeOf, Points, Position } from '../../tree/types.ts';
import { append, type Content, element, text } from './hast.ts';
import { refersToPage, withoutPageNumbers } from './page-references.ts';
import { tiePunctuation } from './punctuation.ts';

export type Handler<Type extends Node['type']> = (
  state: State,
  node: Node & { type: Type },
) => ElementContent | Content;

export type Handlers = { [Type in Node['type']]: Handler<Type> };

/** A line of the sidebar. It stands under the last line before it that has a lower rank. */
export interface OutlineEntry {
  rank: number;
  id: string;
  label: Content;
  /** A name from the code, not a title. */
  isName?: boolean;
  /** The code of a name that is not for the package's users. */
  isInternal?: boolean;
  /** The manual page that it is, or stands in. Nothing from outside a page nests under it. */
  page?: NodeOf<'manpage'>;
}

/** Ranks below those of headings, which are their depths. */
export const NAME_RANK = 20;

/** A definition that is being written, and the changes made to it. */
export interface OpenDefinition {
  name: string;
  changes: Change[];
  outer: OpenDefinition | undefined;
}

/** What the nodes around a node decide for it. */
export interface Surroundings {
  /** Links cannot nest. */
  inLink: boolean;
  /** In a table, a panel or a note, from which the margin cannot be reached. */
  confined: boolean;
  /** Added to a heading's depth to give its level in the page. */
  headingShift: number;
  /** The type size. */
  size: Points;
  /** In a drawing, type keeps its proportions. */
  toScale?: boolean;
  /** The innermost definition. */
  definition?: OpenDefinition;
  /** The ids of the manual page's functions, by name. */
  functions?: ReadonlyMap<string, string>;
}

export interface PageContext {
  theme: Theme;
  file: VFile;
  layout: Layout;
  /** The procedures that calls in listings may link to. */
  calls: Calls;
  /** In a site, the other page that holds an id. */
  pageOf?: (id: string) => string | undefined;
  /** In a site, the line that lists the page with this address. */
  pageLine?: (url: string) => Content | undefined;
  /** In a site, the address of a place in the source's repository. */
  sourceUrl?: (position: Position) => string | undefined;
}

export function fragment(id: string): string {
  return `#${id.replace(/[\s"%<>`]/g, encodeURIComponent)}`;
}

/** What the handlers share while one page is written. */
export class State {
  readonly outline: OutlineEntry[] = [];
  readonly footnotes: NodeOf<'footnoteDefinition'>[] = [];
  /** The identifiers of the footnotes that have been referred to. */
  readonly cited = new Set<string>();
  /** What the page has set in its margin, which decides the margin's side and width. */
  readonly margin = new Set<'names' | 'subtitles' | 'notes'>();
  /** Counts the blocks written inside lines: a `p` element cannot hold one. */
  blocksInLines = 0;
  /** The level of the latest part or chapter, under which manual pages stand. */
  chapterLevel = 0;
  around: Surroundings;
  private readonly listed = new Set<string>();
  private readonly ownIds = new Map<string, number>();

  constructor(
    private readonly handlers: Handlers,
    readonly context: PageContext,
    /** The identifiers of the footnotes that the page has. */
    readonly defined: ReadonlySet<string>,
    headingShift: number,
  ) {
    this.around = { inLink: false, confined: false, headingShift, size: context.layout.baseSize };
  }

  one(node: Node): ElementContent | Content {
    advance();
    return (this.handlers[node.type] as Handler<Node['type']>)(this, node);
  }

  all(nodes: readonly Node[]): Content {
    const content: Content = [];
    for (const node of nodes.some(refersToPage) ? withoutPageNumbers(nodes) : nodes)
      append(content, this.one(node));
    return nodes.some(({ type }) => type === 'inlineMath') ? tiePunctuation(content) : content;
  }

  within<Result>(changes: Partial<Surroundings>, write: () => Result): Result {
    const outer = this.around;
    this.around = { ...outer, ...changes };
    const result = write();
    this.around = outer;
    return result;
  }

  /** Puts a name in the outline, unless it is a further description or the code of a variant. */
  listName(
    id: string | undefined,
    name: string,
    role: 'description' | 'definition' = 'description',
  ): void {
    const family = familyOf(name);
    const isCode = role === 'definition';
    if (id === undefined || name === '') return;
    if (isCode ? family !== name && this.listed.has(family) : this.listed.has(name)) return;
    this.listed.add(name).add(family);
    const isInternal = isCode && isInternalName(name);
    this.outline.push({ rank: NAME_RANK, id, label: [text(name)], isName: true, isInternal });
  }

  /** In a site, a target may also be a whole address on another document's page. */
  href(id: string): string {
    if (id.includes('.html#')) return id;
    return (this.context.pageOf?.(id) ?? '') + fragment(id);
  }

  /** A link around what `write` gives, or that alone where there is no address or no room for one. */
  link(href: string | undefined, write: () => Content, title?: string | null): Content {
    if (href === undefined || this.around.inLink) return write();
    const content = this.within({ inLink: true }, write);
    return content.length > 0 ? [element('a', { href, title }, content)] : [];
  }

  linkTo(id: string | undefined, write: () => Content): Content {
    return this.link(id === undefined ? undefined : this.href(id), write);
  }

  /** An id for something that only the page has. No id of the tree has a tilde. */
  ownId(kind: string): string {
    const count = (this.ownIds.get(kind) ?? 0) + 1;
    this.ownIds.set(kind, count);
    return `${kind}~${count}`;
  }
}
