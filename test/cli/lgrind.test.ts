import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { workspace } from '../support/cli.ts';
import { readPdf } from '../support/pdf.ts';
import { sharedDocuments, testWithShared } from '../support/programs.ts';

const FILES = {
  'a.c': 'int f(int mu)\n{\n\treturn mu; /* @mu@ */\n}\n',
  'b.txt': 'def g(): pass\n',
  names: 'mu=$\\mu$\n',
};

const lgrind = (args, options, files = FILES) => workspace(files).run(['lgrind', ...args], options);
const listed = (latex) => latex.split('\n').filter((line) => line.includes('\\L{'));

describe('sidehead lgrind', () => {
  test('-i writes a line for each line', () => {
    const { stdout } = lgrind(['-i', '-t', '4', '-h', 'A & B', '-v', 'names', 'a.c']);
    expect(stdout).toContain('\\Head{A \\& B}\n\\File{a.c}{');
    expect(listed(stdout)).toEqual([
      '\\index{f}\\Proc{f}\\L{\\LB{\\K{int}_\\V{f}(\\K{int}_\\V{$\\mu$})}}',
      '\\L{\\LB{\\{}}',
      '\\L{\\LB{}\\Tab{4}{\\K{return}_\\V{$\\mu$};_\\C{}/*_\\CE{}\\V{$\\mu$}\\C{}_*/\\CE{}}}',
      '\\L{\\LB{\\}}}',
    ]);
  });

  test('applies the flags in order, file by file', () => {
    const folder = workspace(FILES);
    folder.run(['lgrind', '-o', 'a.tex', 'a.c', '-i', '-n', '-lpy', '-o', 'b.tex', 'b.txt']);
    expect(folder.read('a.tex')).toMatch(
      /^\\documentclass[^]*\\K\{return\}[^]*\\end\{document\}\n$/,
    );
    expect(listed(folder.read('b.tex'))).toEqual([
      '\\index{g}\\Proc{g}\\L{\\LB{\\V{def}_\\V{g}():_\\V{pass}}}',
    ]);
  });

  test("-c leaves comments alone, - is standard input, and shiki's languages have tokens", () => {
    const { stdout } = lgrind(['-i', '-c', '-llua', '-'], { input: 'end -- @a@\n' });
    expect(listed(stdout)).toEqual(['\\L{\\LB{\\K{end}_\\C{}\\-\\-_@a@\\CE{}}}']);
  });

  test('-e keeps each line at its number, and -a leaves @ alone', () => {
    const input = 'A @x@\n%[\na;\n%*\nb;\n%]\n%(\nc\n%)\nend\n';
    const lines = lgrind(['-e', '-'], { input }).stdout.split('\n');
    expect([lines.length, lines[4], lines[9]]).toEqual([11, '\\L{\\LB{\\V{b};}}', 'end']);
    expect(lines[0]).toContain('\\V{x}');
    expect(lgrind(['-e', '-a', '-'], { input }).stdout).toMatch(/^A @x@\n/);
  });

  test('LGRINDEF gives languages, preambles and characters', () => {
    const defs = 'pond:kw=step:\nchartab:84=\\\\"a:\nfirstpreamble:% \\f\npostamble:% end\n';
    const files = { defs, 'a.x': Buffer.from('step \x84\n', 'latin1') };
    const env = { LGRINDEF: 'defs' };
    const { stdout } = lgrind(['-lpond', 'a.x'], { env }, files);
    expect(stdout).toMatch(/^% a\.x\n[^]*% end\n$/);
    expect(listed(stdout)).toEqual(['\\L{\\LB{\\K{step}_\\"a}}']);
    expect(lgrind(['-s'], { env }, files).stdout).toMatch(/^pond\n[^]*^pascal \(pas/m);
  });

  test('-o X.pdf is the finished listing', async () => {
    const folder = workspace(FILES);
    expect(folder.run(['lgrind', '-h', 'Draft', '-o', 'a.pdf', 'a.c']).status).toBe(0);
    expect((await readPdf(folder.bytes('a.pdf'))).text).toMatch(/Draft[^]*return mu; \/\* mu \*\//);
  });

  test.each([
    [['-d!', 'defs'], 2, 'LGRINDEF'],
    [['-t', 'x', 'a.c'], 2, 'whole number'],
    [['-z', 'a.c'], 2, 'no option -z'],
    [['none.c'], 1, 'none.c'],
    [['-o', 'a.c', 'a.c'], 1, 'output-is-input'],
  ])('refuses %j', (args, status, said) => {
    expect(lgrind(args)).toMatchObject({
      status,
      stdout: '',
      stderr: expect.stringContaining(said),
    });
  });

  testWithShared("writes what lgrind does, but for `const` and a header's name", () => {
    const path = (name) => join(sharedDocuments, 'lgrind', name);
    const ours = listed(lgrind(['-i', '-v', path('subst'), path('ring.c')]).stdout);
    const theirs = listed(readFileSync(path('ring-included.tex'), 'utf8'));
    expect(ours.flatMap((line, i) => (line === theirs[i] ? [] : i + 1))).toEqual([2, 5, 19]);
    expect(ours).toHaveLength(theirs.length);
  });
});
