// Whether all of a document is read, and what the user is told when it is not.
import { expect, test } from 'vitest';
import { convert } from '../../../src/index.ts';
import { article } from '../../support/cli.ts';
import { readBody, readDocument } from '../../support/latex.ts';

const PARTS = {
  'a.tex': article('Alder', '\\usepackage{absent}') + 'after',
  'b.tex': article('Birch'),
};

test.each([
  ['docmute', 'input'],
  ['subfiles', 'subfile'],
  ['standalone', 'includestandalone'],
])('with %s, complete documents are included one after another', (name, command) => {
  const body = `\\${command}{a} \\${command}{b} Cedar`;
  const { text, ids } = readBody(body, `\\usepackage{${name}}`, { files: PARTS });
  expect([text, ids]).toEqual(['Alder Birch Cedar', []]);
});

test('with no such package they are too, with a warning', () => {
  const { text, ids } = readBody('\\input{b} Cedar', '', { files: PARTS });
  expect([text, ids]).toEqual(['Birch Cedar', ['second-class']]);
});

test("a subfile by itself has its main document's preamble", () => {
  const files = { 'main.tex': article('Main', '\\usepackage{subfiles}\\def\\tree{Elm}') };
  const source = '\\documentclass[main]{subfiles}\\begin{document}\\tree\\end{document}';
  const { text, ids } = readDocument(source, { files });
  expect([text, ids]).toEqual(['Elm', []]);
});

test('sources that a loop inputs are all read', () => {
  const files = { 'a.dtx': '% Alder\n', 'b.dtx': '% Birch\n' };
  const body = '\\makeatletter\\@for\\part:=a,b\\do{\\DocInput{\\part.dtx}}';
  expect(readBody(body, '\\usepackage{doc}', { files }).text).toBe('Alder Birch');
});

test('an end in an included file is an error that says how much is left out', () => {
  const { messages } = readBody('\\input{a}\n\\section{More}\nText', '', {
    files: { 'a.tex': 'A\\end{document}' },
  });
  expect(messages).toMatchObject([
    { fatal: true, line: 3, reason: expect.stringContaining('next 2 lines') },
  ]);
});

test('an end that something takes in is an error', () => {
  expect(readBody('Text \\def\\all#1\\relax{}\\endinput').ids).toEqual(['end-not-reached']);
});

test("a file that a package's command cannot read is an error", () => {
  const files = { 'own.sty': '\\def\\part#1{\\input{#1}}' };
  expect(readBody('A \\part{absent}', '\\usepackage{own}', { files }).ids).toEqual([
    'missing-file',
  ]);
});

test('a runaway in an included file costs that file', () => {
  const files = { 'a.tex': 'lost {\\bfseries\\def\\spin{\\spin}\\spin' };
  const { text, messages } = readBody('Before\n\n\\input{a}\n\nafter', '', { files });
  expect(text).toMatch(/^Before\s*after$/);
  expect(messages).toMatchObject([
    { ruleId: 'file-given-up', fatal: true, file: 'a.tex', line: 1 },
  ]);
});

test('hooks know the file that is being read', () => {
  const preamble =
    '\\AtBeginDocument{\\AddToHook{file/before}{(\\CurrentFile}\\AddToHook{file/after}{\\CurrentFile)}}';
  expect(readBody('\\input{a}', preamble, { files: { 'a.tex': ' x' } }).text).toBe(
    '(a.texx a.tex)',
  );
});

test('messages come in the order of the source', async () => {
  const { messages } = await convert(article('\\ref{absent}\n\\nonesuch'), { from: 'latex' });
  expect(messages.map(({ line }) => line)).toEqual([3, 4]);
});

test('a collection may define the document environment again for its parts', () => {
  const files = { 'a.tex': '\\begin{document}\\def\\tree{Alder}\\tree\\end{document}' };
  const body = '\\def\\tree{Elm}{\\renewenvironment{document}{(}{)}\\input{a}\\tree}';
  expect(readBody(body, '', { files })).toMatchObject({ text: '(Alder) Elm', ids: [] });
});
