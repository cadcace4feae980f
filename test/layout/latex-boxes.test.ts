// Frames, turned pictures and what stands around tables. The distances are pdfLaTeX's.
import { expect, test } from 'vitest';
import { turnedDepth } from '../../src/tree/geometry.ts';
import { readBody } from '../support/latex.ts';
import { setLatex, tex } from './from-latex.ts';

const using = (names) => tex`\usepackage{${names}}`;
const near = (value) => expect.closeTo(value, 0);

test.each([
  ['', 8],
  ['[sharp corners]', 0],
])('tcolorbox%s has %i curved parts', async (keys, count) => {
  const { items } = await setLatex(
    using('tcolorbox'),
    tex`\begin{tcolorbox}${keys}oak\end{tcolorbox}`,
  );
  expect(items.filter(({ kind }) => kind === 'path')).toHaveLength(count);
});

test('a negative inner margin leaves the text inside its frame', async () => {
  const { across, word } = await setLatex(
    using('mdframed'),
    tex`\begin{mdframed}[innerleftmargin=-15pt]oak\end{mdframed}`,
  );
  expect(across.map(({ y }) => y < word('oak').y)).toEqual([true, false]);
});

test('a picture that is turned clockwise hangs below the baseline', () => {
  const depths = [90, -90, 180].map((angle) => turnedDepth({ width: 30, height: 10, angle }));
  expect(depths).toEqual([0, 30, 10].map(near));
});

test('a caption at the top of a float has its skip', async () => {
  const top = async (preamble) =>
    (await setLatex(preamble, tex`oak\begin{table}[h]\caption{Elm}x\end{table}`)).word('Elm').y;
  expect((await top('')) - (await top(tex`\abovecaptionskip0pt`))).toEqual(near(10));
});

test('a killed row widens its columns, and a caption keeps to \\LTcapwidth', async () => {
  const { word, pdf } = await setLatex(
    tex`${using('longtable')}\LTcapwidth=100pt`,
    tex`\begin{longtable}{ll}0000000000&x\kill\caption{Trees of the northern woods}\\oak&elm\end{longtable}`,
  );
  expect([word('elm').x - word('oak').x, pdf.text.includes('000')]).toEqual([near(50 + 12), false]);
  expect(word('woods').y).toBeGreaterThan(word('Trees').y);
});

test('a wide spanning cell takes its room from the flexible column', async () => {
  const { word } = await setLatex(
    using('tabularx'),
    tex`\begin{tabularx}{300pt}{lX}00&elm\\\multicolumn{2}{c}{\rule{250pt}{1pt}}\end{tabularx}`,
  );
  expect(word('elm').x - word('00').x).toEqual(near(10 + 12));
});

test('text over rows moves from the first baseline, and a label by a brace keeps its size', async () => {
  const { word, at } = await setLatex(
    using('bigdelim'),
    tex`\begin{tabular}{lp{1em}l}\multirow[t]{3}*[-10pt]{\Huge B}&\ldelim\{{3}*[type]&oak\\&&elm\\&&ash\end{tabular}`,
  );
  expect([word('B').y - word('oak').y, word('type').shaped.width]).toEqual([near(10), near(19)]);
  expect(at('ash').y - at('oak').y).toEqual(near(24));
});

test('a long block quotation is set off, and a short one is not', () => {
  const { nodes } = readBody(
    tex`\blockquote{Short.} \blockquote{${'Many more words. '.repeat(20)}}`,
    using('csquotes'),
  );
  expect(nodes('blockquote')).toHaveLength(1);
  expect(nodes('text')[0].value).toContain('“Short.”');
});

test.each([
  [tex`\usepackage[T1]{fontenc}`, '«a» „b'],
  ['', '<<a>> ,,b'],
])('doubled signs after "%s" are %s', (preamble, text) => {
  expect(readBody('<<a>> ,,b', preamble).nodes('text')[0].value).toBe(text);
});

test('a note that is lapped below a line stands beside that line', async () => {
  const { word } = await setLatex('', tex`oak\vadjust{\smash{\llap{new\quad}}}\\elm\\ash`);
  expect(word('new').y).toEqual(near(word('oak').y));
});

test('an ending that takes back the empty last line of verbatim text leaves the usual space', async () => {
  const gap = async (preamble) => {
    const { word } = await setLatex(preamble, '\\begin{verbatim}\noak\n \\end{verbatim}\nelm');
    return word('elm').y - word('oak').y;
  };
  expect(await gap(tex`\def\endverbatim{\endtrivlist\vspace{-\baselineskip}}`)).toEqual(
    near(await gap('')),
  );
});

test('the fill in a label that is too wide does not spread its line', async () => {
  const { word } = await setLatex(
    '',
    tex`\begin{list}{}{\labelwidth0pt\def\makelabel#1{#1\hfil}}\item[00]oak\end{list}`,
  );
  expect(word('oak').x - word('00').x).toEqual(near(10 + 5));
});

test('the caption package has no skip at the top of a float', async () => {
  const top = async (preamble) =>
    (await setLatex(preamble, tex`oak\begin{table}[h]\caption{Elm}x\end{table}`)).word('Elm').y;
  expect((await top('')) - (await top(using('caption')))).toEqual(near(10));
});

test("hhline's double rules meet in corners", async () => {
  const { across, rules } = await setLatex(
    using('hhline'),
    tex`\begin{tabular}{||l||}\hhline{|t:=:t|}oak\end{tabular}`,
  );
  const [outer, inner] = across;
  const between = rules.filter(({ y, height }) => y < outer.y + 1 && y + height > outer.y + 1.5);
  expect(outer.width - inner.width).toBeCloseTo(2 * 2.4, 1);
  expect(between.map(({ x }) => x - outer.x)).toEqual([0, outer.width - 0.4].map(near));
});
