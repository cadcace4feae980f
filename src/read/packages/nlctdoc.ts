// The nlctdoc class: KOMA-Script with doc, and markup for each kind of name.
import { loadClass } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import { takeCharacter } from '../tex/arguments.ts';
import { declare, defineCommands, type Declaration } from './declared/declare.ts';
import { installArgumentMarkup } from './doc/markup.ts';

/** For each kind of name: its type, and its word in the index. */
const KINDS = {
  app: ['texttt', ''],
  filetype: ['texttt', 'file type'],
  sty: ['textsf', 'package'],
  cls: ['textsf', 'class'],
  env: ['textsf', 'environment'],
  ctr: ['textsf', 'counter'],
  bool: ['textsf', 'boolean'],
  bst: ['textsf', 'bibliography style'],
};

const MARKUP: Declaration = {
  loads: 'xcolor etoolbox doc dox framed',
  symbols: 'dequals = dcomma , dhyphen - promptsymbol $ importantsymbol ⚠ warning ⚠',
  macros: { 'csoptfmt#1': '\\textsf{#1}', examplename: 'example', idxmarker: '\\dag' },
  commands: {
    'mgroup:m': '\\texttt{\\{#1\\}}',
    'qt:m': '\\textquotedblleft#1\\textquotedblright',
    'iterm:m': '\\index{#1}',
    'term:m': '#1\\iterm{#1}',
    'termdef:m': '\\emph{#1}\\iterm{#1}',
    'ics:sm': '\\cs{#1}',
    'csmeta:smmm': '\\cs{#1\\meta{#2}#3}',
    'csmetameta:smmmmm': '\\cs{#1\\meta{#2}#3\\meta{#4}#5}',
    'csopt:smm': '\\csoptfmt{#2}',
    'icsopt:smm': '',
    'menu:m': '\\textsf{#1}',
    'submenu:m': '\\,\\textrightarrow\\,\\menu{#1}',
    'tableref:m': 'table~\\ref{#1}',
    'Tableref:m': 'Table~\\ref{#1}',
    'sectionref:m': 'Section~\\ref{#1}',
    'xrsectionref:mmm': '\\sectionref{#1}',
    'docref:mm': '#1 (\\href{#2.pdf}{#2.pdf})',
    'qtdocref:mm': '\\docref{\\qt{#1}}{#2}',
    'altdocref:mmm': '\\docref{#1}{#2}',
    'urlref:mm': '\\url{#1}',
    'urlfootref:mm': '#2\\footnote{\\url{#1}}',
    'ctandoc:m': '\\urlfootref{http://ctan.org/pkg/#1}{\\sty{#1} documentation}',
    'toTop aargh': '',
    'importantpar:oo': '\\par\\noindent\\importantsymbol\\ \\ignorespaces',
    'definition:o': '\\framed\\raggedright\\ttfamily\\noindent#1\\ignorespaces',
    important: '\\framed\\noindent\\ignorespaces',
    'labelledbox:m': '\\framed\\noindent{\\footnotesize#1\\par}\\noindent\\ignorespaces',
    'enddefinition endimportant endlabelledbox': '\\endframed',
    display: '\\flushleft\\obeylines\\ignorespaces',
    prompt: '\\display\\ttfamily\\ignorespaces',
    'enddisplay endprompt': '\\endflushleft',
    'example:mm': String.raw`\par\refstepcounter{example}\label{#2}\medskip\noindent
      \textbf{\large Example \theexample\ (#1)}\addcontentsline{loe}{section}{\numberline{\theexample}#1}
      \par\nobreak\noindent\ignorespaces`,
    endexample: '\\par\\medskip',
    listofexamples: '\\section*{List of Examples}\\@starttoc{loe}',
  },
  code: '\\newcounter{example}\\RecordChanges\\PageIndex\\CodelineNumbered',
};

function installOptionMarkup(latex: Latex, kind: string, heading: string): void {
  const shown = `\\${kind}optfmt{#2\\ifx\\relax#1\\relax\\else=#1\\fi}`;
  const entry = `\\index{${heading}\\levelchar#2\\actualchar\\${kind}optfmt{#2}}`;
  latex.defineMacros({ [`${kind}optfmt#1`]: '\\textsf{#1}' });
  defineCommands(latex, {
    [`@${kind}opt deprecated${kind}opt:som`]: shown + entry,
    [`i${kind}opt ideprecated${kind}opt:som`]: entry,
    [`${kind}optval:smm`]: `\\@${kind}opt[{#1}]{#2}`,
  });
  latex.defineCommand(`${kind}opt`, [], () =>
    latex.push(takeCharacter(latex.engine, '+') ? `\\${kind}optval` : `\\@${kind}opt`),
  );
}

export function nlctdoc(latex: Latex, options: readonly string[]): void {
  const base = options.includes('book') ? 'scrbook' : options.includes('report') ? 'scrreprt' : '';
  loadClass(latex, base || 'scrartcl', options);
  declare(latex, MARKUP);
  installArgumentMarkup(latex);
  for (const [kind, [type, word]] of Object.entries(KINDS)) {
    latex.defineMacros({ [`${kind}fmt#1`]: `\\${type}{#1}` });
    defineCommands(latex, {
      [`i${kind}:sm`]: `\\index{#1\\actualchar\\${kind}fmt{#1}${word && ` (${word})`}}`,
      [`${kind}:sm`]: `\\${kind}fmt{#1}\\i${kind}{#1}`,
    });
  }
  installOptionMarkup(latex, 'pkg', 'package options:');
  installOptionMarkup(latex, 'cls', 'class options:');
}
