import type * as Mdast from 'mdast';
import type { Layout, NodeBase } from '../../tree/types.ts';
import type { ReadContext } from '../context.ts';

export type Dialect = 'article' | 'pandoc' | 'ronn';

/** What the conversion from mdast knows and gathers. */
export interface State {
  context: ReadContext;
  source: string;
  dialect: Dialect;
  layout: Layout;
  /** The document's link definitions and those of index.txt, by `labelKey`. */
  definitions: Map<string, { url: string; title?: string | null }>;
  /** The names of the HTML elements that the document closes, which are no variables. */
  closedTags: Set<string>;
  /** The id that each heading has. */
  headingIds: Map<Mdast.Heading, string>;
  /** The id of the first heading with each `fragmentKey`, and of each id itself. */
  fragments: Map<string, string>;
  /** The rank of each depth of heading among those in use, from 0 for a section. */
  ranks: Map<number, number>;
  /** The marks of the footnotes referred to so far. */
  footnoteMarks: Map<string, string>;
}

/** A node's place, without mdast's offsets. */
export function placed({ position }: Mdast.Node): NodeBase {
  if (!position) return {};
  const { start, end } = position;
  return {
    position: {
      start: { line: start.line, column: start.column },
      end: { line: end.line, column: end.column },
    },
  };
}

export function sourceOf({ source }: State, { position }: Mdast.Node): string {
  return position ? source.slice(position.start.offset, position.end.offset) : '';
}
