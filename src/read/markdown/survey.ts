import type * as Mdast from 'mdast';
import type { VFile } from 'vfile';
import { refuse } from '../../messages/report.ts';
import { placed, type State } from './state.ts';
import { fragmentKey, labelKey, slug } from './targets.ts';

export const MAX_DEPTH = 100;

/** micromark keeps about 2 kB for each word and mark, so this many take a gigabyte. */
const MOST_PIECES = 500_000;

export interface Survey extends Pick<State, 'definitions' | 'headingIds' | 'fragments'> {
  footnotes: Map<string, Mdast.FootnoteDefinition>;
}

/** Refuses a text that the parser could not hold in memory. */
export function checkSize(text: string, file: VFile): void {
  const piece = /[\n*_~`[\]<>|\\&$]|[^\s*_~`[\]<>|\\&$]+/g;
  for (let count = 0; piece.test(text); count++) {
    if (count < MOST_PIECES) continue;
    const line = text.slice(0, piece.lastIndex).split('\n').length;
    refuse(
      file,
      'markdown-too-long',
      { limit: MOST_PIECES.toLocaleString('en') },
      { line, column: 1 },
    );
  }
}

/** Refuses a line of more markers than may nest, before micromark spends quadratic time on it. */
export function checkMarkers(text: string, file: VFile): void {
  const markers = new RegExp(`^(?: {0,4}(?:>|[-+*:~] |\\d{1,9}[.)] )){${MAX_DEPTH}}`);
  text.split('\n').forEach((line, i) => {
    const isRule = /^[-* ]*$/.test(line);
    if (isRule || !markers.test(line)) return;
    refuse(file, 'markdown-too-deep', { limit: MAX_DEPTH }, { line: i + 1, column: 1 });
  });
}

/** What a node says, with ronn's `<variables>` as they were written. */
export function textOf(node: Mdast.Nodes): string {
  if ('children' in node) return node.children.map(textOf).join('');
  return 'value' in node && !node.value.startsWith('<!--') ? node.value : '';
}

/** Removes pandoc's `{#id .class}` from the end of a heading, and gives the id. */
function takeAttributes(heading: Mdast.Heading): string | undefined {
  const last = heading.children.at(-1);
  if (last?.type !== 'text') return undefined;
  const attributes = /\{(?:-|[#.][A-Za-z][^{}]*)\}$/.exec(last.value);
  if (!attributes) return undefined;
  last.value = last.value.slice(0, attributes.index).trimEnd();
  return /#([^\s}]+)/.exec(attributes[0])?.[1];
}

/** Gathers what can be referred to from anywhere in the document. */
export function survey(tree: Mdast.Root, file: VFile): Survey {
  const definitions: Survey['definitions'] = new Map();
  const footnotes: Survey['footnotes'] = new Map();
  const headings: Mdast.Heading[] = [];
  const visit = (node: Mdast.Nodes, depth: number): void => {
    // A list and its item are two nodes for each level.
    if (depth > 2 * MAX_DEPTH) {
      refuse(file, 'markdown-too-deep', { limit: MAX_DEPTH }, placed(node).position);
    }
    if (node.type === 'heading') headings.push(node);
    if (node.type === 'definition' && !definitions.has(labelKey(node.identifier))) {
      definitions.set(labelKey(node.identifier), node);
    }
    if (node.type === 'footnoteDefinition' && !footnotes.has(node.identifier)) {
      footnotes.set(node.identifier, node);
    }
    if ('children' in node) for (const child of node.children) visit(child, depth + 1);
  };
  visit(tree, 0);
  return { definitions, footnotes, ...nameHeadings(headings) };
}

function nameHeadings(headings: Mdast.Heading[]): Pick<Survey, 'headingIds' | 'fragments'> {
  const headingIds: Survey['headingIds'] = new Map();
  const fragments: Survey['fragments'] = new Map();
  const uses = new Map<string, number>();
  for (const heading of headings) {
    const given = takeAttributes(heading);
    const title = textOf(heading);
    const base = given ?? (slug(title) || 'section');
    const repeats = uses.get(base) ?? 0;
    uses.set(base, repeats + 1);
    const id = repeats > 0 ? `${base}-${repeats}` : base;
    headingIds.set(heading, id);
    fragments.set(`#${id}`, id);
    const key = fragmentKey(title);
    if (key && !fragments.has(key)) fragments.set(key, id);
  }
  return { headingIds, fragments };
}
