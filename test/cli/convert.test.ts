import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, linkSync, lstatSync, statSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { article, CLI, markdownPage, workspace } from '../support/cli.ts';
import { testWith } from '../support/programs.ts';

const NOTE = { 'note.md': '# Note\n\nStill water.\n' };

describe('where outputs go', () => {
  test.each([
    ['doc/tide.md', ['tide.html']],
    ['doc/tide.md --to html,pdf,man,json', ['tide.3', 'tide.html', 'tide.json', 'tide.pdf']],
    ['doc/tide.md -o out.PDF', ['out.PDF']],
    ['doc/tide.md -o out.7', ['out.7']],
    ['doc/tide.md -o out.html --to html,json', ['out.html', 'out.json']],
    ['doc/tide.md --to json -o out.tree', ['out.tree']],
    ['doc/tide.md doc/reed.md', ['reed.html', 'tide.html']],
    ['doc/tide.md doc/reed.md -o both.json', ['both.json']],
    ['doc/tide.md doc/reed.md -o both.3', ['reed.3', 'tide.3']],
    ['doc/tide.md doc/old/tide.md', ['doc-tide.html', 'old-tide.html']],
  ])('%s', (line, names) => {
    const page = markdownPage('tide');
    const space = workspace({
      'doc/tide.md': page,
      'doc/old/tide.md': page,
      'doc/reed.md': markdownPage('reed'),
    });
    expect(space.run(line.split(' '))).toMatchObject({ status: 0, stderr: '', stdout: '' });
    expect(space.list()).toEqual(['doc', ...names].sort());
  });

  test('a folder is made as needed', () => {
    const space = workspace({ 'Été à la mare.MD': 'Words.' });
    expect(space.run(['Été à la mare.MD', '-o', 'out/deep/']).status).toBe(0);
    expect(space.list('out/deep')).toEqual(['Été à la mare.html']);
  });

  test('standard input goes to standard output', () => {
    const { stdout, status } = workspace().run(['-'], { input: article('Still water.') });
    expect([status, stdout]).toEqual([0, expect.stringContaining('Still water.')]);
  });

  test('many inputs give what each gives alone, with messages in their order', () => {
    const body = 'Water flows by. '.repeat(2500);
    const names = Array.from({ length: 16 }, (_, i) => `n${i}.md`);
    const space = workspace(Object.fromEntries(names.map((n) => [n, `[a](#${n})\n\n${body}`])));
    const { status, stderr } = space.run([...names, 'absent.md', '--to', 'json', '-o', 'out']);
    expect(status).toBe(1);
    expect(stderr.match(/^\w+\.md/gm)).toEqual([...names, 'absent.md']);
    expect(space.list('out')).toHaveLength(names.length);
    expect(space.read('out/n15.json')).toBe(space.run(['n15.md', '--to=json', '-o-']).stdout);
  });

  test('comment escapes are obeyed only under --escapes', () => {
    const space = workspace({ 'a.c': '/* %$x^2$% */\nint x;\n' });
    expect(space.run(['a.c', '-o-']).stdout).not.toContain('<msup>');
    expect(space.run(['a.c', '-o-', '--escapes']).stdout).toContain('<msup>');
  });

  test('SOURCE_DATE_EPOCH fixes the date and the bytes', () => {
    const space = workspace({ 'a.tex': article('\\today') });
    for (const TZ of ['Pacific/Auckland', 'America/Denver']) {
      const env = { SOURCE_DATE_EPOCH: '1000000000', TZ };
      space.run(['a.tex', '--to', 'html,pdf', '-o', `${TZ}/`], { env });
    }
    expect(space.read('America/Denver/a.html')).toMatch(/September\s9, 2001/);
    expect(space.bytes('America/Denver/a.pdf')).toEqual(space.bytes('Pacific/Auckland/a.pdf'));
  });
});

describe('exit status', () => {
  test.each([
    ['', 'name a file'],
    ['note.md --theem x', 'did you mean --theme?'],
    ['note.md -o', '-o needs a value'],
    ['note.md --to docx', 'html, pdf, man, json'],
    ['note.md -o a.docx', 'format of a.docx is unknown'],
    ['note.md -o a.pdf --to html', 'asks for pdf'],
    ['note.md -o - --to html,pdf', 'one format'],
    ['note.md --paper a0', '--paper takes'],
    ['note.md --encoding runes', 'no encoding named'],
    ['note.md -I absent', '-I needs a folder'],
    ['note.md --tab-size 0', 'from 1 to'],
    ['site note.md', 'with -o'],
    ['preview note.md --port 99999', '--port takes'],
  ])('is 2 for `%s`', (line, said) => {
    const space = workspace(NOTE);
    const { status, stderr } = space.run(line.split(' ').filter(Boolean));
    expect([status, stderr]).toEqual([2, expect.stringContaining(said)]);
    expect(space.list()).toEqual(['note.md']);
  });

  test('is 0 after a warning, and 1 under --strict; --quiet hides what does not fail', () => {
    const space = workspace({ 'a.md': '[a](#nowhere)\n' });
    const warning = expect.stringContaining('a.md:1:1: warning:');
    expect(space.run(['a.md'])).toMatchObject({ status: 0, stderr: warning });
    expect(space.run(['a.md', '-q'])).toMatchObject({ status: 0, stderr: '' });
    expect(space.run(['a.md', '-q', '--strict'])).toMatchObject({ status: 1, stderr: warning });
  });

  test.each([
    ['absent.tex', 'there is no such file'],
    ['folder', 'is a folder'],
    ['empty.tex', 'is empty'],
    ['picture.tex', 'binary file (PNG)'],
  ])('is 1 for %s, with one line, and the earlier output stays', (name, said) => {
    const picture = Buffer.from('\x89PNG\r\n', 'latin1');
    const space = workspace({
      'folder/a': '',
      'empty.tex': '',
      'picture.tex': picture,
      'a.html': 'old',
    });
    const { status, stderr } = space.run([name, '-o', 'a.html']);
    expect([status, stderr.trimEnd().split('\n')]).toEqual([1, [expect.stringContaining(said)]]);
    expect(space.read('a.html')).toBe('old');
  });

  test('is 0 for --version, and for the help of every command', () => {
    const space = workspace();
    expect(space.run(['--version']).stdout).toMatch(/^sidehead \d+\.\d+\.\d+\n$/);
    for (const command of ['check', 'preview', 'site', 'extract', 'guards', 'backport', 'lgrind']) {
      const named = expect.stringContaining(`sidehead ${command}`);
      expect(space.run([command, '--help'])).toMatchObject({ status: 0, stdout: named });
    }
  });

  test('check writes nothing, and finds broken guards', () => {
    const space = workspace({ ...NOTE, 'a.dtx': '% Words.\n%\\iffalse\n%<*a>\n%</b>\n%\\fi\n' });
    expect(space.run(['check', 'note.md'])).toMatchObject({ status: 0, stderr: '', stdout: '' });
    const said = expect.stringContaining('a.dtx:4:');
    expect(space.run(['check', 'a.dtx'])).toMatchObject({ status: 1, stderr: said });
    expect(space.list()).toEqual(['a.dtx', 'note.md']);
  });
});

describe('earlier files', () => {
  test('an input or an included file is never overwritten, under any name', () => {
    const space = workspace({ 'a.tex': article('\\input{part.html}'), 'part.html': 'Part.' });
    symlinkSync('a.tex', space.path('soft.html'));
    linkSync(space.path('a.tex'), space.path('hard.html'));
    for (const output of ['a.tex', 'part.html', 'soft.html', 'hard.html']) {
      const { status, stderr } = space.run(['a.tex', '--to', 'html', '-o', output]);
      expect([status, stderr]).toEqual([1, expect.stringContaining('output-is-input')]);
    }
    expect([space.read('part.html'), space.read('a.tex')]).toEqual([
      'Part.',
      article('\\input{part.html}'),
    ]);
  });

  test('an output keeps its permissions, and a link stays a link', () => {
    const space = workspace({ ...NOTE, 'real.json': 'old' });
    chmodSync(space.path('real.json'), 0o600);
    symlinkSync('real.json', space.path('link.json'));
    space.run(['note.md', '-o', 'link.json']);
    expect(lstatSync(space.path('link.json')).isSymbolicLink()).toBe(true);
    expect(statSync(space.path('real.json')).mode & 0o777).toBe(0o600);
    expect(space.read('real.json')).toContain('Still water.');
  });

  testWith('sh')(
    'a write that runs out of room leaves the earlier output, and nothing else',
    () => {
      const space = workspace({ 'a.md': 'Water. '.repeat(5000), 'a.json': 'old' });
      const script = 'trap "" XFSZ; ulimit -f 4; exec "$0" "$1" a.md -o a.json';
      const run = spawnSync('sh', ['-c', script, process.execPath, CLI], { cwd: space.path() });
      expect([run.status, String(run.stderr)]).toEqual([
        1,
        expect.stringContaining('output-failed'),
      ]);
      expect([space.list(), space.read('a.json')]).toEqual([['a.json', 'a.md'], 'old']);
    },
  );

  test.each(['SIGINT', 'SIGTERM'])('%s during the write takes effect just after it', (signal) => {
    // The signal is sent from inside the first rename, when one output is in place and one is not.
    const interrupter = `const fs = require('node:fs');
      const rename = fs.renameSync;
      fs.renameSync = (...paths) => (rename(...paths), process.kill(process.pid, '${signal}'));`;
    const space = workspace({
      ...NOTE,
      'note.html': 'old',
      'note.json': 'old',
      'i.cjs': interrupter,
    });
    const run = space.run(['note.md', '--to', 'html,json'], {
      env: { NODE_OPTIONS: '-r ./i.cjs' },
    });
    expect(run.signal).toBe(signal);
    expect(space.list()).toEqual(['i.cjs', 'note.html', 'note.json', 'note.md']);
    for (const name of ['note.html', 'note.json'])
      expect(space.read(name)).toContain('Still water.');
  });

  test('a closed pipe ends the run quietly', async () => {
    const space = workspace({ 'a.md': 'Water. '.repeat(50_000) });
    const child = spawn(process.execPath, [CLI, 'a.md', '--to=json', '-o-'], { cwd: space.path() });
    child.stdout.destroy();
    const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'exit')]);
    expect([stderr, status]).toEqual([[], 0]);
  });
});

test('finds a picture with \\file_if_exist:nTF, and does not read it as text', () => {
  const space = workspace({
    'cup.png': Buffer.from('\x89PNG\r\n', 'latin1'),
    'a.tex': String.raw`\documentclass{article}\begin{document}\ExplSyntaxOn
      \file_if_exist:nF { cup.png } { \missing } \ExplSyntaxOff Tea\end{document}`,
  });
  const { status, stderr } = space.run(['a.tex', '-o', 'a.html']);
  expect([status, stderr]).toEqual([0, expect.not.stringMatching(/warning|error/)]);
});
