// nicematrix's environments, as they come out.
import { expect, test } from 'vitest';
import { testInBrowser } from '../support/browser.ts';
import { setLatex, tex, webPage } from './from-latex.ts';

const PACKAGE = tex`\usepackage{nicematrix}`;
const set = (body) => setLatex(PACKAGE, body);
const tabular = (columns, keys, rows) =>
  tex`\begin{NiceTabular}{${columns}}[${keys}]${rows}\end{NiceTabular}`;
const matrix = (keys, rows) => tex`$\begin{pNiceMatrix}[${keys}]${rows}\end{pNiceMatrix}$`;
const near = (value) => expect.closeTo(value, 0);
const covers = (rule, x, y) =>
  rule.x <= x && x <= rule.x + rule.width && rule.y <= y && y <= rule.y + rule.height;

test('a block stands in the middle of its cells, and no rule crosses it', async () => {
  const { word, upright, across, ids } = await set(
    tabular('ccc', 'hvlines', tex`\Block{2-2}{0}&&1\\&&2\\3&4&5`),
  );
  const [x, y] = [(word('3').x + word('4').x) / 2, (word('1').y + word('2').y) / 2];
  expect([word('0').x, word('0').y, ids]).toEqual([near(x), near(y), []]);
  const between = upright.filter((rule) => rule.x > word('3').x && rule.x < word('4').x);
  expect(between.every((rule) => rule.y > word('2').y)).toBe(true);
  expect(between.length).toBeGreaterThan(0);
  const inside = across.filter((rule) => rule.y > word('1').y && rule.y < word('2').y);
  expect(inside.map((rule) => rule.x > word('4').x)).toEqual([true]);
});

test('a block has lines of its own, also in a column of paragraphs', async () => {
  const { word } = await set(tabular('lp{2cm}', '', tex`\Block{}{1\\2}&\Block[l]{}{3\\4}\\5`));
  expect([word('2').x, word('4').x, word('5').x]).toEqual(
    [word('1').x, word('3').x, word('1').x].map(near),
  );
  expect(word('4').y - word('3').y).toEqual(near(12));
});

test('empty corners have no rules', async () => {
  const { across } = await set(tabular('cc', 'hvlines,corners=NE', tex`1\\2&3`));
  expect(across.map(({ width }) => Math.round(width))).toEqual([18, 35, 35]);
});

test.each([
  [tex`\CodeBefore\rowcolor{red}{2}\Body`, '', '34'],
  [tex`\CodeBefore\columncolor{red}{1}\Body`, '', '135'],
  [tex`\CodeBefore\chessboardcolors{red}{}\Body`, '', '145'],
  [tex`\CodeBefore\rectanglecolor{red}{2-2}{last-last}\Body`, '', '46'],
  [tex`\CodeBefore\rowcolors{1}{red}{}\Body`, '', '1256'],
  [tex`\CodeBefore\cellcolor[rgb]{1,0,0}{1-2,3-1}\Body`, '', '25'],
  ['', tex`\rowcolor{red}`, '34'],
  ['', tex`\RowStyle[fill=red,nb-rows=2]{}`, '3456'],
  ['', tex`\Block[fill=[rgb]{1,0,0}]{2-1}{}`, '35'],
])('%s%s colours the cells %s', async (before, inside, digits) => {
  const { word, rules, ids } = await set(tabular('cc', '', tex`${before}1&2\\${inside}3&4\\5&6`));
  const isRed = (digit) =>
    rules.some((rule) => rule.color === '#ff0000' && covers(rule, word(digit).x, word(digit).y));
  expect([[...'123456'].filter(isRed).join(''), ids]).toEqual([digits, []]);
});

test("colours reach across the space around booktabs' rules", async () => {
  const rows = tex`\CodeBefore\arraycolor{red}\Body 1\\\midrule 2`;
  const { rules } = await setLatex(tex`${PACKAGE}\usepackage{booktabs}`, tabular('c', '', rows));
  const [upper, lower] = rules.filter(({ color }) => color === '#ff0000');
  expect(lower.y - upper.y - upper.height).toBeCloseTo(0.5, 1);
});

test('exterior rows and columns stand outside the delimiters, and have their own code', async () => {
  const keys = tex`first-row,last-col,code-for-first-row=\color{red},code-for-last-col=\arabic{iRow}`;
  const { word } = await set(`9 ${matrix(keys, tex`5&\\6&\\7&`)}`);
  expect([word('5').color, word('6').color]).toEqual(['#ff0000', word('9').color]);
  expect([word('6').x < word(')').x, word(')').x < word('2').x]).toEqual([true, true]);
  expect((word('6').y + word('7').y) / 2).toEqual(near(word('9').y));
});

test('dots run from one cell with text to the next', async () => {
  const { word, items } = await set(matrix('', tex`1&\Cdots&&2\\&\Ddots\\&&&\\&&&3`));
  const [across, falling] = items.filter(
    ({ kind, data }) => kind === 'path' && data.split('Z').length > 4,
  );
  expect([across.x - word('1').x, word('2').x - across.x - across.width]).toEqual([
    near(7),
    near(2),
  ]);
  expect([falling.y > word('1').y, falling.y + falling.height < word('3').y - 6]).toEqual([
    true,
    true,
  ]);
  expect(word('3').x - falling.x - falling.width).toBeLessThan(4);
});

test('notes are lettered, shared and printed below', async () => {
  const { pdf } = await set(
    tabular('ll', '', tex`oak\tabularnote{Tall.}&elm\tabularnote{Rare.}\\ash\tabularnote{Tall.}`),
  );
  expect(pdf.text.replace(/\s/g, '')).toMatch(/^oakaelmbashaaTall\.bRare\./);
});

test('the light syntax, an automatic matrix and a row on the baseline', async () => {
  const { word } = await set(
    tex`0 ${matrix('light-syntax,baseline=2', '5 6 ; 7 8')} $\pAutoNiceMatrix{2-1}{\alph{iRow}}$`,
  );
  expect([word('7').y, word('8').x, word('b').y - word('a').y]).toEqual(
    [word('0').y, word('6').x, 12].map(near),
  );
});

test('a picture over the cells gets its note', async () => {
  const { pdf, ids } = await set(tabular('c', '', tex`oak\CodeAfter\tikz\draw(1-1)circle(2mm);`));
  expect([pdf.text.split('\n')[0], ids]).toEqual(['oak', ['look-left-out']]);
});

test('a manual page spells the dots and their labels', async () => {
  expect(await webPage(PACKAGE, matrix('', tex`1&\Cdots^{n}&2\\3&4&5`), 'man')).toMatch(
    /1 \.\.\. ?\(n\) 2; 3 4 5/,
  );
});

testInBrowser('on a web page, lines and delimiters lie at their cells', async ({ page, open }) => {
  await open(await webPage(PACKAGE, matrix('first-row', tex`a&b&c\\1&\Cdots&2\\3&4&5`)));
  const box = (selector, n = 0) => page.locator(selector).nth(n).boundingBox();
  const [one, two, line, left, row] = await Promise.all([
    box('.joined'),
    box('.joined', 1),
    box('.overlay-across'),
    box('.overlay-left'),
    box('tr', 1),
  ]);
  for (const gap of [line.x - one.x - one.width, two.x - line.x - line.width, left.y - row.y]) {
    expect(gap).toBeGreaterThan(0);
    expect(gap).toBeLessThan(8);
  }
  expect(left.x + left.width).toBeLessThan(one.x + 1);
});
