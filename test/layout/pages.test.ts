import { expect, test } from 'vitest';
import { readBody } from '../support/latex.ts';
import {
  bodyLines,
  filler,
  FOOT,
  lineWith,
  newPage,
  node,
  PAGE,
  pagesOf,
  paragraph,
  pdfOf,
  prose,
  RIGHT,
  runWith,
  section,
  table,
} from './documents.ts';

const mark = (identifier) => ({ type: 'footnoteReference', identifier, label: identifier });
const note = (identifier, text) =>
  node('footnoteDefinition', { identifier, label: identifier }, paragraph(text));
const picture = (height) => paragraph({ type: 'rule', width: 50, height });
const float = (placement, caption, height, fields) =>
  node(
    'float',
    { kind: 'figure', placement, ...fields },
    picture(height),
    node('caption', { label: 'Figure' }, caption),
  );

test('no heading, first line or last line is left alone at a page break', async () => {
  for (let before = 38; before < 47; before++) {
    const pdf = await pdfOf([
      ...filler(before),
      section('Tides'),
      paragraph(`opening ${prose(55)} closing`),
    ]);
    const [heading, first, last] = ['Tides', 'opening', 'closing'].map((text) =>
      lineWith(pdf, text),
    );
    expect(first.page).toBe(heading.page);
    expect(bodyLines(pdf.pages[first.page]).at(-1).y).toBeGreaterThan(first.y);
    expect(bodyLines(pdf.pages[last.page])[0].y).toBeLessThan(last.y);
  }
});

test('footnotes from text, headings and tables stand on the page of their marks', async () => {
  const pdf = await pdfOf([
    ...filler(60),
    node('heading', { depth: 1, division: 'section' }, 'Title', mark('1')),
    table([[node('tableCell', {}, 'cell', mark('2'))]]),
    paragraph('text', mark('3')),
    ...['1', '2', '3'].map((id) => note(id, `note${id}`)),
  ]);
  expect(pdf.pages[1].text).toMatch(/note1\n.*note2\n.*note3/);
  expect(runWith(pdf, 'note3').y).toBeCloseTo(FOOT, 0);
});

test('a long footnote goes on below the next page', async () => {
  const pdf = await pdfOf([
    ...filler(25),
    paragraph('marked', mark('1')),
    ...filler(40),
    note('1', `begins ${prose(500)} ends`),
  ]);
  expect(lineWith(pdf, 'begins').page).toBe(lineWith(pdf, 'marked').page);
  expect(lineWith(pdf, 'ends').page).toBe(1);
  expect(lineWith(pdf, 'ends').y).toBeCloseTo(FOOT, 0);
});

test('a footnote without a mark is not lost', async () => {
  expect((await pdfOf([paragraph('text'), note('1', 'orphan')])).text).toContain('orphan');
});

test('floats stay where they fit, and otherwise wait in order while the text goes on', async () => {
  const pdf = await pdfOf([
    paragraph('before'),
    float('h', 'here', 50),
    paragraph('after'),
    ...filler(25),
    float('ht', 'large', 250),
    float('ht', 'small', 10),
    paragraph('onward'),
    ...filler(30),
  ]);
  expect(pdf.pages[0].text).toMatch(/before\nFigure: here\nafter/);
  expect(lineWith(pdf, 'onward').page).toBe(0);
  expect(pdf.pages[1].text).toMatch(/^Figure: large\nFigure: small\nfiller/);
});

test('a page break puts out waiting floats first', async () => {
  const pdf = await pdfOf([paragraph('one'), float('p', 'plate', 100), newPage, paragraph('two')]);
  expect(['one', 'plate', 'two'].map((text) => lineWith(pdf, text).page)).toEqual([0, 1, 2]);
});

test('columns are balanced, and go on over pages', async () => {
  const short = await pdfOf([node('columns', { count: 2 }, ...filler(10)), paragraph('after')]);
  expect(runWith(short, 'filler 5').y).toBeCloseTo(runWith(short, 'filler 0').y, 1);
  expect(runWith(short, 'after').y).toBeGreaterThan(runWith(short, 'filler 9').y);
  const long = await pdfOf([paragraph('top'), node('columns', { count: 3 }, ...filler(200))]);
  expect(long.pages).toHaveLength(2);
  expect(long.text.match(/filler \d+/g)).toEqual(filler(200).map((_, i) => `filler ${i}`));
});

test('a title and a wide float span a two-column page', async () => {
  const title = node('titleBlock', {}, node('titlePart', { role: 'title' }, 'Soundings'));
  const pdf = await pdfOf([title, float('t', 'chart', 50, { wide: true }), ...filler(120)], {
    columns: 2,
  });
  for (const text of ['Soundings', 'Figure: chart']) {
    const { x, right } = lineWith(pdf, text);
    expect((x + right) / 2).toBeCloseTo(PAGE.left + PAGE.textWidth / 2, 0);
  }
  expect(runWith(pdf, 'filler 50')).toMatchObject({ page: 0 });
  expect(runWith(pdf, 'filler 50').x).toBeGreaterThan(PAGE.left + PAGE.textWidth / 2);
});

test('running heads show the first right mark and the last left mark', async () => {
  const field = (name) => [{ type: 'pageField', field: name }];
  const marks = (left, right) => ({
    type: 'runningMark',
    left: paragraph(left).children,
    right: paragraph(right).children,
  });
  const head = { left: field('leftMark'), center: field('number'), right: field('rightMark') };
  const pdf = await pdfOf([
    { type: 'pageStyle', scope: 'onward', odd: { head } },
    { type: 'pageNumbering', style: 'roman', start: 3 },
    marks('L1', 'R1'),
    paragraph('a'),
    marks('L2', 'R2'),
    paragraph('b'),
    newPage,
    paragraph('c'),
  ]);
  expect(pdf.pages.map((page) => page.lines[0].text)).toEqual(['L2 iii R1', 'L2 iv R2']);
  expect(pdf.pages[0].runs[0].role).toBe('Artifact');
});

test('breaks leave no empty page, except to reach an odd one', async () => {
  expect(
    (await pdfOf([newPage, paragraph('a'), newPage, newPage, paragraph('b'), newPage])).pages,
  ).toHaveLength(2);
  const pdf = await pdfOf(
    [paragraph('a'), { type: 'pageBreak', kind: 'oddPage' }, paragraph('b')],
    { twoSide: true },
  );
  expect(pdf.pages.map((page) => page.text)).toEqual(['a\n1', '', 'b\n3']);
});

test('contents and references give later pages, link to them, and keep their lines flush', async () => {
  const reference = node('reference', { name: 'x', form: 'page', target: 'far' });
  const pdf = await pdfOf([
    node(
      'contents',
      { list: 'toc', depth: 2 },
      node('contentsEntry', { level: 2, number: '1.1', target: 'far' }, 'Far away'),
    ),
    paragraph('See page ', reference, ` and ${prose(40)}`),
    ...filler(100),
    section('Far', { id: 'far' }),
    paragraph('text'),
  ]);
  expect(lineWith(pdf, 'Far away').text).toMatch(/^1\.1 Far away( ?\.)+ 3$/);
  expect(lineWith(pdf, 'Far away').right).toBeCloseTo(RIGHT, 0);
  expect(lineWith(pdf, 'See page 3 and').right).toBeCloseTo(RIGHT, 0);
  expect(new Set(pdf.pages[0].links.map(({ target }) => target.page))).toEqual(new Set([2]));
  expect(pdf.bookmarks).toMatchObject([{ title: 'Far', page: 2 }]);
});

test('an index names each page once, and links every number', async () => {
  const anchor = (id) => ({ type: 'indexMark', id, keys: [], role: 'plain' });
  const locators = ['a', 'b', 'c'].map((target) => ({
    target,
    label: target,
    byPage: true,
    role: 'plain',
  }));
  const entry = node('indexEntry', { level: 0, locators }, 'buoy');
  const pdf = await pdfOf([
    paragraph('x', anchor('a')),
    paragraph('y', anchor('b')),
    newPage,
    paragraph('z', anchor('c')),
    newPage,
    node('index', { kind: 'index', columns: 2 }, node('indexGroup', { title: 'B' }, entry)),
  ]);
  expect(pdf.pages[2].text).toContain('buoy, 1, 2');
  expect(pdf.pages[2].links.map(({ target }) => target.page)).toEqual([0, 1]);
});

test('a long name in an index breaks between its words, or is set smaller', async () => {
  const [jointed, solid] = [
    '\\SetTheHeatOfTheKilnBeforeFiringTheGlazedPots',
    `\\${'k'.repeat(26)}`,
  ];
  const entries = [jointed, solid].map((value) =>
    node('indexEntry', { level: 0, locators: [] }, { type: 'inlineCode', value }),
  );
  const group = node('indexGroup', { title: '' }, ...entries);
  const { pages } = pagesOf([node('index', { kind: 'index', columns: 3 }, group)], {
    textWidth: 345,
  });
  const lines = new Map();
  for (const { shaped, x, y } of pages[0].items.filter((item) => item.shaped)) {
    const line = `${x > 200} ${y}`;
    lines.set(line, (lines.get(line) ?? '') + shaped.text);
  }
  const texts = [...lines.values()].filter((text) => /[a-z]/.test(text));
  expect(texts.join('')).toBe(jointed + solid);
  expect(texts.length).toBeGreaterThan(2);
  for (const text of texts) expect(text).toMatch(/^[\\A-Z]/);
});

test('a panel taller than a page is divided between its lines', async () => {
  const pdf = await pdfOf([
    paragraph(node('panel', { frame: { rule: 1, padding: 3 } }, ...filler(100))),
  ]);
  expect(pdf.pages.flatMap(bodyLines)).toHaveLength(100);
});

test('a text area larger than the paper is reduced, with a warning', () => {
  const { pages, file } = pagesOf([paragraph(prose(200))], { textWidth: 5000 });
  expect(file.messages.map(({ ruleId }) => ruleId)).toEqual(['page-size-changed']);
  for (const item of pages[0].items)
    expect(item.x + item.shaped.width).toBeLessThan(PAGE.paperWidth);
});

test('a document of too many pages is refused', () => {
  expect(() => pagesOf(filler(20001).flatMap((line) => [line, newPage]))).toThrow('too-many-pages');
});

test('no float goes above a title', async () => {
  const title = node('titleBlock', {}, node('titlePart', { role: 'title' }, 'Soundings'));
  const pdf = await pdfOf([title, paragraph('text'), float('tb', 'chart', 50), paragraph('more')]);
  expect(pdf.text).toBe('Soundings\ntext\nmore\nFigure: chart\n1');
});

test('the parts of a crowded running head wrap instead of meeting', async () => {
  const center = [table([[prose(9)]], { columns: [{ align: 'center' }] })];
  const head = {
    left: paragraph('Port side').children,
    center,
    right: paragraph('Starboard').children,
  };
  const pdf = await pdfOf([
    { type: 'pageStyle', scope: 'onward', odd: { head } },
    paragraph('text'),
  ]);
  const [port, starboard] = ['Port', 'Starboard'].map((text) => runWith(pdf, text));
  const middle = pdf.pages[0].runs.filter(
    ({ text, y }) => y < PAGE.top && !/Port|Starboard/.test(text),
  );
  expect(middle.length).toBeGreaterThan(1);
  for (const run of middle) {
    expect(run.x).toBeGreaterThan(port.right);
    expect(run.right).toBeLessThan(starboard.x);
  }
});

test('the last manual page keeps its running head, whatever the style after it', async () => {
  const { tree } = readBody(
    String.raw`\begin{manpage}{Harbour}{Tide}{V2}text\end{manpage}`,
    '\\usepackage{manpage}',
  );
  const pdf = await pdfOf(tree.children);
  expect(lineWith(pdf, 'Harbour').y).toBeLessThan(PAGE.top);
});
