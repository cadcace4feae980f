import { expect, it } from 'vitest';
import { plainText } from '../../../src/tree/plain-text.ts';
import { readBody, readDocument } from '../../support/latex.ts';

it.each([
  [
    'svn',
    '\\SVN $Rev: 12 $\\SVN $Date: 2001-02-03 04:05:06 $\\SVNRev, \\SVNDate',
    '12, February 3, 2001',
  ],
  ['rcs', '\\RCS $Revision: 1.4 $\\RCSRevision', '1.4'],
  ['minitoc', '\\dosecttoc\\mtcsetdepth{secttoc}{2}\\secttoc[n]Tea', 'Tea'],
  ['nth', '\\nth{1} \\nth{12} \\nth{23}', '1st 12th 23rd'],
  ['datetime', '\\time=605 \\currenttime', '10:05'],
  ['twoopt', '\\newcommandtwoopt\\x[3][a][b]{#1#2#3}\\x{c} \\x[d]{e}', 'abc dbe'],
  ['paralist', '\\begin{inparablank}\\item tea\\end{inparablank}', 'tea'],
  ['docmfp', '\\DescribeRoutine{brew}\\Describe{pots:}{ (pot)}{urn}Tea', 'Tea'],
])('reads the commands of %s', (name, body, shown) => {
  const { text, ids } = readBody(body, `\\usepackage{${name}}`);
  expect([text.trim(), ids]).toEqual([shown, []]);
});

it('gives a supertabular its head and tail', () => {
  const { nodes, ids } = readBody(
    '\\tablehead{Leaf\\\\}\\tabletail{End\\\\}\\begin{supertabular}{l}Assam\\\\\\end{supertabular}',
    '\\usepackage{supertabular}',
  );
  expect([nodes('tableRow').map(plainText), ids]).toEqual([['Leaf', 'Assam', 'End'], []]);
});

it.each([
  [
    'nlctdoc',
    '\\sty{tea} \\pkgopt[hot]{cup}\\begin{definition}\\ics{brew}\\end{definition}',
    /tea cup=hot.*\\brew/,
  ],
  ['amsart', '\\title{T}\\author{Ann}\\email{ann@example.org}\\maketitle', /Ann ann@example.org/],
  ['memoir', '\\chapterstyle{plain}\\chapter{Tea}', /Tea/],
])('reads a document of the class %s', (name, body, shown) => {
  const { text, ids } = readDocument(
    `\\documentclass{${name}}\\begin{document}${body}\\end{document}`,
  );
  expect(text).toMatch(shown);
  expect(ids).toEqual([]);
});

it('finds a file that the document writes further down, as a second run would', () => {
  const { text } = readBody(
    '\\InputIfFileExists{cups.tmp}{}{none}\\newwrite\\out\\immediate\\openout\\out cups.tmp \\immediate\\write\\out{three}',
  );
  expect(text.trim()).toBe('three');
});

it('only warns of a \\begingroup that is open at the end', () => {
  expect(readBody('\\begingroup Tea').ids).toEqual(['group-left-open']);
});

it('lets a label that sticks out of its box have a line of its own', () => {
  const { nodes } = readBody(
    '\\begin{list}{}{\\def\\makelabel#1{\\parbox[b]{1em}{\\makebox[0pt][l]{#1}\\\\\\mbox{}}}}\\item[Assam]Strong.\\end{list}',
  );
  expect(nodes('itemLabel')[0].children.map(({ type }) => type)).toEqual(['text', 'break']);
});

it('makes a switch whose name does not start with "if"', () => {
  const { text, ids } = readBody('\\newif\\myhot\\myhot a\\fi\\hottrue\\myhot b\\fi');
  expect([text.trim(), ids]).toEqual(['b', []]);
});

it('finds no fault in the title that is meant for the PDF viewer', () => {
  expect(readBody('Tea', '\\usepackage[pdftitle={On \\string\\@for}]{hyperref}').ids).toEqual([]);
});

it('takes \\# for its character code', () => {
  expect(readBody('\\catcode\\#=14 Tea# not this').text.trim()).toBe('Tea');
});

it('reads an index entry in the manner of hypdoc', () => {
  const preamble = String.raw`\usepackage{doc}\makeindex\makeatletter
    \def\mark#1{{\HD@target\let\old\encapchar
      \edef\encapchar usage{\old hdclindex{\the\c@HD@hypercount}{usage}}\index{#1\encapchar usage}}}`;
  const { nodes, ids } = readBody('\\mark{tea}', preamble);
  expect([nodes('indexMark')[0].role, ids]).toEqual(['description', []]);
});

it('defines commands with optional arguments in any place', () => {
  const body = '\\newcommandx\\x[3][1=a,3=c]{#1#2#3}\\x{b} \\x[d]{e}[f]';
  expect(readBody(body, '\\usepackage{xargs}').text.trim()).toBe('abc def');
});

it.each([
  ['algorithmic', '\\IF{hot}\\STATE pour\\ENDIF'],
  ['algpseudocode', '\\If{hot}\\State pour\\EndIf'],
])('numbers and indents the lines of %s', (name, lines) => {
  const { nodes, ids } = readBody(
    `\\begin{algorithmic}[1]${lines}\\end{algorithmic}`,
    `\\usepackage{${name}}`,
  );
  expect(nodes('listItem').map((item) => plainText(item).replace(/\s/g, ''))).toEqual([
    '1:ifhotthen',
    '2:pour',
    '3:endif',
  ]);
  expect(ids).toEqual([]);
});

it('reads a table of tabularray', () => {
  const { nodes, ids } = readBody(
    '\\begin{tblr}{colspec={Q[r]X},hlines,row{1}={red}}\\SetCell[c=2]{c} Tea & \\\\ {a\\\\b} & c \\\\\\end{tblr}',
    '\\usepackage{tabularray}',
  );
  expect(nodes('tableRow').map((row) => row.children.map(plainText))).toEqual([
    ['Tea'],
    ['a b', 'c'],
  ]);
  expect(nodes('table')[0].columns.map(({ align }) => align)).toEqual(['right', 'left']);
  expect(ids).toEqual([]);
});

it("reads tcolorbox's documentation library", () => {
  const { nodes, text, ids } = readBody(
    String.raw`\begin{docCommand}{brew}{\marg{leaf}}See \refCom{pour}.\end{docCommand}
    \begin{docKeys}[doc keypath=tea]{{doc name=hot},{doc name=cold,doc description=default}}Heat.\end{docKeys}
    \begin{dispExample}
    \emph{x}
    \end{dispExample}`,
    '\\usepackage[documentation]{tcolorbox}',
  );
  expect(nodes('description').map(({ name }) => name)).toEqual(['\\brew', '/tea/hot', '/tea/cold']);
  expect(text).toMatch(/\\brew\{⟨leaf⟩\}\s*See \\pour\./);
  expect([nodes('code')[0].value, ids]).toEqual(['\\emph{x}', []]);
});

it('keeps the X of tabularx when the document defines one in terms of itself', () => {
  const { nodes } = readBody(
    '\\newcolumntype{Y}{X}\\newcolumntype{X}{>{\\itshape}Y}\\begin{tabularx}{5cm}{X}Tea\\end{tabularx}',
    '\\usepackage{tabularx}',
  );
  expect(nodes('table')[0].columns[0].flexible).toBe(true);
});

it("takes the settings of expdlist's description", () => {
  const body = '\\begin{description}[\\compact]\\item[a]b\\end{description}';
  expect(readBody(body, '\\usepackage{expdlist}').text).not.toMatch(/\[/);
});

it('runs code that was added to \\includesvg after its picture', () => {
  const body = '\\apptocmd\\includesvg{after}{}{}\\includesvg{cup}';
  expect(readBody(body, '\\usepackage{svg,etoolbox}').text).toMatch(/after/);
});
