import { DIVISIONS } from '../../../tree/divisions.ts';
import { typeSize, type SizeName } from '../../../tree/layout.ts';
import { plainText } from '../../../tree/plain-text.ts';
import type { Division, Heading, HeadingDesign } from '../../../tree/types.ts';
import { braced, cs, stringTokens, type Tokens } from '../../tex/tokens.ts';
import { perDocument } from '../binding.ts';
import { forReuse, trimInline } from '../build/reuse.ts';
import type { Code, Latex } from '../latex.ts';
import { trialBlocks } from '../left-out.ts';
import { addContentsMark } from './contents-marks.ts';
import { counterValue, setTitle, stepForReference } from './counters.ts';
import { beginDocument } from './document.ts';
import { runningText } from './pages.ts';
import { expansionOf } from './programming.ts';

const TITLE_MARK = '☞';
const SIZES: readonly SizeName[] = ['huge', 'Huge', 'Large', 'large'];

/** What a package prints for the headings of one division. */
export interface HeadingFormat {
  /** In place of the label and number. */
  number?: Code;
  /** The contents show that form of the number too. */
  isListedSo?: boolean;
  isUnnumbered?: boolean;
  title?: (title: Tokens) => Tokens;
  after?: Code;
  runIn?: boolean;
  /** In place of all this, for a heading with a star. */
  starred?: HeadingFormat;
}

interface HeadingSettings {
  formats: Map<Division, HeadingFormat>;
  /** By the macro for its title: the heading of a list is itself listed, and perhaps numbered. */
  topHeadings: Map<string, 'listed' | 'numbered'>;
  /** How a class or package sets a division, where that is not the standard way. */
  designs: Map<Division, HeadingDesign>;
  /** Starred chapters are listed in the contents too. */
  listsStarredChapters: boolean;
  /** Makes the short title of an optional argument that may hold more than that. */
  readShort?: (given: Tokens) => Tokens | undefined;
  /** The first paragraph after a heading is indented. */
  indentsFirst: boolean;
}

export const headingSettings = perDocument((): HeadingSettings => ({
  formats: new Map(),
  topHeadings: new Map(),
  designs: new Map(),
  listsStarredChapters: false,
  indentsFirst: false,
}));

export interface HeadingRequest {
  division: Division;
  title: Tokens;
  starred?: boolean;
  /** The title for the contents and the running head. */
  short?: Tokens;
  /** The counter, where it is not named for the division. */
  counter?: string;
  runIn?: boolean;
  design?: HeadingDesign;
  format?: HeadingFormat;
  /** Overrides whether it is listed in the contents. */
  listed?: boolean;
  /** A class's own code has begun the page. */
  isOpened?: boolean;
  /** A class's own code has stepped the counter and set the running head. */
  isCounted?: boolean;
}

function openChapter(latex: Latex): void {
  latex.run(
    latex.flag('@openright') ? '\\cleardoublepage' : '\\clearpage',
    '\\thispagestyle{plain}',
  );
}

/** What a document's own `\@makechapterhead` prints before the title. */
function ownChapterNumber(latex: Latex, { division }: Heading): string | undefined {
  const head = division === 'chapter' ? latex.engine.meaningOf('@makechapterhead') : undefined;
  if (head?.kind !== 'macro') return undefined;
  const [number, ...rest] = plainText(
    trialBlocks(latex, `\\@makechapterhead{${TITLE_MARK}}`),
  ).split(TITLE_MARK);
  latex.leaveOut('the design of \\@makechapterhead', 'look');
  return rest.length > 0 ? number?.trim() : undefined;
}

function numberHeading(latex: Latex, node: Heading, counter: string, form?: Code): void {
  const text = (code: Code): string => plainText(latex.inline(code));
  const number = text([cs(`the${counter}`)]);
  if (number) node.number = number;
  if (node.division === 'part') node.label = text('\\partname');
  else if (node.division === 'chapter') node.label = text('\\@chapapp');
  else if (latex.engine.meaningOf('@seccntformat') !== latex.engine.meaningOf('@plaincntformat')) {
    form ??= [cs('@seccntformat'), ...braced(stringTokens(counter))];
  }
  const shown = form === undefined ? ownChapterNumber(latex, node) : text(form);
  if (shown !== undefined && (node.label || shown !== number)) node.shownNumber = shown;
}

/** The text of a title that has another form for a bookmark. */
export function bookmarkText(latex: Latex, title: Tokens): string | undefined {
  const choice = cs('texorpdfstring');
  if (!title.some((token) => token === choice || expansionOf(latex, token).includes(choice)))
    return undefined;
  return plainText(trialBlocks(latex, title, () => latex.alias('texorpdfstring', '@secondoftwo')));
}

export function addHeading(latex: Latex, request: HeadingRequest): Heading {
  const { tree } = latex;
  const { division, title, starred, counter = division } = request;
  const settings = headingSettings(latex);
  const short =
    request.short && settings.readShort ? settings.readShort(request.short) : request.short;
  const usual = request.format ?? settings.formats.get(division) ?? {};
  const format = (starred && usual.starred) || usual;
  const level = DIVISIONS.indexOf(division) - 1;
  const hasOwnPage = division === 'part' && latex.data.layout.design !== 'article';
  const node: Heading = { type: 'heading', depth: 1, division, children: [] };
  tree.par();
  latex.run('\\@settlepagestyle');
  tree.place(node);
  if ((division === 'chapter' && !request.isOpened) || hasOwnPage) openChapter(latex);

  const isFrontMatter = division === 'chapter' && !latex.flag('@mainmatter');
  if (
    !starred &&
    !isFrontMatter &&
    !format.isUnnumbered &&
    level <= counterValue(latex, 'secnumdepth')
  ) {
    if (!request.isCounted) stepForReference(latex, counter);
    numberHeading(latex, node, counter, format.number);
  }
  const design = request.design ?? settings.designs.get(division);
  if (design) node.design = design;
  if (request.runIn ?? format.runIn ?? level >= 4) node.runIn = true;
  const size = typeSize(latex.data.layout.baseSize, SIZES[level + 1] ?? 'normalsize');
  const base = {
    ...latex.normalStyle,
    weight: design?.weight ?? 'bold',
    size: design?.size ?? size,
    color: design?.color ?? latex.normalStyle.color,
  };
  setTitle(latex, node.children);
  const shown = format.title?.(title) ?? title;
  node.children.push(...trimInline(latex.inline(shown, base)));
  if (title[0] === cs('centering')) node.design = { ...design, align: 'center' };
  if (!starred && !request.isCounted && latex.isDefined(`${counter}mark`)) {
    latex.run([cs(`${counter}mark`), ...braced(short ?? title)]);
  }
  const own = short ?? (format.title && title);
  const plain = forReuse(own ? runningText(latex, own, false, base) : node.children);
  if (own) setTitle(latex, plain);
  const bookmark = bookmarkText(latex, short ?? title) ?? (own && plainText(plain));
  if (bookmark) node.shortTitle = bookmark;
  tree.block(node);

  if (request.listed ?? (!starred || (division === 'chapter' && settings.listsStarredChapters))) {
    addContentsMark(latex, division, {
      type: 'contentsMark',
      list: 'toc',
      level,
      title: plain,
      ...(node.number && { number: (format.isListedSo && node.shownNumber) || node.number }),
    });
  }
  if (format.after) latex.run(format.after);
  if (latex.isDefined('@afterheadingmarks')) latex.run('\\@afterheadingmarks');
  if (hasOwnPage) latex.run('\\clearpage');
  if (!settings.indentsFirst || node.runIn) tree.afterHeading();
  return node;
}

/** The unnumbered heading of the contents, the bibliography or an index, with its running heads. */
export function addTopHeading(latex: Latex, title: string): void {
  const division = latex.data.layout.design === 'article' ? 'section' : 'chapter';
  const kind = headingSettings(latex).topHeadings.get(title);
  addHeading(latex, {
    division,
    title: [cs(title)],
    starred: kind !== 'numbered',
    listed: kind !== undefined,
  });
  latex.run(`\\@mkboth{\\MakeUppercase\\${title}}{\\MakeUppercase\\${title}}`);
}

export function defineDivision(latex: Latex, division: Division): void {
  latex.defineCommand(division, ['star', 'optional', 'tokens'], (starred, short, title) => {
    if (latex.phase === 'preamble') beginDocument(latex);
    addHeading(latex, { division, starred, short, title });
  });
}
