import { expect, test } from 'vitest';
import { article, markdownPage, workspace } from '../support/cli.ts';

const FILES = {
  'doc/tide.md': markdownPage('tide', 'See reed(3).'),
  'doc/more/reed.md': markdownPage('reed'),
  'doc/guide.tex': article('\\input{macros}\\pond'),
  'doc/macros.tex': '\\def\\pond{Still water.}',
  'doc/.draft.md': 'Not yet.',
};

test('a folder becomes linked pages with their PDFs, and a summary', () => {
  const space = workspace(FILES);
  const { status, stderr } = space.run('site doc -o out --to html,pdf --title Pond'.split(' '));
  expect(stderr).toMatch(/^out: \d+ pages and 3 PDFs from 3 documents, 0 errors, 0 warnings\n$/);
  expect(status).toBe(0);
  expect(space.list('out').filter((name) => name.endsWith('.pdf'))).toEqual([
    'guide.pdf',
    'reed.pdf',
    'tide.pdf',
  ]);
  expect(space.read('out/index.html')).toContain('<title>Pond');
  expect(space.read('out/guide.html')).toContain('Still water.');
  expect(space.read('out/tide.html')).toMatch(/href="reed\.html[^>]*>(<\w+>)*reed/);
  expect(space.read('out/tide.html')).toContain('href="tide.pdf"');
});

test('one failing document does not stop the rest', () => {
  const space = workspace({ ...FILES, 'doc/broken.tex': '' });
  const { status, stderr } = space.run(['site', 'doc', '-o', 'out']);
  expect([status, stderr]).toEqual([1, expect.stringContaining('left out: doc/broken.tex')]);
  expect(space.list('out')).toEqual(
    expect.arrayContaining(['guide.html', 'reed.html', 'tide.html']),
  );
});

test('a folder with no document is refused, and one of programs is listed', () => {
  const space = workspace({ 'none/a.bin': '', 'src/ring.c': 'int ring;\n' });
  expect(space.run(['site', 'none', '-o', 'out']).stderr).toContain('no-documents');
  expect(space.list()).toEqual(['none', 'src']);
  expect(space.run(['site', 'src', '-o', 'out']).status).toBe(0);
  expect(space.list('out')).toContain('ring.html');
});

test.each(['a.md -o a.pdf', 'site a.md -o out', 'site a.md -o out --to html,pdf'])(
  '%s warns once of a link that could run code',
  (command) => {
    const space = workspace({ 'a.md': 'Press [here](javascript:ring).\n' });
    const { status, stderr } = space.run(command.split(' '));
    expect(status).toBe(0);
    expect(stderr.match(/^a\.md:1:7: .*\[unsafe-link]/gm)).toHaveLength(1);
  },
);
