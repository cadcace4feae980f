import * as fs from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fileNamer } from '../../src/file-names.ts';
import { article, markdownPage, workspace } from '../support/cli.ts';

const PIECES = ['..', '/', '\\', '.', 'other', 'notes', 'txt', 'NUL', 'a', 'A', ':', '1', ' ', '*'];
const hostile = fc.oneof(
  fc.array(fc.constantFrom(...PIECES), { maxLength: 7 }).map((pieces) => pieces.join('')),
  fc.constantFrom('../other/notes.txt', '1/../../other/notes.txt', 'é'.repeat(300), 'con'),
);
const PORTABLE = /^(?!(con|nul)(\.|$))[^. "*/:<>?\\|]([^"*/:<>?\\|]*[^. "*/:<>?\\|])?$/i;

const manualPage = (name, section) =>
  article(
    `\\begin{Name}{${section}}{${name}}{Ann}{Manual}{x}\nIt jumps.\n\\end{Name}`,
    '\\usepackage{latex2man}',
  );

test('names are plain, short enough, and distinct in any letter case', () => {
  const property = fc.property(fc.array(hostile), (wanted) => {
    const names = wanted.map(fileNamer());
    for (const name of names) expect(name).toMatch(PORTABLE);
    expect(names.filter((name) => Buffer.byteLength(name) > 255)).toEqual([]);
    expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(names.length);
  });
  fc.assert(property, { seed: 13 });
});

test('whatever documents say, nothing outside the output folder changes', () => {
  const space = workspace({ 'other/notes.txt': 'Mine.', 'doc/seed.md': markdownPage('a') });
  const stored = JSON.parse(space.run(['doc/seed.md', '--to', 'json', '-o', '-']).stdout);
  const pairs = fc.sample(fc.tuple(hostile, hostile), { seed: 13, numRuns: 25 });
  pairs.forEach(([module, section], i) => {
    const children = [0, 1].map(() => ({ ...stored.children[0], module, section }));
    space.write(`doc/${i}.json`, JSON.stringify({ ...stored, children }));
    space.write(`doc/${i}.tex`, manualPage(module, section));
    const name = `${module}.${section}`.replaceAll('\\', '/');
    space.write(`ins/${i}.ins`, `\\input docstrip\\generate{\\file{${name}}{\\from{a.dtx}{}}}`);
  });
  space.write('ins/a.dtx', 'code\n');
  const everything = () => fs.readdirSync(space.path(), { recursive: true }).sort();
  const before = everything();
  const all = (folder) => space.list(folder).map((name) => `${folder}/${name}`);
  space.run([...all('doc'), '--to', 'man', '-o', 'out/']);
  space.run(['site', ...all('doc'), '-o', 'out']);
  space.run(['extract', ...all('ins').slice(0, -1), '-o', 'out']);
  expect(everything().filter((path) => !path.startsWith('out'))).toEqual(before);
  expect(space.read('other/notes.txt')).toBe('Mine.');
  expect(space.list('out').length).toBeGreaterThan(100);
  for (const name of space.list('out')) expect(name).toMatch(PORTABLE);
});

test('a section that is some other extension is not used', () => {
  const space = workspace({ 'a.tex': manualPage('Makefile', 'am'), 'Makefile.am': 'Mine.' });
  expect(space.run(['a.tex', '--to', 'man']).stderr).toContain('[man-section]');
  expect(space.list()).toEqual(['Makefile.1', 'Makefile.am', 'a.tex']);
  expect(space.read('Makefile.am')).toBe('Mine.');
});

test('the pages of two documents do not differ in case alone', () => {
  const space = workspace({ 'a.md': markdownPage('_Exit'), 'b.md': markdownPage('_exit') });
  space.run(['a.md', 'b.md', '--to', 'man', '-o', 'out/']);
  expect(space.list('out')).toEqual(['_Exit.3', '_exit~2.3']);
});

test.each([
  ['a.md -o out/', 'a.html'],
  ['a.md --to man -o out/', 'tide.3'],
  ['a.md --to html,json -o out/a.html', 'a.json'],
  ['site a.md -o out', 'index.html'],
])('%s replaces a link at %s, and leaves its target', (line, name) => {
  const space = workspace({ 'a.md': markdownPage('tide'), 'mine.txt': 'Mine.', 'out/x': '' });
  fs.symlinkSync('../mine.txt', space.path(`out/${name}`));
  expect(space.run(line.split(' ')).status).toBe(0);
  expect(space.read('mine.txt')).toBe('Mine.');
  expect(space.read(`out/${name}`)).toContain('tide');
});

test('a site is not written through a linked folder', () => {
  const space = workspace({ 'a.md': 'Water.', 'mine/page.css': 'Mine.', 'out/x': '' });
  fs.symlinkSync('../mine', space.path('out/assets'));
  expect(space.run(['site', 'a.md', '-o', 'out']).stderr).toContain('leads out of the output');
  expect([space.list('mine'), space.list('out')]).toEqual([['page.css'], ['assets', 'x']]);
});

test('a link that -o names is written through, even to a new file', () => {
  const space = workspace({ 'a.md': 'Water.' });
  fs.symlinkSync('new.html', space.path('link.html'));
  space.run(['a.md', '-o', 'link.html']);
  expect(space.read('new.html')).toContain('Water.');
});

test('a replaced output keeps a mode that the umask would not give', () => {
  const space = workspace({ 'a.md': 'Water.', 'a.html': 'old' });
  fs.chmodSync(space.path('a.html'), 0o666);
  space.run(['a.md']);
  expect(fs.statSync(space.path('a.html')).mode & 0o777).toBe(0o666);
});
