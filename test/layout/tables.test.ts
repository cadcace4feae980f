import { expect, test } from 'vitest';
import { readBody } from '../support/latex.ts';
import {
  bodyLines,
  lineWith,
  node,
  PAGE,
  pagesOf,
  pdfOf,
  prose,
  RIGHT,
  runWith,
  table,
} from './documents.ts';

test('cells align in their columns, and a span is centred over its own', async () => {
  const span = node('tableCell', { colSpan: 2, column: { align: 'center' } }, 'both');
  const columns = [{ align: 'left' }, { align: 'right' }];
  const pdf = await pdfOf([table([[span], ['ketch', '7'], ['brigantine', '1250']], { columns })]);
  const [both, short, long] = ['both', 'ketch', 'brigantine'].map((text) => lineWith(pdf, text));
  expect(short.x).toBeCloseTo(PAGE.left + 6, 1);
  expect(short.right).toBeCloseTo(long.right, 1);
  expect(both.x + both.right).toBeCloseTo(long.x + long.right, 0);
});

test('a flexible column takes what the others leave', async () => {
  const columns = [{ align: 'left' }, { align: 'left', flexible: true }];
  const pdf = await pdfOf([table([['key', prose(40)]], { columns, width: PAGE.textWidth })]);
  expect(lineWith(pdf, 'key').right).toBeCloseTo(RIGHT - 6, 0);
});

test('the long cells of a wide table wrap, and the short ones do not', async () => {
  const pdf = await pdfOf([
    table([
      ['Name', 'Meaning'],
      ['two words', prose(60)],
    ]),
  ]);
  expect(runWith(pdf, 'two words').x).toBeCloseTo(PAGE.left + 6, 1);
  for (const line of bodyLines(pdf.pages[0])) expect(line.right).toBeLessThan(RIGHT);
});

test('a table of too many columns is set smaller, with its words whole', async () => {
  const pdf = await pdfOf([table([Array(9).fill('harbour'), Array(9).fill('anchors')])]);
  expect(pdf.text.match(/anchors/g)).toHaveLength(9);
  expect(lineWith(pdf, 'anchors').right).toBeLessThan(RIGHT);
});

test('a table of 10,000 rows repeats its head on every page', () => {
  const rows = Array.from({ length: 10000 }, (_, i) => [`row${i}`, 'x']);
  const { pages } = pagesOf([table([['Head', 'Other'], ...rows])]);
  const texts = pages.map((page) =>
    page.items.filter(({ kind }) => kind === 'text').map(({ shaped }) => shaped.text),
  );
  expect(new Set(texts.map(([first]) => first))).toEqual(new Set(['Head']));
  expect(texts.flat().filter((text) => text.startsWith('row'))).toEqual(rows.map(([text]) => text));
});

test('a row taller than a page goes on to the next', async () => {
  const pdf = await pdfOf([
    table([
      ['a', 'b'],
      ['key', `${prose(900)} finis`],
    ]),
  ]);
  expect(lineWith(pdf, 'finis').page).toBeGreaterThan(0);
  for (const page of pdf.pages) expect(page.lines.length - bodyLines(page).length).toBe(1);
});

const pdfOfBody = (body, preamble) => pdfOf(readBody(body, preamble).tree.children);

test('a long table has its own head and foot where it goes on', async () => {
  const pdf = await pdfOfBody(
    String.raw`\begin{longtable}{l}first\\\endfirsthead again\\\endhead more\\\endfoot last\\\endlastfoot
      ${'row\\\\'.repeat(120)}\end{longtable}`,
    '\\usepackage{longtable}',
  );
  const pages = pdf.pages.map((page) => bodyLines(page).map(({ text }) => text.trim()));
  expect(pages.map((lines) => [lines[0], lines.at(-1)])).toEqual([
    ['first', 'more'],
    ['again', 'more'],
    ['again', 'last'],
  ]);
  expect(pages.flat().filter((text) => text === 'row')).toHaveLength(120);
});

test('\\poptabs brings back the stops that \\pushtabs saved', async () => {
  const pdf = await pdfOfBody(String.raw`\begin{tabbing}a long field \=one\\
    \pushtabs x \=two\\ \>three\poptabs\\ \>four\end{tabbing}`);
  expect(lineWith(pdf, 'four').x).toBeGreaterThan(lineWith(pdf, 'three').x + 30);
});
