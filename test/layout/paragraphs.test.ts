import { expect, test } from 'vitest';
import {
  bodyLines,
  lineWith,
  node,
  PAGE,
  pagesOf,
  paragraph,
  pdfOf,
  prose,
  RIGHT,
  runWith,
} from './documents.ts';

const textItems = (children, settings) =>
  pagesOf(children, settings).pages.flatMap((page) =>
    page.items.filter((item) => item.kind === 'text' && item.tag),
  );

test('lines are justified, and the last is left short', async () => {
  const lines = bodyLines((await pdfOf([paragraph(prose(90))])).pages[0]);
  expect(lines.length).toBeGreaterThan(5);
  for (const line of lines.slice(0, -1)) expect(line.right).toBeCloseTo(RIGHT, 0);
  for (const line of lines) expect(line.x).toBeCloseTo(PAGE.left, 0);
  expect(lines[1].y - lines[0].y).toBeCloseTo(12, 1);
});

test('words are hyphenated by the patterns of their language', async () => {
  const narrow = { textWidth: 80 };
  const german = await pdfOf([paragraph('Donaudampfschifffahrtsgesellschaft')], {
    ...narrow,
    language: 'de',
  });
  expect(german.text).toMatch(/^Donaudampf(schiff)?-\n/);
  const english = await pdfOf([paragraph('internationalization')], narrow);
  expect(english.text).toMatch(/^international(iza)?-\n/);
});

test('a soft hyphen shows only at a break', async () => {
  const word = 'xxxxxxxxxx\u00adyyyyyyyyyy';
  expect((await pdfOf([paragraph(word)])).text).toContain('xxxxxxxxxxyyyyyyyyyy');
  expect((await pdfOf([paragraph(word)], { textWidth: 80 })).text).toContain(
    'xxxxxxxxxx-\nyyyyyyyyyy',
  );
});

test('a zero-width non-joiner keeps a ligature apart', () => {
  expect(textItems([paragraph('shelf\u200cful')]).map(({ shaped }) => shaped.text)).toEqual([
    'shelf',
    'ful',
  ]);
});

test('a sentence is followed by a wider space than an initial, unless spacing is French', () => {
  const spaceAfter = (text, settings) => {
    const [first, second] = textItems([paragraph(`${text} Next`)], settings);
    return second.x - first.x - first.shaped.width;
  };
  expect(spaceAfter('end.')).toBeCloseTo(4.44, 1);
  expect(spaceAfter('end.)')).toBeCloseTo(4.44, 1);
  expect(spaceAfter('J.')).toBeCloseTo(3.33, 1);
  expect(spaceAfter('end.', { frenchSpacing: true })).toBeCloseTo(3.33, 1);
});

test.each([
  ['an address', `https://example.org/${'folder/'.repeat(30)}`],
  ['a word', 'x'.repeat(300)],
  ['code', { type: 'inlineCode', value: '\\very@long@name'.repeat(12) }],
  ['a box', node('box', {}, prose(40))],
])('%s too long for a line stays inside the margin', async (_, content) => {
  const lines = bodyLines((await pdfOf([paragraph('See ', content, ' for more.')])).pages[0]);
  expect(lines.length).toBeGreaterThan(2);
  for (const line of lines) expect(line.right).toBeLessThan(RIGHT + 0.5);
});

test('alignment, fills and forced breaks', async () => {
  const pdf = await pdfOf([
    node('paragraph', { align: 'center' }, 'middle'),
    node('paragraph', { align: 'right' }, 'edge'),
    paragraph(
      'west',
      { type: 'space', width: 0, fill: 2 },
      'east',
      { type: 'break', skip: 10 },
      'below',
    ),
  ]);
  const middle = lineWith(pdf, 'middle');
  expect((middle.x + middle.right) / 2).toBeCloseTo(PAGE.left + PAGE.textWidth / 2, 0);
  expect(lineWith(pdf, 'edge').right).toBeCloseTo(RIGHT, 0);
  expect(lineWith(pdf, 'east').right).toBeCloseTo(RIGHT, 0);
  expect(lineWith(pdf, 'below').y - lineWith(pdf, 'east').y).toBeCloseTo(22, 1);
});

test('logos and symbols are copied as their plain text', async () => {
  const pdf = await pdfOf([
    paragraph({ type: 'logo', value: 'LaTeX' }, ' ', { type: 'symbol', value: '<', shown: '⟨' }),
  ]);
  expect(pdf.text.replace(/\s/g, '')).toContain('LaTeX<');
});

test('labels end before the text of their items, and long ones push it on', async () => {
  const item = (label, text) =>
    node('listItem', {}, ...(label ? [node('itemLabel', {}, label)] : []), paragraph(text));
  const pdf = await pdfOf([
    node('list', { kind: 'enumerate' }, item('', 'first'), item('', 'second')),
    node('list', { kind: 'description' }, item('A rather long term', prose(30))),
  ]);
  expect(lineWith(pdf, 'second').text).toBe('2. second');
  const lines = bodyLines(pdf.pages[0]);
  expect(runWith(pdf, 'A rather').x).toBeCloseTo(PAGE.left, 0);
  expect(runWith(pdf, 'A rather').font).toMatch(/Bold/);
  expect(lines.at(-1).x).toBeCloseTo(PAGE.left + 25, 0);
});

test('tabs align, and text that passes a stop is not overprinted', async () => {
  const [set, next] = ['set', 'next'].map((action) => ({ type: 'tab', action }));
  const line = (...children) => node('tabbingLine', {}, ...children);
  const pdf = await pdfOf([
    node(
      'tabbing',
      {},
      { ...line('mmmmmmmm', set), hidden: true },
      line('a', next, 'one'),
      line('bb', next, 'two'),
      line('m'.repeat(12), next, 'three'),
    ),
  ]);
  expect(runWith(pdf, 'one').x).toBeCloseTo(runWith(pdf, 'two').x, 1);
  expect(lineWith(pdf, 'three').text).toBe(`${'m'.repeat(12)} three`);
  expect(bodyLines(pdf.pages[0])).toHaveLength(3);
});

test('a paragraph of 50,000 words loses none', () => {
  const set = textItems([paragraph(prose(50000))]).map(({ shaped }) => shaped.text);
  expect(set.join('').replaceAll('-', '')).toBe(prose(50000).replaceAll(' ', ''));
});

test('a negative space never prints one line over another', async () => {
  const pdf = await pdfOf([
    paragraph('upper'),
    { type: 'verticalSpace', skip: { size: -12 } },
    paragraph('lower'),
  ]);
  expect(lineWith(pdf, 'lower').y - lineWith(pdf, 'upper').y).toBeGreaterThan(8);
});

test('inside a box, a negative space moves back over a strut', () => {
  const strut = { type: 'rule', width: 0, height: 12, raise: -3.6 };
  const back = { type: 'verticalSpace', skip: { size: -12 } };
  const children = [paragraph(strut), back, paragraph(strut, 'name')];
  const panel = { type: 'panel', baseline: 'top', width: 50, children };
  const [name, text] = textItems([paragraph(panel, 'text')]);
  expect(name.y).toBeCloseTo(text.y, 0);
});

test('a lap hangs in the margin, but neither over other words nor off the paper', () => {
  const lap = (align, text) => node('box', { width: 0, align }, text);
  const [hung, text] = textItems([paragraph(lap('right', 'hung'), 'text')]);
  expect(hung.x + hung.shaped.width).toBeCloseTo(PAGE.left, 1);
  expect(text.x).toBeCloseTo(PAGE.left, 1);
  const back = { type: 'space', width: -25 };
  const crowded = textItems([
    paragraph(
      lap('right', 'm'.repeat(20)),
      'first',
      lap('right', 'second'),
      lap('left', 'third'),
      'fourth',
      back,
      'fifth',
    ),
  ]);
  expect(crowded[0].x).toBeGreaterThan(0);
  crowded
    .slice(1)
    .forEach((item, i) =>
      expect(item.x + 0.01).toBeGreaterThan(crowded[i].x + crowded[i].shaped.width),
    );
});
