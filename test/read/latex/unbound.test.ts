import { expect, test } from 'vitest';
import { readBody, readDocument } from '../../support/latex.ts';

const using = (code, body) => readBody(body, '\\usepackage{own}', { files: { 'own.sty': code } });

test.each([
  ['loops', '\\def\\a{\\a}\\a'],
  ['reaches for the output routine', '\\output={\\shipout\\box255}'],
  ['ends the run', '\\@@end'],
  ['breaks with the syntax changed', '\\catcode`\\e=14 \\@lacking'],
  ['leaves broken code for later', '\\AtBeginDocument{\\@lacking{junk}\\begingroup}'],
  ['leaves a loop for later', '\\def\\a{x\\a}\\AtBeginDocument{\\a}'],
])('a package that %s costs one message', (_, code) => {
  const { text, ids } = using(code, 'the text');
  expect([text, ids]).toEqual(['the text', ['package-failed']]);
});

test.each([
  ['prints for ever', '\\def\\spin{x\\spin}\\def\\own#1{\\spin}'],
  ['grows for ever', '\\def\\spin{\\spin y}\\def\\own#1{\\spin}'],
  ['opens groups for ever', '\\def\\spin{\\bgroup\\bfseries\\spin}\\def\\own#1{\\spin}'],
  ['sets a register that is missing', '\\def\\own#1{\\@lacking=3pt #1}'],
  ['raises an error', '\\def\\own#1{\\PackageError{own}{no}{}#1}'],
  ['ends a group too many', '\\def\\own#1{#1\\egroup}'],
])('a command that %s costs one warning, and keeps its text', (_, code) => {
  const { text, ids } = using(code, 'a \\emph{b \\own{c} d} e \\own{f} g');
  expect([text, ids]).toEqual(['a b c d e f g', ['package-command-failed']]);
});

test("a group that a package's environment leaves open is no error of the document", () => {
  const { text, ids } = using('\\newenvironment{own}{\\bgroup}{}', '\\begin{own}a\n\\end{own} b');
  expect([text, ids]).toEqual(['a b', ['package-command-failed']]);
});

test("the document's own mistakes in an argument are still its own", () => {
  expect(using('\\def\\own#1{#1}', '\\own{\\nonesuch}').ids).toEqual(['unknown-command']);
});

test('a package cannot replace a bound command with internals', () => {
  const { nodes } = using(
    '\\def\\tabular#1{\\halign\\bgroup}\\def\\endtabular{\\egroup}',
    '\\begin{tabular}{l}a\\end{tabular}',
  );
  expect(nodes('table')).toHaveLength(1);
});

test('a preamble that redefines a command with missing internals keeps the usual one', () => {
  const preamble = String.raw`\makeatletter\def\section#1{\@lacking{2pt}{#1}}
    \def\emph#1{\def\@mine{#1}(\@mine)}\makeatother`;
  const { nodes, text, ids } = readBody('\\section*{Head}\\emph{a}', preamble);
  expect(nodes('heading')).toHaveLength(1);
  expect(text).toBe('Head(a)');
  expect(ids).toEqual(['redefinition-ignored']);
});

test.each([
  ['\\chapter{A}', 'report'],
  ['\\mainmatter\\chapter{A}', 'book'],
  ['\\section{A}', 'article'],
])('an unknown class with %s falls back to %s', (body, nearest) => {
  const { messages } = readDocument(`\\documentclass{odd}\\begin{document}${body}\\end{document}`);
  expect(messages.map(({ note }) => note.split('.')[0])).toEqual([`${nearest} is used instead`]);
});

test('a class that builds on no other keeps its own definitions', () => {
  const source = '\\documentclass{own}\\begin{document}\\thesection\\end{document}';
  expect(readDocument(source, { files: { 'own.cls': '\\def\\thesection{S}' } }).text).toBe('S');
});

test('a command that a binding lacks comes from the real file, whatever the document is called', () => {
  const files = { 'xspace.sty': '\\def\\xspace{wrong}\\def\\rare{rare}' };
  const options = { files };
  const { text, ids } = readBody('{\\rare}\\xspace and \\rare', '\\usepackage{xspace}', options);
  expect([text, ids]).toEqual(['rare and rare', []]);
});

test('what a missing package would have loaded is there', () => {
  const { text, ids } = readBody('\\ifthenelse{1<2}{yes}{no}', '\\usepackage{nonesuch}');
  expect([text, ids]).toEqual(['yes', ['unknown-package']]);
});

test("so do the real file's internal macros", () => {
  const files = { 'xspace.sty': '\\def\\xs@outer{\\@nameuse{xs@inner}}\\def\\xs@inner{deep}' };
  const options = { files };
  const { text, ids } = readBody('\\makeatletter\\xs@outer', '\\usepackage{xspace}', options);
  expect([text, ids]).toEqual(['deep', []]);
});

test('a package that the real file of a bound one loads is loaded when it is needed', () => {
  const files = {
    'xspace.sty': '\\RequirePackage{spare}',
    'spare.sty': '\\newcommand\\rare{rare}',
  };
  const { text, ids } = readBody('{\\rare} \\rare', '\\usepackage{xspace}', { files });
  expect([text, ids]).toEqual(['rare rare', []]);
});

test('a package that asks for a library gets its real file, and a document the binding', () => {
  const files = {
    'ltxcmds.sty': '\\def\\ltx@origin{real}',
    'own.sty': '\\RequirePackage{ltxcmds}',
  };
  const body = '\\ifcsname ltx@origin\\endcsname real\\else bound\\fi';
  const loading = (names) => readBody(body, `\\usepackage{${names}}`, { files }).text;
  expect(['ltxcmds', 'own', 'ltxcmds,own'].map(loading)).toEqual(['bound', 'real', 'real']);
});

test("a package may make links through hyperref's internals", () => {
  const code = String.raw`\RequirePackage{hyperref}
    \def\own#1{\hyper@anchorstart{x}\hyper@anchorend\hyper@linkstart{link}{x}#1\hyper@linkend}`;
  const { nodes, text, ids } = using(code, '\\own{in} out');
  expect([nodes('link')[0].children, text, ids]).toMatchObject([[{ value: 'in' }], 'in out', []]);
});

test('what a failed command leaves unbalanced is no error, and a later mistake still is', () => {
  const code = '\\def\\own{\\@lacking\\endgroup}';
  const body = '\\begin{quote}\n\\own\n\\end{quote}\n\n\n\n\\end{center}';
  expect(using(code, body).ids).toEqual([
    'package-command-failed',
    'follows-failure',
    'unopened-environment',
  ]);
});

test("a look into a bound package's real file leaves the counters alone", () => {
  const files = { 'xspace.sty': '\\setcounter{section}{0}\\newcommand\\rare{}' };
  const body = '\\setcounter{section}{4}\\rare\\thesection';
  expect(readBody(body, '\\usepackage{xspace}', { files }).text).toBe('4');
});

test('a command from the real file says so if nothing here reads what it sets', () => {
  const files = {
    'xspace.sty': String.raw`\newcommand\idle[1]{\def\xs@a{#1}}
      \newcommand\busy[1]{\def\xs@b{#1}}\newcommand\shown{\xs@b}`,
  };
  const read = (body) => readBody(body, '\\usepackage{xspace}', { files });
  expect(read('\\idle{a}b').ids).toEqual(['look-left-out']);
  expect(read('\\busy{a}\\shown')).toMatchObject({ text: 'a', ids: [] });
});
