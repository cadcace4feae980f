// What a class makes its own headings with.
import { DIVISIONS } from '../../../tree/divisions.ts';
import type { Division, HeadingDesign } from '../../../tree/types.ts';
import { textOf } from '../../tex/meanings.ts';
import { END, nameOf, type Token, braced, cs, type Tokens } from '../../tex/tokens.ts';
import type { Style } from '../build/style.ts';
import type { Latex } from '../latex.ts';
import { defineCounter, setCounter } from './counters.ts';
import { expansionOf } from './programming.ts';
import { addHeading, defineDivision, headingSettings } from './sections.ts';

const UNCHOSEN_SIZE = 10.01;

/** The type and alignment that the last argument of `\@startsection` asks for. */
export function designOf(latex: Latex, format: Tokens, base = latex.normalStyle): HeadingDesign {
  let design: HeadingDesign = {};
  const record = latex.action(() => {
    const { family, face, weight, shape, size, color } = latex.style;
    design = { family, weight, shape, size, ...(face && { face }) };
    if (color !== latex.normalStyle.color) design.color = color;
    if (latex.alignment.value) design.align = latex.alignment.value;
  });
  latex.inline([...format, ...braced([record])], base);
  return design;
}

/** The last command of a heading's format is given the title. */
function takesArgument({ engine }: Latex, token: Token): boolean {
  const meaning = engine.meaningOf(token);
  if (meaning?.kind === 'macro') return textOf(meaning).delimiters.length === 2;
  return /^(?:Make(?:Upper|Lower)case|uppercase|lowercase|underline)$/.test(nameOf(token));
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
      const last = format.at(-1) ?? END;
      const takesTitle = takesArgument(latex, last);
      const division = DIVISIONS[Math.max(2, Math.min(level + 1, 6))] as Division;
      addHeading(latex, {
        division,
        counter,
        starred,
        short: short ?? (takesTitle ? title : undefined),
        title: takesTitle ? [last, ...braced(title)] : title,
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
  latex.alias('@plaincntformat', '@seccntformat');
}

export function redesign(latex: Latex, division: Division, changes: HeadingDesign): void {
  const { designs } = headingSettings(latex);
  designs.set(division, { ...designs.get(division), ...changes });
}

/** Gives a division the type that `font` leaves: from `base`, or else from the type that it has. */
export function restyleHeading(latex: Latex, division: Division, font: Tokens, base?: Style): void {
  const {
    family = 'serif',
    weight = 'bold',
    shape = 'upright',
    size,
    color = latex.normalStyle.color,
  } = headingSettings(latex).designs.get(division) ?? {};
  // A size that no text has shows whether the font chooses one.
  const start = base ?? {
    ...latex.normalStyle,
    family,
    weight,
    shape,
    color,
    size: size ?? UNCHOSEN_SIZE,
  };
  const design = designOf(latex, font, start);
  if (design.size === UNCHOSEN_SIZE) delete design.size;
  redesign(latex, division, design);
}
