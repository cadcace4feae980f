// Displays and their packages. The distances and numbers are pdfLaTeX's.
import { expect, test } from 'vitest';
import { setLatex, tex, webPage } from '../from-latex.ts';

const near = (value) => expect.closeTo(value, 0);
const AMS = tex`\usepackage{amsmath,xcolor}`;
const pageOf = (pages, text) =>
  pages.findIndex(({ items }) => items.some((item) => item.shaped?.text === text));

test('a display has the size and the colour of the text around it', async () => {
  const body = tex`{\Large\color{red}\[7\]}`;
  const { at, word } = await setLatex(AMS, body);
  expect([at('7').size, word('7').color]).toEqual([near(14.4), '#ff0000']);
  expect(await webPage(AMS, body)).toMatch(/formula scrolls inked" style="font-size:1\.44em/);
});

test.each([
  ['', 10],
  [tex`\arraycolsep=1pt`, 2],
])('an eqnarray has its columns apart: %s', async (setting, gap) => {
  const { word } = await setLatex('', tex`${setting}\begin{eqnarray}7&=&8\\&&9\end{eqnarray}`);
  expect([word('=').x - word('7').x - 5, word('9').x]).toEqual([gap, word('8').x].map(near));
});

test.each([
  ['', '', [1, 1]],
  [tex`\allowdisplaybreaks`, '', [0, 1]],
  ['', tex`\displaybreak`, [0, 1]],
])('an alignment breaks across pages if it may: %s%s', async (before, inside, expected) => {
  const rows = tex`7&=x${inside}\\${'&=y\\\\'.repeat(8)}&=9`;
  const { pages } = await setLatex(
    AMS,
    tex`${before} oak\par\vspace{17cm}elm\par ash\begin{align*}${rows}\end{align*}`,
  );
  expect([pageOf(pages, '7'), pageOf(pages, '9')]).toEqual(expected);
});

test('the numbers of a broken alignment stay beside their rows', async () => {
  const { at } = await setLatex(
    AMS,
    tex`\allowdisplaybreaks\begin{align}7&=\frac xy\\9&=z\end{align}`,
  );
  expect([at('(1)').y, at('(2)').y]).toEqual([at('7').y, at('9').y].map(near));
});

test('a bold accent or radical leaves a separate argument as it is', async () => {
  const { items, ids } = await setLatex(
    tex`\usepackage{bm}`,
    tex`$\hat a\bm{\hat}{b}\bm{\sqrtsign}{c}$`,
  );
  const [plain, bold] = items.filter(({ shaped }) => shaped?.text === '^');
  expect(bold.shaped.width).toBeGreaterThan(plain.shaped.width);
  const count = (accepts) => items.filter(accepts).length;
  expect([
    count(({ kind }) => kind === 'path'),
    count(({ shaped }) => shaped?.text === 'c'),
    ids,
  ]).toEqual([2, 1, []]);
});

test('IEEEeqnarray aligns its columns and numbers its rows', async () => {
  const { word, pdf, ids } = await setLatex(
    tex`\usepackage{IEEEtrantools}`,
    tex`\begin{IEEEeqnarray}{rCl}77&=&5\\8&=&66\IEEEnonumber\\&&9\IEEEyesnumber\IEEEyessubnumber\label{q}\\&&0\IEEEyessubnumber\end{IEEEeqnarray}See \ref{q}.`,
  );
  expect([word('8').x - word('77').x, word('66').x, word('9').x, ids]).toEqual([
    near(5),
    near(word('5').x),
    near(word('5').x),
    [],
  ]);
  expect(pdf.text.match(/\(\w+\)|See \w+/g)).toEqual(['(1)', '(2a)', '(2b)', 'See 2a']);
});

test("nccmath's fleqn holds for its own displays", async () => {
  const { word } = await setLatex(
    tex`\usepackage{nccmath}`,
    tex`\noindent5\begin{fleqn}[10pt]\[7\]\end{fleqn}\[8\]`,
  );
  expect([word('7').x - word('5').x, word('8').x - word('5').x]).toEqual([near(10), near(170)]);
});

test("empheq tells its keys the display's size", async () => {
  const { upright } = await setLatex(
    tex`\usepackage{empheq}`,
    tex`\begin{empheq}[left=\rule{1pt}{\dimexpr\EmphEqdisplayheight+\EmphEqdisplaydepth}]{align}7\\8\end{empheq}`,
  );
  expect(upright[0].height).toBeGreaterThan(24);
  expect(upright[0].height).toBeLessThan(32);
});
