import type * as Mdast from 'mdast';
import { refuse, report } from '../../messages/report.ts';
import { manpageLayout, standardLayout } from '../../tree/layout.ts';
import { plainText } from '../../tree/plain-text.ts';
import { addAuthors } from '../../tree/side-sections.ts';
import { TREE_VERSION } from '../../tree/types.ts';
import type { Block, Inline, Layout, Root, TitlePart } from '../../tree/types.ts';
import type { ReadContext } from '../context.ts';
import { convertBlocks } from './blocks.ts';
import { convertInlines, text } from './inlines.ts';
import { isRonnHeading, manualPages, pandocFields } from './manual-page.ts';
import { prepareFrontMatter, readFrontMatter, takeTitleBlock, type Metadata } from './metadata.ts';
import { prints, rankDepths, titleHeading } from './outline.ts';
import { parseMarkdown } from './parse.ts';
import { withPipeTables } from './ruled-tables.ts';
import { placed, type Dialect, type State } from './state.ts';
import { checkMarkers, checkSize, MAX_DEPTH, survey, type Survey } from './survey.ts';
import { headingLabels, readLinkIndex } from './targets.ts';

/** Markdown is written with space between paragraphs, and with code of 80 columns. */
function articleLayout({ paper }: ReadContext): Layout {
  const layout = standardLayout({ paper });
  const textWidth = 430;
  const left = (layout.paperWidth - textWidth) / 2;
  const parSkip = { size: 6, stretch: 2 };
  return { ...layout, textWidth, left, evenLeft: left, marginWidth: 0, parIndent: 0, parSkip };
}

function parse(source: string, labels: readonly string[], { file }: ReadContext): Mdast.Root {
  checkSize(source, file);
  checkMarkers(source, file);
  try {
    return parseMarkdown(source, labels);
  } catch (error) {
    // From emphasis that nests too deep, or from remark, which walks its tree by recursion.
    if (error instanceof RangeError) refuse(file, 'markdown-too-deep', { limit: MAX_DEPTH });
    throw error;
  }
}

/** The values of a title block and of front matter are Markdown too. */
function convertField(state: State, source: string): Inline[] {
  const tree = parse(source, [], state.context);
  survey(tree, state.context.file);
  const [only, more] = tree.children;
  if (only?.type !== 'paragraph' || more) return [text(source.replace(/\s+/g, ' '))];
  return convertInlines({ ...state, source, dialect: 'article' }, only.children);
}

function titleParts(state: State, { title, subtitle, authors, date }: Metadata): TitlePart[] {
  const part = (role: TitlePart['role'], value?: string): TitlePart[] =>
    value ? [{ type: 'titlePart', role, children: convertField(state, value) }] : [];
  return [
    ...part('title', title),
    ...part('subtitle', subtitle),
    ...authors.flatMap((author) => part('author', author)),
    ...part('date', date),
  ];
}

function footnoteDefinitions(state: State, footnotes: Survey['footnotes']): Block[] {
  const blocks: Block[] = [];
  // A note may refer to another, which joins the map while it is being gone through.
  for (const [identifier, label] of state.footnoteMarks) {
    const node = footnotes.get(identifier);
    if (!node) continue;
    const children = convertBlocks(state, node.children);
    blocks.push({ type: 'footnoteDefinition', identifier, label, children, ...placed(node) });
  }
  for (const [name, node] of footnotes) {
    if (state.footnoteMarks.has(name)) continue;
    report(state.context.file, 'markdown-unused-footnote', { name }, placed(node).position);
  }
  return blocks;
}

function convertArticle(state: State, nodes: Mdast.RootContent[], metadata: Metadata): Block[] {
  const heading = metadata.title ? undefined : titleHeading(nodes);
  const body = nodes.filter((node) => node !== heading);
  state.ranks = rankDepths(body);
  const children = titleParts(state, metadata);
  if (heading) {
    const title = convertInlines(state, heading.children);
    title.push({ type: 'anchor', name: state.headingIds.get(heading) ?? '' });
    children.unshift({ type: 'titlePart', role: 'title', children: title, ...placed(heading) });
  }
  const blocks = convertBlocks(state, body);
  return children.length > 0 ? [{ type: 'titleBlock', children }, ...blocks] : blocks;
}

function convertPages(state: State, nodes: Mdast.RootContent[], metadata: Metadata): Block[] {
  const pages = manualPages(state, nodes, metadata);
  const authors = metadata.authors.map((author) => convertField(state, author));
  for (const page of pages) {
    addAuthors(page, authors, authors.length > 1 ? 'AUTHORS' : 'AUTHOR');
    page.title &&= plainText(convertField(state, page.title));
    page.version &&= plainText(convertField(state, page.version));
  }
  return pages;
}

function isRonnFile({ file }: ReadContext): boolean {
  return /^\.ronn?$/i.test(file.extname ?? '');
}

function dialectOf(nodes: Mdast.RootContent[], metadata: Metadata, isRonn: boolean): Dialect {
  if (isRonn || isRonnHeading(nodes.find(prints))) return 'ronn';
  return pandocFields(metadata) ? 'pandoc' : 'article';
}

function titleOf(opening: Block | undefined): string | undefined {
  if (opening?.type === 'manpage') return `${opening.module}(${opening.section})`;
  if (opening?.type !== 'titleBlock') return undefined;
  return plainText(opening.children.filter(({ role }) => role === 'title'));
}

/** Reads Markdown as an article, or as manual pages where it has pandoc's or ronn's title. */
export function readMarkdown(input: string, context: ReadContext): Root {
  const titled = takeTitleBlock(input);
  const source = withPipeTables(prepareFrontMatter(titled.body), (text) =>
    parse(text, [], context),
  );
  const index = isRonnFile(context) ? readLinkIndex(context) : new Map<string, string>();
  const tree = parse(source, [...headingLabels(source), ...index.keys()], context);
  return fromMdast(tree, source, context, titled.metadata, index);
}

/** Converts the mdast tree that was parsed from `source`, here or by remark. */
export function fromMdast(
  tree: Mdast.Root,
  source: string,
  context: ReadContext,
  titleBlock: Metadata = { authors: [] },
  index = new Map<string, string>(),
): Root {
  const { file, paper } = context;
  const { footnotes, ...targets } = survey(tree, file);
  for (const [label, url] of index) {
    if (!targets.definitions.has(label)) targets.definitions.set(label, { url });
  }

  const [first] = tree.children;
  const frontMatter = first?.type === 'yaml' ? readFrontMatter(first.value, file) : undefined;
  const nodes = frontMatter ? tree.children.slice(1) : tree.children;
  const metadata = frontMatter ?? titleBlock;
  const dialect = dialectOf(nodes, metadata, isRonnFile(context));
  const layout = dialect === 'article' ? articleLayout(context) : manpageLayout({ paper });
  const state: State = {
    ...targets,
    context,
    source,
    dialect,
    layout,
    closedTags: new Set(source.toLowerCase().match(/(?<=<\/)[a-z\d]+(?=>)/g)),
    ranks: new Map(),
    footnoteMarks: new Map(),
  };
  const body = (dialect === 'article' ? convertArticle : convertPages)(state, nodes, metadata);
  const title = titleOf(body[0]);
  const authors = metadata.authors.map((author) => plainText(convertField(state, author)));
  return {
    type: 'root',
    data: {
      version: TREE_VERSION,
      ...(title && { title }),
      ...(authors.length > 0 && { authors }),
      ...(metadata.date && { date: metadata.date }),
      language: metadata.language ?? 'en',
      frenchSpacing: true,
      layout,
    },
    children: [...body, ...footnoteDefinitions(state, footnotes)],
  };
}
