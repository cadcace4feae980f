// Arrays in formulas follow what text tables follow. The distances are pdfLaTeX's.
import { expect, test } from 'vitest';
import { testInBrowser } from '../../support/browser.ts';
import { setLatex, tex, webPage } from '../from-latex.ts';

const PACKAGES = tex`\usepackage[table]{xcolor}\usepackage{empheq,booktabs,delarray}`;
const array = (columns, rows, before = '') =>
  tex`\[${before}\begin{array}{${columns}}${rows}\end{array}\]`;
const set = (body, preamble = '') => setLatex(PACKAGES + preamble, body);
const near = (value) => expect.closeTo(value, 0);

const html = async (body) => /<math.*<annotation/s.exec(await webPage(PACKAGES, body))[0];

test.each([
  ['array', '{ll}'],
  ['pmatrix', ''],
])('\\arraycolsep parts the columns of %s', async (name, columns) => {
  const body = tex`\arraycolsep=1pt\[\begin{${name}}${columns}7&8\end{${name}}\]`;
  const { word, ids } = await set(body);
  expect([word('8').x - word('7').x, ids]).toEqual([near(5 + 2), []]);
  expect(await html(body)).toContain('padding-right:0.1em');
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
      [2, '#ff0000'],
      [3, '#000000'],
    ],
    [],
  ]);
  expect(await html(body)).toMatch(/border-right-color:#ff0000.*border-top-width:calc\(1\*5px/);
});

test('\\cline, \\multicolumn and colours are those of a table, and delimiters grow around them', async () => {
  const body = tex`\[\left(\begin{array}{ccc}1&2&3\\\cline{2-2}\cellcolor{red}4&\multicolumn{2}{|r|}{5}\\6&7&8\\9&0&0\end{array}\right)\]`;
  const { word, items, rules, across, upright, ids } = await set(body);
  expect([across[0].x, across[0].width, ids]).toEqual([near(word('2').x - 5), near(15), []]);
  expect([word('5').x, upright.length]).toEqual([near(word('3').x), 2]);
  expect(rules.find(({ color }) => color === '#ff0000').width).toEqual(near(15));
  expect(items.find(({ kind }) => kind === 'path').height).toBeGreaterThan(45);
});

test('a column has its own code, or holds paragraphs', async () => {
  const { word, at } = await set(
    array(tex`>{\scriptstyle}l>{$}l<{$}p{30pt}`, '7&if so&oak elm ash'),
  );
  expect([word('7').shaped.width < 4.5, word('ash').x, word('ash').y - word('oak').y]).toEqual([
    true,
    word('oak').x,
    near(24),
  ]);
  expect(at('if so').font).toBe(at('oak').font);
});

test('a ruled matrix in an alignment keeps its rule and its label', async () => {
  const { across, pdf, ids } = await set(
    tex`\begin{align}a&=\begin{pmatrix}1\label{m}\\\hline2\end{pmatrix}\end{align}See \ref{m}.`,
  );
  expect([across.length, pdf.text.includes('See 1.'), ids]).toEqual([1, true, []]);
});

test('a table shrinks with a formula that is too wide', async () => {
  const { pdf, at, ids } = await set(
    tex`\[Y+X=\begin{array}{|c|}\hspace{300pt}\mbox{oak}\end{array}\]`,
  );
  expect([pdf.text.includes('oak'), ids]).toEqual([true, []]);
  expect(at('oak').size).toBeLessThan(9.9);
  expect(at('oak').size).toBeGreaterThan(8.5);
});

test('\\bordermatrix has its first row and column outside the parentheses', async () => {
  const { word } = await set(tex`$\bordermatrix{&5\cr6&7\cr8&9}$`);
  expect([word('6').x < word('(').x, word('(').x < word('7').x]).toEqual([true, true]);
  expect(word('(').y).toBeGreaterThan(word('7').y);
});

testInBrowser(
  'on a web page, delimiters are as tall as the table between them',
  async ({ page, open }) => {
    const body = tex`\[x=\left\{\begin{array}{c|c}1&2\\3&4\\5&6\end{array}\right.\]`;
    await open(await webPage(PACKAGES, body));
    const [brace, table] = await Promise.all(
      ['mo[fence]', 'table'].map((name) => page.locator(name).first().boundingBox()),
    );
    expect(Math.abs(brace.y - table.y)).toBeLessThan(6);
    expect(Math.abs(brace.height - table.height)).toBeLessThan(10);
  },
);

test("booktabs' rules are drawn", async () => {
  const { across } = await set(array('ll', tex`\toprule 7&8\\\midrule 5&6\\\bottomrule`));
  expect(across.map(({ height }) => +height.toFixed(1))).toEqual([0.8, 0.5, 0.8]);
});

test('rows are parted by their extra height and by the space between them', async () => {
  const body = array('l', tex`7\\8\\[10pt]9\\\noalign{\vskip5pt}6`, tex`\extrarowheight=2pt`);
  const { word } = await set(body);
  const steps = ['78', '89', '96'].map(([from, to]) => word(to).y - word(from).y);
  expect(steps).toEqual([14, 24, 19].map(near));
  expect(await html(body)).toContain('--above:0.2em;--below:1em');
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

test('in a matrix, a bracket after a space starts the next row', async () => {
  const { word, ids } = await set(tex`\[\begin{matrix}7\\ [8]\end{matrix}\]`);
  expect([word('8').y - word('7').y, ids]).toEqual([near(12), []]);
});

test('an array that is never ended keeps its cells', async () => {
  const { pdf, ids } = await set(tex`\[\begin{array}{c|c}7&8\]`);
  expect([/7\s*8/.test(pdf.text), ids.includes('unclosed-environment')]).toEqual([true, true]);
});
