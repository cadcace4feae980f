import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { convert } from '../../../src/index.ts';
import { installedTrees } from '../../../src/read/files/installations.ts';
import { testInBrowser } from '../../support/browser.ts';
import { article, workspace } from '../../support/cli.ts';
import { readBody } from '../../support/latex.ts';
import { readPdf } from '../../support/pdf.ts';
import { difference, pixelsOfPdf } from '../../support/pixels.ts';
import { testWith } from '../../support/programs.ts';

const tex = String.raw;
const FOLDER = new URL('../../fixtures/drawings/', import.meta.url);
const DRAWINGS = readdirSync(FOLDER).map((name) => {
  const [, preamble, body] = /^.*\n([^]*)\\begin\{document\}([^]*)\\end\{document\}/.exec(
    readFileSync(new URL(name, FOLDER), 'utf8'),
  );
  return { name, preamble, body };
});
const PAPER = tex`\usepackage[paperwidth=5in,paperheight=4in,margin=0.5in]{geometry}`;
/** The top of the page at 200 dots to the inch, where the thinnest line covers a pixel. */
const AREA = [200, 1000, 600];
/** Of the pixels that are not white. */
const MOST_WRONG = 0.03;

const withTree = (source, options) => convert(source, { texmf: installedTrees(), ...options });
const inked = ({ rgb }) =>
  rgb.filter((value, i) => i % 3 === 0 && Math.min(value, rgb[i + 1], rgb[i + 2]) < 245).length;

let both;

/** One document has all the drawings, a page each, so that pgf is loaded once. */
async function setBoth() {
  const source = article(
    DRAWINGS.map(({ body }) => body).join('\\clearpage'),
    PAPER + DRAWINGS.map(({ preamble }) => preamble).join(''),
  );
  const space = workspace({ 'all.tex': source });
  // The second run knows where on the page a drawing is.
  for (let run = 0; run < 2; run++)
    execFileSync('pdflatex', ['-interaction=batchmode', 'all.tex'], { cwd: space.path('.') });
  const { outputs, messages } = await withTree(source, { to: ['pdf', 'json'] });
  return {
    theirs: space.bytes('all.pdf'),
    ours: outputs[0].value,
    tree: outputs[1].value,
    messages,
  };
}

DRAWINGS.forEach(({ name }, index) => {
  testWith('pdflatex', 'pdftoppm')(`${name} has the pixels that pdfLaTeX gives it`, async () => {
    const { theirs, ours, messages } = await (both ??= setBoth());
    expect(messages.map(String)).toEqual([]);
    const [one, other] = [theirs, ours].map((pdf) => pixelsOfPdf(pdf, ...AREA, index + 1));
    expect(inked(one)).toBeGreaterThan(300);
    expect((difference(one, other) * one.width * one.height) / inked(one)).toBeLessThan(MOST_WRONG);
  });
});

testWith('pdflatex', 'qpdf')(
  'drawings open again from a stored tree, and make a sound PDF',
  async () => {
    const { ours, tree } = await (both ??= setBoth());
    const { outputs, messages } = await convert({ path: 'all.json', value: tree }, { to: 'pdf' });
    expect(messages.map(String)).toEqual([]);
    expect((await readPdf(outputs[0].value)).text).toBe((await readPdf(ours)).text);
    execFileSync('qpdf', ['--check', workspace({ 'a.pdf': ours }).path('a.pdf')]);
  },
);

testInBrowser(
  'on a phone in the dark, a drawing fits, follows the colours of the page, and keeps its link',
  async ({ page, open }) => {
    const body = tex`\section{Quay}\label{q}\tikz{\draw (0,0) rectangle (14,3) node[midway] {see \ref{q}};}

      \tikz\node[fill=yellow] {buoy};`;
    await open((await withTree(article(body, tex`\usepackage{tikz}`))).outputs[0].value);
    const frame = await page.locator('.canvas path').first().boundingBox();
    const label = await page.locator('.canvas .placed > span').first().boundingBox();
    expect(frame.x + frame.width).toBeLessThanOrEqual(375);
    expect(label.x + label.width / 2).toBeCloseTo(frame.x + frame.width / 2, -1);
    expect(label.y + label.height / 2).toBeCloseTo(frame.y + frame.height / 2, -1);
    const lightness = (selector, property) =>
      page
        .locator(selector)
        .first()
        .evaluate((node, name) => Number(/\d+/.exec(getComputedStyle(node)[name])[0]), property);
    expect(await lightness('.canvas path', 'stroke')).toBeGreaterThan(180);
    expect(await lightness('.on-paper .placed', 'color')).toBeLessThan(60);
    await page.locator('.canvas a').click();
    expect(page.url()).toMatch(/#./);
  },
  { viewport: { width: 375, height: 700 }, colorScheme: 'dark' },
  ['pdflatex'],
);

testWith('pdflatex')('a drawing that runs away or never ends costs only itself', async () => {
  const body = tex`one \tikz{\node {lost};\def\x{\x\x}\x} two \tikz\node {drawn}; three
    \begin{tikzpicture}\node {open};

    four`;
  const { outputs, messages } = await withTree(article(body, tex`\usepackage{tikz}`), {
    to: 'pdf',
  });
  const { text } = await readPdf(outputs[0].value);
  expect(text).toMatch(
    /one[^]*TikZ drawing: lost[^]*two drawn three[^]*TikZ drawing: open[^]*four/,
  );
  expect(messages.filter(({ ruleId }) => ruleId === 'drawing-left-out')).toHaveLength(2);
});

testWith('pdflatex')('a plot is drawn without Lua in a document for LuaTeX', async () => {
  const body = tex`\begin{tikzpicture}\begin{axis}\addplot[samples=3] {x};\end{axis}\end{tikzpicture}`;
  const source = article(body, tex`\usepackage{pgfplots}\pgfplotsset{compat=1.16}`);
  const { outputs, messages } = await withTree(source, { engine: 'luatex' });
  expect(messages.map(String)).toEqual([]);
  expect(outputs[0].value).toContain('stroke="currentColor"');
});

testWith('pdflatex')('pgf is read only if the document comes to use it', async () => {
  const preamble = tex`\usepackage{tikz}\usetikzlibrary{calc}\tikzset{wide/.style={thick}}`;
  const usesPgf = ({ dependencies }) => dependencies.some((path) => path.endsWith('tikz.code.tex'));
  expect(usesPgf(await withTree(article('Nothing drawn.', preamble)))).toBe(false);
  const late = await withTree(article(tex`Root \pgfmathsetmacro\x{sqrt(9)}\x`, preamble));
  expect([usesPgf(late), late.messages]).toEqual([true, []]);
  expect(late.outputs[0].value).toContain('Root 3.0');
});

test('with no pgf, a frame has the words of the labels, and one warning says how to get it', () => {
  const body = tex`\begin{tikzpicture}\node[draw] (a) at (0,0) {Read \emph{it}};\draw (a) -- node {then} (1,1);\end{tikzpicture}
    \begin{tikzcd}A\arrow[r,"f"]&B\end{tikzcd}`;
  const { nodes, messages } = readBody(body, tex`\usepackage{tikz-cd}`);
  expect(nodes('image').map(({ alt }) => alt)).toEqual([
    'TikZ drawing: Read it, then',
    'TikZ drawing: A f, B',
  ]);
  expect(messages.map(({ note }) => note)).toEqual([expect.stringContaining('--texmf')]);
});
