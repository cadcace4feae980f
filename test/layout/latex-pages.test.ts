// Floats, margins and leaders on the page. The distances are pdfLaTeX's.
import { expect, test } from 'vitest';
import { setLatex, tex } from './from-latex.ts';

const near = (value) => expect.closeTo(value, 0);
const pageOf = (pages, text) =>
  pages.findIndex(({ items }) => items.some((item) => item.shaped?.text === text));

test.each([
  ['!t', '', 1],
  ['t', tex`\renewcommand\topfraction{.9}`, 1],
  ['tp', '', 2],
])('a tall float placed [%s] %s shares its page or not', async (placement, preamble, page) => {
  const float = tex`\begin{figure}[${placement}]\rule{1pt}{14.5cm}oak\end{figure}`;
  const { pages } = await setLatex(
    preamble,
    tex`ash\par\vspace{18cm}fir${float}\par\vspace{2cm}elm`,
  );
  expect([pageOf(pages, 'oak'), pageOf(pages, 'elm')]).toEqual([1, page]);
});

test('a long name in a margin note is set smaller, and not broken', async () => {
  const name = 'breaksymbolindentrightnchars';
  const { at } = await setLatex('', tex`oak\marginpar{\texttt{\small ${name}}}`);
  expect(at(name).size).toBeLessThan(9);
});

test("l3doc's long names stand beside their text", async () => {
  const { at } = await setLatex(
    '',
    tex`\begin{macro}{\__harbour_measure_depth:nn}Measures\end{macro}`,
    'l3doc',
  );
  expect(at('\\__harbour_measure_depth:nn').y).toEqual(near(at('Measures').y));
});

test('the dots of \\dotfill are 0.44 em apart', async () => {
  const { items } = await setLatex('', tex`oak\dotfill elm`);
  const [first, second] = items.filter(({ shaped }) => shaped?.text === '.');
  expect(second.x - first.x).toBeCloseTo(4.4, 1);
});

test('a line joins a note to do to its place, and a missing figure has its sign', async () => {
  const { items, word, pdf } = await setLatex(
    tex`\usepackage{todonotes}`,
    tex`oak\todo[color=green]{elm}\missingfigure{ash}`,
  );
  const [line] = items.filter(({ pen, color }) => pen && color === '#00ff00');
  expect(line.x).toBeLessThan(word('oak').x + 16);
  expect(line.x + line.width).toBeGreaterThan(word('elm').x - 15);
  expect(items.find(({ kind }) => kind === 'canvas').parts[0].pen.color).toBe('#ff0000');
  expect(pdf.text).toMatch(/Missing\s+figure/);
});

test.each([
  ['', 22],
  [tex`\usepackage{array}`, 22.4],
])('a vertical rule takes room only with the array package: %s', async (preamble, step) => {
  const { word } = await setLatex(preamble, tex`\begin{tabular}{l|l}77&8\end{tabular}`);
  expect(word('8').x - word('77').x).toBeCloseTo(step, 1);
});

test('\\LTleft indents a long table', async () => {
  const { word } = await setLatex(
    tex`\usepackage{longtable}\LTleft=20pt`,
    tex`\noindent oak\begin{longtable}{@{}l}elm\end{longtable}`,
  );
  expect(word('elm').x - word('oak').x).toEqual(near(20));
});

test('a divided cell has a line from corner to corner, between its heads', async () => {
  const { items, word } = await setLatex(
    tex`\usepackage{diagbox}`,
    tex`\begin{tabular}{l}\diagbox{oak}{elm}\end{tabular}`,
  );
  const line = items.find(({ pen }) => pen);
  expect([line.x + 6, word('oak').y - word('elm').y]).toEqual([
    near(word('oak').x - 0.4),
    near(12),
  ]);
  expect([line.height > 24, word('elm').x > word('oak').x + 15]).toEqual([true, true]);
});

test("a column type may be rewritten by hand, and numprint's stand on their points", async () => {
  const own = tex`\makeatletter\newcolumntype{Q}{}\def\NC@rewrite@Q#1{\@temptokena\expandafter{\the\@temptokena>{#1}r}\NC@find}`;
  const { word, items, ids } = await setLatex(
    tex`\usepackage{numprint}${own}`,
    tex`\begin{tabular}{Q{oak}n{3}{2}}&123.4\\&1.25\end{tabular}`,
  );
  expect([word('oak') !== undefined, ids]).toEqual([true, []]);
  const [first, second] = items.filter(({ shaped }) => shaped?.text.startsWith(','));
  expect(first.x).toEqual(near(second.x));
});

test('a strut gives coloured boxes one height', async () => {
  const { rules } = await setLatex(
    tex`\usepackage{color}`,
    tex`\colorbox{red}{\strut a}\colorbox{blue}{\strut gl}`,
  );
  expect(rules.map(({ height }) => height)).toEqual([near(18), near(18)]);
});

test('a table without \\begin leaves the alignment around it as it was', async () => {
  const { word } = await setLatex(
    '',
    tex`\noindent oak\begingroup\center\tabular{@{}l@{}}7\endtabular\endcenter\endgroup`,
  );
  expect(word('7').x - word('oak').x).toEqual(near(170));
});

test('an empty \\headrule draws nothing, and a \\footrule of its own draws a rule', async () => {
  const style = tex`\usepackage{fancyhdr}\renewcommand\headrule{}\renewcommand\footrule{\hrule}\pagestyle{fancy}`;
  const { across, word } = await setLatex(style, 'oak');
  expect(across.map(({ y }) => y > word('oak').y)).toEqual([true]);
});

test("tabularray's cells know their places, and a vertical rule may pass some rows", async () => {
  const { pdf, upright } = await setLatex(
    tex`\usepackage{tabularray}`,
    tex`\begin{tblr}{colspec={ll},vline{2}={1,3}{solid},column{2}={appto=\therownum}}a&b\\c&d\\e&f\end{tblr}`,
  );
  expect([pdf.text.match(/[bdf]\d/g), upright.length]).toEqual([['b1', 'd2', 'f3'], 2]);
});

test("a long table of tabularray has its theme's tag, and says that it goes on", async () => {
  const theme = tex`\NewTblrTheme{t}{\DefTblrTemplate{caption-tag}{default}{Spec \thetable}}`;
  const { pdf, ids } = await setLatex(
    tex`\usepackage{tabularray}${theme}`,
    tex`\begin{longtblr}[caption=Trees,theme=t]{colspec={l},rowhead=1}Name${'\\\\oak'.repeat(40)}\end{longtblr}`,
  );
  expect([
    pdf.text
      .replace(/\b(oak|\d)\n/g, '')
      .replace(/\s+/g, ' ')
      .trim(),
    ids,
  ]).toEqual([
    expect.stringMatching(
      /^Spec 1: Trees Name Continued on next page.* Spec 1: Trees \(Continued\) Name/,
    ),
    [],
  ]);
});

test('listings gobbles a tab by its width, lists a name once, and names a caption that has no number', async () => {
  const listing = (keys) => `\\begin{lstlisting}[${keys}]\n\toak\n\\end{lstlisting}\n`;
  const { pdf } = await setLatex(
    tex`\usepackage{listings}`,
    `\\lstlistoflistings${listing('name=Elm,gobble=2')}${listing('name=Elm')}${listing('caption={[]Ash}')}`,
  );
  expect(pdf.text.match(/Elm|\w*ak|Listing: Ash/g)).toEqual([
    'Elm',
    'oak',
    'oak',
    'Listing: Ash',
    'oak',
  ]);
});

test("KOMA's \\marginline is flush with the text", async () => {
  const { at } = await setLatex(tex`\reversemarginpar`, tex`oak\marginline{elm}`, 'scrartcl');
  expect(at('oak').x - at('elm').right).toBeLessThan(30);
});
