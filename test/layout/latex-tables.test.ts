// The distances are pdfLaTeX's.
import { expect, test } from 'vitest';
import { lineWith } from './documents.ts';
import { setLatex, tex } from './from-latex.ts';

const tabular = (columns, rows) => tex`\noindent\begin{tabular}{${columns}}${rows}\end{tabular}`;
const using = (names) => tex`\usepackage{${names}}`;
const COLOURED = tex`\usepackage[table]{xcolor}`;

test('text between columns stands in a column of its own, with its spaces', async () => {
  const { pdf, word } = await setLatex('', tabular('c@{ to }c', tex`1&2\\1000&2000`));
  expect(pdf.pages[0].lines.slice(0, 2).map(({ text }) => text)).toEqual([
    '1 to 2',
    '1000 to 2000',
  ]);
  expect(word('2000').x - word('1000').x).toBeCloseTo(20 + 2 * 3.33 + 8.89, 0);
});

test('an insert is set again in each row', async () => {
  const { pdf } = await setLatex(
    tex`\newcounter{n}`,
    tabular(tex`@{\stepcounter{n}\arabic{n}.\ }l`, tex`oak\\elm\\`),
  );
  expect(pdf.text).toMatch(/^1\.\soak\n2\.\selm\n1$/);
});

test('@{} takes the padding from its own side of a rule only', async () => {
  const { at, upright } = await setLatex('', tabular('l|@{}l', 'oak&elm'));
  expect(upright[0].x - at('oak').x).toBeCloseTo(15.28 + 6, 0);
  expect(at('elm').x - upright[0].x).toBeCloseTo(0.4, 1);
});

test('\\extracolsep puts the spare width between the columns', async () => {
  const body = tex`\noindent\begin{tabular*}{200pt}{@{\extracolsep{\fill}}lr@{}}\hline oak&elm\end{tabular*}`;
  const { at, across } = await setLatex('', body);
  expect(at('oak').x).toBeCloseTo(across[0].x, 1);
  expect(at('elm').right - across[0].x).toBeCloseTo(200, 0);
});

test.each([
  ['dcolumn', 'D{.}{.}{3.3}'],
  ['siunitx', 'S'],
])('%s aligns numbers on their points', async (name, column) => {
  const { pdf } = await setLatex(using(name), tabular(column, tex`3.125\\120.5\\77`));
  const [short, long, whole] = ['3.125', '120.5', '77'].map((text) => lineWith(pdf, text));
  expect([short.x - long.x, whole.x - long.x].map(Math.round)).toEqual([10, 5]);
});

test('tabulary shares the width in proportion to the text', async () => {
  const long = 'a much longer remark about the tide and the wind '.repeat(3);
  const body = tex`\noindent\begin{tabulary}{300pt}{|L|L|}7&${long}\end{tabulary}`;
  const { upright } = await setLatex(using('tabulary'), body);
  expect(upright[1].x - upright[0].x).toBeLessThan(20);
  expect(upright[2].x - upright[0].x).toBeCloseTo(299.6, 0);
});

test('\\hsize gives the X columns their shares', async () => {
  const body = tex`\noindent\begin{tabularx}{224pt}{>{\hsize=.5\hsize}X>{\hsize=1.5\hsize}X}oak&elm\end{tabularx}`;
  const { at } = await setLatex(using('tabularx'), body);
  expect(at('elm').x - at('oak').x).toBeCloseTo(50 + 12, 1);
});

test('rules have their thickness and colour, and so have the gaps between them', async () => {
  const preamble = tex`${COLOURED}\arrayrulewidth2pt\arrayrulecolor{blue}\doublerulesepcolor[rgb]{1,1,0}`;
  const { across, upright } = await setLatex(preamble, tabular('||l', tex`\hline\hline north`));
  const stripes = ['#0000ff', '#ffff00', '#0000ff'].map((color) => [2, color]);
  expect(across.map(({ height, color }) => [height, color])).toEqual(stripes);
  expect(upright.map(({ width, color }) => [width, color])).toEqual(stripes);
});

test('\\cline takes no room, so vertical rules are unbroken', async () => {
  const { at, upright } = await setLatex('', tabular('|ll', tex`a&oak\\\cline{2-2}b&elm`));
  expect(at('elm').y - at('oak').y).toBeCloseTo(12, 1);
  expect(upright[0].y + upright[0].height).toBeCloseTo(upright[1].y, 3);
});

test('\\hhline doubles for = and leaves a gap for ~', async () => {
  const { across, at } = await setLatex(
    using('hhline'),
    tabular('lll', tex`oak&elm&ash\\\hhline{=~-}a&b&c`),
  );
  const under = (text) => across.filter(({ x, width }) => x < at(text).x && at(text).x < x + width);
  expect(['oak', 'elm', 'ash'].map((text) => under(text).length)).toEqual([2, 0, 1]);
});

test('\\cmidrule is trimmed only where it is asked to be', async () => {
  const { across } = await setLatex(
    using('booktabs'),
    tabular('ll', tex`\toprule a&b\\\cmidrule(r){1-2}c&d`),
  );
  expect([across[1].x - across[0].x, across[0].width - across[1].width]).toEqual([
    0,
    expect.closeTo(5),
  ]);
});

test('no background covers the text that spans rows upward', async () => {
  const rows = tex`&a\\&b\\\multirow{-3}*{Fruit}&c`;
  const { items, word, at } = await setLatex(
    COLOURED + using('multirow'),
    tabular(tex`>{\columncolor{red}}cc`, rows),
  );
  expect(items.findLastIndex(({ color }) => color === '#ff0000')).toBeLessThan(
    items.indexOf(word('Fruit')),
  );
  expect(at('Fruit').y).toBeCloseTo(at('b').y, 1);
});

test('a span ends where the cells below it have text, and may be moved', async () => {
  const rows = tex`\multirow{4}*[-3pt]{oak}&x\\&y\\elm&z`;
  const { at } = await setLatex(using('multirow'), tabular('ll', rows));
  expect(at('oak').y - at('x').y).toBeCloseTo(6 + 3, 1);
});

test('a column colour reaches as far as its overhang', async () => {
  const { rules, at } = await setLatex(COLOURED, tabular(tex`>{\columncolor{red}[2pt]}l`, 'oak'));
  expect(at('oak').x - rules[0].x).toBeCloseTo(2, 1);
});

test('a series of colours steps on each row', async () => {
  const series = tex`\definecolorseries{s}{rgb}{last}{red}{blue}\resetcolorseries[3]{s}\rowcolors{1}{s!!+}{s!!+}`;
  const { rules } = await setLatex(COLOURED + series, tabular('l', tex`a\\b\\c\\d`));
  expect(rules.map(({ color }) => color)).toEqual(['#ff0000', '#aa0055', '#5500aa', '#0000ff']);
});

test.each([
  ['\\extrarowheight', tex`\usepackage{array}\extrarowheight8pt`, tex`\hline oak\\elm`, 20],
  ['the space of \\\\', using('array'), tex`oak\newline ash\\[20pt]elm`, 32],
  ['\\bigstrut', tex`\usepackage{bigstrut}\bigstrutjot10pt`, tex`oak\bigstrut[b]\\elm`, 22],
  ['\\addlinespace', using('booktabs'), tex`oak\\\addlinespace elm`, 17],
])('%s sets the distance of rows', async (_name, preamble, rows, distance) => {
  const { at } = await setLatex(preamble, tabular('p{2cm}', rows));
  expect(at('elm').y - at('oak').y).toBeCloseTo(distance, 1);
});

test("a long table has space around it, and its foot's caption below it", async () => {
  const body = tex`See~\ref{t}.\begin{longtable}{l}Head\endhead\caption{Cones}\label{t}\\\endlastfoot six\end{longtable}`;
  const { pdf, at, ids } = await setLatex(using('longtable'), body);
  expect([pdf.text, ids]).toEqual([
    expect.stringMatching(/^See\s1\.\nHead\nsix\nTable 1: Cones/),
    [],
  ]);
  expect(at('Head').y - at('See').y).toBeGreaterThan(22);
});

test('each further page of a long table has its own caption', async () => {
  const parts = tex`\caption{Cones}\\\endfirsthead\caption[]{continued}\\\endhead`;
  const { pdf } = await setLatex(
    using('longtable'),
    tex`\begin{longtable}{l}${parts} a\\\newpage b\end{longtable}`,
  );
  expect(pdf.pages.map(({ lines }) => lines[0].text)).toEqual([
    'Table 1: Cones',
    'Table 1: continued',
  ]);
});

test('\\tabletail ends each page but the last', async () => {
  const body = tex`\tabletail{more\\}\tablelasttail{end\\}\begin{xtabular}{l}${'row\\\\'.repeat(14)}\end{xtabular}`;
  const { pdf } = await setLatex(tex`\usepackage{xtab}\textheight4cm\pagestyle{empty}`, body);
  expect(pdf.pages.map(({ lines }) => lines.at(-1).text)).toEqual(['more', 'end']);
});

test("tabularray's rows have their colours, and its cells their spans", async () => {
  const body = tex`\begin{tblr}{colspec={ll},hlines,row{1}={red},cell{2}{1}={r=2}{blue}}a&b\\oak&x\\&y\end{tblr}`;
  const { rules, at, across } = await setLatex(using('xcolor,tabularray'), body);
  expect(rules.filter(({ height }) => height > 5).map(({ color }) => color)).toEqual([
    '#ff0000',
    '#ff0000',
    '#0000ff',
    '#0000ff',
  ]);
  expect(2 * at('oak').y).toBeCloseTo(at('x').y + at('y').y, 1);
  expect(across.filter(({ x, height }) => height < 1 && x < at('oak').x)).toHaveLength(3);
});

test('\\rownum counts from the first cell, and \\rowcolors puts its commands between the rows', async () => {
  const body = tabular('l', tex`\number\rownum\\\number\rownum`);
  const { pdf, across } = await setLatex(
    tex`${COLOURED}\pagestyle{empty}\rowcolors[\hline]{9}{red}{blue}`,
    body,
  );
  expect([pdf.text, across.length]).toEqual(['1\n2', 2]);
});

test('a table stands on its top rule, unless that is \\firsthline', async () => {
  const drop = async (rule) => {
    const { at } = await setLatex(
      using('array'),
      tex`Text \begin{tabular}[t]{l}${rule} oak\end{tabular}`,
    );
    return at('oak').y - at('Text').y;
  };
  expect([await drop(tex`\hline`), await drop(tex`\firsthline`)]).toEqual([
    expect.closeTo(8.4, 1),
    expect.closeTo(0, 1),
  ]);
});

test('tables that are a little too wide for the line stay side by side', async () => {
  const { at } = await setLatex('', `${tabular('p{170pt}', 'oak')} ${tabular('p{170pt}', 'elm')}`);
  expect(at('elm').y).toBeCloseTo(at('oak').y, 1);
});

test('a series of colours may go by steps, and wraps round', async () => {
  const series = tex`\definecolorseries{s}{rgb}{step}[rgb]{0,0,0}{.6,0,0}\resetcolorseries{s}\rowcolors{1}{s!!+}{s!!+}`;
  const { rules } = await setLatex(COLOURED + series, tabular('l', tex`a\\b\\c`));
  expect(rules.map(({ color }) => color)).toEqual(['#000000', '#990000', '#330000']);
});

test('a dashed rule is drawn in dashes', async () => {
  const { across } = await setLatex(using('arydshln'), tabular('p{68pt}', tex`a\\\hdashline b`));
  expect(across.map(({ width }) => Math.round(width))).toEqual(Array(10).fill(4));
});
