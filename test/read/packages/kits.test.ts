import { expect, it } from 'vitest';
import { readBody } from '../../support/latex.ts';

const tex = String.raw;
const flat = (text: string): string => text.replace(/\s+/g, ' ').trim();

it("describes the items of ltxdockit's lists", () => {
  const { nodes } = readBody(
    tex`\begin{ltxsyntax}\cmditem{fire}{pot} Fires.\envitem{kiln} Holds.\end{ltxsyntax}
    \begin{optionlist}\valitem{heat}{degrees} Sets.\end{optionlist}`,
    tex`\usepackage{ltxdockit}`,
  );
  expect(nodes('description').map(({ kind, name }) => `${kind} ${name}`)).toEqual([
    'macro \\fire',
    'environment kiln',
    'option heat',
  ]);
});

it("describes the entries that the macros of TikZ's manual make", () => {
  const { nodes } = readBody(
    tex`\begin{itemize}\extractcommand\fire\@@\extractkey/kiln/heat=9 (default 3)\@nil\end{itemize}`,
    tex`\usepackage{doc}\makeatletter\def\pgfmanualentryheadline#1{\item#1}
    \def\extractcommand#1#2\@@{\pgfmanualentryheadline{\string#1}}\def\extractkey#1\@nil{\pgfmanualentryheadline{#1}}`,
  );
  expect(nodes('description').map(({ name }) => name)).toEqual(['\\fire', '/kiln/heat']);
});

it('runs the lines that a package writes for its own list, where that is printed', () => {
  const { text, ids } = readBody(
    tex`\def\dish#1{[#1]}\csname @starttoc\endcsname{menu}
    Soup\addtocontents{menu}{\protect\dish{first}} Pie\addtocontents{menu}{\protect\dish{last}}`,
  );
  expect([flat(text), ids]).toEqual([expect.stringMatching(/^\[first\] \[last\] ?Soup Pie$/), []]);
});

it('takes the page to be the first in a test, and says so', () => {
  const { text, ids } = readBody(tex`\ifnum1=\thepage\relax Here\fi`);
  expect([flat(text), ids]).toEqual(['Here', ['words-left-out']]);
});

it('fills a path of pict2e', () => {
  const { nodes, ids } = readBody(
    tex`\begin{picture}(9,9)\moveto(0,0)\lineto(4,0)\lineto(4,3)\closepath\fillpath\end{picture}`,
    tex`\usepackage{pict2e}`,
  );
  expect(nodes('drawing')[0].paths).toMatchObject([{ points: [0, 0, 4, 0, 4, 3], inside: 'ink' }]);
  expect(ids).toEqual([]);
});

it('closes a brace after the fences that it was opened around', () => {
  const { nodes, ids } = readBody(tex`$f\bgroup\left(\frac xy\aftergroup\egroup\right)z$ \big)`);
  expect(nodes('inlineMath').map(({ value }) => value.replaceAll(' ', ''))).toEqual([
    tex`f{\left(\frac{x}{y}\right)}z`,
    tex`\big)`,
  ]);
  expect(ids).toEqual([]);
});

it('reads the internals that a style for listings names', () => {
  const { ids } = readBody(
    tex`\lstinline[style=own]|x|`,
    tex`\usepackage{listings}\lstdefinestyle{own}{basicstyle=\lst@ifdisplaystyle\tiny\fi}`,
  );
  expect(ids).toEqual([]);
});

it('rules only the sides of a frame that are asked for', () => {
  const { nodes } = readBody(
    tex`\begin{mdframed}[hidealllines=true,leftline=true,linewidth=2pt]Mind.\end{mdframed}`,
    tex`\usepackage{mdframed}`,
  );
  expect(nodes('panel')[0].frame?.sides?.map(({ rule }) => rule)).toEqual([0, 0, 0, 2]);
});

it("keeps the space that amsgen's test for a next character meets", () => {
  const { text } = readBody(
    tex`\term{kiln} [sic]`,
    tex`\makeatletter\def\term#1{\new@ifnextchar[{?}{#1}}\makeatother`,
  );
  expect(flat(text)).toBe('kiln [sic]');
});

it("makes an element by doc's own steps, and prints the category that dtxdescribe adds", () => {
  const { nodes, ids } = readBody(
    tex`\DescribeGlaze[matt]{celadon} Green.`,
    tex`\usepackage{doc}\makeatletter\def\DTXD@category{}
    \doc@createdescribe{Glaze}\doc@createenv{TF}{Glaze}{glaze}\makeatother`,
  );
  expect(nodes('description')).toMatchObject([{ kind: 'glaze', name: 'celadon' }]);
  expect([JSON.stringify(nodes('description')).includes('[matt]'), ids]).toEqual([true, []]);
});

it('sets a declared delimiter at its own size', () => {
  const { nodes, ids } = readBody(tex`$\left\Lbag x\right\Rbag$`, tex`\usepackage{stmaryrd}`);
  expect(nodes('inlineMath')[0].value).toMatch(/^\\left\.\\mathopen.*x\\mathclose.*\\right\.$/);
  expect(ids).toContain('look-left-out');
});

it("pairs the brackets in the options of codedescribe's commands", () => {
  const { nodes } = readBody(
    tex`\begin{codestore}[pot]
    \fire
    \end{codestore}
    \tscode[emph=[2]{fire}]{pot}`,
    tex`\usepackage{codedescribe}`,
  );
  expect(nodes('code')[0].value.trim()).toBe(tex`\fire`);
});

it('protects a command in a line for the .aux file, as shipping a page out would', () => {
  const { text, ids } = readBody(
    tex`\kept\makeatletter\write\@auxout{\protect\keep{fired}}`,
    tex`\def\kept{}\def\keep#1{\gdef\kept{#1}}`,
  );
  expect([flat(text), ids]).toEqual(['fired', []]);
});
