import { expect, test } from 'vitest';
import { plainText } from '../../../src/tree/plain-text.ts';
import { bare, readBody, readDocument } from '../../support/latex.ts';

const r = String.raw;
const documentOf = (head, body, options) =>
  readDocument(r`${head}\begin{document}${body}\end{document}`, options);

test('headings are numbered down to secnumdepth, and appendices by letter', () => {
  const body = r`\part{p}\chapter{a}\section{b}\subsubsection{c}\section*{d}\appendix\chapter{e}\section{f}`;
  const headings = documentOf(r`\documentclass{report}`, body).nodes('heading');
  expect(headings.map((h) => [h.label, h.number].join(' ').trim())).toEqual([
    'Part I',
    'Chapter 1',
    '1.1',
    '',
    '',
    'Appendix A',
    'A.1',
  ]);
});

test('the contents take the short title, without its footnote', () => {
  const { nodes } = readBody(
    r`\section[Short]{Long}\section{Two\footnote{n}}\addcontentsline{toc}{subsection}{\protect\numberline{x}Own}`,
  );
  expect(nodes('contentsMark').map((m) => [m.level, m.number, plainText(m.title)])).toEqual([
    [1, '1', 'Short'],
    [1, '2', 'Two'],
    [2, 'x', 'Own'],
  ]);
  expect(nodes('footnoteDefinition')).toHaveLength(1);
});

test('a heading made with \\@startsection keeps its design', () => {
  const preamble = r`\makeatletter\renewcommand\section{\@startsection{section}{1}{0pt}{-9pt}{3pt}{\large\sffamily\centering}}`;
  expect(readBody(r`\section{a}`, preamble).nodes('heading')[0]).toMatchObject({
    number: '1',
    design: { family: 'sans', weight: 'normal', size: 12, align: 'center', before: { size: 9 } },
  });
});

test('a label takes the latest number in its group', () => {
  const body = r`\section{s}\begin{enumerate}\item\begin{enumerate}\item\item\label{in}\end{enumerate}\end{enumerate}\label{out}
\begin{figure}\caption{c}\label{fig}\end{figure}`;
  const anchors = readBody(body).nodes('anchor');
  expect(anchors.map((a) => [a.name, plainText(a.number), a.kind])).toEqual([
    ['in', '1b', 'enumii'],
    ['out', '1', 'section'],
    ['fig', '1', 'figure'],
  ]);
});

test.each([
  [
    r`\documentclass{article}`,
    { textWidth: 345, baseSize: 10, twoSide: false, paperWidth: 614.29 },
  ],
  [r`\documentstyle[12pt,twoside]{report}`, { textWidth: 390, baseSize: 12, twoSide: true }],
  [r`\documentclass[a4paper,11pt]{book}`, { paperWidth: 597.51, twoSide: true, openRight: true }],
  [
    r`\documentclass{article}\textwidth6in\setlength\oddsidemargin{0pt}`,
    { textWidth: 433.62, left: 72.27 },
  ],
])('the page of %s', (head, layout) =>
  expect(documentOf(head, 'x').tree.data.layout).toMatchObject(layout),
);

test('the title has its parts, its notes and the document’s metadata', () => {
  const { tree, nodes } = readBody(
    r`\maketitle`,
    r`\title{Pond\thanks{t}}\author{Heron\\Reeds \and Newt}\date{May}`,
  );
  expect(tree.data).toMatchObject({ title: 'Pond', authors: ['Heron', 'Newt'], date: 'May' });
  expect(nodes('titlePart').map((part) => part.role)).toEqual([
    'title',
    'author',
    'author',
    'date',
  ]);
  expect(nodes('footnoteDefinition')[0].label).toBe('*');
});

test('a page style is split into left, centre and right', () => {
  const preamble = r`\makeatletter\def\ps@own{\def\@oddhead{\itshape a\hfil b\hfil\thepage}\def\@oddfoot{}}\pagestyle{own}`;
  const { head, foot } = readBody('x', preamble).nodes('pageStyle')[0].odd;
  expect([plainText(head.left), plainText(head.center), foot]).toEqual(['a', 'b', undefined]);
  expect(bare(head.right)).toEqual([
    { type: 'emphasis', children: [{ type: 'pageField', field: 'number' }] },
  ]);
});

test('headings leave running marks under the headings style', () => {
  const { nodes } = readBody(r`\section{Reeds}`, r`\pagestyle{headings}`);
  expect(plainText(nodes('runningMark')[0].right)).toBe('1 REEDS');
});

test('lists label their items', () => {
  const body = r`\begin{itemize}\item a\item[x] b\end{itemize}\begin{description}\item[t] c\end{description}
\newcounter{n}\begin{list}{\Roman{n})}{\usecounter{n}\leftmargin7pt}\item d\item e\end{list}`;
  const { nodes } = readBody(body);
  expect(nodes('itemLabel').map(plainText)).toEqual(['•', 'x', 't', 'I)', 'II)']);
  expect(nodes('list').map((list) => list.metrics?.leftMargin)).toEqual([undefined, undefined, 7]);
});

test('a trivlist without labels is only a display', () => {
  const { nodes } = readBody(r`\begin{trivlist}\item a\end{trivlist}`);
  expect([nodes('list').length, nodes('group')[0].role]).toEqual([0, 'display']);
});

test('a footnote’s text may come after its mark, and may hold verbatim text', () => {
  const { nodes } = readBody(r`a\footnotemark b\footnotetext{one}\footnote{\verb|%|}`);
  expect(nodes('footnoteDefinition').map((n) => [n.label, plainText(n)])).toEqual([
    ['1', 'one'],
    ['2', '%'],
  ]);
});

test('theorems share a counter, and citations point at their entries', () => {
  const preamble = r`\newtheorem{rule}{Rule}[section]\newtheorem{hint}[rule]{Hint}`;
  const body = r`\section{s}\begin{rule}[old] a\end{rule}\begin{hint}b \cite[p.~2]{k}\end{hint}
\begin{thebibliography}{9}\bibitem[Key]{k} A book.\end{thebibliography}`;
  const { nodes } = readBody(body, preamble);
  expect(nodes('group').map(plainText)).toEqual(['Rule 1.1 (old) a', 'Hint 1.2 b [, p. 2]']);
  expect([nodes('reference')[0].name, plainText(nodes('anchor')[0].number)]).toEqual([
    'cite:k',
    'Key',
  ]);
});

test('files are read with \\input and \\include, and know their own positions', () => {
  const files = {
    'one.tex': 'first \\endinput\nnever',
    'two.tex': '\nsecond',
    'three.tex': 'left out',
  };
  const { text, nodes } = readBody(
    r`\input one \include{two}\include{three}`,
    r`\includeonly{two}`,
    { files },
  );
  expect(text).toBe('first second');
  expect(nodes('paragraph')[1].position).toMatchObject({ file: 'two.tex', start: { line: 2 } });
});

test('a package beside the document gets its options and hooks', () => {
  const files = {
    'pond.sty': r`\def\depth@{shallow}\DeclareOption{deep}{\def\depth@{deep}}\DeclareOption*{\edef\other{\CurrentOption}}
\ProcessOptions\AtBeginDocument{\edef\pond{\depth@\space\other}}`,
  };
  const { text, ids } = documentOf(
    r`\documentclass[deep]{article}\usepackage[weedy]{pond}`,
    r`\pond`,
    { files },
  );
  expect([text, ids]).toEqual(['deep weedy', []]);
});

test('filecontents stays in memory', () => {
  const head =
    '\\begin{filecontents}{a.tex}\nfrom memory\n\\end{filecontents}\\documentclass{article}';
  expect(documentOf(head, r`\input{a}`).text).toBe('from memory');
});

test('an author may end and begin the table that LaTeX sets authors in', () => {
  const preamble = r`\title{t}\date{}\author{Heron\end{tabular}\par\begin{tabular}[t]{c}Newt \and Toad}`;
  const { tree, ids } = readBody(r`\maketitle`, preamble);
  expect([tree.data.authors, ids]).toEqual([['Heron', 'Newt', 'Toad'], []]);
});

test('a theorem declared in a group outlives it', () => {
  expect(readBody(r`\begin{tip}a\end{tip}`, r`{\newtheorem{tip}{Tip}}`).text).toBe('Tip 1 a');
});

test('a minipage letters its footnotes and sets them at its foot', () => {
  const { nodes } = readBody(r`\begin{minipage}{2in}x\footnote{one} y\footnote{two}\end{minipage}`);
  expect(plainText(nodes('panel')[0])).toBe('xa yb aone btwo');
  expect(nodes('footnoteDefinition')).toEqual([]);
});
