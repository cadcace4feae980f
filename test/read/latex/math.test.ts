import { expect, test } from 'vitest';
import { plainText } from '../../../src/tree/plain-text.ts';
import { mathMl } from '../../../src/math/mathml.ts';
import { readBody } from '../../support/latex.ts';

const r = String.raw;
const squeeze = (source) => source.replace(/(?<!\\) +/g, '');

function formulas(body, preamble = '') {
  const { nodes, ids } = readBody(body, r`\usepackage{amsmath}` + preamble);
  expect(ids).toEqual([]);
  return [...nodes('inlineMath'), ...nodes('math')].map((node) => squeeze(node.value));
}

test.each([
  [r`\def\two{a+b}$\frac\two c_{\rm x}$`, r`\frac{a+b}{c}_{\rm x}`],
  [r`$a\mbox{is \textbf{b} $c$}$`, r`a\text{is \textbf{b} $c$}`],
  [r`\ensuremath{x^2}`, 'x^2'],
  [r`\alpha`, r`\alpha`],
  [r`\DeclareMathOperator*{\lcm}{lcm}$\lcm x$`, r`\operatorname*{lcm}x`],
  [r`$$\sqrt[3]{x}$$`, r`\sqrt[3]{x}`],
  [r`\[\begin{pmatrix}a&b\\c&d\end{pmatrix}\]`, r`\begin{pmatrix}a&b\\ c&d\end{pmatrix}`],
  [r`\begin{equation}x\end{equation}`, r`x\tag*{(1)}`],
  [
    r`\begin{align}a&=b\notag\\c&=d\\e\tag{*}\end{align}`,
    r`\begin{align*}a&=b\\ c&=d\tag*{(1)}\\ e\tag*{(*)}\end{align*}`,
  ],
  [r`\section{s}\label{s}$x\ref{s}$`, r`x\text{1}`],
])('%s', (body, expected) => expect(formulas(body)).toEqual([squeeze(expected)]));

test('a label takes the number of its row', () => {
  const body = r`\begin{eqnarray}a\label{a}&=&b\\c&=&d\label{b}\end{eqnarray}`;
  expect(
    readBody(body)
      .nodes('anchor')
      .map((anchor) => plainText(anchor.number)),
  ).toEqual(['1', '2']);
});

test('text between aligned rows is a paragraph', () => {
  const { tree } = readBody(
    r`\begin{align*}a\\\intertext{so}b\end{align*}`,
    r`\usepackage{amsmath}`,
  );
  expect(tree.children.map((node) => node.type)).toEqual(['math', 'paragraph', 'math']);
});

test('the row before \\intertext keeps its number', () => {
  const body = r`\begin{gather}a\label{a}\intertext{so}b\\\intertext{and}c\end{gather}`;
  expect(formulas(body).map((source) => source.match(/\(\d\)/g).join())).toEqual([
    '(1)',
    '(2)',
    '(3)',
  ]);
});

test('the space between rows may be a length register', () => {
  expect(formulas(r`\begin{gather*}a\\[\medskipamount]b\end{gather*}`)[0]).toContain('[6pt]');
});

test('raised text keeps its place inside a formula', () => {
  expect(formulas(r`$x\mbox{a\textsuperscript{b}}$`)[0]).toContain(r`^{\text{b}}`);
});

test('a lone Greek letter in a title is that letter', () => {
  const { tree } = readBody(r`\title{$\mu$Tide $\Omega$}\maketitle`);
  expect(tree.data.title).toBe('μTide Ω');
});

test.each([
  [r`$$a\over b\eqno(7)$$`, r`a\over b\tag*{$(7)$}`],
  [r`\begin{equation}a\eqno 7\end{equation}`, r`a\qquad 7\tag*{(1)}`],
  [r`$\smash[b]{y_1}$`, r`\smash[b]{y_1}`],
  [r`$\mathchar"010B\mathchar"3221\mathchar"0241$`, r`{α}\mathrel{→}{\mathcal{A}}`],
  [r`$\cfrac12$`, r`\cfrac{1}{2}`],
  [r`$\root n\of x$`, r`\sqrt[n]{x}`],
  [r`$\Hat{\Bar x}$`, r`\hat{\bar{x}}`],
  [r`$\hat a\bm b$`, r`\hat{a}\boldsymbol{b}`],
])('%s', (body, expected) =>
  expect(formulas(body, r`\usepackage{bm}`)).toEqual([squeeze(expected)]),
);

test.each([
  r`\hdots\iiiint\idotsint a\mspace{3mu}b`,
  r`\overunderset abc\skew3\hat a\relbar\joinrel\to`,
  r`{n\atopwithdelims\langle\rangle k}+{a\overwithdelims()b}`,
])('%s can be set', (formula) => {
  const { nodes, file } = readBody(`$${formula}$`, r`\usepackage{amsmath}`);
  expect([mathMl(nodes('inlineMath')[0], file).tagName, file.messages]).toEqual(['math', []]);
});

test.each([
  [r`\section{s}\label{s}\[a\tag{\ref{s}$'$}\]`, r`a\tag*{(1$'$)}`],
  [r`$x\fbox{b}$`, r`x\text{\fbox{b}}`],
  [r`$x\vcenter{\hbox{b}}y$`, r`x\text{b}y`],
])('%s', (body, expected) => expect(formulas(body).at(-1)).toBe(expected));

test("a label takes a tag that quotes another's number", () => {
  const body = r`\begin{gather}a\label{a}\\b\tag{\ref{a}x}\label{b}\end{gather}`;
  const { nodes } = readBody(body, r`\usepackage{amsmath}`);
  expect(nodes('anchor').map(({ number }) => plainText(number))).toEqual(['1', '1x']);
});
