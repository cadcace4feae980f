import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { VFile } from 'vfile';
import { expect, test } from 'vitest';
import { convert } from '../../../src/api/convert.ts';
import { readInput } from '../../../src/read/input/index.ts';
import { plainText } from '../../../src/tree/plain-text.ts';
import { article } from '../../support/cli.ts';
import { sharedDocuments, testWithShared } from '../../support/programs.ts';

const CLEAN = article('First.\n\n  Second. % aside');
const LINES = CLEAN.trimEnd().split('\n');
const HEADERS = 'From: A <a@example.org>\nSubject: the manual,\n  at last\n\n';
const COMMENTED = LINES.map((line) => (line ? `% ${line}\n` : '%\n')).join('');

function read(value, path = 'a.tex') {
  const file = new VFile({ path, value: Buffer.from(value) });
  const { text } = readInput(file);
  return [text, ...file.messages.map(({ ruleId }) => ruleId)];
}

async function said(value, path = 'a.tex') {
  const { ok, outputs, messages, tree } = await convert({ path, value }, { to: 'json' });
  const ids = messages.map(({ ruleId }) => ruleId);
  return { ok, written: outputs.length > 0, ids, text: tree && plainText(tree) };
}

test('mail headers and a covering note become blank lines, so line numbers hold', () => {
  const mail = `${HEADERS}Here it is.\n--- cut here ---\n${CLEAN}`;
  expect(read(mail)).toEqual(['\n'.repeat(6) + CLEAN, 'mail-headers']);
  expect(read(`${HEADERS}# Title\n`, 'a.md')).toEqual(['\n\n\n\n# Title\n', 'mail-headers']);
  expect(read(`${HEADERS}int x;\n`, 'a.c')).toEqual(['int x;\n', 'mail-headers']);
});

test.each([
  ['quoted-printable', '\\documentclass{article}\ncaf=E9 =3D cof=\nfee\n'],
  ['base64', Buffer.from('\\documentclass{article}\ncafé = coffee\n', 'latin1').toString('base64')],
])('a message sent as %s is decoded', (transfer, body) => {
  const mime = `Content-Type: text/plain; charset=ISO-8859-1\nContent-Transfer-Encoding: ${transfer}\n`;
  const [text, ...ids] = read(mime + HEADERS + body);
  expect([text.trim(), ids]).toEqual(['\\documentclass{article}\ncafé = coffee', ['mail-headers']]);
});

test.each([
  ['a.md', 'Title: Notes\nDate: today\n\nWords.\n'],
  ['a.md', '1. one\n2. two\n3. three\n'],
  ['a.bas', '1 PRINT\n2 PRINT\n3 END\n'],
  ['a.tex', CLEAN],
  ['a.tex', '\\documentclass{article}\\begin{document}50\\% off\\end{document}'],
  ['a.dtx', '% \\documentclass{article}\n% is how a document starts.\n'],
  ['a.dtx', '%<*a>\nx\n%</a>\n%<*b>\ny\n%</b>\n'],
])('%s with %j is left alone', (path, text) => expect(read(text, path)).toEqual([text]));

test('a commented-out document loses one layer of marks, but its banners stay comments', () => {
  const [before, after] = ['% A sample follows.\n', '%=== end ===\n'];
  expect(read(before + COMMENTED + after)).toEqual([before + CLEAN + after, 'commented-out']);
});

test('pasted line numbers are skipped, above the text or beside it', () => {
  const column = LINES.map((_, i) => `${i + 1}\n`).join('');
  expect(read(`${column}|\n${COMMENTED}|`)).toEqual([
    '\n'.repeat(LINES.length + 1) + CLEAN,
    'pasted-line-numbers',
    'commented-out',
  ]);
  const margin = LINES.map((line, i) => `${String(i + 1).padStart(6)}\t${line}\n`).join('');
  expect(read(margin)).toEqual([CLEAN, 'pasted-line-numbers']);
});

test('a comment in a document joined into one line does not swallow the rest', async () => {
  const line = `% notes.tex ${article('One % aside\ntwo \\verb|5%| three', ' % the class')}`;
  expect(await said(line.replaceAll('\n', ' '))).toMatchObject({
    ok: true,
    ids: ['joined-lines'],
    text: 'One aside two 5% three',
  });
});

test.each([
  ['a.tex', COMMENTED],
  ['a.dtx', '% \\iffalse\n%<*driver>\n\\documentclass{ltxdoc}\n% \\fi\n'],
])('%s that is comments joined into one line is refused', async (path, text) => {
  const result = await said(text.replaceAll('\n', ' '), path);
  expect(result).toMatchObject({ ok: false, written: false, ids: ['joined-comments'] });
});

test('guards that were stripped as tags are named as the cause', () => {
  expect(read('%<*a>\nx\n%\n%<*b>\ny\n%\n', 'a.dtx').slice(1)).toEqual(['guards-stripped']);
});

test.each([
  ['a.tex', '% only\n% comments\n'],
  ['a.tex', article('')],
  ['a.tex', '\\def\\a{b}\n'],
  ['a.md', '<!-- nothing -->\n'],
])('%s with %j is no empty page', async (path, text) => {
  const { ok, written, ids } = await said(text, path);
  expect([ok, written, ids.at(-1)]).toEqual([false, false, 'nothing-to-typeset']);
});

testWithShared('the damaged copies of a sample say what the clean one says', async () => {
  const load = (name) => said(readFileSync(join(sharedDocuments, name)));
  const { text } = await load('sample.tex');
  for (const name of ['commented-out', 'with-line-numbers']) {
    expect(await load(`damaged/sample-${name}.tex`)).toMatchObject({ ok: true, text });
  }
});

test('the no-break spaces of a web page do not hide the end of code', () => {
  const source = '%    \\begin{macrocode}\n  \\relax\n%    \\end{macrocode}\n';
  expect(read(source.replaceAll('  ', '\u00a0 '), 'a.dtx')).toEqual([source, 'no-break-spaces']);
});

test.each(['\\phantom{a}', '\\rule{0pt}{1pt}'])('%s alone is an empty page', async (body) => {
  expect(await said(article(body))).toMatchObject({ written: false, ids: ['nothing-to-typeset'] });
});

test('an unclosed formula in Markdown is reported, and what follows it is shown', async () => {
  const { ids, text } = await said('# One\n\n$$\nx\n\ntwo words', 'a.md');
  expect([ids, text.endsWith('two words')]).toEqual([['markdown-unclosed'], true]);
});

test('a document that holds only a runaway gets that one error', async () => {
  const result = await said(article('\\def\\a{\\a\\a}\\a'));
  expect(result).toMatchObject({ written: false, ids: ['limit-reached'] });
});
