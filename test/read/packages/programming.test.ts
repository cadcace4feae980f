import { expect, test } from 'vitest';
import { readBody } from '../../support/latex.ts';
import { testTranscripts } from '../../support/transcripts.ts';

testTranscripts(new URL('fixtures/programming.txt', import.meta.url));

const withPackage = (code, options, body) =>
  readBody(body, `\\usepackage[${options}]{own}`, { files: { 'own.sty': code } });

test('kvoptions sets what a package is given', () => {
  const code = String.raw`\RequirePackage{kvoptions}\SetupKeyvalOptions{prefix=o@}
    \DeclareStringOption[red]{ink}\DeclareStringOption[a4]{paper}\DeclareBoolOption[true]{loud}
    \DeclareComplementaryOption{quiet}{loud}\DeclareDefaultOption{\edef\rest{\CurrentOption}}
    \ProcessKeyvalOptions*\def\show{\o@ink\ \o@paper\ \ifo@loud loud\else quiet\fi\ \rest}`;
  const { text, ids } = withPackage(code, 'ink=blue,quiet,odd', '\\show');
  expect([text, ids]).toEqual(['blue a4 quiet odd', []]);
});

test.each([
  String.raw`\DeclareKeys{ink.store=\ink}\ProcessKeyOptions`,
  String.raw`\RequirePackage{xkeyval}\DeclareOptionX{ink}{\def\ink{#1}}\ProcessOptionsX`,
  String.raw`\RequirePackage{pgfopts}\pgfkeys{/own/ink/.store in=\ink}\ProcessPgfOptions*`,
])('options are keys in %s', (code) => {
  const { text, ids } = withPackage(code, 'ink=blue', '\\ink');
  expect([text, ids]).toEqual(['blue', []]);
});

test('hooks run around a package', () => {
  const preamble = String.raw`\def\log{}\AddToHook{package/own/before}{\edef\log{\log a}}
    \AddToHook{file/own.sty/after}{\edef\log{\log c}}\usepackage{own}`;
  const files = { 'own.sty': '\\edef\\log{\\log b}' };
  expect(readBody('\\log', preamble, { files }).text).toBe('abc');
});

test('xspace adds a space before a word, but not before punctuation', () => {
  const preamble = '\\usepackage{xspace}\\newcommand\\X{X\\xspace}';
  expect(readBody('\\X is \\X, (\\X) \\X\\X. \\emph{\\X}!', preamble).text).toBe(
    'X is X, (X) X X. X!',
  );
});

test('patching a bound command does no harm', () => {
  const preamble = String.raw`\usepackage{etoolbox}\makeatletter
    \patchcmd\section{\bfseries}{\itshape}{}{\fail}\apptocmd\textbf{#1}{}{\fail}
    \pretocmd\emph{\@lacking}{}{\fail}\apptocmd\ldots{!}{}{\fail}\apptocmd\textit{?}{}{\fail}\patchcmd\@makechapterhead{a}{b}{}{\fail}`;
  const { nodes, text, ids } = readBody(
    '\\section*{Head}\\textbf{a} \\emph{b} \\textit{c}\\ldots',
    preamble,
  );
  expect(nodes('heading')).toHaveLength(1);
  expect(text).toBe('Heada b c…!');
  expect([...new Set(ids)]).toEqual(['patch-ignored']);
});

test('an expression without a value is reported', () => {
  expect(readBody('\\fpeval{1/0} \\fpeval{1+}').ids).toEqual(['bad-expression', 'bad-expression']);
});
