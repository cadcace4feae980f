import { expect, test } from 'vitest';
import { bodyLines, lineWith, listing, PAGE, pagesOf, pdfOf, RIGHT, runWith } from './documents.ts';

const numbering = { every: 1, side: 'left' };
const text = (value) => [{ type: 'text', value }];

test('numbers with a gap hang outside, and labels stand in the rules of the frame', async () => {
  const pdf = await pdfOf([
    listing(['fill', { value: 'boil', hidesNumber: true }], {
      role: 'example',
      indent: 0,
      numbering: { ...numbering, gap: 12 },
      frame: { rule: 0.4, padding: 3 },
      ruledSides: 'tb',
      topLabel: text('Top'),
      bottomLabel: text('End'),
    }),
  ]);
  const [top, number, fill, boil, end] = ['Top', '1', 'fill', 'boil', 'End'].map((each) =>
    runWith(pdf, each),
  );
  expect(fill.x).toBeCloseTo(PAGE.left, 1);
  expect(number.right).toBeCloseTo(PAGE.left - 12, 1);
  expect((top.x + top.right) / 2).toBeCloseTo((PAGE.left + RIGHT) / 2, 0);
  expect([top.y < fill.y - 9, end.y > boil.y + 9, pdf.text.includes('2')]).toEqual([
    true,
    true,
    false,
  ]);
});

test('a line that may break anywhere fills the measure, in full size', async () => {
  const pdf = await pdfOf([
    listing([`a = ${'b'.repeat(66)}`], { role: 'example', indent: 0, size: 10, wraps: 'anywhere' }),
  ]);
  const [first] = bodyLines(pdf.pages[0]);
  expect([first.right > RIGHT - 15, first.right <= RIGHT, pdf.pages[0].runs[0].size]).toEqual([
    true,
    true,
    expect.closeTo(10, 1),
  ]);
});

test('a visible tab is an arrow that keeps the columns', () => {
  const { items } = pagesOf([listing(['a\tX', 'abcdefg X'], { showTabs: true })]).pages[0];
  const ends = items
    .filter(({ shaped }) => shaped?.text.endsWith('X'))
    .map(({ x, shaped }) => x + shaped.width);
  expect([items.filter(({ kind }) => kind === 'path').length, ends[0]]).toEqual([
    1,
    expect.closeTo(ends[1], 1),
  ]);
});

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
