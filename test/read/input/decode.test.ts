import fc from 'fast-check';
import iconv from 'iconv-lite';
import { VFile } from 'vfile';
import { describe, expect, test } from 'vitest';
import { Refusal } from '../../../src/messages/report.ts';
import { readInput } from '../../../src/read/input/index.ts';
import { kindOf } from '../../../src/read/input/kind.ts';

const TEXT = 'Un café très chaud,\nfür die Bären.\n';

function read(value, choices = {}, path = 'a.tex') {
  const file = new VFile({ path, value });
  let text;
  try {
    text = readInput(file, choices).text;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
  return { text, ids: file.messages.map(({ ruleId }) => ruleId), messages: file.messages };
}

describe('an ordinary file gives the clean text, and no message', () => {
  test.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
    ['UTF-16LE', iconv.encode(TEXT, 'utf16le', { addBOM: true })],
    ['UTF-16BE', iconv.encode(TEXT, 'utf16be', { addBOM: true })],
    ['UTF-16LE with no mark', iconv.encode(TEXT, 'utf16le')],
    ['UTF-16BE with no mark', iconv.encode(TEXT, 'utf16be')],
    ['UTF-32', iconv.encode(TEXT, 'utf32le', { addBOM: true })],
    ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
    ['CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
    ['mixed line ends', Buffer.from(TEXT.replace('\n', '\r\n').replace(/\n$/, '\r'))],
    ['a final Ctrl-Z', Buffer.from(`${TEXT}\x1a`)],
    ['Ctrl-Z and padding', Buffer.from(`${TEXT}\x1a${'\0'.repeat(90)}`)],
    ['decomposed accents', Buffer.from(TEXT.normalize('NFD'))],
    ['a string with a mark and CRLF', `\ufeff${TEXT.replaceAll('\n', '\r\n')}`],
  ])('%s', (_, bytes) => expect(read(bytes)).toMatchObject({ text: TEXT, ids: [] }));

  test.each([
    ['latin1', 'latin1'],
    ['ansinew', 'cp1252'],
    ['applemac', 'macroman'],
    ['cp437', 'cp437'],
    ['cp850', 'cp850'],
    ['latin9', 'iso885915'],
  ])('%s, declared to inputenc or chosen', (name, encoding) => {
    const source = `%\\usepackage[koi8-r]{inputenc}\n\\usepackage[${name}]{inputenc}\n${TEXT}`;
    expect(read(iconv.encode(source, encoding))).toMatchObject({ text: source, ids: [] });
    const chosen = read(iconv.encode(TEXT, encoding), { encoding: name });
    expect(chosen).toMatchObject({ text: TEXT, ids: [] });
  });

  test('UTF-8 that still declares its old encoding', () => {
    const source = `\\usepackage[latin1]{inputenc}\n${TEXT}`;
    expect(read(Buffer.from(source))).toMatchObject({ text: source, ids: [] });
  });
});

test.each(['windows-1252', 'macroman', 'cp437'])('a guess at %s says so, and where', (encoding) => {
  const { text, ids, messages } = read(iconv.encode(`One.\n${TEXT}`, encoding));
  expect(text).toBe(`One.\n${TEXT}`);
  expect(ids).toEqual(['encoding-guessed']);
  expect(messages[0]).toMatchObject({ line: 2, column: 7, excerpt: 'Un café très chaud,' });
  expect(messages[0].reason).toContain(encoding);
});

test("Windows' quotes and dashes are not taken for another code page's letters", () => {
  const text = '“Don’t” – she said…\n';
  expect(read(iconv.encode(text, 'cp1252')).text).toBe(text);
});

test('a stray byte does not spoil the UTF-8 around it', () => {
  const bytes = Buffer.concat([Buffer.from(TEXT), Buffer.from('naïve\n', 'latin1')]);
  expect(read(bytes)).toMatchObject({ text: `${TEXT}naïve\n`, ids: ['encoding-guessed'] });
});

test('a chosen encoding that does not fit is reported', () => {
  expect(read(Buffer.from(TEXT, 'latin1'), { encoding: 'utf8' }).ids).toEqual([
    'encoding-mismatch',
  ]);
});

test.each([
  ['input-empty', Buffer.alloc(0)],
  ['input-empty', Buffer.from('\ufeff \r\n\x1a')],
  ['input-binary', Buffer.from('%PDF-1.7\n1 0 obj\n')],
  ['input-binary', Buffer.from(Array.from({ length: 4000 }, (_, i) => (i * 37) % 256))],
  ['input-binary', Buffer.alloc(500)],
  ['input-too-large', Buffer.alloc(64 * 1024 * 1024 + 1, 'a')],
])('%s is refused', (id, bytes) =>
  expect(read(bytes)).toMatchObject({ text: undefined, ids: [id] }),
);

test('any bytes give a text or a refusal', () => {
  const check = (bytes) => {
    const { text, messages } = read(bytes);
    if (text === undefined) expect(messages.at(-1).fatal).toBe(true);
    else expect(text).not.toContain('\r');
  };
  fc.assert(fc.property(fc.uint8Array({ maxLength: 60 }), check), { seed: 9, numRuns: 500 });
});

test.each([
  ['A.TEX', 'words', 'latex'],
  ['a.DTX', 'words', 'latex'],
  ['README.MD', 'words', 'markdown'],
  ['letter.txt', '% a note\n\\documentstyle{report}\n', 'latex'],
  ['letter.xyz', '\\documentclass{report}\n', 'latex'],
  [undefined, '% tide(1)\n\n# NAME\n', 'markdown'],
  [undefined, '# Title\n\n    \\begin{x}\n', 'markdown'],
  ['tool', '#!/bin/sh\n# A comment\n', 'source'],
  ['Makefile', '# A comment\nall:\n', 'source'],
  ['a.py', '# A comment\n', 'source'],
  ['a.json', '{"type":"root"}', 'json'],
  ['package.json', '{"type":"module"}', 'source'],
])('%s with %j is %s', (path, text, kind) => expect(kindOf(path, text)).toBe(kind));
