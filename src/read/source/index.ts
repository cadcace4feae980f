// Program files as a document of their own.
import { basename, dirname, relative, resolve, sep } from 'node:path';
import { PLAIN } from '../../code/languages.ts';
import { standardLayout, typeSize } from '../../tree/layout.ts';
import { TREE_VERSION } from '../../tree/types.ts';
import type { Block, Heading, Inline, Layout, Listing, PageStyle } from '../../tree/types.ts';
import type { Points, Root } from '../../tree/types.ts';
import type { ReadContext } from '../context.ts';
import { Grinder, type Grist, type Ground } from '../lgrind/grinder.ts';
import type { ListedFile, ListingOptions } from './options.ts';

const NUMBER_INTERVAL = 5;
const LEFT_MARGIN: Points = 58;
const RIGHT_MARGIN: Points = 58;
const MARGIN_FOR_NAMES: Points = 122;
const TOP_MARGIN: Points = 80;
const BOTTOM_MARGIN: Points = 72;
const PAPER_EDGE: Points = 18;
const HEAD_SEP: Points = 22;
const HEAD_RULE: Points = 0.4;
const SMALL = typeSize(10, 'small');

/** One file of the document: what stands before its code, the code, and how that is set. */
export interface Part {
  opening: Block[];
  ground: Ground;
  design: Omit<Listing, 'children'>;
}

function plain(value: string): Inline {
  return { type: 'text', value };
}

function heading(title: string): Heading {
  return { type: 'heading', depth: 1, division: 'section', children: [plain(title)] };
}

function listingLayout({ paper }: ReadContext, hasNames: boolean): Layout {
  const layout = standardLayout({ paper });
  const right = hasNames ? MARGIN_FOR_NAMES : RIGHT_MARGIN;
  return {
    ...layout,
    left: LEFT_MARGIN,
    evenLeft: LEFT_MARGIN,
    top: TOP_MARGIN,
    headSep: HEAD_SEP,
    textWidth: layout.paperWidth - LEFT_MARGIN - right,
    textHeight: layout.paperHeight - TOP_MARGIN - BOTTOM_MARGIN,
    marginWidth: right - layout.marginSep - PAPER_EDGE,
    parIndent: 0,
  };
}

/** The running head of a listing: its file, the procedure that goes on, a text, size and date. */
export function listingPageStyle(name: string, head: Inline[], facts: string): PageStyle {
  const small = (children: Inline[]): Inline[] => [{ type: 'styled', size: SMALL, children }];
  const left = small([
    { type: 'strong', children: [plain(name)] },
    { type: 'space', width: SMALL },
    { type: 'styled', family: 'sans', children: [{ type: 'pageField', field: 'procedure' }] },
  ]);
  const number = small([{ type: 'pageField', field: 'number' }]);
  return {
    type: 'pageStyle',
    scope: 'onward',
    odd: {
      head: { left, center: small(head), right: small([plain(facts)]), rule: HEAD_RULE },
      foot: { left: [], center: number, right: [] },
    },
  };
}

function factsOf({ text, size, modified }: ListedFile, today: Date): string {
  const date = (modified ?? today).toISOString().slice(0, 'YYYY-MM-DDThh:mm'.length);
  const bytes = size ?? Buffer.byteLength(text);
  return `${bytes} ${bytes === 1 ? 'byte' : 'bytes'}, ${date.replace('T', ' ')}`;
}

/** The files' names, without the folders that all of them are in. */
function namesOf(sources: readonly ListedFile[]): string[] {
  const paths = sources.map(({ path }) => resolve(path || 'stdin'));
  let common = dirname(paths[0] ?? '.');
  const isOutside = (path: string): boolean => relative(common, path).startsWith(`..${sep}`);
  while (paths.some(isOutside) && dirname(common) !== common) common = dirname(common);
  return paths.map((path) => relative(common, path));
}

function opening(name: string, head: string, facts: string, isOneOfMany: boolean): Block[] {
  const blocks: Block[] = [
    listingPageStyle(basename(name), [plain(head)], facts),
    heading(name),
    { type: 'contentsMark', list: 'toc', level: 1, title: [plain(name)] },
  ];
  return isOneOfMany ? [{ type: 'pageBreak', kind: 'page' }, ...blocks] : blocks;
}

function designOf(name: string, ground: Ground, options: ListingOptions): Part['design'] {
  const {
    numberEvery: every = NUMBER_INTERVAL,
    numberSide: side = 'left',
    look,
    tabSize,
  } = options;
  return {
    type: 'listing',
    role: 'program',
    file: name,
    size: SMALL,
    ...(ground.lang && { lang: ground.lang }),
    ...(every > 0 && { numbering: { every, side } }),
    ...(options.procedureNames !== false && { procedureSide: 'right' }),
    ...(look && { look }),
    ...(tabSize && { tabSize }),
  };
}

/** `fallback` is the language of a file whose name and text tell none. */
export function partsOf(files: readonly Grist[], context: ReadContext, fallback = PLAIN): Part[] {
  const names = namesOf(files.map(({ source }) => source));
  return files.map(({ source, grinder }, index) => {
    const name = names[index] as string;
    const ground = grinder.grind(source.text, grinder.languageOf(source, fallback), source);
    const { head = '' } = grinder.options;
    const facts = factsOf(source, context.today);
    const summary = head ? `${head} · ${facts}` : facts;
    return {
      opening: opening(name, head, facts, files.length > 1),
      ground,
      design: { ...designOf(name, ground, grinder.options), summary },
    };
  });
}

/** The whole document around the parts' blocks: with several files, contents and an index too. */
export function listingDocument(
  parts: readonly Part[],
  body: Block[],
  context: ReadContext,
  head: string | undefined,
): Root {
  const names = parts.map(({ design }) => design.file);
  const hasNames = parts.some(
    ({ design, ground }) => design.procedureSide && ground.lines.some((line) => line.procedure),
  );
  const title = head || (names.length > 3 ? `${names[0]} and others` : names.join(', '));
  const layout = listingLayout(context, hasNames);
  const data = { version: TREE_VERSION, title, language: 'en', layout };
  if (parts.length === 1) return { type: 'root', data, children: body };
  const indexTitle = 'Index of procedures';
  const front: Block[] = [
    heading('Contents'),
    { type: 'contents', list: 'toc', depth: 3, children: [] },
  ];
  if (head) {
    front.unshift({
      type: 'titleBlock',
      children: [{ type: 'titlePart', role: 'title', children: [plain(head)] }],
    });
  }
  const back: Block[] = [
    { type: 'pageBreak', kind: 'page' },
    listingPageStyle(indexTitle, [plain(head ?? '')], ''),
    heading(indexTitle),
    { type: 'contentsMark', list: 'toc', level: 1, title: [plain(indexTitle)] },
    { type: 'index', kind: 'procedures', columns: 2, children: [] },
  ];
  const hasProcedures = parts.some(({ ground }) => ground.lines.some((line) => line.procedure));
  return { type: 'root', data, children: front.concat(body, hasProcedures ? back : []) };
}

/** Lists program files. Escapes and substitutions hold LaTeX, and need `typesetSources`. */
export function readSource(
  sources: readonly ListedFile[],
  context: ReadContext,
  options: ListingOptions = {},
): Root {
  const grinder = new Grinder(
    { ...options, commentEscapes: false, substitutions: undefined },
    context.file,
  );
  const parts = partsOf(
    sources.map((source) => ({ source, grinder })),
    context,
  );
  const body = parts.flatMap((part) => [
    ...part.opening,
    { ...part.design, children: part.ground.lines },
  ]);
  return listingDocument(parts, body, context, options.head);
}
