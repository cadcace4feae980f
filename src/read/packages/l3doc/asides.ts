// Notes, warnings, and the descriptions of templates.
import { addVerbatim, readVerbatimLines } from '../../latex/kernel/verbatim.ts';
import type { Latex } from '../../latex/latex.ts';

const ASIDES = {
  texnote: String.raw`\par\medskip\small\textbf{\TeX hackers note:} `,
  endtexnote: '\\par\\medskip',
  arguments: String.raw`\def\labelenumi{\texttt{\#\theenumi}~:}\enumerate`,
  endarguments: '\\endenumerate',
  danger: '\\quote',
  enddanger: '\\endquote',
  ddanger: '\\quote',
  endddanger: '\\endquote',
  'TestFiles#1': '\\par\\textit{Test files for this code: \\textsf{#1}.}\\par',
  CodedocExplain: '\\CodedocExplainEXP\\ \\CodedocExplainREXP\\ \\CodedocExplainTF',
  CodedocExplainEXP: String.raw`⋆ marks a function that expands fully, in an argument of type
    \texttt{e}, \texttt{x} or \texttt{f}.`,
  CodedocExplainREXP: String.raw`☆ marks one that expands in an argument of type \texttt{e} or
    \texttt{x}, but not \texttt{f}.`,
  CodedocExplainTF: String.raw`\texttt{\textit{TF}} marks a conditional, which takes a true branch
    (\texttt{T}), a false branch (\texttt{F}), or both.`,
  'ExplMakeTitle#1#2': String.raw`\title{The \pkg{#1} package\\#2}\author{\Team}%
    \date{Released \ExplFileDate}\maketitle`,
  UnitTested: '',
  'TestMissing#1': '',
  'testfile#1': '',
  MacroLongFont: '\\MacroFont',
  'TemplateInterfaceDescription#1': "\\subsection{The object type `#1'}\\description",
  endTemplateInterfaceDescription: '\\par\\bigskip',
  'TemplateDescription#1#2': "\\subsection{The template `#2' (object type #1)}\\description",
  endTemplateDescription: '\\par\\bigskip',
  'TemplateArgument#1#2': '\\item[Arg: #1]#2\\par',
  'TemplateKey#1#2#3#4': String.raw`\item[#1 (#2)]#3\ifx\TemplateKey#4\TemplateKey\else\hfill Default: #4\fi\par`,
  TemplateSemantics: '\\enddescription\\subsubsection*{Semantics:}',
  endInstanceDescription: '\\par\\bigskip',
  'InstanceKey#1#2': '\\item[#1]#2\\par',
  InstanceSemantics: '\\enddescription\\subsubsection*{Layout description \\& Comments:}',
  Team: 'The \\LaTeX{} Project team\\thanks{\\url{https://www.latex-project.org/latex3/}}',
};

export function installAsides(latex: Latex, showsNotes: boolean): void {
  latex.defineMacros(ASIDES);
  latex.defineCommand(
    'InstanceDescription',
    ['optional', 'tokens', 'tokens', 'tokens'],
    "\\subsubsection{The instance `#3' (template #2/#4)}\\subsubsection*{Attribute values:}\\description",
  );
  latex.defineMacros({
    'NB#1#2': showsNotes ? String.raw`(\emph{Note}\footnote{\ttfamily[#1]: \detokenize{#2}})` : '',
  });
  latex.defineEnvironment('NOTE', ['tokens'], (author) => {
    const lines = readVerbatimLines(latex);
    if (!showsNotes) return;
    latex.run('\\par\\noindent(\\emph{Note} [\\texttt{', author, '}]:\\par');
    addVerbatim(latex, lines);
    latex.run('\\par\\noindent\\emph{Note end})\\par');
  });
}
