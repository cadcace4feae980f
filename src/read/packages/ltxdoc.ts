import { formatNumber } from '../../tree/numerals.ts';
import type { Points } from '../../tree/types.ts';
import type { PackageEntry } from '../latex/binding.ts';
import { counterValue, resetWithin, setCounter } from '../latex/kernel/counters.ts';
import { findFile } from '../latex/kernel/find-file.ts';
import { loadClass, loadPackage } from '../latex/kernel/packages.ts';
import { addVerbatim, readVerbatimLines } from '../latex/kernel/verbatim.ts';
import type { Latex } from '../latex/latex.ts';
import { runForeignFile } from '../latex/unbound/run-file.ts';
import { stringTokens } from '../tex/tokens.ts';
import { docInput } from './doc/input.ts';
import { installArgumentMarkup } from './doc/markup.ts';

/** Wide enough for 72 characters of code. */
export const CODE_MEASURE: Points = 355;

/** Runs the site's or author's settings for a class, if they lie beside the document. */
export function readConfiguration(latex: Latex, name: string): void {
  const file = latex.context.files.exists(name) ? findFile(latex, name) : undefined;
  if (file) runForeignFile(latex, file);
}

/** The options of a class whose paper is A4 unless they name another. */
export function withA4Paper(options: readonly string[]): readonly string[] {
  return options.some((option) => option.endsWith('paper')) ? options : ['a4paper', ...options];
}

/** Moves the text to the right, to leave room for the names in the margin. */
export function layOutForCode(latex: Latex, measure: Points): void {
  latex.setLength('textwidth', measure);
  latex.run(String.raw`\advance\marginparwidth30pt\advance\oddsidemargin20pt
    \advance\evensidemargin20pt\CodelineNumbered`);
  setCounter(latex, 'StandardModuleDepth', 1);
}

/** Starts a part for a file, with a letter that its lines have in the index. */
export function beginFilePart(latex: Latex, file: string): void {
  latex.setMacro('currentfile', file, true);
  latex.defineMacros({ thepart: '\\aalph{part}', partname: 'File', filesep: '\\thepart-' });
  latex.run('\\part', '{', stringTokens(file), '}');
}

/** `\DocInclude`: a source on pages of its own. The lists of the whole are left for the driver. */
export function installInclusion(latex: Latex, beginFile = beginFilePart): void {
  const { engine } = latex;
  // Lines are counted afresh only where the index can tell the parts apart by their letters.
  if (beginFile === beginFilePart) resetWithin(latex, 'CodelineNo', 'part');
  latex.defineExpandable('aalph', ['string'], (counter) => {
    const value = counterValue(latex, counter);
    return stringTokens(
      value > 26 ? formatNumber(value - 26, 'Alph') : formatNumber(value, 'alph'),
    );
  });
  latex.defineCommand('DocInclude', ['string'], (name) => {
    const file = latex.context.files.exists(`${name}.fdd`) ? `${name}.fdd` : `${name}.dtx`;
    const lists = ['PrintIndex', 'PrintChanges'].map(
      (list) => [list, engine.meaningOf(list)] as const,
    );
    latex.run('\\clearpage');
    beginFile(latex, file);
    latex.alias('PrintIndex PrintChanges', 'relax');
    const restore = latex.action(() =>
      lists.forEach(([list, meaning]) => engine.define(list, meaning)),
    );
    latex.push([restore], '\\clearpage');
    docInput(latex, file);
  });
}

/** A class puts another in article's place by redefining the command that loads it. */
function loadBase(latex: Latex, options: readonly string[]): void {
  if (latex.engine.meaningOf('LoadClass')?.kind !== 'macro')
    return loadClass(latex, 'article', options);
  latex.run(`\\PassOptionsToClass{${options.join(',')}}{article}\\LoadClass{article}\\relax`);
}

function bindLtxdoc(latex: Latex, options: readonly string[]): void {
  const readsSettings = !options.includes('nocfg');
  if (readsSettings) readConfiguration(latex, 'ltxdoc.cfg');
  // The ltxdoc.cfg that comes with LaTeX asks for A4.
  const isStandard = readsSettings && !latex.context.files.exists('ltxdoc.cfg');
  loadBase(latex, isStandard ? withA4Paper(options) : options);
  loadPackage(latex, 'doc');
  layOutForCode(latex, CODE_MEASURE);
  installArgumentMarkup(latex);
  installInclusion(latex);
  latex.alias('ltxdoc@maketitle', 'maketitle');
  latex.defineMacros({
    partname: 'File',
    maketitle: String.raw`\ltxdoc@maketitle\ifx\@maintainedby\@empty\else\vspace{-1.5em}\begin{center}
      \fbox{\fbox{\begin{tabular}{@{}l@{}}\@maintainedby\end{tabular}}}\end{center}\vspace{1em}\fi`,
    '@maintainedby': '',
    'MaintainedBy#1': '\\gdef\\@maintainedby{#1}',
    'MaintainedByLaTeXTeam#1': String.raw`\MaintainedBy{This file is in the care of the \LaTeX{}
      Project team.\\Bug reports (category \texttt{#1}) can be opened at\\
      \url{https://latex-project.org/bugs.html}.}`,
    'task#1#2': '',
  });
  latex.defineEnvironment('oldcomments', [], () => {
    latex.run(
      '\\par\\noindent\\textit{Historical comments from \\LaTeX~2.09, not necessarily accurate:}',
    );
    addVerbatim(latex, readVerbatimLines(latex));
    latex.run('\\textit{End of the historical comments.}\\par');
  });
  latex.run(String.raw`\DisableCrossrefs\AtBeginDocument{\MakeShortVerb{\|}\providecommand\LuaTeX{Lua\TeX}
    \providecommand\cls{\textsf}\providecommand\pkg{\textsf}\providecommand\url{\texttt}
    \providecommand\enquote[1]{\textquotedblleft#1\textquotedblright}}`);
}

export const ltxdoc: PackageEntry = {
  files: 'ltxdoc.cls',
  state: 'bound',
  binding: bindLtxdoc,
  signs: {
    text: /\\DocInput|\\begin\{macrocode\}|\\Describe(?:Macro|Env)\b/,
    rank: 5,
    setsSources: true,
  },
};
