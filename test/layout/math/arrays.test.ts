// Arrays in formulas follow what text tables follow. The distances are pdfLaTeX's.
import { expect, test } from 'vitest';
import { convert } from '../../../src/index.ts';
import { setLatex, tex } from '../from-latex.ts';

const PACKAGES = tex`\usepackage[table]{xcolor}\usepackage{empheq,booktabs,delarray}`;
const array = (columns, rows, before = '') =>
  tex`\[${before}\begin{array}{${columns}}${rows}\end{array}\]`;
const set = (body, preamble = '') => setLatex(PACKAGES + preamble, body);
const near = (value) => expect.closeTo(value, 0);

async function html(body) {
  const value = tex`\documentclass{article}${PACKAGES}\begin{document}${body}\end{document}`;
  const { outputs } = await convert({ path: 'a.tex', value }, { to: 'html' });
  return /<math.*<annotation/s.exec(String(outputs[0].value))[0];
}

test.each([
  ['array', '{ll}'],
  ['pmatrix', ''],
])('\\arraycolsep parts the columns of %s', async (name, columns) => {
  const body = tex`\arraycolsep=1pt\[\begin{${name}}${columns}7&8\end{${name}}\]`;
  const { word, ids } = await set(body);
  expect([word('8').x - word('7').x, ids]).toEqual([near(5 + 2), []]);
  expect(await html(body)).toMatch(/padding:\S+ 0\.1em /);
});

test('! keeps one space on each side, and @ in a column type keeps none', async () => {
  const { word } = await set(array('l!{0}lEl', '7&8&9'), tex`\newcolumntype{E}{@{3}}`);
  const steps = ['70', '08', '83', '39'].map(([from, to]) => word(to).x - word(from).x);
  expect(steps).toEqual([10, 10, 5, 5].map(near));
});

test('rules have their thickness and colour', async () => {
  const body = array(
    tex`l!{\color{red}\vrule width 2pt}l`,
    tex`\hline 7&8\\\noalign{\hrule height 3pt}5&6`,
    tex`\arrayrulecolor{blue}`,
  );
  const { rules, ids } = await set(body);
  const drawn = rules.filter(({ width }) => width > 0);
  const looks = drawn.map(({ width, height, color }) => [
    +Math.min(width, height).toFixed(1),
    color,
  ]);
  expect([looks.sort(), ids]).toEqual([
    [
      [0.4, '#0000ff'],
      [2, '#ff0000'],
      [3, '#0000ff'],
    ],
    [],
  ]);
  expect(await html(body)).toMatch(/border-right:0\.2em solid #ff0000.*border-bottom:0\.3em solid/);
});

test("booktabs' rules are drawn", async () => {
  const { across } = await set(array('ll', tex`\toprule 7&8\\\midrule 5&6\\\bottomrule`));
  expect(across.map(({ height }) => +height.toFixed(1))).toEqual([0.8, 0.5, 0.8]);
});

test('rows are parted by their extra height and by the space between them', async () => {
  const body = array('l', tex`7\\8\\[10pt]9\\\noalign{\vskip5pt}6`, tex`\extrarowheight=2pt`);
  const { word } = await set(body);
  const steps = ['78', '89', '96'].map(([from, to]) => word(to).y - word(from).y);
  expect(steps).toEqual([14, 24, 19].map(near));
  expect(await html(body)).toContain('padding:0.38em 0 1.18em 0');
});

test("delarray's delimiters move with the array", async () => {
  const { word } = await set(tex`\[5\begin{array}[t]({c})7\\8\\9\end{array}\]`);
  expect(word('7').y).toEqual(near(word('5').y));
});

test('limits inside a colour stay limits', async () => {
  const { word } = await set(tex`\[\mathcolor{red}{\int\limits}_7 5\]`);
  expect(word('7').y - word('5').y).toBeGreaterThan(14);
});

test('a box in a formula keeps its width and its tint', async () => {
  const { rules } = await set(tex`\[\framebox[100pt]{oak}=\colorbox{red}{elm}\]`);
  expect(Math.max(...rules.map(({ width }) => width))).toEqual(expect.closeTo(100.8, 0));
  expect(rules.map(({ color }) => color)).toContain('#ff0000');
});

test("empheq's box goes round the rows and not their numbers", async () => {
  const { upright, at, word, ids } = await set(
    tex`\begin{empheq}[box=\fbox]{align}7&=8\\5&=6\end{empheq}`,
  );
  const [left, right] = upright.map(({ x }) => x).sort((a, b) => a - b);
  expect([left < word('7').x, word('8').x < right, right < at('(2)').x - 50, ids]).toEqual([
    true,
    true,
    true,
    [],
  ]);
});

test.each(['multline', 'flalign'])('%s fills the line of a web page', async (name) => {
  const rows = name === 'multline' ? tex`a\\b` : 'a&=b&c&=d';
  expect(await html(tex`\begin{${name}*}${rows}\end{${name}*}`)).toMatch(/<mtable[^>]*width:100%/);
});

test("mathtools' own syntax ends, and spaces count again", async () => {
  const { pdf, ids } = await set(
    '\\MHInternalSyntaxOn\n\\MH_let:NwN\\a_b:\\relax\n\\MHInternalSyntaxOff\noak and elm',
  );
  expect([pdf.text.split('\n')[0], ids]).toEqual(['oak and elm', []]);
});

test("unicode-math's alphabets and its font for operators", async () => {
  const { at, ids } = await setLatex(
    tex`\usepackage{unicode-math}\setoperatorfont\mathbf`,
    tex`$\symbf{v}+\symup{d}+\symbb{R}+\symbfit{w}+\symsfit{q}+\symscr{L}+\sin x$`,
  );
  const font = (text) => at(text).font;
  expect(ids).not.toContain('unset-formula');
  expect([font('sin') === font('v'), font('d') === font('v')]).toEqual([true, false]);
});
