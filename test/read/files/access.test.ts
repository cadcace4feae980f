import { execFileSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { VFile } from 'vfile';
import { expect, test } from 'vitest';
import { filesMissed } from '../../../src/read/files/dependencies.ts';
import { filesRead, openFiles } from '../../../src/read/files/index.ts';
import { readLatex } from '../../../src/read/latex/index.ts';
import { workspace } from '../../support/cli.ts';
import { testWith } from '../../support/programs.ts';

function open(more = {}, options = {}) {
  const space = workspace({
    'doc/main.tex': 'main',
    'here/x': '',
    'private/a.tex': 'secret',
    ...more,
  });
  const file = new VFile({ cwd: space.path('here'), path: '../doc/main.tex' });
  const ids = () => file.messages.map(({ ruleId }) => ruleId);
  return { space, file, ids, files: openFiles(file, options) };
}

test('a name is looked for beside the document, in the current folder, then in -I folders', () => {
  const { files, file, space } = open(
    { 'doc/a': 'doc', 'here/a': 'here', 'here/b': 'here', 'lib/b': 'lib', 'lib/c': 'lib' },
    { includePaths: ['../lib'] },
  );
  expect(['a', 'b', 'c'].map((name) => files.readText(name).text)).toEqual(['doc', 'here', 'lib']);
  expect([...filesRead(file)]).toEqual(
    ['doc/main.tex', 'doc/a', 'here/b', 'lib/c'].map(space.path),
  );
});

test('letter case and the form of accents may differ, and the exact name wins', () => {
  const { files } = open({ 'doc/PARTS/Cafe\u0301 1.TEX': 'found', 'doc/b': 'exact' });
  expect(files.readText('parts/café 1.tex').text).toBe('found');
  expect(files.readText('b').text).toBe('exact');
});

test('a path out of bounds is refused with a pointer to -I, however it is spelt', () => {
  const { files, file, space } = open({ 'doc-2/a.tex': 'secret' });
  symlinkSync(space.path('private/a.tex'), space.path('doc/link.tex'));
  symlinkSync(space.path('private'), space.path('doc/linked'));
  const names = ['../private/a.tex', space.path('private/a.tex'), 'link.tex', 'linked/a.tex'];
  for (const name of [...names, '../doc-2/a.tex', '../PRIVATE/A.tex', '../private/absent.tex']) {
    file.messages.length = 0;
    expect(files.exists(name)).toBe(false);
    expect(files.readBytes(name, { line: 3, column: 1 })).toBeUndefined();
    expect(file.messages).toMatchObject([{ ruleId: 'include-outside', line: 3 }]);
    expect(files.wasRefused(name)).toBe(true);
    expect(file.messages[0].note).toContain('-I');
  }
});

test('a missing file is left for the caller to report, and noted for the preview', () => {
  const { files, file, space, ids } = open({ 'doc/folder/x': '' });
  for (const name of ['absent', 'folder', '', 'a\0b']) expect(files.readText(name)).toBeUndefined();
  expect(ids()).toEqual([]);
  expect(filesMissed(file)).toContain(space.path('doc/absent'));
});

testWith('mkfifo')('a pipe is not read', () => {
  const { files, space } = open();
  execFileSync('mkfifo', [space.path('doc/pipe')]);
  expect(files.readText('pipe')).toBeUndefined();
});

test("an included file is decoded like the document, and inherits the document's encoding", () => {
  const { files, ids } = open(
    {
      'doc/dos': Buffer.from('caf\x82\r\n\x1a', 'latin1'),
      'doc/wide': Buffer.from('\ufeffcafé\r', 'utf16le'),
      'doc/modern': 'café\n',
      'doc/picture': Buffer.from('\x89PNG\r\n', 'latin1'),
    },
    { encoding: 'cp850' },
  );
  for (const name of ['dos', 'wide', 'modern']) expect(files.readText(name).text).toBe('café\n');
  expect(files.readText('picture')).toBeUndefined();
  expect(ids()).toEqual(['include-unreadable']);
});

test('a document that reads itself gets its repaired text', () => {
  expect(open({}, { ownText: 'mended' }).files.readText('MAIN.tex').text).toBe('mended');
});

test.each([
  ['\\input{link/a}', 'include-outside'],
  ['\\verbatiminput{../private/a.txt}', 'include-outside'],
  ['\\usepackage{../private/a}', 'include-outside'],
  ['\\graphicspath{{../private/}}\\includegraphics{a.png}', 'include-outside'],
  ['\\InputIfFileExists{../private/a.tex}{}{}', 'test-outside'],
])('%s gets one message, which names -I', (body, id) => {
  const { space, files, file, ids } = open();
  symlinkSync(space.path('private'), space.path('doc/link'));
  const source = `\\documentclass{article}\\usepackage{verbatim,graphicx}\\begin{document}${body}\\end{document}`;
  readLatex(source, { file, files, today: new Date(0) });
  expect(ids()).toEqual([id]);
  expect(file.messages[0].note).toMatch(/-I .*private/);
});
