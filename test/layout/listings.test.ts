import { expect, test } from 'vitest';
import { bodyLines, lineWith, listing, PAGE, pagesOf, pdfOf, RIGHT, runWith } from './documents.ts';

const numbering = { every: 1, side: 'left' };

test('literate code has its numbers and guards', async () => {
  const guard = { modifier: '*', expression: 'pkg', length: 7 };
  const pdf = await pdfOf([listing([{ value: '%<*pkg>', guard }, '\\relax'], { numbering })]);
  expect(pdf.text).toMatch(/^1 ⟨\*pkg⟩\n2 \\relax/);
  expect(pdf.pages[0].runs[0].role).toBe('Artifact');
});

test('tabs, wide and combining characters keep the columns', () => {
  const lines = ['\tX', 'abc\tX', 'ｗｗ\tX', 'q\u0301q\u0301\tX'];
  const { items } = pagesOf([listing(lines)]).pages[0];
  const ends = items
    .filter((item) => item.shaped.text.endsWith('X'))
    .map((item) => item.x + item.shaped.width);
  expect(ends).toHaveLength(4);
  for (const end of ends) expect(end).toBeCloseTo(ends[0], 1);
});

test('a long Tcl line breaks at its lowest nesting, with a backslash, and goes on flush right', async () => {
  const lines = [
    'lappend berths\\',
    '  [list [dict get $ship name] [dict get $ship draught]]\\',
    '  [list [dict get $dock name] [dict get $dock depth]]',
    'return',
  ];
  const pdf = await pdfOf([listing(lines, { lang: 'tcl', numbering })]);
  const set = bodyLines(pdf.pages[0]);
  expect(set.map(({ text }) => text)).toEqual([
    '1 lappend berths [list [dict get $ship name] [dict get $ship draught]]\\',
    '[list [dict get $dock name] [dict get $dock depth]]',
    '4 return',
  ]);
  expect(set[1].right).toBeCloseTo(RIGHT, 0);
  expect(runWith(pdf, '\\').font).not.toBe(runWith(pdf, 'return').font);
});

test.each(['c', 'tcl'])(
  'a line of %s that cannot break wraps without a backslash',
  async (lang) => {
    const value = 'abcdefghij'.repeat(30);
    const lines = bodyLines((await pdfOf([listing([value], { lang })])).pages[0]);
    expect(lines.map(({ text }) => text).join('')).toBe(value);
    for (const line of lines) expect(line.right).toBeLessThan(RIGHT + 0.5);
  },
);

test('procedures are named in the margin, in bookmarks, and on the pages where they go on', async () => {
  const lines = [
    { value: 'void sound(void) {', procedure: 'sound' },
    ...Array(70).fill('  ping();'),
    { value: '}', endsProcedure: true },
    { value: 'int x;', newPage: true },
  ];
  const head = { left: [], center: [{ type: 'pageField', field: 'procedure' }], right: [] };
  const pdf = await pdfOf([
    { type: 'pageStyle', scope: 'onward', odd: { head } },
    listing(lines, { role: 'program', procedureSide: 'right' }),
  ]);
  expect(pdf.pages[0].runs.find(({ text }) => text === 'sound').x).toBeGreaterThan(RIGHT);
  expect(pdf.pages.map((page) => page.lines.find(({ y }) => y < PAGE.top)?.text)).toEqual([
    undefined,
    '…sound',
    undefined,
  ]);
  expect(pdf.bookmarks).toMatchObject([{ title: 'sound', page: 0 }]);
});

test('the proportional look has bold keywords and aligns what follows a tab', async () => {
  const spans = [{ start: 0, end: 2, kind: 'keyword' }];
  const pdf = await pdfOf([
    listing([{ value: 'if\tone', spans }, 'mmm\ttwo'], { role: 'program', look: 'proportional' }),
  ]);
  expect(runWith(pdf, 'if').font).toMatch(/Bold/);
  expect(runWith(pdf, 'one').x).toBeCloseTo(runWith(pdf, 'two').x, 1);
});

test('verbatim text a little too wide is set smaller instead of wrapped', async () => {
  const value = 'word '.repeat(15).trim();
  expect(lineWith(await pdfOf([{ type: 'code', value }]), value).right).toBeLessThan(RIGHT + 0.5);
});
