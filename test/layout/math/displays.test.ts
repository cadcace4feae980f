// Positions read back from the PDF of small LaTeX documents.
import { expect, test } from 'vitest';
import { convert } from '../../../src/index.ts';
import { readPdf } from '../../support/pdf.ts';
import { PAGE, RIGHT } from '../documents.ts';

const tex = String.raw;

async function set(body, packages = 'mathtools', options = '') {
  const value = tex`\documentclass[${options}]{article}\usepackage{${packages}}\pagestyle{empty}\begin{document}${body}\end{document}`;
  const { outputs, messages } = await convert({ path: 'a.tex', value }, { to: 'pdf' });
  const pdf = await readPdf(outputs[0].value);
  const { runs } = pdf.pages[0];
  const at = (text) =>
    runs.find((run) => run.text.trim() === text) ?? runs.find((run) => run.text.includes(text));
  return { at, runs, text: pdf.text, ids: messages.map(({ ruleId }) => ruleId) };
}

const middle = ({ x, right }) => (x + right) / 2;
const near = (value) => expect.closeTo(value, 0);

test('a row after the last \\\\ has its number, as in TeX', async () => {
  const { at } = await set(
    tex`\begin{align}a&=1\\\end{align}\begin{equation}c\label{c}\end{equation}See \ref{c}.`,
  );
  expect([at('(2)').y > at('a').y, at('(3)').y]).toEqual([true, near(at('c').y)]);
});

test('an array puts its top or its bottom row on the baseline', async () => {
  const { at } = await set(
    tex`\[x\begin{array}[t]{c}1\\2\\3\end{array}\begin{array}[b]{c}4\\5\\6\end{array}\]`,
  );
  expect([at('1').y, at('6').y]).toEqual([near(at('x').y), near(at('x').y)]);
});

test('a column of text is set as text, and a paragraph wraps', async () => {
  const body = tex`\[\begin{array}{l>{$}l<{$}p{3em}}\hline 1&when it rains&first second\end{array}\]`;
  const { at, ids } = await set(body, 'array');
  expect([at('when it rains').font, ids]).toEqual([at('first').font, []]);
  expect([at('second').x, at('second').y - at('first').y]).toEqual([near(at('first').x), near(12)]);
});

test('a spanning cell is centred over its columns, and an insert has no space', async () => {
  const { at } = await set(
    tex`\[\begin{array}{r@{x}ll}\mathbf{1000}&\mathit{2}&b\\\multicolumn{2}{c}{m}&c\end{array}\]`,
  );
  expect([at('x').x, at('c').x]).toEqual([near(at('1000').right), near(at('b').x)]);
  expect(middle(at('m'))).toBeCloseTo((at('1000').x + at('2').right) / 2, 0);
});

test('dots fill the columns that they span', async () => {
  const { at, runs } = await set(tex`\[\begin{matrix}a&b&c\\\hdotsfor{3}\end{matrix}\]`);
  const dots = runs.filter(({ text }) => text.includes('.'));
  expect([dots[0].x < at('b').x - 5, dots.at(-1).right > at('b').right + 5]).toEqual([true, true]);
});

test('multline runs from the left to the right, and flalign fills the line', async () => {
  const { at } = await set(
    tex`\begin{multline*}a\\b\\c\end{multline*}\begin{flalign*}p&=1&2&=q\end{flalign*}`,
  );
  expect([at('a').x, middle(at('b')), at('c').right]).toEqual(
    [PAGE.left + 10, (PAGE.left + RIGHT) / 2, RIGHT - 10].map(near),
  );
  expect([at('p').x, Math.round(at('q').right)]).toEqual([
    near(PAGE.left),
    expect.closeTo(RIGHT, -0.5),
  ]);
});

test('a box of paragraphs stays in its cell of a numbered display', async () => {
  const { at, ids } = await set(
    tex`\begin{gather}a\\\begin{pmatrix}1&\parbox{3cm}{words}\\0&b\end{pmatrix}\end{gather}`,
  );
  expect([at('words').x > at('1').right, at('words').y < at('b').y, at('(2)').right, ids]).toEqual([
    true,
    true,
    near(RIGHT),
    [],
  ]);
});

test('bold symbols keep their alphabet', async () => {
  const { at } = await set(
    tex`$\bm{\mathrm{v}} \mathbf{w} \bm{\mathsf{M}}$ \textsf{\textbf{N}}`,
    'bm',
  );
  expect([at('v').font, at('M').font]).toEqual([at('w').font, at('N').font]);
});

test('a lone number or brace does not take the shape of the text', async () => {
  const { at } = await set(tex`upright \textit{slanted $12$} \textbf{bold $\{$}`);
  expect([at('12').font, at('{').font]).toEqual([at('upright').font, at('upright').font]);
});

test("a diagram's operators have their space, and its number is at its middle", async () => {
  const { at } = await set(
    tex`\begin{equation}\begin{CD}A+B@>>>C\\@VVV@VVV\\E@>>>G\end{CD}\end{equation}`,
    'amsmath,amscd',
  );
  expect(at('+').x - at('A').right).toBeGreaterThan(2);
  expect(at('(1)').y).toBeCloseTo((at('A').y + at('E').y) / 2, 0);
});

test('an alignment has the full skip after a short line', async () => {
  const drop = async (name) => {
    const { at } = await set(tex`\noindent so\begin{${name}}x\end{${name}}`);
    return at('x').y - at('so').y;
  };
  expect((await drop('gather')) - (await drop('equation'))).toBeGreaterThan(9);
});

test('leqno and fleqn move the number and the formula to the left', async () => {
  const { at, ids } = await set(tex`\begin{equation}x\end{equation}`, 'amsmath', 'leqno,fleqn');
  expect([at('(1)').x, at('x').x, ids]).toEqual([near(PAGE.left), near(PAGE.left + 25), []]);
});

test('with showonlyrefs, only what is referred to has a number', async () => {
  const body = tex`\mathtoolsset{showonlyrefs}\begin{align}a\label{a}\\b\label{b}\end{align}See \eqref{b}.`;
  expect((await set(body)).text.replace(/\s+/g, '')).toBe('ab(1)See(1).');
});

test("a preamble builds on amsmath's matrices, tags and alignments", async () => {
  const body = tex`\makeatletter\renewcommand*\env@matrix[1][*\c@MaxMatrixCols c]{\hskip-\arraycolsep\array{#1}}
    \def\tagform@#1{\maketag@@@{[#1]}}\newenvironment{own}{\start@align\@ne\st@rredfalse\m@ne}{\endalign}
    \def\xto#1{\ext@arrow0359\Rightarrowfill@{}{#1}}\makeatother
    \begin{own}\begin{bmatrix}[r|l]a&b\\ccc&d\end{bmatrix}\xto{f}\end{own}`;
  const { at, ids } = await set(body, 'amsmath');
  expect([at('a').right, at('[1]').right, at('f').size < 8, ids]).toEqual([
    near(at('c').right),
    near(RIGHT),
    true,
    [],
  ]);
});

test('rows inside a brace keep their own numbers at the margin', async () => {
  const { at, ids } = await set(tex`\begin{numcases}{y=}a&if so\\b&else\end{numcases}`, 'cases');
  expect([at('(1)').y, at('(2)').y, at('(2)').right, ids]).toEqual([
    near(at('if so').y),
    near(at('else').y),
    near(RIGHT),
    [],
  ]);
  expect(at('y').y).toBeGreaterThan(at('a').y);
});

test("a package's own alignment takes \\intertext from amsmath", async () => {
  const body = tex`\makeatletter\vbox{\intertext@\halign{$#$\cr a\cr\intertext{so}b\cr}}`;
  const { text, ids } = await set(body, 'amsmath');
  expect([text.replace(/\s+/g, ''), ids]).toEqual(['asob', []]);
});
