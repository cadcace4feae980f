// The distances are pdfLaTeX's.
import { expect, test } from 'vitest';
import { lineWith, PAGE } from './documents.ts';
import { setLatex, tex } from './from-latex.ts';

const gapBetween = (first, second) => second.x - first.x - first.shaped.width;

test.each([
  [tex`e.g.\ pears`, 'e.g.', 3.33],
  [tex`e.g.\@ pears`, 'e.g.', 3.33],
  ['e.g. pears', 'e.g.', 4.44],
  [tex`NASA\@. pears`, '.', 4.44],
])('the space in %s', async (body, before, width) => {
  const { word, pdf } = await setLatex('', body);
  expect(gapBetween(word(before), word('pears'))).toBeCloseTo(width, 1);
  expect(pdf.text).toMatch(/\. pears/);
});

test("the abstract's heading has its gap", async () => {
  const { at } = await setLatex('', tex`\begin{abstract}Tides.\end{abstract}`);
  expect(at('Tides').y - at('Abstract').y).toBeCloseTo(15.6, 0);
});

test('a footnote mark clears an italic letter', async () => {
  const { word } = await setLatex('', tex`\emph{shelf}\footnote{x}`);
  expect(gapBetween(word('shelf'), word('1'))).toBeGreaterThan(1.5);
});

test('an ellipsis in typewriter type takes three cells', async () => {
  const { pdf } = await setLatex('', tex`\texttt{a\ldots z}`);
  const { x, right } = lineWith(pdf, 'a...z');
  expect(right - x).toBeCloseTo(5 * 5.25, 0);
});

test('\\belowcaptionskip stands below a caption', async () => {
  const distance = async (skip) => {
    const { at } = await setLatex(
      tex`\belowcaptionskip${skip}pt`,
      tex`\begin{table}[h]\caption{Depths}oak\end{table}`,
    );
    return at('oak').y - at('Depths').y;
  };
  expect(await distance(20)).toBeCloseTo(32, 0);
});

test('a caption has the fonts, separator and alignment that the document asks for', async () => {
  const preamble = tex`\usepackage[labelfont=bf,textfont=it,labelsep=period,singlelinecheck=off]{caption}`;
  const { at } = await setLatex(preamble, tex`\begin{table}[h]\caption{Depths}\end{table}`);
  expect([at('1.').font, at('Depths').font]).toEqual([
    expect.stringMatching(/bold/i),
    expect.stringMatching(/italic/i),
  ]);
  expect(at('Table').x).toBeCloseTo(PAGE.left, 0);
});

test('the alphabetic labels of a bibliography are flush left', async () => {
  const { at } = await setLatex(
    '',
    tex`\begin{thebibliography}{WWWW99}\bibitem[Li01]{a}A\bibitem[MacW99]{b}B\end{thebibliography}`,
  );
  expect(at('Li01').x).toBeCloseTo(at('MacW99').x, 1);
});

test('a mark that repeats a note of thanks makes no second note', async () => {
  const title = tex`\title{T}\author{Ann\thanks{Harbour}\and Bob\addtocounter{footnote}{-1}\footnotemark}`;
  const { pdf } = await setLatex(title, tex`\maketitle`);
  expect(pdf.text.match(/[*∗]/g)).toHaveLength(3);
});

test('the paragraph after an epigraph is indented', async () => {
  const { at, across } = await setLatex(
    tex`\usepackage{epigraph}`,
    tex`\section{A}\epigraph{Sea}{Pilot}\par Then`,
  );
  expect(at('Then').x - PAGE.left).toBeCloseTo(15, 0);
  expect(across[0].width).toBeCloseTo(0.4 * PAGE.textWidth, 0);
});

test('a running head that fits is not wrapped', async () => {
  const side = (text) => tex`{\bf\begin{tabular}{c}${text}\end{tabular}}`;
  const middle = 'Soundings taken along the northern harbour wall';
  const heads = tex`\usepackage{fancyhdr}\pagestyle{fancy}\lhead${side('Part')}\rhead${side('Page')}\chead${side(middle)}`;
  expect((await setLatex(heads, 'Text')).pdf.text).toContain(middle);
});

test('ftnright sets all notes in the right column', async () => {
  const { at } = await setLatex(
    tex`\usepackage{ftnright}\twocolumn`,
    tex`Left\footnote{Note}\newpage Right`,
  );
  expect(at('Note').x).toBeGreaterThan(PAGE.paperWidth / 2);
});

test('a note to do and the title of a box stand on their colours', async () => {
  const body = tex`\todo[inline,color=green]{check}\begin{tcolorbox}[title=Tip,colframe=red]Text\end{tcolorbox}`;
  const { rules, word } = await setLatex(tex`\usepackage{todonotes,tcolorbox}`, body);
  const under = ({ x, y }) =>
    rules.findLast(
      (rule) => rule.x < x && x < rule.x + rule.width && rule.y < y && y < rule.y + rule.height,
    );
  expect([under(word('check')).color, under(word('Tip')).color, word('Tip').color]).toEqual([
    '#00ff00',
    '#ff0000',
    '#ffffff',
  ]);
});

test('a bookmark has the short title, or the plain form of a formula', async () => {
  const body = tex`\section[Clays]{All the clays}\section{The \texorpdfstring{$\alpha^2$}{alpha squared} rule}`;
  const { pdf } = await setLatex(tex`\usepackage{hyperref}`, body);
  expect(pdf.bookmarks.map(({ title }) => title)).toEqual(['1 Clays', '2 The alpha squared rule']);
});

test("text commands in a link's address give their characters", async () => {
  const body = tex`\href{https://a.test/\textasciitilde pots/}{one} \href{https://a.test/\textasciitilde{}a\textunderscore b}{two}`;
  const { pdf } = await setLatex(tex`\usepackage{hyperref}`, body);
  expect(pdf.pages[0].links.map(({ url }) => url)).toEqual([
    'https://a.test/~pots/',
    'https://a.test/~a_b',
  ]);
});

test("enumitem's labels may be flush left, or have a line of their own", async () => {
  const body = tex`\begin{enumerate}[align=left,labelwidth=20pt]\item[i]a\item[iii]b\end{enumerate}
    \begin{description}[style=nextline]\item[Slip]Wet\end{description}`;
  const { word } = await setLatex(tex`\usepackage{enumitem}`, body);
  expect(word('i').x).toBeCloseTo(word('iii').x, 1);
  expect(word('Wet').y - word('Slip').y).toBeCloseTo(12, 0);
});

test('a foot refers to the last page', async () => {
  const preamble = tex`\usepackage{lastpage,fancyhdr}\pagestyle{fancy}\cfoot{\thepage/\pageref{LastPage}}`;
  const { pdf } = await setLatex(preamble, tex`Ebb.\newpage Flow.`);
  expect(pdf.text).toMatch(/1\/2[^]*2\/2/);
});

test('scrlayer-scrpage puts its style in force', async () => {
  const { pdf } = await setLatex(tex`\usepackage{scrlayer-scrpage}\ifoot{Tables}`, 'Ebb.');
  expect(pdf.text).toMatch(/Ebb\.\s+Tables\s+1/);
});

test("titleps's head has the section's title", async () => {
  const preamble = tex`\usepackage{titleps}\newpagestyle{own}{\sethead{On \sectiontitle}{}{p\thepage}}\pagestyle{own}`;
  const { pdf } = await setLatex(preamble, tex`\section{Tides}`);
  expect(pdf.text).toMatch(/On Tides\s+p1/);
});

test('a hanging paragraph starts at the edge of a narrow box', async () => {
  const body = tex`\noindent Edge\par\noindent\parbox{80pt}{\hangindent=60pt\makebox[40pt][l]{Elm}ash}`;
  const { word } = await setLatex('', body);
  expect(word('Elm').x).toBeCloseTo(word('Edge').x, 1);
  expect(word('ash').x - word('Elm').x).toBeCloseTo(40, 1);
});

test('a label in a box within a formula that shrinks has its page', async () => {
  const wide = tex`\[\rule{350pt}{1pt}+\parbox{30pt}{Elm\label{a}\par ash}\] on \pageref{a}.`;
  expect((await setLatex('', wide)).pdf.text).toMatch(/on 1\./);
});
