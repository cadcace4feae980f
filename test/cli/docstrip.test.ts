import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { lines, runTcl, testWithTcllib } from '../docstrip/sources.ts';
import { testWith } from '../support/programs.ts';

const CLI = resolve(import.meta.dirname, '../../dist/cli.js');
const tex = String.raw;

/** A folder with these files. Texts are a byte a character. */
function project(texts) {
  const cwd = fs.mkdtempSync(join(tmpdir(), 'sidehead-docstrip-'));
  onTestFinished(() => fs.rmSync(cwd, { recursive: true }));
  const path = (name) => join(cwd, name);
  for (const [name, text] of Object.entries(texts)) {
    fs.mkdirSync(dirname(path(name)), { recursive: true });
    fs.writeFileSync(path(name), text, 'latin1');
  }
  return {
    path,
    read: (name) => fs.readFileSync(path(name), 'latin1'),
    list: (name) => fs.readdirSync(path(name)).sort(),
    run: (line, input) =>
      spawnSync(process.execPath, [CLI, ...line.split(' ')], { cwd, input, encoding: 'latin1' }),
  };
}

const installer = (...names) =>
  lines(
    tex`\input docstrip`,
    ...names.map((name) => tex`\generateFile{${name}}{f}{\from{s.dtx}{a}}`),
  );

test('extract writes the code with the bytes that it has in the source', () => {
  const { run } = project({ 's.dtx': '% c\r\n%<a>caf\xe9\r\n%<b>no\r\n\x1a' });
  expect(run('extract s.dtx --guards a')).toMatchObject({
    status: 0,
    stdout: 'caf\xe9\n',
    stderr: '',
  });
  expect(run('extract s.dtx --guards a --encoding latin1').stdout).toBe('caf\xc3\xa9\n');
  expect(run('extract - --guards b --annotate', '%<b>x\n').stdout).toBe('1:\tx\n');
});

test('a broken guard is an error at its line, for every command', () => {
  const { run } = project({ 's.dtx': '% \\iffalse\n%<*a>\nx\n%</b>\n' });
  const stderr = expect.stringMatching(/s\.dtx:4:1: error: %<\/b> does not match %<\*a> on line 2/);
  expect(run('extract s.dtx --guards a')).toMatchObject({ status: 1, stdout: '', stderr });
  for (const command of ['guards', 'check']) {
    expect(run(`${command} s.dtx`)).toMatchObject({ status: 1, stderr });
  }
});

test('a source whose guards were eaten as HTML tags gives no code', () => {
  const result = project({ 's.dtx': '%<*a>\nx\n%\n%<*b>\ny\n%\n' }).run('extract s.dtx --guards a');
  expect(result).toMatchObject({ status: 1, stdout: '', stderr: expect.stringMatching(/HTML/) });
});

test('without --guards, or with a misspelt one, the user is told', () => {
  const { run } = project({ 's.dtx': '%<pkg>x\n' });
  expect(run('extract s.dtx')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/: pkg\./),
  });
  expect(run('extract s.dtx --guards pgk').stderr).toMatch(/no guard mentions "pgk"/);
});

test('guards lists names and expressions with counts', () => {
  expect(project({ 's.dtx': '%<*a|b>\n%<a>x\n%</a|b>\n' }).run('guards s.dtx').stdout).toBe(
    lines(
      'name  uses',
      'a        2',
      'b        1',
      '',
      'expression  blocks  lines',
      'a|b              1      0',
      'a                0      1',
    ),
  );
});

test('an installer replaces what docstrip generated, and other files only under --force', () => {
  const { run, read, path } = project({
    'i.ins': installer('x.sty', 'mine.sty'),
    's.dtx': '%<a>one\n',
    'mine.sty': 'mine',
  });
  expect(run('extract i.ins')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/--force/),
  });
  fs.writeFileSync(path('s.dtx'), '%<a>two\n');
  run('extract i.ins');
  expect([read('x.sty'), read('mine.sty')]).toEqual([expect.stringContaining('\ntwo\n'), 'mine']);
  expect(run('extract i.ins --force').status).toBe(0);
  expect(read('mine.sty')).toContain('\ntwo\n');
});

test('no source is overwritten, even under --force', () => {
  const texts = { 'i.ins': installer('s.dtx', 'i.ins'), 's.dtx': '%<a>one\n' };
  const { run, read } = project(texts);
  expect(run('extract i.ins --force').status).toBe(1);
  expect(run('extract s.dtx --guards a -o s.dtx').status).toBe(1);
  expect({ 'i.ins': read('i.ins'), 's.dtx': read('s.dtx') }).toEqual(texts);
});

test('nothing is written outside the output folder, or hidden in it', () => {
  const { run, list, path } = project({ 's.dtx': '%<a>x\n', 'away/keep': '', 'out/keep': '' });
  fs.symlinkSync(path('away'), path('out/link'));
  fs.symlinkSync(path('away/new.x'), path('out/dangling.x'));
  const names = ['../away/1.x', path('away/2.x'), 'link/3.x', 'dangling.x', '.profile', 'sub/ok.x'];
  fs.writeFileSync(path('i.ins'), installer(...names));
  const { status, stderr } = run('extract i.ins -o out --force');
  expect([status, stderr.match(/generated-outside/g).length]).toEqual([1, 5]);
  expect([list('away'), list('out/sub')]).toEqual([['keep'], ['ok.x']]);
});

const PATCH = lines('--- x', '+++ x', '@@ -1 +1 @@', '-old', '+new');

test('backport prints a diff, and applies it under --write', () => {
  const { run, read } = project({ 's.dtx': '% caf\xe9\n%<a>old\n', p: PATCH });
  expect(run('backport s.dtx --guards a p').stdout).toBe(
    lines('--- s.dtx', '+++ s.dtx', '@@ -1,2 +1,2 @@', ' % caf\xe9', '-%<a>old', '+%<a>new'),
  );
  expect(run('backport s.dtx --guards a - --write', PATCH)).toMatchObject({
    status: 0,
    stdout: '',
  });
  expect(run('backport s.dtx --guards a p --write').stderr).toMatch(/^p:3:1: error: hunk 1/);
  expect(read('s.dtx')).toBe('% caf\xe9\n%<a>new\n');
});

test.each([
  ['UTF-8 with a mark', (text) => `\xef\xbb\xbf${text}`],
  ['UTF-16', (text) => `\xff\xfe${Buffer.from(text, 'utf16le').toString('latin1')}`],
  ['DOS', (text) => `${text.replaceAll('\n', '\r\n')}\x1a`],
])('backport keeps a source in %s', (_, encode) => {
  const { run, read } = project({ 's.dtx': encode('% c\nold\n'), p: PATCH });
  run('backport s.dtx p --write');
  expect(read('s.dtx')).toBe(encode('% c\nnew\n'));
});

const CATALOGUED = lines(
  '%<*docstrip.tcl::catalogue>',
  'fileoptions -encoding iso8859-1',
  'pkgProvide shop::till 1.2 {till}',
  'pkgIndex stock',
  '%</docstrip.tcl::catalogue>',
  '%<till>proc sign {} {return caf\xe9}',
  '%<stock>package provide stock 2.0; package provide shop::shelf 2.1',
  '%<stock>proc count {} {return 7}',
);
const USE = 'puts "[package require shop::till] [package require shop::shelf] [sign] [count]"';

testWith('tclsh')('tclsh loads the modules of a catalogue', () => {
  const { run, path } = project({ 's.dtx': CATALOGUED });
  expect(run('extract s.dtx --catalogue -o lib').status).toBe(0);
  expect(runTcl(`tcl::tm::path add {${path('lib')}}\n${USE}`).stdout).toBe('1.2 2.1 café 7\n');
});

testWithTcllib("tclsh loads packages from their source by a catalogue's index", () => {
  const { run, path } = project({ 's$[1].dtx': CATALOGUED });
  expect(run('extract s$[1].dtx --catalogue --pkg-index -o lib').status).toBe(0);
  expect(runTcl(`lappend auto_path {${path('lib')}}\n${USE}`).stdout).toBe('1.2 2.1 café 7\n');
});

test('--doctools writes doctools source', () => {
  expect(project({ 'm.ddt': '%[para]\nx\n' }).run('extract m.ddt --doctools').stdout).toBe(
    lines('[para]', '[example_begin]', 'x', '[example_end]'),
  );
});

test.each([
  'extract',
  'extract i.ins --guards a',
  'extract i.ins -o -',
  'backport s.dtx',
  'guards',
])('`%s` is a wrong command line', (line) =>
  expect(project({ 'i.ins': installer() }).run(line).status).toBe(2),
);
