import { describe, expect, test } from 'vitest';
import { VFile } from 'vfile';
import { Refusal } from '../../../src/messages/report.ts';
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
    ['\\footnote{one', 'unclosed-group 3'],
    ['one}', 'extra-group-end 3'],
    ['one\\end{quote}', 'unopened-environment 3'],
    ['one\\input{absent}', 'missing-file 3'],
  ])('%s', (body, message) => {
    const { text, messages, nodes } = readBody(`${body}\n\ntwo words`);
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

test('an unknown command in the preamble leaks no text', () => {
  expect(readBody('a', r`\setup[x]{y=z}`).text).toBe('a');
});

test('a fragment is read as an article', () => {
  expect(readDocument(r`\section{One} two`).text).toBe('Onetwo');
});

describe('a document that would never end is refused', () => {
  test.each(
    [
      r`\def\a{\a}\a`,
      r`\def\a{\a\a}\a`,
      r`\def\a{x\a}\a`,
      r`\def\a{x\par\a}\a`,
      r`\def\a{x}\loop\edef\a{\a\a}\iftrue\repeat`,
      r`\loop\iftrue\repeat`,
      r`\def\a{\mbox{\a}}\a`,
      r`\def\a{\csname\a}\a`,
      r`\def\a{\scantokens{\a}}\a`,
      r`\setbox0\hbox{x}\loop\setbox0\hbox{\copy0\copy0}\iftrue\repeat`,
      r`\input{test}`,
      '{'.repeat(100_000),
    ].map((body) => [body.slice(0, 60), body]),
  )('%s', (_title, body) => {
    const file = new VFile({ path: 'test.tex' });
    expect(() => readBody(body, '', { file })).toThrow(Refusal);
    expect(places(file.messages).at(-1)).toMatch(/^limit-reached [13]$/);
  });
});
