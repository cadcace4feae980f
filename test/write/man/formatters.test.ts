import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { VFile } from 'vfile';
import { expect, test } from 'vitest';
import { writeMan } from '../../../src/write/man/index.ts';
import { read } from '../../read/markdown/read.ts';
import { testWith } from '../../support/programs.ts';

const env = { ...process.env, LC_ALL: 'C.UTF-8' };
const roffOf = (markdown) => writeMan(read(markdown).tree, { file: new VFile() })[0].text;
const heads = (markdown) => roffOf(markdown).match(/^\.S[HS] .*/gm);
const groff = (input) =>
  spawnSync('groff', ['-k', '-t', '-man', '-Tutf8', '-P-cbou', '-ww'], {
    input,
    env,
    encoding: 'utf8',
  });

function whatis(roff) {
  const folder = mkdtempSync(join(tmpdir(), 'whatis-'));
  writeFileSync(join(folder, 'a.1'), roff);
  const { stdout } = spawnSync('lexgrog', ['a.1'], { cwd: folder, env, encoding: 'utf8' });
  rmSync(folder, { recursive: true });
  return stdout.trim();
}

test.each([
  ['##', '##', '#'],
  ['#', '##', '##'],
  ['###', '#', '#'],
])('one heading out of step moves no other: %s %s %s', (name, synopsis, last) => {
  const page = `% a(1)\n\n${name} NAME\na - b\n\n${synopsis} SYNOPSIS\nc\n\n${synopsis}# More\nd\n\n${synopsis} DESCRIPTION\nd\n\n${last} SEE ALSO\ne`;
  expect(heads(page)).toEqual([
    '.SH NAME',
    '.SH SYNOPSIS',
    '.SS "More"',
    '.SH DESCRIPTION',
    '.SH SEE ALSO',
  ]);
  expect(roffOf(page)).toContain('.SH NAME\na \\- b\n');
});

test('code in a heading keeps its case', () => {
  expect(heads('% a(1)\n\n# Using `--lid` and `potRc`\n\nText.')[1]).toBe(
    '.SH "USING \\-\\-lid AND potRc"',
  );
});

test('NAME does not say the name twice', () => {
  expect(roffOf('% kettle(1)\n\n# NAME\n\n*kettle* boils water.')).toContain(
    '\nkettle \\- boils water.\n',
  );
});

test('variables and inline HTML get their fonts', () => {
  const body = '<*cups> <host:port> <code>a <var>b</var></code> <a href="http://x.org/">c</a>';
  expect(roffOf(`# a(1) -- b\n\n## USE\n\n${body}`).replaceAll('\n', ' ')).toContain(
    String.raw`\fI*cups host:port \fBa \fIb\fR c <http://x.org/>`,
  );
  expect(read('<host:port> <mailto:a@b.org>').texts('link')).toEqual(['mailto:a@b.org']);
});

testWith('groff')('groff neither hyphenates nor justifies after code, and has no warning', () => {
  const words = 'Some internationalization and `--reconfiguration-interval` go on. '.repeat(12);
  const table = '| a | b |\n| - | - |\n| c | é |';
  const { stdout, stderr } = groff(
    roffOf(`% a(1)\n\n# NAME\n\na - é ж\n\n# USE\n\n    code\n\n${words}\n\n${table}`),
  );
  expect(stderr).toBe('');
  expect(stdout).toContain('a - é ж');
  expect(stdout.match(/ internationalization\b/g)).toHaveLength(12);
  expect(stdout.match(/ --reconfiguration-interval\b/g)).toHaveLength(12);
  expect(stdout).not.toMatch(/[a-z.] {2,}[a-zS]{2}/);
});

testWith('lexgrog')('whatis reads a NAME line with accents, and in any script', () => {
  for (const purpose of ['préparer le thé à Køge, süß', 'vařit čaj, варить чай']) {
    expect(whatis(roffOf(`% a(1)\n\n# NAME\n\na - ${purpose}`))).toBe(`a.1: "a - ${purpose}"`);
  }
});
