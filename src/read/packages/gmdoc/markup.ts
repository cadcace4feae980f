// What the narration of a gmdoc source writes: the commands of gmdoc, gmverb and gmutils.
import { defineSymbols } from '../../latex/kernel/characters.ts';
import type { Latex } from '../../latex/latex.ts';
import { readDelimited } from '../../tex/arguments.ts';
import { braced, cs, other, SPACE, splitTokens, trimSpaces } from '../../tex/tokens.ts';
import { addChange, readChange } from '../doc/changes.ts';
import { addCommandName, installArgumentMarkup, spelt } from '../doc/markup.ts';

export function installMarkup(latex: Latex): void {
  installArgumentMarkup(latex);
  latex.defineCommand('cs', ['optional', 'tokens'], (start, name) => {
    if (start) latex.push('\\texttt', braced([...start, ...name]));
    else addCommandName(latex, name);
  });
  latex.defineCommand('incs', ['tokens'], (name) => addCommandName(latex, name));
  latex.defineCommand('incmd', ['tokens'], (name) => addCommandName(latex, spelt(name)));
  latex.defineCommand('changes', ['optional'], () => addChange(latex, readChange(latex)));
  defineSymbols(latex, 'dash — nlpercent % CDPerc % CDAnd & visiblespace ␣');
  latex.defineMacros({
    pk: '\\textsf',
    file: '\\texttt',
    env: '\\texttt',
    inenv: '\\texttt',
    inverb: '',
    equals: '=',
    possfil: '',
    dekmedskip: '\\medskip',
    dekbigskip: '\\bigskip',
    deksmallskip: '\\smallskip',
    'discret#1': '#1\\allowbreak',
    ac: '\\acro',
    'acro#1': '{\\small#1}',
    LaTeXpar: '(La)\\TeX',
    TeXbook: '\\emph{The \\TeX book}',
    TB: '\\TeXbook',
    eTeX: 'ε-\\TeX',
    pdfTeX: 'pdf\\TeX',
    pdfeTeX: 'pdf\\eTeX',
    XeTeX: 'Xe\\TeX',
    XeLaTeX: 'Xe\\LaTeX',
    ds: 'DocStrip',
    division: '\\section',
    subdivision: '\\subsection',
    subsubdivision: '\\subsubsection',
    stanza: '\\par\\medskip',
    chunkskip: '\\par\\smallskip',
    gmdnoindent: '\\noindent',
    qfootnote: '\\footnote',
    qemph: '\\emph',
    'gmdmarginpar#1': '\\marginpar{#1}',
    copyrnote: '\\par\\medskip\\noindent',
    endcopyrnote: '\\par\\medskip',
    gmlonely: '',
    endgmlonely: '',
    filenote: 'This file has version number \\fileversion{} dated \\filedate.',
    thfileinfo: '\\thanks{\\filenote}',
    'chschange#1#2#3': '\\changes{#1}{#2}{CheckSum #3}',
    'toCTAN#1#2': '\\changes{#1}{#2}{put to CTAN on #2}',
    'AtDIPrologue#1': '\\g@addto@macro\\index@prologue{#1}',
  });
  latex.ignore(
    'nostanza ilrr ilju NoEOF EOF QueerEOL StraightEOL OldMacrocodes VerbMacrocodes gmdocIncludes',
  );
  latex.defineCommand('<', [], () =>
    latex.push('\\meta', braced(readDelimited(latex.engine, [other('>')]))),
  );
  latex.defineCommand('chgs', ['tokens'], (entry) => {
    const [date = [], version = [], ...text] = splitTokens(trimSpaces(entry), SPACE);
    addChange(latex, [version, date, text.flatMap((word) => [...word, SPACE])]);
  });
  for (const [name, link] of Object.entries({
    gmhypertarget: 'hypertarget',
    gmiflink: 'hyperlink',
  })) {
    latex.defineCommand(name, ['optional', 'tokens'], (label, text) =>
      latex.push([cs(link)], braced(label ?? text), braced(text)),
    );
  }
  latex.ignore('CheckSum AddtoPrivateOthers', ['tokens']);
  latex.defineLeftOut('ChangesStart', ['tokens', 'tokens'], 'words');
  latex.defineLeftOut('CodeDelim', ['star', 'tokens'], 'words');
}
