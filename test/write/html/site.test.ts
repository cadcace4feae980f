import { VFile } from 'vfile';
import { expect, test } from 'vitest';
import { loadTheme } from '../../../src/theme/load.ts';
import { writeSite } from '../../../src/write/html/site/index.ts';
import { testInBrowser } from '../../support/browser.ts';
import {
  BUOY,
  manpage,
  paragraph,
  parent,
  resolved,
  section,
  sideSection,
  signature,
  TIDE_TABLES,
} from './trees.ts';

const MARKS = [
  section('1', 'Fixed marks'),
  paragraph('See ', parent('reference', { name: 'cairn', form: 'title' })),
  manpage(
    'Beacon',
    sideSection(
      'Name',
      paragraph('Beacon — a mark on a rock', { type: 'footnoteReference', identifier: '1' }),
    ),
  ),
  manpage(
    'Cairn',
    { type: 'anchor', name: 'cairn' },
    sideSection(
      'Name',
      paragraph(
        'Cairn — stones, unlike ',
        parent('manReference', { name: 'moor', section: '3' }, 'moor(3)'),
      ),
    ),
  ),
  { type: 'footnoteDefinition', identifier: '1', children: [paragraph('Or on a pole.')] },
];

async function siteOf(sources = { buoy: BUOY, marks: MARKS, tides: TIDE_TABLES }) {
  const documents = [];
  for (const [name, children] of Object.entries(sources)) {
    documents.push({
      name,
      tree: await resolved(children),
      file: new VFile({ path: `docs/${name}.md` }),
      pdf: `${name}.pdf`,
    });
  }
  return writeSite(documents, { theme: loadTheme(undefined, new VFile()), title: 'Harbour' });
}

const pagesIn = (site) => [...site.keys()].filter((path) => path.endsWith('.html')).sort();

test('a site has a page for each document, and for each manual page of a manual', async () => {
  const site = await siteOf();
  expect(pagesIn(site)).toEqual([
    'buoy.html',
    'index.html',
    'marks-Beacon.html',
    'marks-Cairn.html',
    'marks.html',
    'site-index.html',
    'tides.html',
  ]);
  expect(site.get('index.html')).toContain('a mark that floats');
  expect(site.get('marks-Beacon.html')).toContain('Or on a pole.');
  expect(site.get('marks-Beacon.html')).toContain('href="marks.pdf"');
  expect(site.get('site-index.html')).toContain('href="tides.html#about-proc-height"');
});

test('"See Also" names and name(3) lead to other documents', async () => {
  const site = await siteOf();
  expect(site.get('buoy.html')).toContain('<a href="marks-Beacon.html">Beacon</a>, Kraken');
  expect(site.get('marks-Cairn.html')).toContain('<a href="buoy.html#moor">moor(3)</a>');
});

test("a link to another document's source leads to its page", async () => {
  const guide = [paragraph(parent('link', { url: '../docs/marks.md#Cairn' }, 'cairns'))];
  const site = await siteOf({ guide, marks: MARKS });
  expect(site.get('guide.html')).toContain('<a href="marks-Cairn.html#Cairn">cairns</a>');
});

test('every link within a site has its target', async () => {
  const site = await siteOf();
  for (const path of pagesIn(site)) {
    for (const [, page, id] of site.get(path).matchAll(/ (?:href|src)="([^"#:]*)(?:#([^"]*))?"/g)) {
      if (!page.endsWith('.pdf'))
        expect(site.get(page || path), `${page} from ${path}`).toContain(id ? ` id="${id}"` : '');
    }
  }
});

test('no document takes the name of another page, or leaves the folder', async () => {
  const site = await siteOf({ index: BUOY, INDEX: BUOY, '../up': BUOY });
  expect(pagesIn(site)).toEqual([
    'INDEX-3.html',
    'index-2.html',
    'index.html',
    'site-index.html',
    'up.html',
  ]);
});

testInBrowser('one search covers the site, from file://', async ({ page, open }) => {
  await open(await siteOf());
  await page.keyboard.type('/almanac');
  await page.getByRole('option').waitFor();
  await page.keyboard.press('Enter');
  await page.waitForURL(/tides\.html.*#proc-height$/);
  await page.waitForFunction(() => [...(CSS.highlights.get('found') ?? [])].join() === 'almanac');
});

test('name(3) leads to the page of a class, not to its constructor', async () => {
  const mention = parent('manReference', { name: 'Cairn', section: '3' }, 'Cairn(3)');
  const cairn = manpage('Cairn', sideSection('Declaration', signature('Cairn', [])));
  const site = await siteOf({ cairn: [cairn], walk: [paragraph(mention)] });
  expect(site.get('walk.html')).toContain('<a href="cairn.html">Cairn(3)</a>');
});

test('the page of a manual that has no title page is headed by its name', async () => {
  const site = await siteOf({ marks: MARKS.slice(2) });
  expect(site.get('marks.html')).toMatch(/<h1[^>]*>\w/);
});
