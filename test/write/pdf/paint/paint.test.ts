import { expect, test } from 'vitest';
import { readPdf, runOnPdf } from '../../../support/pdf.ts';
import { testWith } from '../../../support/programs.ts';
import { sheet } from './sheet.ts';

const near = (value) => expect.closeTo(value, 1);
const link = (url, tag?) => ({ kind: 'link', x: 10, y: 20, width: 30, height: 12, url, tag });

function fullDocument(date = new Date(0)) {
  const { text, paint } = sheet();
  const paragraph = { role: 'P' };
  const anchor = { role: 'Link', parent: paragraph };
  const first = [
    text('head', 50, 20),
    text('Title', 50, 50, { tag: { role: 'H1' }, choice: { weight: 'bold', size: 14.4 } }),
    text('See', 50, 80, { tag: paragraph, spaceAfter: true }),
    text('there', 70, 80, { tag: anchor, color: '#0000ff' }),
    link('#__proto__', anchor),
    { kind: 'rule', x: 50, y: 90, width: 100, height: 0.4 },
  ];
  return paint(
    [
      { items: first, number: 4, numberStyle: 'roman' },
      { items: [text('goes on', 50, 50, { tag: paragraph })], number: 0 },
      { items: [], number: 1 },
      { items: [], number: 2 },
    ],
    {
      title: 'Größe (a) \\ </x>',
      authors: ['One', 'Two'],
      language: 'de',
      date,
      destinations: [
        ['__proto__', { page: 1, x: 50, y: 40 }],
        ['é', { page: 2, x: 0, y: 100 }],
      ],
      bookmarks: [
        {
          title: 'Über',
          target: '__proto__',
          children: [{ title: ')', target: 'é', children: [] }],
        },
      ],
    },
  );
}

test('text stands where it was placed, and is as wide as it was measured', async () => {
  const { text, paint } = sheet();
  const items = [
    text('AVATAR Wave', 30, 40),
    text('small ⟨print⟩', 30, 60, { choice: { size: 7, shape: 'italic' } }),
    text('a → b', 200, 80, { choice: { family: 'mono', size: 12 } }),
  ];
  const [page] = (await readPdf(paint([items]))).pages;
  expect(page).toMatchObject({ width: near(400), height: near(600) });
  expect(page.lines).toEqual(
    items.map(({ shaped, x, y }) => ({
      text: shaped.text,
      x: near(x),
      y: near(y),
      right: near(x + shaped.width),
    })),
  );
});

function copiedText() {
  const { text, font, paint } = sheet();
  return paint([
    [
      text('office waffle', 30, 40),
      text('Small Caps ß', 30, 60, { choice: { shape: 'smallcaps' } }),
      text('Sans Caps', 30, 80, { choice: { shape: 'smallcaps', family: 'sans' } }),
      { kind: 'text', x: 30, y: 100, shaped: font().shapeSymbol('<a>', '⟨a⟩') },
      text('⟨b⟩ 漢 (\\)', 30, 120),
      text('tight', 30, 140, { spaceAfter: true }),
      text('line', 32.2 + font().shape('tight').width, 140),
    ],
  ]);
}

const COPIED = ['office waffle', 'Small Caps ß', 'Sans Caps', '<a>', '⟨b⟩ 漢 (\\)'];

test('ligatures, small capitals, symbols and missing characters copy as their text', async () => {
  expect((await readPdf(copiedText())).text.split('\n').slice(0, 5)).toEqual(COPIED);
});

testWith('pdftotext')('pdftotext reads the same, and sees a space in a tight line', () => {
  const text = runOnPdf(copiedText(), 'pdftotext', ['-raw', 'FILE', '-']);
  expect(text.trim().split('\n')).toEqual([...COPIED, 'tight line']);
});

testWith('pdftotext')('code keeps its indentation', () => {
  const { text, paint } = sheet();
  const lines = ['if {$a} {', "    puts 'x' `y`", '}'];
  const items = lines.map((line, row) =>
    text(line, 30, 40 + 12 * row, { choice: { family: 'mono' } }),
  );
  expect(
    runOnPdf(paint([items]), 'pdftotext', ['-layout', 'FILE', '-'])
      .trim()
      .split('\n'),
  ).toEqual(lines);
});

test('the file has its title, authors, language, labels, bookmarks and links', async () => {
  const { info, pages, bookmarks } = await readPdf(fullDocument());
  expect(info).toMatchObject({ Title: 'Größe (a) \\ </x>', Author: 'One, Two', Language: 'de' });
  expect(pages.map(({ label }) => label)).toEqual(['iv', '0', '1', '2']);
  expect(bookmarks).toMatchObject([
    { title: 'Über', page: 1, y: near(40), children: [{ title: ')', page: 2, y: near(100) }] },
  ]);
  expect(pages[0].links).toMatchObject([
    {
      x: near(10),
      y: near(20),
      right: near(40),
      bottom: near(32),
      target: { page: 1, y: near(40) },
    },
  ]);
});

test('tags become a structure tree, and the rest is an artifact', async () => {
  const { pages } = await readPdf(fullDocument());
  const outline = (node) => (node.role ? [node.role, ...node.children.map(outline)] : node.type);
  expect(outline(pages[0].structure.children[0])).toEqual([
    'Document',
    ['H1', 'content'],
    ['P', 'content', ['Link', 'content', expect.stringMatching(/object|annotation/)]],
  ]);
  expect(outline(pages[1].structure.children[0])[1].slice(0, 2)).toEqual(['P', 'content']);
  expect(pages[0].runs.map(({ role }) => role)).toEqual(['Artifact', 'H1', 'P', 'Link']);
});

test('only safe addresses become links', async () => {
  const unsafe = [
    'javascript:alert(1)',
    ' JavaScript:x',
    'java\tscript:x',
    'file:///x',
    'data:,x',
    '\\\\host\\x',
    '#none',
    '',
  ];
  const safe = ['https://example.org/(é)', 'mailto:a@example.org', 'other.pdf#x'];
  const { pages } = await readPdf(sheet().paint([[...unsafe, ...safe].map((url) => link(url))]));
  expect(pages[0].links.map(({ url }) => url)).toEqual([
    'https://example.org/(%C3%A9)',
    ...safe.slice(1),
  ]);
});

test('the same pages and date give the same bytes', () => {
  expect(Buffer.compare(fullDocument(), fullDocument())).toBe(0);
  expect(Buffer.compare(fullDocument(), fullDocument(new Date(1e12)))).not.toBe(0);
});

testWith('qpdf', 'pdffonts')('the file is sound, and its fonts are embedded subsets', () => {
  expect(runOnPdf(fullDocument(), 'qpdf', ['--check', 'FILE'])).toContain('No syntax or stream');
  const fonts = runOnPdf(fullDocument(), 'pdffonts', ['FILE']).trim().split('\n').slice(2);
  expect(fonts).toEqual([
    expect.stringMatching(/Roman .* yes yes yes/),
    expect.stringMatching(/Bold .* yes yes yes/),
  ]);
});
