import { describe, expect, test } from 'vitest';
import { workspace } from '../../support/cli.ts';
import { readPdf } from '../../support/pdf.ts';

const STACK = `/* See @push@ for 100%% of it; mail a@b.example. %%\\emph{new}%% */
int push(int);

int
push(int delta)
{
\treturn delta;
}
\f
void pop(void) {}
`;

function codeLines(files, args) {
  const { stdout, stderr } = workspace(files).run([...args, '--to', 'json', '-o', '-']);
  const lines = [];
  JSON.parse(stdout, (_, node) => (node?.type === 'codeLine' && lines.push(node), node));
  return { lines, stderr };
}

async function pdfOf(files, args) {
  const folder = workspace(files);
  const { stderr } = folder.run([...args, '-o', 'out.pdf'], { env: { SOURCE_DATE_EPOCH: '0' } });
  expect(stderr).toBe('');
  return readPdf(folder.bytes('out.pdf'));
}

describe('a program', () => {
  test('keeps its text, and has its procedures on their lines', () => {
    const { lines } = codeLines({ 'stack.c': STACK }, ['stack.c']);
    expect(lines.map(({ value }) => `${value}\n`).join('')).toBe(STACK.replace('\f', ''));
    expect(lines.flatMap((line) => (line.procedure ? [line.number] : []))).toEqual([5, 10]);
    expect(lines[8].newPage).toBe(true);
    expect(lines[0].spans).toEqual([{ start: 0, end: lines[0].value.length, kind: 'comment' }]);
  });

  test('has escapes and substitutions only by option', () => {
    const files = { 'stack.c': '/* %%\\emph{new}%% */ int delta;\n', names: 'delta=$\\delta$\n' };
    const { lines } = codeLines(files, ['stack.c', '--escapes', '--substitutions', 'names']);
    expect(lines[0].spans.flatMap(({ content }) => content ?? [])).toMatchObject([
      { type: 'styled', shape: 'upright', children: [{ value: 'new' }] },
      { type: 'inlineMath', value: '\\delta' },
    ]);
  });

  test('in an unknown language is listed with a warning', () => {
    const { lines, stderr } = codeLines({ a: 'if x\n' }, ['a', '--lang', 'pond']);
    expect([lines[0].value, lines[0].spans]).toEqual(['if x', []]);
    expect(stderr).toContain('[unknown-language]');
  });

  test('takes its language from an lgrindef, by extension', () => {
    const files = {
      'a.pnd': 'step __proto__\n',
      defs: 'pond:pb=^step\\d\\p:\nextensions:pnd=pond:',
    };
    expect(codeLines(files, ['a.pnd', '--lgrindef', 'defs']).lines[0].procedure).toBe('__proto__');
  });
});

describe('on paper', () => {
  test('the head has the name, the procedure that goes on, the text, the size and the date', async () => {
    const text = `int longer(void)\n{\n${'\tstep();\n'.repeat(80)}}\n`;
    const { pages } = await pdfOf({ 'a.c': text }, ['a.c', '--head', 'Draft']);
    const head = new RegExp(`a\\.c\\s*…longer\\s*Draft\\s*${text.length} bytes, 1970-01-01 00:00`);
    expect(pages[1].text).toMatch(head);
    expect(pages[0].text).not.toContain('…longer');
  });

  test('several files have contents, bookmarks and an index', async () => {
    const files = { 'src/a.c': 'int one() {}\n', 'src/b.py': 'def two(): pass\n' };
    const { pages, bookmarks } = await pdfOf(files, Object.keys(files));
    expect(pages[0].text).toMatch(/Contents\s+a\.c\s+2\s+b\.py\s+3/);
    expect(pages[3].text).toMatch(/one[ .]*2[^]*two[ .]*3/);
    const file = bookmarks.find(({ title }) => title === 'b.py');
    expect(file.children).toMatchObject([{ title: 'two', page: 2 }]);
  });
});

test.each([[['twice.hs', '--escapes']], [['paper.tex']]])(
  'escapes work in a language whose tokens come from shiki: %s',
  (args) => {
    const files = {
      'twice.hs': 'twice x = x + x -- gives %|2x|%\n',
      'paper.tex':
        '\\documentclass{article}\\usepackage{lgrind}\\begin{document}\\lgrindfile{twice.hs}\\end{document}',
    };
    const { lines, stderr } = codeLines(files, args);
    expect([lines[0].spans.at(-1).content, stderr]).toMatchObject([
      [{ type: 'inlineCode', value: '2x' }],
      '',
    ]);
  },
);
