import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { VFile } from 'vfile';
import { describe, expect, test } from 'vitest';
import { manpageLayout } from '../../../src/tree/layout.ts';
import { sideSection } from '../../../src/tree/side-sections.ts';
import { manDate } from '../../../src/write/man/date.ts';
import { writeMan } from '../../../src/write/man/index.ts';
import { read } from '../../read/markdown/read.ts';
import { testWith } from '../../support/programs.ts';

const date = new Date('2024-03-05');
const text = (value) => [{ type: 'text', value }];
const paragraph = (value) => ({ type: 'paragraph', children: text(value) });
const page = (module, ...children) => ({
  type: 'manpage',
  title: 'Lib',
  version: 'v1',
  module,
  children,
});

function write(tree, file = new VFile({ path: 'notes.md' })) {
  const data = { version: 1, language: 'en', layout: manpageLayout() };
  const root = Array.isArray(tree) ? { type: 'root', data, children: tree } : tree;
  return writeMan(root, { file, date });
}

const roffOf = (body) => write(read(`% a(1)\n\n# TEXT\n\n${body}`).tree)[0].text;
const below = (roff) => roff.split('.SH TEXT\n')[1].trimEnd().split('\n');
const mandoc = (input, ...flags) => spawnSync('mandoc', flags, { input, encoding: 'utf8' }).stdout;
const lint = (roff) => mandoc(roff, '-Tlint', '-Wwarning');
const shown = (roff) => mandoc(roff, '-Tutf8').replace(/.[\b]/gu, '');

test('the heading has the fields of the page, and NAME is one plain line', () => {
  const { tree } = read('% KETTLE(8) v2 | "Home"\n\n# Name\n\n**kettle**, k-on -- boil\n*water*\n');
  const [{ name, section, text: roff }] = write(tree);
  expect([name, section]).toEqual(['kettle', '8']);
  expect(roff).toContain('.TH "KETTLE" "8" "2024-03-05" "v2" "\\(dqHome\\(dq"\n');
  expect(roff).toContain('.SH NAME\nkettle, k\\-on \\- boil water\n');
});

test.each([
  ['Pot — holds water.', 'Pot \\- holds water.'],
  ['Holds water.', 'Pot \\- Holds water.'],
  ['This is a pot — or a pan.', 'Pot \\- This is a pot \\(em or a pan.'],
  ['', 'Pot \\- Lib'],
])('%j gives a line for whatis', (said, line) => {
  const [{ text: roff }] = write([page('Pot', sideSection(text('Name'), [paragraph(said)]))]);
  expect(roff).toContain(`.SH NAME\n${line}\n`);
});

test.each([
  ['2010/12/2', '2010-12-02'],
  ['5th March 2024', '2024-03-05'],
  ['March 5, 2024', 'March 5, 2024'],
  ['March 2024', '2024-03-01'],
  ['2024-11', '2024-11-01'],
  ['2024-25', '2024-25'],
  ['Spring 2024', 'Spring 2024'],
])('the date %s is written as %s', (written, wanted) => expect(manDate(written)).toBe(wanted));

test('each page is a file with a safe name of its own, and no text is left out', () => {
  const files = write([
    paragraph('Preface'),
    page('../a b'),
    page('Pot'),
    paragraph('Example'),
    page('pot'),
  ]);
  expect(files.map(({ name }) => name)).toEqual(['_._a_b', 'Pot', 'pot~2']);
  expect(files[0].text).toContain('Preface');
  expect(files[1].text).toContain('Example');
});

test('an article becomes one page, with a warning', () => {
  const file = new VFile({ path: 'notes.md' });
  const [{ name, section, text: roff }] = write(read('# One\n\na\n\n# Two\n').tree, file);
  expect([name, section, file.messages[0].ruleId]).toEqual(['notes', '7', 'man-no-page']);
  expect(roff).toContain('.SH ONE\na\n.SH TWO');
});

test('a signature is bold with italic names, and wraps under its parenthesis', () => {
  const names = ['first_of_many', 'second_of_many', 'third_of_many'];
  const part = (role, value) => ({ type: 'signaturePart', role, children: text(value) });
  const signature = {
    type: 'signature',
    kind: 'function',
    name: 'fill',
    returns: 'int',
    parameters: names.map((name) => ({ type: 'char *', name, default: '' })),
    children: [
      part('head', 'int fill'),
      ...names.map((name) => part('parameter', `char *${name}`)),
      part('tail', 'const'),
    ],
  };
  const [file] = write([page('Pot', sideSection(text('Text'), [signature, paragraph('Fills.')]))]);
  expect(file.section).toBe('3');
  expect(below(file.text)).toEqual([
    '.nf',
    '\\fBint fill(char *\\fIfirst_of_many\\fB, char *\\fIsecond_of_many\\fB,\\fR',
    '         \\fBchar *\\fIthird_of_many\\fB) const;\\fR',
    '.fi',
    '.RS 4',
    'Fills.',
    '.RE',
  ]);
});

test('a table is written for tbl', () => {
  const roff = roffOf('| a | b |\n|--:|:-:|\n| .x | _ |');
  expect(roff.startsWith(`'\\" t\n`)).toBe(true);
  expect(below(roff)).toEqual(['.TS', 'r c.', '\\fBa\\fR\t\\fBb\\fR', '_', '\\&.x\t\\&_', '.TE']);
});

test('formulas are written along the line', () => {
  expect(below(roffOf('$\\frac{a+b}{2} = x^{10}$'))).toEqual(['(a + b)/2 = x\\(ha10']);
});

describe('in mandoc', () => {
  const withMandoc = testWith('mandoc');

  withMandoc('what roff would read as markup stays text', () => {
    const lines = ['.so /etc/motd', "'br", '--dry-run \\fB \\" `a` "b" ^~', 'naïve λ — 日本', 'T}'];
    const blocks = lines.flatMap((value) => [paragraph(value), { type: 'code', value }]);
    const [{ text: roff }] = write([page('a', ...blocks)]);
    expect(roff).toMatch(/^[ -~\n]*$/);
    expect(lint(roff)).toBe('');
    const output = shown(roff)
      .split('\n')
      .map((line) => line.trim());
    for (const line of lines) expect(output.filter((one) => one === line)).toHaveLength(2);
  });

  withMandoc('a long cell wraps within the terminal', () => {
    const lines = shown(roffOf(`a|b\n-|-\nc|${'many words '.repeat(30)}`)).split('\n');
    expect(Math.max(...lines.map(({ length }) => length))).toBeLessThanOrEqual(78);
    expect(lines.join().match(/words/g)).toHaveLength(30);
  });

  withMandoc('any arrangement of blocks passes lint and keeps its words', () => {
    const pieces = [
      'W',
      '.W<br><br>W',
      '# W',
      '## W',
      '### W',
      '- W',
      '-',
      '1. W',
      '> W',
      '>',
      '***',
    ]
      .concat(['W\n: W', 'W\nW\n:   - W', '    W', '```\n\n```', '- > ## W', '$$W$$', '**W** `W`'])
      .concat(['W|W\n-|-\nW|', '- W|W\n  -|-', 'W[^n]', '[W](http://example.org)', '- [x] W']);
    const documents = fc.array(fc.constantFrom(...pieces), { maxLength: 12, size: 'max' });
    const property = fc.property(documents, (chosen) => {
      const body = chosen.join('\n\n');
      const roff = roffOf(`${body}\n\n[^n]: note`);
      expect(lint(roff)).toBe('');
      expect(shown(roff).split('W')).toHaveLength(body.split('W').length);
    });
    fc.assert(property, { seed: 7, numRuns: 60 });
  });
});

test('no cut or mixture of Markdown makes the reader or the writer throw', () => {
  const marks = [
    '$',
    '$$',
    '\n',
    '\n\n',
    ': ',
    '  ~ ',
    '<',
    '<!--',
    '-->',
    '>',
    '[',
    ']',
    '[^a]',
    '\\',
  ].concat([
    ' ',
    '    ',
    '\t',
    '*',
    '`',
    '```',
    '| ',
    '-|-',
    '---\n',
    '% ',
    '# ',
    'a',
    'a(1)',
    ':',
    '- ',
  ]);
  const sources = fc.array(fc.constantFrom(...marks), { maxLength: 30, size: 'max' });
  const property = fc.property(sources, fc.constantFrom('a.md', 'a.1.ronn'), (source, path) => {
    expect(write(read(source.join(''), path).tree)[0].text).toContain('.TH');
  });
  fc.assert(property, { seed: 7, numRuns: 500 });
});
