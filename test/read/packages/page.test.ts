import { expect, test } from 'vitest';
import { plainText } from '../../../src/tree/plain-text.ts';
import { readDocument } from '../../support/latex.ts';
import { tex, typeset } from './typeset.ts';

test.each([
  ['', [92, 430, 95, 556]],
  ['margin=1in', [72, 470, 72, 650]],
  ['a4paper,landscape,hmargin={100pt,50pt},top=40pt,textheight=400pt', [100, 695, 40, 400]],
  ['textwidth=400pt,right=14.3pt,vmargin=50pt,includehead', [200, 400, 87, 658]],
])('geometry with [%s]', async (options, expected) => {
  const { tree } = await typeset(`[${options}]{geometry}`, 'a');
  const { left, textWidth, top, textHeight } = tree.data.layout;
  expect([left, textWidth, top, textHeight].map(Math.round)).toEqual(expected);
});

test('margins wider than the paper are refused', async () => {
  const { tree, ids } = await typeset('[margin=9in]{geometry}', 'a');
  expect([tree.data.layout.textWidth, ids]).toEqual([345, ['page-too-small']]);
});

test('fancyhdr fills the fields when the page style is set', async () => {
  const { nodes, ids } = await typeset('fancyhdr', 'a', {
    preamble: tex`\pagestyle{fancy}\fancyhf{}\fancyhead[LO,RE]{\who}\rfoot{end}\def\who{Ann}\renewcommand\footrulewidth{1pt}`,
  });
  const { head, foot } = nodes('pageStyle')[0].odd;
  expect([plainText(head.left), head.rule, plainText(foot.right), foot.rule, ids]).toEqual([
    'Ann',
    0.4,
    'end',
    1,
    [],
  ]);
});

test('a KOMA class has A4 paper, sans-serif headings and its own divisions', () => {
  const { tree, nodes, ids } =
    readDocument(tex`\documentclass[parskip=half]{scrartcl}\title{T}\subtitle{S}
    \begin{document}\maketitle\addsec{A}\begin{labeling}{long}\item[b] c\end{labeling}\end{document}`);
  expect(tree.data.layout).toMatchObject({
    baseSize: 11,
    parIndent: 0,
    textWidth: expect.closeTo(418, 0),
  });
  expect(nodes('heading')[0].design.family).toBe('sans');
  expect([nodes('titlePart')[1].role, nodes('contentsMark').length, ids]).toEqual([
    'subtitle',
    1,
    [],
  ]);
});

test.each([
  ['subfigure', tex`\subfigure[Left\label{a}]{x}\subfigure[Right\label{b}]{y}`],
  [
    'subcaption',
    tex`\begin{subfigure}{4cm}x\caption{Left}\label{a}\end{subfigure}\subcaptionbox{Right\label{b}}{y}`,
  ],
])('%s letters the parts of a figure', async (name, parts) => {
  const { texts, ids } = await typeset(
    name,
    `\\ref{a} \\ref{b} \\ref{c}\\begin{figure}${parts}\\caption{Both}\\label{c}\\end{figure}`,
  );
  expect([texts('reference'), texts('panel'), ids]).toEqual([
    ['1a', '1b', '1'],
    ['x (a) Left', 'y (b) Right'],
    [],
  ]);
});

test('a new kind of float has its own name and count', async () => {
  const { nodes } = await typeset(
    'float',
    tex`\newfloat{code}{h}{loc}\floatname{code}{Program}\begin{code}[H]\caption{A}\end{code}`,
  );
  expect([nodes('float')[0].placement, nodes('caption')[0].label]).toEqual(['H', 'Program 1']);
});

test('framed text keeps its title and colours', async () => {
  const { nodes, texts, ids } = await typeset(
    'tcolorbox',
    tex`\newtcolorbox{note}[1]{colback=red!10,title=#1}\begin{note}{Mind}the gap\end{note}`,
  );
  expect([texts('panel'), nodes('panel')[0].frame.background, ids]).toEqual([
    ['Mind the gap', 'Mind', 'the gap'],
    '#ffe6e6',
    [],
  ]);
});

test("a style of fancyhdr's for one page leaves the other pages as they were", async () => {
  const { nodes } = await typeset('fancyhdr', tex`a\thispagestyle{odd}b{\lhead{Brief}}c`, {
    preamble: tex`\pagestyle{fancy}\lhead{Usual}\fancypagestyle{odd}{\lhead{Odd}}`,
  });
  const heads = nodes('pageStyle').map(({ scope, odd }) => [scope, plainText(odd.head.left)]);
  expect(heads.filter(([scope]) => scope === 'onward').map(([, text]) => text)).toEqual([
    'Usual',
    'Brief',
    'Usual',
  ]);
  expect(heads.flat()).toContain('Odd');
});

test('KOMA-Script sets a heading as it is declared, in fonts that are defined later', () => {
  const { nodes, ids } = readDocument(tex`\documentclass{scrartcl}
    \setkomafont{disposition}{\late}\RedeclareSectionCommand[afterskip=-5pt,indent=7pt]{section}
    \def\late{\itshape}\begin{document}\section{A}b\end{document}`);
  const design = { family: 'serif', weight: 'normal', shape: 'italic', size: 14.4, indent: 7 };
  expect([nodes('heading')[0], ids]).toMatchObject([{ runIn: true, design }, []]);
});
