import type { Inline } from '../../tree/types.ts';
import type { PackageEntry } from '../latex/binding.ts';
import { loadClass, loadPackage } from '../latex/kernel/packages.ts';
import { addVerbatim, readShortVerbatim } from '../latex/kernel/verbatim.ts';
import { readVerb, readVerbatimLines } from '../latex/kernel/verbatim.ts';
import type { Latex } from '../latex/latex.ts';
import { installMarkup } from './doc/markup.ts';
import { readConfiguration } from './ltxdoc.ts';
import { makeShortVerb } from './shortvrb.ts';

/** In this class's verbatim text, `<name>` is a parameter, and `<<` and `>>` are the signs. */
const PARAMETER = /(<<|>>|<[^<>]{1,80}>)/;

const NAMES = {
  clsguide: '\\LaTeXe{} for Class and Package Writers',
  usrguide: '\\LaTeXe{} for Authors',
  fntguide: '\\LaTeXe{} Font Selection',
  cfgguide: 'Configuration options for \\LaTeXe',
  cyrguide: 'Cyrillic languages support in \\LaTeX',
  modguide: 'Modifying \\LaTeX',
  sourcecode: '\\LaTeX: the program',
  LaTeXbook: '\\LaTeX: A Document Preparation System',
  LaTeXcomp: 'The \\LaTeX{} Companion',
  LaTeXGcomp: 'The \\LaTeX{} Graphics Companion',
  LaTeXWcomp: 'The \\LaTeX{} Web Companion',
  babel: '\\textsf{babel}',
  ctan: '\\textsc{ctan}',
  NFSS: '\\textsf{NFSS}',
  SLiTeX: '\\SliTeX',
  AmS: '\\textit{AMS}',
  AmSLaTeX: '\\AmS-\\LaTeX',
  eg: 'e.g.,~',
  ie: 'i.e.,~',
};

const MARKUP = {
  m: '\\meta',
  URL: '\\texttt',
  'arg#1': '\\texttt{\\{}\\m{#1}\\texttt{\\}}',
  'oarg#1': '\\texttt{[}\\m{#1}\\texttt{]}',
  '@news#1#2': '\\marginpar{\\small\\sffamily\\raggedright New #1\\\\#2}',
  NEWfeature: '\\@news{feature}',
  NEWdescription: '\\@news{description}',
  decl: '\\@testopt\\@decl{}',
  '@decl[#1]': String.raw`\par\addvspace{3ex}\small\noindent\ifx\relax#1\relax\else\NEWfeature{#1}\fi
    \begin{tabular}{|l|}\hline\ignorespaces`,
  enddecl: '\\\\\\hline\\end{tabular}\\par\\nobreak\\vspace{1ex}',
  'verbatim@font': '\\normalfont\\ttfamily',
};

function withParameters(text: string, type: 'text' | 'inlineCode'): Inline[] {
  return text.split(PARAMETER).flatMap((part, i): Inline[] => {
    if (i % 2 === 0) return part === '' ? [] : [{ type, value: part }];
    if (part === '<<' || part === '>>') return [{ type, value: part.charAt(0) }];
    const name: Inline = {
      type: 'variable',
      children: [{ type: 'text', value: part.slice(1, -1) }],
    };
    const children: Inline[] = [{ type: 'text', value: '⟨' }, name, { type: 'text', value: '⟩' }];
    return [{ type: 'styled', family: 'serif', children }];
  });
}

function addExample(latex: Latex): void {
  const lines = readVerbatimLines(latex);
  latex.run('\\small');
  if (!lines.some((line) => PARAMETER.test(line))) return addVerbatim(latex, lines);
  const children = lines.flatMap((line): Inline[] => [
    { type: 'break' },
    ...withParameters(line, 'text'),
  ]);
  latex.tree.block({ type: 'preformatted', size: latex.style.size, children: children.slice(1) });
  latex.tree.afterDisplay();
}

function bindLtxguide(latex: Latex, options: readonly string[]): void {
  readConfiguration(latex, 'ltxguide.cfg');
  loadClass(latex, 'article', options);
  loadPackage(latex, 'shortvrb');
  installMarkup(latex);
  latex.defineMacros({ ...NAMES, ...MARKUP });
  const addCode = (text: string): void => latex.tree.inlines(withParameters(text, 'inlineCode'));
  makeShortVerb(latex, '|', () => addCode(readShortVerbatim(latex, '|')));
  latex.defineCommand('verb', [], () => addCode(readVerb(latex).value));
  latex.defineEnvironment('verbatim', [], () => addExample(latex));
  latex.run('\\parindent\\z@\\parskip\\medskipamount\\setcounter{tocdepth}{2}');
}

export const ltxguide: PackageEntry = {
  files: 'ltxguide.cls',
  state: 'bound',
  binding: bindLtxguide,
  signs: { text: /\\begin\{decl\}/, rank: 4 },
};
