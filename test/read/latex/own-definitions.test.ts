// What documents and their packages build for themselves out of LaTeX's parts.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { plainText } from '../../../src/tree/plain-text.ts';
import { readResolved } from '../packages/literate/source.ts';
import { tex, typeset } from '../packages/typeset.ts';

const trail = readFileSync(new URL('../packages/fixtures/trail.sty', import.meta.url), 'utf8');

test('a package that keeps stacks in macros runs', async () => {
  const body = tex`\NewTrail{t}{home}\Enter{t}{hill}{\Enter{t}{\Here{t}top}}\Here{t},
    \Leave{t}\Here{t}, \Leave{t}\Leave{t}\Here{t}`;
  const { text, ids } = await typeset('trail', body, { files: { 'trail.sty': trail } });
  expect([text, ids]).toEqual(['hilltop, hill, home', []]);
});

test('such a package can read files from nested folders', async () => {
  const files = {
    'trail.sty': trail,
    './a/one.tex': tex`in \Here{folder} \Visit{b}{two}back in \Here{folder}`,
    './a/b/two.tex': tex`in \Here{folder}`,
  };
  const { text, ids } = await typeset('trail', tex`\Visit{a}{one}`, { files });
  expect([text, ids]).toEqual(['in ./a in ./a/b back in ./a', []]);
});

test('a \\label that writes to the .aux file itself still labels', async () => {
  const preamble = tex`\makeatletter\renewcommand\label[2][\@currentlabel]{\protected@write\@auxout{}
    {\string\newlabel{#2}{{#1}{\thepage}}}}\makeatother`;
  const body = tex`\section{Oars}\label{a}\label[ninth]{b}See \ref{a}, \ref{b}.`;
  const { texts, ids } = await typeset('color', body, { preamble });
  expect([texts('reference'), ids]).toEqual([['1', 'ninth'], []]);
});

test('a running head may be defined without a page style', async () => {
  const body = tex`\makeatletter\def\@oddhead{\hfil Logbook}\section{A}\section{B}`;
  const { nodes } = await typeset('color', body);
  expect(nodes('pageStyle').map(({ odd }) => plainText(odd.head.right))).toEqual(['Logbook']);
});

test.each([
  ['theorem', tex`\theoremstyle{change}`, '1 Rule Row.'],
  ['amsthm', tex`\swapnumbers`, '1 Rule. Row.'],
])('%s can put the number of a theorem first', async (name, setting, expected) => {
  const preamble = tex`${setting}\newtheorem{law}{Rule}`;
  expect((await typeset(name, tex`\begin{law}Row.\end{law}`, { preamble })).text).toBe(expected);
});

test('columns keep their rule, and start flush after their heading', async () => {
  const body = tex`\columnseprule1pt \begin{multicols}{2}[\section{A}]one\end{multicols}\par two`;
  const { nodes } = await typeset('multicol', body);
  expect(nodes('columns')[0].rule).toBe(1);
  expect(nodes('paragraph').map(({ indent }) => indent)).toEqual([undefined, 15]);
});

test('a brace of bigdelim spans its rows', async () => {
  const body = tex`\begin{tabular}{ll}\ldelim\{{2}{*}[crew]&a\\&b\end{tabular}`;
  const { nodes, ids } = await typeset('bigdelim', body);
  expect([nodes('tableCell')[0].rowSpan, ids]).toEqual([2, []]);
  expect(nodes('inlineMath')[0].value).toMatch(/crew.*\\left *\\\{/);
});

test('a fancy head keeps its lines, and follows the counters that it shows', async () => {
  const preamble = tex`\pagestyle{fancy}\fancyhf{}\lhead{Leg\\\thesection}`;
  const { nodes } = await typeset('fancyhdr', tex`\section{A}\section{B}`, { preamble });
  const { left } = nodes('pageStyle').at(-1).odd.head;
  expect(left.map((node) => node.value ?? node.type)).toEqual(['Leg', 'break', '2']);
});

test('a second author may share the mark of the first', async () => {
  const body = tex`\title{T}\author{Ann \thanks{Pilot.}, Bo\footnotemark[\thefootnote]}\maketitle`;
  const { nodes, texts } = await typeset('color', body);
  expect(nodes('footnoteReference').map(({ identifier }) => identifier)).toEqual(['1', '1']);
  expect(texts('titlePart')[1]).toBe('Ann, Bo');
});

test('brackets by name can be delimiters', async () => {
  const { nodes } = await typeset('color', tex`$\left\lbrack x\right\rbrack$`);
  expect(nodes('inlineMath')[0].value.replaceAll(' ', '')).toBe(tex`\left[x\right]`);
});

test('reading the .ind file prints the index, even without makeidx', async () => {
  const body = tex`Oar\index{oar}\input{test.ind}`;
  const { texts } = await typeset('color', body, { preamble: tex`\makeindex` });
  expect([texts('heading'), texts('indexEntry')]).toEqual([['Index'], ['oar']]);
});

test('the index of a book in two columns has its heading', async () => {
  const { nodes, text } = await readResolved(
    tex`\documentclass[twocolumn]{book}\usepackage{makeidx}\makeindex
      \begin{document}\chapter{A}Oar\index{oar}\printindex\end{document}`,
    { path: 'test.tex' },
  );
  expect([nodes('heading').length, text]).toEqual([2, expect.stringMatching(/Index.*oar/)]);
});

const OWN_CHAPTER = tex`\def\chapter{\newpage\secdef\@chapter\@schapter}`;

test.each([
  ['the usual forms', ''],
  [
    'its own forms',
    tex`\def\@chapter[#1]#2{\refstepcounter{chapter}\addcontentsline{toc}{chapter}{#1}\@makechapterhead{#2}}
      \def\@schapter#1{\@makeschapterhead{#1}}\def\@makechapterhead#1{{\Huge#1\par}}\let\@makeschapterhead\@makechapterhead`,
  ],
  ['forms that set the title themselves', tex`\def\@chapter[#1]#2{{\Huge#2\par}}`],
])('a \\chapter built on \\secdef and %s makes headings', async (_, forms) => {
  const { nodes, ids, text } = await readResolved(
    tex`\documentclass{report}\makeatletter${OWN_CHAPTER}${forms}\makeatother\begin{document}
      \chapter*{Before}\chapter{Oars}\chapter[Short]{Sails}\label{s}See \ref{s}.\end{document}`,
    { path: 'test.tex' },
  );
  expect(nodes('heading').map((node) => [node.number, plainText(node.children)])).toEqual([
    [undefined, 'Before'],
    ['1', 'Oars'],
    ['2', 'Sails'],
  ]);
  expect(nodes('contentsMark').map(({ title }) => plainText(title))).toEqual(['Oars', 'Short']);
  expect([ids, text.endsWith('See 2.')]).toEqual([[], true]);
});

test("a report's abstract has a page of its own", async () => {
  const { tree } = await readResolved(
    tex`\documentclass{report}\begin{document}a\begin{abstract}b\end{abstract}c\end{document}`,
    { path: 'test.tex' },
  );
  const kept = tree.children.filter(({ type }) => /paragraph|group|pageBreak/.test(type));
  expect(kept.map(({ type }) => type).join(' ')).toMatch(
    /^paragraph pageBreak group pageBreak paragraph/,
  );
});

test("a reference in a long table's foot is resolved", async () => {
  const { nodes } = await readResolved(
    tex`\documentclass{article}\usepackage{longtable}\begin{document}\section{s}\label{s}
      \begin{longtable}{l}see \ref{s}\\\endfoot\endlastfoot a\\\end{longtable}\end{document}`,
    { path: 'test.tex' },
  );
  expect(plainText(nodes('table')[0].continuedFoot[0].children[0])).toBe('see 1');
});
