import { DIVISIONS } from '../../../tree/divisions.ts';
import { typeSize, type SizeName } from '../../../tree/layout.ts';
import { plainText } from '../../../tree/plain-text.ts';
import type { Division, Heading, HeadingDesign } from '../../../tree/types.ts';
import { braced, cs, type Tokens } from '../../tex/tokens.ts';
import { perDocument } from '../binding.ts';
import { forReuse, trimInline } from '../build/reuse.ts';
import type { Latex } from '../latex.ts';
import {
  counterValue,
  currentTitle,
  defineCounter,
  setCounter,
  stepForReference,
} from './counters.ts';
import { beginDocument } from './document.ts';
import { expansionOf } from './programming.ts';

const SIZES: readonly SizeName[] = ['huge', 'Huge', 'Large', 'large'];

interface HeadingSettings {
  /** How a class or package sets a division, where that is not the standard way. */
  designs: Map<Division, HeadingDesign>;
  /** Starred chapters are listed in the contents too. */
  listsStarredChapters: boolean;
  /** The first paragraph after a heading is indented. */
  indentsFirst: boolean;
}

export const headingSettings = perDocument((): HeadingSettings => ({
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

export function addHeading(latex: Latex, request: HeadingRequest): Heading {
  const { tree } = latex;
  const { division, title, starred, short, counter = division } = request;
  const settings = headingSettings(latex);
  const level = DIVISIONS.indexOf(division) - 1;
  const hasOwnPage = division === 'part' && latex.data.layout.design !== 'article';
  const node: Heading = { type: 'heading', depth: 1, division, children: [] };
  tree.par();
  latex.run('\\@settlepagestyle');
  tree.place(node);
  if ((division === 'chapter' && !request.isOpened) || hasOwnPage) openChapter(latex);

  const isFrontMatter = division === 'chapter' && !latex.flag('@mainmatter');
  if (!starred && !isFrontMatter && level <= counterValue(latex, 'secnumdepth')) {
    if (!request.isCounted) stepForReference(latex, counter);
    const number = plainText(latex.inline([cs(`the${counter}`)]));
    if (number) node.number = number;
    if (level < 1) node.label = plainText(latex.inline(level < 0 ? '\\partname' : '\\@chapapp'));
  }
  const design = request.design ?? settings.designs.get(division);
  if (design) node.design = design;
  if (request.runIn ?? level >= 4) node.runIn = true;
  const size = typeSize(latex.data.layout.baseSize, SIZES[level + 1] ?? 'normalsize');
  const base = {
    ...latex.normalStyle,
    weight: design?.weight ?? 'bold',
    size: design?.size ?? size,
  };
  latex.engine.scope.set(currentTitle(latex), node.children);
  node.children.push(...trimInline(latex.inline(title, base)));
  if (!starred && !request.isCounted && latex.isDefined(`${counter}mark`)) {
    latex.run([cs(`${counter}mark`), ...braced(short ?? title)]);
  }
  tree.block(node);

  if (request.listed ?? (!starred || (division === 'chapter' && settings.listsStarredChapters))) {
    const shown = forReuse(short ? latex.inline(short, base) : node.children);
    tree.mark({
      type: 'contentsMark',
      list: 'toc',
      level,
      title: shown,
      ...(node.number && { number: node.number }),
    });
  }
  if (latex.isDefined('@afterheadingmarks')) latex.run('\\@afterheadingmarks');
  if (hasOwnPage) latex.run('\\clearpage');
  if (!settings.indentsFirst || node.runIn) tree.afterHeading();
  return node;
}

/** The unnumbered heading of the contents, the bibliography or an index, with its running heads. */
export function addTopHeading(latex: Latex, title: string): void {
  const division = latex.data.layout.design === 'article' ? 'section' : 'chapter';
  addHeading(latex, { division, title: [cs(title)], starred: true, listed: false });
  latex.run(`\\@mkboth{\\MakeUppercase\\${title}}{\\MakeUppercase\\${title}}`);
}

export function defineDivision(latex: Latex, division: Division): void {
  latex.defineCommand(division, ['star', 'optional', 'tokens'], (starred, short, title) => {
    if (latex.phase === 'preamble') beginDocument(latex);
    addHeading(latex, { division, starred, short, title });
  });
}

/** The type and alignment that the last argument of `\@startsection` asks for. */
function designOf(latex: Latex, format: Tokens): HeadingDesign {
  let design: HeadingDesign = {};
  const record = latex.action(() => {
    const { family, weight, shape, size, color } = latex.style;
    design = { family, weight, shape, size };
    if (color !== latex.normalStyle.color) design.color = color;
    if (latex.alignment.value) design.align = latex.alignment.value;
  });
  latex.inline([...format, ...braced([record])], latex.normalStyle);
  return design;
}

/** The two forms of `\chapter`, which a class's own `\chapter` calls once it has begun the page. */
export function defineChapterForms(latex: Latex): void {
  const chapter = { division: 'chapter', isOpened: true } as const;
  latex.defineCommand(
    '@chapter',
    ['optional', 'tokens'],
    (short, title) => void addHeading(latex, { ...chapter, short, title }),
  );
  latex.defineCommand(
    '@schapter',
    ['tokens'],
    (title) => void addHeading(latex, { ...chapter, starred: true, title }),
  );
}

/** Keeps a class's own `\@chapter` if its heading can be told from the rest of its work. */
function takeOverChapterHeads(latex: Latex): void {
  const chapter = { division: 'chapter', isOpened: true, isCounted: true } as const;
  latex.defineCommand(
    '@makechapterhead',
    ['tokens'],
    (title) => void addHeading(latex, { ...chapter, listed: false, title }),
  );
  latex.defineCommand(
    '@makeschapterhead',
    ['tokens'],
    (title) => void addHeading(latex, { ...chapter, starred: true, title }),
  );
  const calls = (form: string, head: string): boolean =>
    expansionOf(latex, cs(form)).includes(cs(head));
  if (!calls('@chapter', '@makechapterhead') || !calls('@schapter', '@makeschapterhead'))
    defineChapterForms(latex);
}

/** `\secdef`. A class's own chapters and parts become headings, and not just large type. */
function chooseForm(latex: Latex, plain: Tokens, starred: Tokens): void {
  if (plain[0] === cs('@part')) {
    const [isStarred, short, title] = latex.read(['star', 'optional', 'tokens']);
    return void addHeading(latex, { division: 'part', starred: isStarred, short, title });
  }
  if (plain[0] === cs('@chapter')) takeOverChapterHeads(latex);
  latex.push([cs('@ifstar')], braced(starred), braced([cs('@dblarg'), ...braced(plain)]));
}

export function installSections(latex: Latex): void {
  for (const division of DIVISIONS) {
    if (division !== 'chapter') defineDivision(latex, division);
    latex.defineMacros({ [`${division}mark#1`]: '' });
  }
  defineCounter(latex, 'part', undefined, '\\@Roman\\c@part');
  defineCounter(latex, 'section');
  DIVISIONS.slice(3).forEach((name, i) => {
    const outer = DIVISIONS[i + 2] as string;
    defineCounter(latex, name, outer, `\\the${outer}.\\@arabic\\c@${name}`);
  });
  for (const name of ['secnumdepth', 'tocdepth']) {
    defineCounter(latex, name);
    setCounter(latex, name, 3);
  }
  latex.defineFlags('@mainmatter', true);
  latex.defineCommand('secdef', ['tokens', 'tokens'], (plain, starred) =>
    chooseForm(latex, plain, starred),
  );

  const kinds = [
    'string',
    'number',
    'dimen',
    'glue',
    'glue',
    'tokens',
    'star',
    'optional',
    'tokens',
  ] as const;
  latex.defineCommand(
    '@startsection',
    kinds,
    (counter, level, indent, before, after, format, starred, short, title) => {
      const positive = (size: number): { size: number } => ({ size: Math.abs(size) });
      const design = {
        ...designOf(latex, format),
        indent,
        before: positive(before.size),
        after: positive(after.size),
      };
      const division = DIVISIONS[Math.max(2, Math.min(level + 1, 6))] as Division;
      addHeading(latex, {
        division,
        counter,
        starred,
        short,
        title,
        design,
        runIn: after.size <= 0,
      });
    },
  );
  latex.defineMacros({
    '@seccntformat#1': '\\csname the#1\\endcsname\\quad',
    appendix:
      '\\par\\setcounter{section}{0}\\setcounter{subsection}{0}\\gdef\\thesection{\\@Alph\\c@section}',
    '@chapapp': '\\chaptername',
  });
}
