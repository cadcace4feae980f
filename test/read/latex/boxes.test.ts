import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { convert } from '../../../src/index.ts';
import { article } from '../../support/cli.ts';
import { readBody } from '../../support/latex.ts';
import { readPdf } from '../../support/pdf.ts';
import { testTranscripts } from '../../support/transcripts.ts';

const tex = String.raw;
const fixture = (name) => new URL(`fixtures/${name}`, import.meta.url);

testTranscripts(fixture('boxes.txt'));

const SIZES = readFileSync(fixture('box-sizes.txt'), 'utf8').trim().split('\n').slice(1);

test.each(SIZES.map((line) => line.split('\t').reverse()))(
  '%s has its size in pdfTeX',
  (box, sizes) => {
    const { text, ids } = readBody(
      tex`\setbox0${box}\the\wd0\ \the\ht0\ \the\dp0`,
      tex`\usepackage{graphicx,color,calc,amsmath}`,
    );
    expect(ids).toEqual([]);
    const measured = text.split(' ').map(parseFloat);
    sizes
      .split(' ')
      .map(Number)
      .forEach((size, i) => {
        expect(Math.abs(measured[i] - size)).toBeLessThanOrEqual(
          Math.max(0.02 * Math.abs(size), 0.06),
        );
      });
  },
);

async function pagesOf(body, preamble = '') {
  const { outputs, messages } = await convert(article(body, tex`\pagestyle{empty}${preamble}`), {
    to: 'pdf',
  });
  expect(messages.map(String)).toEqual([]);
  return (await readPdf(outputs[0].value)).pages;
}

/** The runs of the first page, by their text. */
async function placesOf(body, preamble) {
  const [{ runs }] = await pagesOf(body, preamble);
  return Object.fromEntries(runs.map((run) => [run.text.trim(), run]));
}

test('a box with a listing in it can be measured', () => {
  const { text, ids } = readBody(
    '\\setbox0\\vbox{\\begin{verbatim}\na\nb\n\\end{verbatim}}\\ifdim\\ht0>18pt tall\\fi',
  );
  expect([text, ids]).toEqual(['tall', []]);
});

test('ordinary boxes stay nodes that a page can set anew', () => {
  const { nodes } = readBody(
    tex`\hbox to 3cm{a\hfil b} x \vbox{\hsize3cm some words} \mbox{c}\raisebox{1pt}{d}`,
  );
  expect([nodes('canvas').length, nodes('panel').length, nodes('box').length]).toEqual([0, 1, 3]);
});

test('a frame that is made by hand around a paragraph is a framed panel', () => {
  const { nodes } = readBody(
    tex`\vbox{\hrule\hbox{\vrule\kern3pt\vbox{\hsize99pt\kern3pt words\par\kern3pt}\kern3pt\vrule}\hrule}`,
  );
  expect(nodes('panel')).toMatchObject([{ width: 99, frame: { rule: 0.4, padding: 3 } }]);
});

test('a saved box keeps the type that it was set in', () => {
  const { nodes } = readBody(tex`\sbox0{\bfseries bold}\itshape\usebox0\usebox0`);
  expect(nodes('strong')).toHaveLength(2);
  expect(nodes('styled').map(({ shape }) => shape)).toEqual(['upright', 'upright']);
});

test('signs that are printed over each other keep their places and their text', () => {
  const { nodes, text } = readBody(tex`\ooalign{O\cr\hidewidth x\hidewidth\cr}`);
  const [ring, cross] = nodes('placed');
  expect(text).toBe('O x');
  expect(cross.x + cross.width / 2).toBeCloseTo(ring.width / 2, 1);
  expect(cross.y).toBe(ring.y);
});

test('boxes that are put at points leave the line where it was', async () => {
  const { far, after } = await placesOf(
    tex`\noindent\hbox{\hbox to0pt{\kern90pt\raise20pt\hbox{far}\hss}}after`,
  );
  expect([far.x - after.x, after.y - far.y].map(Math.round)).toEqual([90, 20]);
});

test('a box keeps its stated height and its natural width', async () => {
  const { top, foot, next } = await placesOf(
    tex`\noindent\vbox to 50pt{\hbox to 60pt{top\hfil}\vfil\hbox{foot}}\raise9pt\hbox{next}`,
  );
  expect(foot.y - top.y).toBeCloseTo(50 - 6.2, 0);
  expect(next.x - top.x).toBeCloseTo(60, 0);
});

test('the text of a tall parbox stands where its inner position says', async () => {
  const box = (inner, word) => tex`\parbox[c][60pt][${inner}]{50pt}{${word}}`;
  const { hd, md, ld } = await placesOf(box('t', 'hd') + box('c', 'md') + box('b', 'ld'));
  expect([md.y - hd.y, ld.y - md.y].map(Math.round)).toEqual([26, 26]);
});

test('minipages stand side by side in a frame that is a little too wide', async () => {
  const half = (word) => tex`\begin{minipage}{.5\linewidth}${word}\end{minipage}`;
  const { left, right } = await placesOf(
    tex`\noindent\fbox{${half('left')}\vrule${half('right')}}`,
  );
  expect(right.y).toBeCloseTo(left.y, -1);
  expect(right.x - left.x).toBeCloseTo(173, 0);
});

test('the position s spreads the words of a box', async () => {
  const { a, b } = await placesOf(tex`\noindent\makebox[100pt][s]{a b}`);
  expect(b.right - a.x).toBeCloseTo(100, 0);
});

test('leaders repeat their box, also in a running head', async () => {
  const head = tex`\makeatletter\def\@oddhead{\dotfill Notes\dotfill}\makeatother`;
  const [{ lines }] = await pagesOf(
    tex`\hbox to 55pt{\leaders\hbox to 10pt{x\hss}\hfil}Text.`,
    head,
  );
  expect(lines[0].text).toMatch(/^[. ]{20,}Notes[. ]{20,}$/);
  expect(lines[1].text.replaceAll(' ', '')).toBe('xxxxx');
});

test('a paragraph that is split keeps all its words, in order', () => {
  const words = 'The tide comes in twice a day over the flats and the boats stand up.';
  const { nodes, text } = readBody(
    tex`\setbox0\vbox{\hsize3cm ${words}}\setbox2\vsplit0 to 22pt\unvbox2\unvbox0`,
  );
  expect([nodes('paragraph').length, text]).toEqual([2, words]);
});

test('varwidth is as wide as its longest line', () => {
  const { nodes } = readBody(
    tex`\begin{varwidth}{9cm}aa\\aaaa\end{varwidth}`,
    tex`\usepackage{varwidth}`,
  );
  expect(nodes('panel')[0].width).toBeCloseTo(20, 1);
});

test('turned text is text in every format, and its link is where it is', async () => {
  const source = article(
    tex`\noindent\rotatebox{90}{\href{https://example.org}{upwards}}`,
    tex`\usepackage{graphicx,hyperref}`,
  );
  const { outputs } = await convert(source, { to: ['pdf', 'html', 'man'] });
  const [{ text, links }] = (await readPdf(outputs[0].value)).pages;
  expect(text).toContain('upwards');
  expect(links[0].bottom - links[0].y).toBeGreaterThan(3 * (links[0].right - links[0].x));
  expect(outputs[1].value).toMatch(
    /<svg.*matrix\(0 1 1 0.*<a href="https:\/\/example.org">upwards/,
  );
  expect(outputs[2].value).toContain('upwards');
});

test('a box that doubles without end is stopped', () => {
  const body = tex`\setbox0\hbox{x}\count0=0 \loop\setbox0\hbox{\copy0\copy0}\advance\count0 1 \ifnum\count0<60 \repeat\box0`;
  expect(readBody(body).ids[0]).toBe('limit-reached');
});

const textsOf = (pages) => pages.map(({ runs }) => runs.map(({ text }) => text.trim()).join(' '));

test('what a shipout hook puts on the page is on every page, with its number', async () => {
  const hook = tex`\AddToHook{shipout/foreground}{\put(100,-50){Sheet\thepage}}`;
  const pages = await pagesOf(tex`one\newpage two`, hook);
  expect(textsOf(pages)).toEqual(['one Sheet1', 'two Sheet2']);
  expect([pages[1].runs[1].x, pages[1].runs[1].y].map(Math.round)).toEqual([100, 50]);
});

test('shipout code tells the first, odd and even pages apart', async () => {
  const code = tex`\ifnum\value{page}=1 \else\put(9,-9){\ifodd\value{page}odd\else even\fi}\fi`;
  const pages = await pagesOf(
    tex`a\newpage b\newpage c`,
    tex`\AddToHook{shipout/background}{${code}}`,
  );
  expect(textsOf(pages)).toEqual(['a', 'even b', 'odd c']);
});

test('eso-pic adds to one page or to all, until it is cleared', async () => {
  const body = tex`a\newpage\AddToShipoutPicture*{\put(9,99){once}}b\newpage c\newpage\ClearShipoutPicture d`;
  const pages = await pagesOf(body, tex`\usepackage{eso-pic}\AddToShipoutPicture{\put(9,9){all}}`);
  expect(textsOf(pages)).toEqual(['all a', 'all once b', 'all c', 'd']);
});

test('atbegshi and draftwatermark print on the page', async () => {
  const preamble = tex`\usepackage{atbegshi}\usepackage[firstpageonly]{draftwatermark}\SetWatermarkText{PROOF}
    \AtBeginShipout{\AtBeginShipoutUpperLeftForeground{\put(20,-20){corner}}}`;
  expect(textsOf(await pagesOf(tex`a\newpage b`, preamble))).toEqual([
    'PROOF a corner',
    'b corner',
  ]);
});

test('coffins that hold tables keep their places', () => {
  const { nodes } = readBody(tex`\ExplSyntaxOn
    \hcoffin_set:Nn \l_tmpa_coffin { \begin{tabular}{l} top \end{tabular} }
    \hcoffin_set:Nn \l_tmpb_coffin { \begin{tabular}{l} below \end{tabular} }
    \coffin_join:NnnNnnnn \l_tmpa_coffin { l } { b } \l_tmpb_coffin { l } { t } { 0pt } { 0pt }
    \coffin_typeset:Nnnnn \l_tmpa_coffin { l } { t } { 0pt } { 0pt } \ExplSyntaxOff`);
  const [top, below] = nodes('placed');
  expect(below.x).toBe(top.x);
  expect(below.y).toBeLessThan(top.y);
});

test('objects of a picture that take no room share a point in a box', () => {
  const { nodes } = readBody(tex`\makebox[20pt]{\put(0,0){\circle{20}}\put(0,0){\circle{10}}}`);
  expect(nodes('placed').map(({ x, width }) => Math.round(x + width / 2))).toEqual([10, 10]);
});

test("l3draw's driver paints areas and lines in their own colours", () => {
  const { nodes, ids } = readBody(tex`\ExplSyntaxOn \hbox_to_wd:nn { 20pt } {
    \__draw_backend_begin: \color_fill:n { red } \color_stroke:n { blue }
    \__draw_backend_linewidth:n { 2pt } \__draw_backend_rectangle:nnnn { 0pt } { 0pt } { 9pt } { 9pt }
    \__draw_backend_fillstroke: \__draw_backend_end: \hss } \ExplSyntaxOff`);
  expect(nodes('shape')).toMatchObject([{ paint: '#ff0000', pen: { color: '#0000ff' } }]);
  expect(ids).toEqual([]);
});

test('typewriter type keeps runs of spaces, and a space after an empty box', () => {
  const { nodes } = readBody(tex`\def\s#1{#1#1#1}\ttfamily\noindent a\s{ }b\\\null\space c`);
  expect(nodes('text').map(({ value }) => value.replaceAll('\u00a0', ' '))).toEqual([
    'a   b',
    ' c',
  ]);
});

test('a table that hangs from a box of no height is centred on the line', async () => {
  const [{ runs }] = await pagesOf(
    tex`Left\vtop to 0pt{\begin{tabular}{l}one\\two\\three\end{tabular}\vss}`,
  );
  const y = (word) => runs.find(({ text }) => text.includes(word)).y;
  expect(y('two')).toBeCloseTo(y('Left'), 0);
});

test('\\mathchoice sets all four choices, and keeps the one for its place', () => {
  const { nodes, text } = readBody(
    tex`\newcount\n\def\c#1{\global\advance\n1 #1}\def\m{\mathchoice{\c d}{\c t}{\c s}{\c z}}
      \[x\m\]$x\m^{\m}$\the\n`,
  );
  expect([...nodes('math'), ...nodes('inlineMath')].map(({ value }) => value)).toEqual([
    'xd',
    'xt^{s}',
  ]);
  expect(text).toMatch(/12$/);
});

test('accents, radicals and delimiters are known by their codes', () => {
  const { nodes, ids } = readBody(
    tex`$\mathaccent"7016 x\radical"270370 y\left\delimiter"426830A z\right.$`,
  );
  expect([ids, nodes('inlineMath')[0].value.replaceAll(' ', '')]).toEqual([
    [],
    tex`\bar{x}\sqrt{y}\left⟨z\right.`,
  ]);
});

test.each([tex`\a{\o}`, tex`\def\b{\o}`, tex`\iffalse\o\fi`])(
  'an outer macro is reported in %s',
  (use) => {
    const start = tex`\outer\def\o{O}\def\a#1{#1}\o `;
    expect([readBody(start).ids, readBody(start + use).ids]).toEqual([[], ['outer-macro']]);
  },
);

test("pict2e's paths are stroked and filled", () => {
  const { nodes, ids } = readBody(
    tex`\begin{picture}(30,30)\moveto(0,0)\lineto(30,0)\lineto(0,30)\closepath\strokepath
      \moveto(0,0)\circlearc{0}{0}{10}{0}{90}\fillpath\end{picture}`,
    tex`\usepackage{pict2e}`,
  );
  const [triangle, sector] = nodes('drawing')[0].paths;
  expect(ids).toEqual([]);
  expect(triangle).toMatchObject({ points: [0, 0, 30, 0, 0, 30], closed: true, thickness: 0.4 });
  expect([sector.inside, sector.points.slice(2, 4), sector.points.at(-1)]).toEqual([
    'ink',
    [10, 0],
    10,
  ]);
});

test('tabto goes to its stops, and to the next line if it has passed one', async () => {
  const [{ runs }] = await pagesOf(
    tex`\noindent One\tabto{100pt}Two\tabto{50pt}Three\par\TabPositions{80pt,160pt}\noindent Four\tab\tab Five`,
    tex`\usepackage{tabto}`,
  );
  const [one, two, three, five] = ['One', 'Two', 'Three', 'Five'].map((word) =>
    runs.find(({ text }) => text.startsWith(word)),
  );
  expect([two, three, five].map(({ x }) => Math.round(x - one.x))).toEqual([100, 50, 160]);
  expect([two, three].map(({ y }) => Math.round(y - one.y))).toEqual([0, 12]);
});

test.each([
  [
    'a rule that runs to an assigned width',
    tex`\setbox2\vbox{\hrule}\wd2=30pt\vbox{\hbox{a}\nointerlineskip\box2}`,
  ],
  ['\\hrulefill', tex`\vbox{\offinterlineskip\hbox{a}\hbox to30pt{\hrulefill}}`],
  [
    '\\cline in an alignment of boxes',
    tex`\vbox{\offinterlineskip\halign{#&\hbox to30pt{#\hss}\cr&a\cr\cline{2-2}}}`,
  ],
])('a canvas draws %s', (_, body) => {
  expect(
    readBody(body)
      .nodes('shape')
      .map(({ path }) => path),
  ).toEqual([expect.stringMatching(/^M 0 \S+ L 30 /)]);
});

test('a raised box and a rule keep their places in a formula', () => {
  const [{ embedded }] = readBody(tex`$x\raise3pt\hbox{.}\hbox{\vrule width2pt height1pt}$`).nodes(
    'inlineMath',
  );
  expect(embedded).toMatchObject([{ raise: 3 }, { children: [{ type: 'rule', width: 2 }] }]);
});

test('\\everypar runs once for each paragraph, whatever starts it, and not in a parbox', () => {
  const { text } = readBody(
    tex`\newcount\n\everypar{\advance\n1 \the\n:}a\par\textbf{b}\par\mbox{c}\par$1$\par\leavevmode\parbox{2cm}{\emph{e}}`,
  );
  expect(text.replaceAll(' ', '')).toBe('1:a2:b3:c4:15:e');
});

test('a page with only a float has the page style that was chosen', async () => {
  const [{ runs }] = await pagesOf(tex`\begin{figure}[h]Alone\end{figure}`);
  expect(runs.map(({ text }) => text)).toEqual(['Alone']);
});
