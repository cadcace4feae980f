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

test('a runaway in an included file costs only its command', () => {
  const files = { 'a.tex': 'one \\def\\spin{x{\\spin}}\\textbf{\\spin\n\n}two' };
  const { text, messages } = readBody('Before \\input{a}after', '', { files });
  expect(text).toMatch(/^Before one\s*two after$/);
  expect(messages).toMatchObject([
    { fatal: true, file: 'a.tex', line: 1, reason: expect.stringContaining('the 3 lines') },
  ]);
});

test("text that a package's runaway has taken in is an error", () => {
  const files = { 'own.sty': '\\def\\each#1{\\@each}\\def\\@each#1{{\\@each{}}}' };
  const body = `\\each{a}{${'many words\n'.repeat(9)}} after`;
  expect(readBody(body, '\\usepackage{own}', { files }).messages).toMatchObject([
    { fatal: true, line: 3, reason: expect.stringContaining('the 10 lines') },
  ]);
});

test('a missing file is an error also after a command of a missing package', () => {
  const { ids } = readBody('\\nonesuch\n\\input{absent}', '\\usepackage{absent}');
  expect(ids).toEqual(['unknown-package', 'missing-file']);
});

test('all kinds of unknown names are gathered under a missing package', async () => {
  const body = '\\textcolor{moss}{a} \\stepcounter{rings} $\\treesum$';
  const source = article(body, '\\usepackage{absent-trees,xcolor}');
  const { messages } = await convert(source, { from: 'latex' });
  expect(messages).toMatchObject([
    { note: expect.stringMatching(/the colour moss .* the counter rings .* \\treesum /) },
  ]);
});

test("an included file's messages come where it is included", async () => {
  const part = '\\begin{filecontents}{part.tex}\n\n\n\n\n\n\n\n\n\\zzb\n\\end{filecontents}';
  const value = article('Text \\zza\n\\input{part}\n\\zzc', part);
  const { messages } = await convert({ path: 'a.tex', value }, { to: [] });
  expect(messages.map(({ subject }) => subject)).toEqual(['\\zza', '\\zzb', '\\zzc']);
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
