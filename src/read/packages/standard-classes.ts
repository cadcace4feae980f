import { PAPERS, standardLayout, typeSize, type PaperName } from '../../tree/layout.ts';
import type { Layout } from '../../tree/types.ts';
import type { Binding, PackageEntry } from '../latex/binding.ts';
import { defineChapterForms } from '../latex/kernel/class-sections.ts';
import { defineCounter, resetWithin, setCounter } from '../latex/kernel/counters.ts';
import { applyLayout } from '../latex/kernel/layout.ts';
import { loadClass } from '../latex/kernel/packages.ts';
import { defineDivision } from '../latex/kernel/sections.ts';
import { placeDisplays } from '../latex/math/displays.ts';
import type { Latex } from '../latex/latex.ts';

const LIST_MARGINS = String.raw`\leftmargini2.5em\leftmarginii2.2em\leftmarginiii1.87em\leftmarginiv1.7em
  \leftmarginv1em\leftmarginvi1em\labelsep.5em\partopsep2pt\@listi`;

/** Of two options that undo each other, whether the first is in force. */
function chosen(options: readonly string[], yes: string, no: string, otherwise: boolean): boolean {
  const last = options.findLast((option) => option === yes || option === no);
  return last === undefined ? otherwise : last === yes;
}

function layoutFor(latex: Latex, design: Layout['design'], options: readonly string[]): Layout {
  const paper = (Object.keys(PAPERS) as PaperName[]).find((name) =>
    options.includes(`${name}paper`),
  );
  const layout = standardLayout({
    design,
    paper: latex.context.paper ?? paper,
    landscape: options.includes('landscape'),
    baseSize: ([12, 11] as const).find((size) => options.includes(`${size}pt`)),
    twoSide: chosen(options, 'twoside', 'oneside', design === 'book'),
    columns: chosen(options, 'twocolumn', 'onecolumn', false) ? 2 : 1,
  });
  return { ...layout, openRight: chosen(options, 'openright', 'openany', layout.openRight) };
}

export function addChapters(latex: Latex): void {
  defineDivision(latex, 'chapter');
  defineChapterForms(latex);
  defineCounter(latex, 'chapter');
  for (const name of ['section', 'figure', 'table', 'equation', 'footnote'])
    resetWithin(latex, name, 'chapter');
  for (const name of ['figure', 'table', 'equation']) {
    latex.defineMacros({
      [`the${name}`]: `\\ifnum\\c@chapter>\\z@\\thechapter.\\fi\\@arabic\\c@${name}`,
    });
  }
  setCounter(latex, 'secnumdepth', 2);
  setCounter(latex, 'tocdepth', 2);
  latex.defineMacros({
    thesection: '\\thechapter.\\@arabic\\c@section',
    appendix: String.raw`\par\setcounter{chapter}{0}\setcounter{section}{0}\gdef\@chapapp{\appendixname}\gdef\thechapter{\@Alph\c@chapter}`,
    '@chaptertitle#1': '\\@numberedmark0{\\if@mainmatter\\@chapapp\\ \\thechapter.\\ \\fi}{#1}',
    '@headingmarks': String.raw`\if@twoside\def\chaptermark##1{\markboth{\@chaptertitle{##1}}{}}\def\sectionmark##1{\markright{\@numberedmark1{\thesection.\ }{##1}}}\else\def\chaptermark##1{\markright{\@chaptertitle{##1}}}\fi`,
  });
}

/** A class that is set as a standard one, with `preset` options and its own commands added. */
export function basedOn(base: string, install?: Binding, preset: readonly string[] = []): Binding {
  return (latex, options) => {
    loadClass(latex, base, [...preset, ...options]);
    install?.(latex, options);
  };
}

function standardClass(design: Layout['design']): Binding {
  return (latex, options) => {
    const layout = layoutFor(latex, design, options);
    applyLayout(latex, layout);
    latex.normalStyle = { ...latex.normalStyle, size: typeSize(layout.baseSize, 'normalsize') };
    latex.setMacro('@ptsize', String(layout.baseSize - 10));
    placeDisplays(latex, options);
    latex.setFlag('@titlepage', chosen(options, 'titlepage', 'notitlepage', design !== 'article'));
    latex.run('\\normalsize', LIST_MARGINS);
    if (design !== 'article') addChapters(latex);
    if (design !== 'book') return;
    latex.defineMacros({
      frontmatter: '\\cleardoublepage\\@mainmatterfalse\\pagenumbering{roman}',
      mainmatter: '\\cleardoublepage\\@mainmattertrue\\pagenumbering{arabic}',
      backmatter: '\\clearpage\\@mainmatterfalse',
    });
    latex.run('\\pagestyle{headings}');
  };
}

export const article: PackageEntry = {
  files: 'article.cls',
  state: 'bound',
  binding: standardClass('article'),
  options: { look: 'openbib' },
};

export const report: PackageEntry = {
  files: 'report.cls',
  state: 'bound',
  binding: standardClass('report'),
  signs: { text: /\\chapter[\s*[{]/, classText: /\\newcounter\{chapter\}/, rank: 2 },
  options: { look: 'openbib' },
};

export const book: PackageEntry = {
  files: 'book.cls',
  state: 'bound',
  binding: standardClass('book'),
  signs: { text: /\\(?:front|main)matter\b/, rank: 3 },
  options: { look: 'openbib' },
};
