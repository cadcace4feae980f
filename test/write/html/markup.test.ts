import { VFile } from 'vfile';
import { expect, test } from 'vitest';
import {
  BUOY,
  code,
  definition,
  manpage,
  pageOf,
  paragraph,
  parent,
  signature,
  TIDE_TABLES,
} from './trees.ts';

async function contentOf(children, options) {
  return /<div class="text">(.*)<\/div><\/main>/s.exec(await pageOf(children, options))[1];
}

test('every internal link has a target, and no id repeats', async () => {
  const html = (await pageOf([...TIDE_TABLES, ...BUOY])).replace(/<script>.*<\/script>/s, '');
  const ids = Array.from(html.matchAll(/ id="(.*?)"/g), (match) => match[1]);
  const links = Array.from(html.matchAll(/ href="#(.*?)"/g), (match) => match[1]);
  expect(new Set(ids).size).toBe(ids.length);
  expect(links.length).toBeGreaterThan(30);
  expect(links.filter((id) => id && !ids.includes(id))).toEqual([]);
});

test.each(['javascript:go()', ' JaVa\tScript:go()', 'data:text/html,x', 'vbscript:go'])(
  '%j is no link, and is reported',
  async (url) => {
    const file = new VFile();
    expect(await contentOf([paragraph(parent('link', { url }, 'here'))], { file })).toBe(
      '<p>here</p>',
    );
    expect(file.messages.map(({ ruleId }) => ruleId)).toEqual(['unsafe-link']);
  },
);

test('links do not nest', async () => {
  const link = (url, child) => parent('link', { url }, child);
  expect(await contentOf([paragraph(link('a.html', link('b.html', 'x')))])).toBe(
    '<p><a href="a.html">x</a></p>',
  );
});

test('a colour cannot carry other styles', async () => {
  expect(await contentOf([paragraph(parent('styled', { color: 'red;position:fixed' }, 'x'))])).toBe(
    '<p>x</p>',
  );
});

test('an SVG picture is only the source of an img, and a missing one is a labelled frame', async () => {
  const content = btoa('<svg><script>go()</script></svg>');
  const pictures = [
    { type: 'image', url: 'a.svg', mediaType: 'image/svg+xml', content },
    { type: 'image', url: 'b.eps' },
  ];
  expect(await contentOf([paragraph(...pictures)])).toBe(
    `<p><img src="data:image/svg+xml;base64,${content}" alt="a.svg"><span class="missing-picture">b.eps</span></p>`,
  );
});

test('a paragraph that holds a panel is no p element, which the panel would end', async () => {
  const html = await contentOf([paragraph('a', parent('panel', {}, paragraph('b')), 'c')]);
  expect(html).toBe('<div class="paragraph">a<div class="panel"><p>b</p></div>c</div>');
});

test('a cell that spans rows takes the place of the empty cells below it', async () => {
  const row = (...cells) => parent('tableRow', {}, ...cells);
  const cell = (fields, ...words) => parent('tableCell', fields, ...words);
  const table = parent(
    'table',
    { columns: [{ align: 'left' }, { align: 'right' }] },
    row(cell({ rowSpan: 2 }, 'a'), cell({}, 'b')),
    row(cell({}), cell({}, 'c')),
  );
  expect(await contentOf([table])).toContain(
    '<tr><td rowspan="2">a</td><td class="align-right">b</td></tr><tr><td class="align-right">c</td></tr>',
  );
});

test('faces for a script are embedded only when the text has its letters', async () => {
  expect(await pageOf([paragraph('tide')])).not.toContain('U+400-45f');
  expect(await pageOf([paragraph('прилив')])).toContain('U+400-45f');
});

test("a manual page shows the author's header and footer, without the page number", async () => {
  const words = (value) => [{ type: 'text', value }];
  const head = { left: words('Buoy'), center: words('Pilot guide'), right: words('Buoy') };
  const foot = {
    left: words('Draft'),
    center: [{ type: 'pageField', field: 'number' }],
    right: [],
  };
  const html = await contentOf([
    manpage('Buoy', { type: 'pageStyle', scope: 'onward', odd: { head, foot } }),
  ]);
  expect(html).toContain('</h1><div>Pilot guide</div></header><footer><div>Draft</div></footer>');
});

test("a call in a manual page's text links to the function", async () => {
  const html = await contentOf([
    manpage('Buoy', signature('moor', []), paragraph('Call moor() or drift().')),
  ]);
  expect(html).toContain('<p>Call <a href="#moor">moor</a>() or drift().</p>');
});

test('of stacked definitions, the one that a change names shows it', async () => {
  const text = [{ type: 'text', value: 'Faster.' }];
  const change = {
    type: 'change',
    version: 'v2',
    date: '',
    subject: { sort: 'ebb', shown: [code('ebb')] },
    text,
  };
  const html = await contentOf([definition('ebb', definition('flood', change))]);
  expect(Array.from(html.matchAll(/data-of="(\w+)"/g), (match) => match[1])).toEqual(['ebb']);
});

test('a margin note stands before the box that it was written in', async () => {
  const box = parent('box', { width: 50 }, parent('marginNote', {}, paragraph('note')), 'boxed');
  expect(await contentOf([paragraph(box)])).toMatch(
    /<p>note<\/p><\/div><span class="box"[^>]*>boxed/,
  );
});

test("a list shows the document's own bullet, and leaves a plain one to the browser", async () => {
  const item = (bullet) =>
    parent('listItem', {}, parent('itemLabel', { automatic: true }, bullet), paragraph('x'));
  const html = await contentOf([parent('list', { kind: 'itemize' }, item('•'), item('✓'))]);
  expect(html).toBe(
    '<ul><li><p>x</p></li><li class="labelled"><p><span class="label">✓ </span>x</p></li></ul>',
  );
});
