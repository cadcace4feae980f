import { expect, test } from 'vitest';
import { convert } from '../../../src/index.ts';
import { installedTrees } from '../../../src/read/files/installations.ts';
import { article } from '../../support/cli.ts';
import { readBody } from '../../support/latex.ts';
import { readPdf } from '../../support/pdf.ts';
import { testWith } from '../../support/programs.ts';

const tex = String.raw;
const PREAMBLE = tex`\usepackage{tikz}\tikzset{every picture/.style={remember picture,overlay}}
  \def\place#1{\tikz\coordinate(#1);}
  \def\labelat#1#2{\tikz\node[anchor=base west,inner sep=0pt] at ([yshift=-30pt]#1) {#2};}`;
const BODY = tex`Some words and \place{a}plain ones.\vspace{50pt}
  \[x+\place{b}\mbox{summand}\]\vspace{50pt}

  \vbox{\halign{#\quad&\place{c}#\cr wide cell&aligned\cr}}\vspace{50pt}

  \begin{tabular}{ll}one&\place{d}two\\three&four\place{e}\end{tabular}
  \tikz\draw (d) -- (e) node[right] {joined};
  \tikz\draw (a) -- node {unplaced} (current page.east);
  \tikz\node[anchor=base west,inner sep=0pt] at ([xshift=20pt]current page.west |- d) {edge};
  \labelat{a}{first}\labelat{b}{second}\labelat{c}{third}`;

let converted;
const convertOnce = () =>
  (converted ??= convert(article(BODY, PREAMBLE), {
    texmf: installedTrees(),
    to: ['pdf', 'html'],
  }));

testWith('pdflatex')(
  'a drawing finds a place in a paragraph, a formula and an alignment',
  async () => {
    const { pages } = await readPdf((await convertOnce()).outputs[0].value);
    const find = (word) => pages[0].runs.find(({ text }) => text.startsWith(word));
    for (const [word, label] of Object.entries({
      plain: 'first',
      summand: 'second',
      aligned: 'third',
    })) {
      expect(find(label).x).toBeCloseTo(find(word).x, 0);
      expect(Math.abs(find(label).y - find(word).y)).toBeCloseTo(30, 0);
    }
  },
);

testWith('pdflatex')('a drawing that cannot be placed keeps its words, and says so', async () => {
  const { outputs, messages } = await convertOnce();
  expect(messages.map(({ ruleId }) => ruleId).sort()).toEqual([
    'drawing-across-page',
    'drawing-only-in-pdf',
  ]);
  expect((await readPdf(outputs[0].value)).text).toMatch(/joined[^]*unplaced/);
  expect(outputs[1].value).toMatch(/<small>\s*joined\s*<\/small>[^]*<p[^>]*>unplaced/);
  expect(outputs[1].value).toMatch(/class="canvas annotated"[^]*?second/);
});

test('\\pdfsavepos gives the distances between places', () => {
  const { text, ids } = readBody(
    tex`\newcount\x\newcount\y\noindent a\pdfsavepos\x\pdflastxpos\y\pdflastypos\\
      a\kern20pt\pdfsavepos\par\the\dimexpr\pdflastxpos sp-\x sp\relax, \the\dimexpr\y sp-\pdflastypos sp\relax`,
  );
  expect(ids).toEqual([]);
  expect(text).toMatch(/20\.0pt, 12\.0pt$/);
});

testWith('pdflatex')("a drawing finds the paper's side, level with a place", async () => {
  const [{ runs }] = (await readPdf((await convertOnce()).outputs[0].value)).pages;
  const [edge, place] = ['edge', 'two'].map((word) => runs.find(({ text }) => text.includes(word)));
  expect([edge.x, edge.y]).toEqual([expect.closeTo(20, 0), expect.closeTo(place.y, 0)]);
});

test('a drawing of no size beside a large one becomes part of it', () => {
  const large = tex`\hbox{\pdfsavepos\vrule width50pt height30pt}`;
  const overlay = tex`\smash{\hbox to0pt{\pdfsavepos\kern5pt over\hss}}`;
  const { nodes } = readBody(tex`\noindent${large}${overlay}\par\noindent${overlay}${large}`);
  expect(nodes('canvas')).toHaveLength(2);
  expect(nodes('placed').map(({ x }) => x)).toEqual([55, 5]);
});
