// Binds resolved documents into one book. Each was resolved alone, so that its references, index
// and history are its own.
import { asChapter, bookEntries, bookHeading, entryFor, text } from './bind/chapter.ts';
import { functionIndex } from './bind/functions.ts';
import { linkParts, type Address } from './bind/links.ts';
import { separate } from './bind/separate.ts';
import { typeSize } from './layout.ts';
import { setHeadingDepths } from './resolve/headings.ts';
import { Ids, nameId } from './resolve/ids.ts';
import { linkManualPages } from './resolve/manual-pages.ts';
import { survey, type Survey } from './resolve/survey.ts';
import { TREE_VERSION, type Block, type Contents, type Layout, type Root } from './types.ts';
import type { TitlePart } from './types.ts';

export interface Part {
  /** Resolved. Binding takes it over. */
  tree: Root;
  path: string;
  /** What heads it if it has no title. */
  name: string;
}

const INDEX_COLUMNS = 2;
const CONTENTS_DEPTH = 3;

/** A fresh page, with none of the running heads that the part before has left in force. */
function plainPage(): Block[] {
  const foot = { left: [], center: [{ type: 'pageField', field: 'number' } as const], right: [] };
  return [
    { type: 'pageBreak', kind: 'page' },
    { type: 'pageStyle', scope: 'onward', odd: { foot } },
  ];
}

/** One page design serves all. Names in the margin need theirs most, and manual pages next. */
function sharedLayout(parts: readonly Part[]): Layout {
  const need = ({ tree }: Part): number => {
    const { definitions, pages } = survey(tree);
    return definitions.length > 0 ? 2 : Number(pages.length > 0);
  };
  const needs = parts.map(need);
  const { layout } = (parts[needs.indexOf(needs.reduce((a, b) => Math.max(a, b)))] as Part).tree
    .data;
  return { ...layout, design: 'report', openRight: false, columns: 1 };
}

/** What all the manual pages say alike, if they do. */
function agreed(found: Survey, field: 'title' | 'version' | 'date'): string | undefined {
  const values = new Set(found.pages.map((page) => page[field]));
  return values.size === 1 ? [...values][0] || undefined : undefined;
}

function titlePage(title: string, found: Survey, { baseSize }: Layout): Block {
  const size = typeSize(baseSize, 'Huge');
  const children: TitlePart[] = [
    {
      type: 'titlePart',
      role: 'title',
      children: [{ type: 'styled', weight: 'bold', size, children: text(title) }],
    },
  ];
  for (const [role, field] of [
    ['subtitle', 'version'],
    ['date', 'date'],
  ] as const) {
    const value = agreed(found, field);
    if (value) children.push({ type: 'titlePart', role, children: text(value) });
  }
  return { type: 'titleBlock', ownPage: true, children };
}

/** A book with a title page, contents, the parts in order, and an index of their functions. */
export function bind(parts: readonly Part[], choices: { title?: string } = {}): Root {
  const ids = new Ids();
  const contentsHeading = bookHeading(text('Contents'), ids.claim('contents'));
  const indexHeading = bookHeading(text('Index of Functions'), ids.claim('index-of-functions'));
  const { language, frenchSpacing } = (parts[0] as Part).tree.data;
  const layout = sharedLayout(parts);
  const prefixes = new Ids();
  const addresses: Address[] = [];
  const chapters = parts.map(({ tree, path, name }) => {
    const prefix = prefixes.claim(nameId(name.replace(/(?<=.)\.\w+$/, '')));
    const renamed = separate(tree, prefix, path, ids);
    const chapter = asChapter(tree, name, prefix, ids);
    addresses.push({ tree, path, renamed, start: chapter.entries[0]?.target });
    return chapter;
  });
  linkParts(addresses);
  const book: Root = {
    type: 'root',
    data: { version: TREE_VERSION, language, frenchSpacing, layout, resolved: true },
    children: chapters.flatMap(({ blocks }, i) => (i === 0 ? blocks : plainPage().concat(blocks))),
  };

  const found = survey(book);
  linkManualPages(found);
  setHeadingDepths([contentsHeading, indexHeading].concat(found.headings));
  const entries = bookEntries(chapters);
  const contents: Contents = {
    type: 'contents',
    list: 'toc',
    depth: CONTENTS_DEPTH,
    children: entries,
  };
  const groups = functionIndex(found);
  if (groups.length > 0) {
    entries.push(entryFor(indexHeading, 0));
    const index = { type: 'index', kind: 'functions', columns: INDEX_COLUMNS } as const;
    book.children.push(...plainPage(), indexHeading, { ...index, children: groups });
  }
  book.data.title = choices.title ?? agreed(found, 'title') ?? 'Reference Manual';
  const front: Block[] = [
    titlePage(book.data.title, found, layout),
    { type: 'pageNumbering', style: 'roman', start: 1 },
    contentsHeading,
    contents,
    ...plainPage(),
    { type: 'pageNumbering', style: 'arabic', start: 1 },
  ];
  book.children = front.concat(book.children);
  return book;
}
