import { words, type PackageEntry } from '../latex/binding.ts';
import { defineLogo } from '../latex/kernel/characters.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import { nextNonSpace } from '../tex/arguments.ts';
import { cs } from '../tex/tokens.ts';

const LOGOS = 'pdfTeX pdfLaTeX LuaTeX LuaLaTeX XeTeX XeLaTeX teTeX iniTeX VTeX';

const MARKUP = {
  'xext#1': '\\texttt{.#1}',
  'xemail#1': '\\textless\\texttt{#1}\\textgreater',
  'xnewsgroup#1': '\\nolinkurl{#1}',
  'Newsgroup#1': '\\nolinkurl{news:#1}',
  'CTAN#1': '\\href{https://ctan.org/tex-archive/#1}{\\nolinkurl{CTAN:#1}}',
  'CTANinstall#1': '\\href{https://mirrors.ctan.org/#1}{\\nolinkurl{CTAN:#1}}',
  'CTANpkg#1': '\\href{https://ctan.org/pkg/#1}{\\nolinkurl{CTAN:pkg/#1}}',
  'URL#1#2': '{\\def\\link{\\href{#2}}#1}\\footnote{Url: \\url{#2}}',
  'NameEmail#1#2':
    "#1\\ifx\\relax#2\\relax\\else\\footnote{#1's email address: \\nolinkurl{#2}}\\fi",
  'bibpackage#1#2#3#4': '\\bibitem{#1}Package \\xpackage{#1}, #2, #3. #4',
  CS: '\\cs',
  eTeX: 'ε-\\TeX',
  plainTeX: 'plain \\TeX',
  mikTeX: 'MiK\\TeX',
  MakeIndex: '\\textsl{MakeIndex}',
  docstrip: '\\textsf{docstrip}',
};

const STRUCTURE = {
  historyname: 'History',
  History: '\\section{\\historyname}\\raggedright',
  endHistory: '\\par',
  HistLabel: '\\label',
  'declcs#1': String.raw`\par\addvspace{3ex}\noindent\def\M{\marg}\def\*{\texttt*}
    \expandafter\SpecialUsageIndex\expandafter{\bslash#1}\tabular{|l|}\hline\cs{#1}`,
  enddeclcs: '\\\\\\hline\\endtabular\\par\\nobreak\\medskip\\noindent\\ignorespacesafterend',
};

/** The markup that the many packages of the oberdiek bundle share. */
function bindHoltxdoc(latex: Latex): void {
  const { engine } = latex;
  for (const name of words('hypdoc hologo array')) loadPackage(latex, name);
  for (const name of words(LOGOS)) defineLogo(latex, name, name);
  latex.alias('xpackage xmodule xclass xoption', 'textsf');
  latex.alias('xfile Package File Verb', 'texttt');
  latex.defineMacros(MARKUP, { protected: true });
  latex.defineMacros(STRUCTURE);
  latex.defineEnvironment('Version', ['tokens'], (name) => {
    latex.run('\\subsection*{[', name, ']}\\addcontentsline{toc}{subsection}{[', name, ']}');
    const next = nextNonSpace(engine);
    engine.back(next);
    if (next === cs('end')) return undefined;
    latex.run('\\itemize');
    return () => latex.run('\\enditemize');
  });
  latex.run('\\CodelineIndex\\EnableCrossrefs\\setcounter{IndexColumns}{2}');
}

export const holtxdoc: PackageEntry = {
  files: 'holtxdoc.sty',
  state: 'bound',
  binding: bindHoltxdoc,
};
