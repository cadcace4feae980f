import { describe, expect, test } from 'vitest';
import { VFile } from 'vfile';
import { Refusal } from '../../../src/messages/report.ts';
import { plainText } from '../../../src/tree/plain-text.ts';
import { readBody, readDocument } from '../../support/latex.ts';

const r = String.raw;
const places = (messages) => messages.map((message) => `${message.ruleId} ${message.line}`);

describe('what is left open is reported where it opened, and the rest appears', () => {
  test.each([
    ['{\\bf one', 'unclosed-group 3'],
    ['\\textbf{one', 'unclosed-argument 3'],
    ['\\begin{itemize}\\item one', 'unclosed-environment 3'],
    ['\\begin{center}\n\\begin{quote}one\\end{center}', 'unclosed-environment 4'],
    ['\\begin{tabular}{l}one', 'unclosed-environment 3'],
    ['$one', 'unclosed-formula 3'],
    ['\\[one', 'unclosed-formula 3'],
    ['\\begin{equation}one', 'unclosed-formula 3'],
    ['\\verb|one', 'unclosed-verb 3'],
    ['\\begin{verbatim}\none', 'unclosed-verbatim 3'],
    ['one\\footnote{a', 'unclosed-group 3'],
    ['\\begingroup one', 'group-left-open 3'],
    ['one\\\\\n\\begin{center}', 'unclosed-environment 4'],
    ['\\iffalse one', 'unclosed-conditional 3'],
    ['\\url|one', 'unclosed-verb 3'],
    ['one\\csname a', 'unclosed-argument 3'],
    ['one\\def\\a b', 'unclosed-argument 3'],
    ['one\\sbox0{a', 'unclosed-group 3'],
    ['one\\begin{lrbox}{0}a', 'unclosed-environment 3'],
    ['one\\begin{filecontents}{a}\nb', 'unclosed-verbatim 3'],
    ['one}', 'extra-group-end 3'],
    ['one\\end{quote}', 'unopened-environment 3'],
    ['one\\input{absent}', 'missing-file 3'],
  ])('%s', (body, message) => {
    const { text, messages, nodes } = readBody(`${body}\n\ntwo words`, r`\usepackage{url}`);
    expect(places(messages)[0]).toBe(message);
    expect(text).toMatch(/one.*two words/);
    expect(nodes('math').some((node) => node.value.includes('two'))).toBe(false);
  });
});

test('an unknown command is reported once, at its own line, and keeps its arguments', () => {
  const { text, messages } = readBody('\\textbf{a \\wobble{b}\nc} \\wobble{d}');
  expect(text).toBe('a b c d');
  expect(messages.map((m) => [m.ruleId, m.line, m.column, m.count])).toEqual([
    ['unknown-command', 3, 11, 2],
  ]);
});

test('a misspelt name gets a suggestion', () => {
  const { messages } = readBody(r`\textfb{a}\begin{centre}b\end{centre}`);
  expect(messages.map((m) => m.note)).toEqual([r`Did you mean \textbf?`, 'Did you mean center?']);
});

test('the text that an unknown conditional skips is spoken of', () => {
  const { text, ids } = readBody(r`\ifwobble one\else two\fi`);
  expect([text, ids]).toEqual(['two', ['unknown-command', 'assumed-false']]);
});

test('a command is suggested before a register', () => {
  expect(readBody(r`\itme a`).messages[0].note).toBe(r`Did you mean \item?`);
});

test('an unknown command in the preamble leaks no text', () => {
  expect(readBody('a', r`\setup[x]{y=z}`).text).toBe('a');
});

test.each([
  [r`\textbf{one $5}`, 'unclosed-formula 3'],
  ['\\emph{one $5\n\\relax\n}', 'unclosed-formula 3'],
  [r`\section{one $5}`, 'unclosed-formula 3'],
  [r`\begin{quote}one $5\end{quote}`, 'unclosed-formula 3'],
  [r`\begin{itemize}\item one $5 \item\end{itemize}`, 'unclosed-formula 3'],
  [r`\begin{tabular}{ll}one $5 &\end{tabular}`, 'unclosed-formula 3'],
  [r`\begin{quote}\textbf{one 5\end{quote}`, 'unclosed-argument 3'],
])('%s is one error, and ends with what encloses it', (body, message) => {
  const { tree, messages } = readBody(`${body}\n\ntwo`);
  expect(places(messages)).toEqual([message]);
  expect(plainText(tree.children[0])).toMatch(/one 5/);
  expect(tree.children.at(-1).children).toMatchObject([{ type: 'text', value: 'two' }]);
});

describe('after something left open', () => {
  test('verbatim text and line numbers are right', () => {
    const { nodes, messages } = readBody('\\textbf{one\n\n\\verb|a%  b|\n\\wobble');
    expect(nodes('inlineCode')[0].value).toBe('a%  b');
    expect(places(messages)).toEqual(['unclosed-argument 3', 'unknown-command 6']);
  });

  test.each([r`\mbox{`, r`\footnote{`, r`\begin{tabular}{l}`, '\\begin{verbatim}\n'])(
    'the next paragraph stands outside %s',
    (opening) => {
      const { tree, messages } = readBody(`\\wobble ${opening}one\n\ntwo`);
      const texts = tree.children.filter((node) => node.type === 'paragraph').map(plainText);
      expect(texts).toContain('two');
      expect(messages.map((message) => message.count)).toEqual([1, 1]);
    },
  );

  test('in the preamble, the document still begins', () => {
    expect(readBody('one', r`\newcommand\a{b`).text).toBe('one');
  });

  test('a name ends at the first space', () => {
    const source = '\\documentclass{report\n\\begin{document\n\\label{a one\\end{document}';
    const { text, ids } = readDocument(source);
    expect([text, new Set(ids)]).toEqual(['one', new Set(['unclosed-argument'])]);
  });

  test('an option does not take a bracket from a later section', () => {
    const { text, messages } = readBody('\\section[a\n\none\n\\section{B} two [3]');
    expect([text, places(messages)]).toEqual(['one Btwo [3]', ['unclosed-argument 3']]);
  });

  test('an unknown conditional loses no text', () => {
    expect(readBody(r`\ifwobble one`).text).toBe('one');
  });

  test('a conditional in an included file ends there', () => {
    const files = { 'part.tex': 'one\n\\iffalse two\n' };
    const { text, messages } = readBody(r`\iftrue\input{part}three\fi`, '', { files });
    expect(text).toBe('one two three');
    expect(messages.map((m) => [m.ruleId, m.file, m.line])).toEqual([
      ['unclosed-conditional', 'part.tex', 2],
    ]);
  });

  test('a driver whose \\iffalse has no \\fi is run once', () => {
    const driver = r`\documentclass{ltxdoc}\begin{document}\DocInput{a.dtx}\end{document}`;
    const { text, ids } = readDocument(`% \\iffalse\n${driver}\n% Words.\n`, { path: 'a.dtx' });
    expect([text, ids[0]]).toEqual(['Words.', 'unclosed-conditional']);
  });
});

test('a note in a formula is kept', () => {
  expect(readBody(r`$x\text{a\footnote{b}}$`).nodes('footnoteReference')).toHaveLength(1);
  expect(readBody(r`\[x\marginpar{aside}\]`).nodes('marginNote')).toHaveLength(1);
});

describe('a fragment is read with a warning', () => {
  test('as an article', () => {
    const { text, ids } = readDocument(r`\section{One} two`);
    expect([text, ids]).toEqual(['Onetwo', ['fragment']]);
  });

  test('with the packages that it uses', () => {
    const { nodes, ids } = readDocument(r`\begin{manpage}{a}{b}{c}\subtitle{Name} d\end{manpage}`);
    expect([nodes('manpage').length, ids]).toEqual([1, ['fragment']]);
  });

  test('as a manual page named for its file, if it has the sections of one', () => {
    const { nodes, ids } = readDocument(r`\subtitle{Use}\function{int leap(int far)} Jumps.`);
    const [page] = nodes('manpage');
    expect([page.module, nodes('signature').length, ids]).toEqual(['test', 1, ['fragment']]);
  });

  test('as a listing, if lgrind made it to be included', () => {
    const { nodes, ids } = readDocument(`${r`\L{\LB{\K{int}_\V{a};}}`}\n`);
    expect([nodes('codeLine').map((line) => line.value), ids]).toEqual([['int a;'], ['fragment']]);
  });

  test('but not a file that inputs a whole document', () => {
    const files = { 'all.tex': r`\documentclass{article}\begin{document}\a\end{document}` };
    const { text, ids } = readDocument(r`\def\a{one}\input{all}`, { files });
    expect([text, ids]).toEqual(['one', []]);
  });
});

test('a runaway is named with the command that set it off', () => {
  const [{ reason }] = readBody(r`\def\a{{\a}}\def\b{\a}\b`).messages;
  expect(reason).toBe(r`groups nest too deeply, in \a (from \b); the command is left out`);
});

test.each([
  ['braces that only open', '{'.repeat(100_000)],
  ['one runaway after another', r`\def\a{{\a}}\a\a\a\a`],
])('a document with %s is refused', (_title, body) => {
  const file = new VFile({ path: 'test.tex' });
  expect(() => readBody(body, '', { file })).toThrow(Refusal);
  expect(places(file.messages).at(-1)).toBe('limit-reached 3');
});

describe('a command that would never end is left out', () => {
  test.each(
    [
      r`\def\a{\a}\a`,
      r`\def\a{\a\a}\a`,
      r`\def\a{x\a}\a`,
      r`\def\a{x\par\a}\a`,
      r`\def\a{x}\loop\edef\a{\a\a}\iftrue\repeat`,
      r`\loop\iftrue\repeat`,
      r`\def\a{\mbox{\a}}\a`,
      r`\def\a{{\a}}\newenvironment{e}{\a}{}\begin{e}\end{e}`,
      r`\def\a{\csname\a}\a`,
      r`\def\a{\scantokens{\a}}\a`,
      r`\setbox0\hbox{x}\loop\setbox0\hbox{\copy0\copy0}\iftrue\repeat`,
      r`\loop\IfFileExists{absent}{}{}\iftrue\repeat`,
    ].map((body) => [body.slice(0, 60), body]),
  )('%s', (_title, body) => {
    const { text, messages } = readBody(`Before ${body} after`);
    expect([text, places(messages)]).toEqual(['Before after', ['limit-reached 3']]);
  });

  test('also at the start of a cell', () => {
    const { text, ids } = readBody(r`\def\a{\a}\begin{tabular}{ll}one&\a\\two\end{tabular}`);
    expect([text.trim().split(/\s+/), ids]).toEqual([['one', 'two'], ['limit-reached']]);
  });

  test('and so is a file that inputs itself', () => {
    expect(readBody(r`\input{a}`, '', { files: { 'a.tex': r`\input{a}` } }).ids).toEqual([
      'limit-reached',
    ]);
  });
});
