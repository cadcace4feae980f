import { readFileSync, statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { convert } from '../../../src/index.ts';
import { searcher } from '../../../src/write/html/search/rank.ts';
import { testInBrowser } from '../../support/browser.ts';
import { article, workspace } from '../../support/cli.ts';
import { AXE, brokenWords, graveFindings } from '../../support/page-checks.js';
import { POND } from '../../support/pond.ts';

const html = async (value, options = {}, path = 'a.tex') =>
  (await convert({ path, value }, options)).outputs[0].value;
const pond = (options) => html(POND, options, 'pond.dtx');
const wordsOf = async (body, preamble) =>
  (await html(article(body, preamble), { fragment: true }))
    .replace(/<[^>]*>/g, '')
    .replace(/\s+/g, ' ');

testInBrowser('a name leads to its description, and that to its code', async ({ page, open }) => {
  await open(await pond());
  const links = (selector) => page.locator(selector).evaluateAll((all) => all.map((a) => a.hash));
  expect(await links('.outline .name')).toEqual([
    '#about-macro-pond_fill_from_clist:NN',
    '#about-macro-pond_gfill_from_clist:NN',
    '#about-macro-pond_drain:N',
  ]);
  expect(await links('.internal-names a')).toEqual([expect.stringMatching(/^#macro-__pond_pull/)]);
  await page.locator('.function-block > p a', { hasText: 'pond_drain' }).click();
  await page.locator('.function-head:has(:target)').getByLabel('Source of').click();
  expect(await page.locator(':target').textContent()).toContain('Pulls the plug.');
});

testInBrowser('a function has its dates, and a link unfolds a variant', async ({ page, open }) => {
  await open(await pond());
  const head = page.locator('.function-head').first();
  expect((await head.innerText()).replace(/\s+/g, ' ')).toBe(
    '\\pond_fill_from_clist:NN 1 variant \\pond_gfill_from_clist:NN ★ expandable New: 2024-03-01',
  );
  await page.evaluate(() => (location.hash = 'about-macro-pond_fill_from_clist:cN'));
  await head.getByText('\\pond_fill_from_clist:cN').waitFor();
  await page.addScriptTag({ path: AXE });
  expect(await graveFindings(page)).toEqual([]);
});

for (const theme of ['default', 'classic']) {
  testInBrowser(`${theme}: no name or side head breaks within a word`, async ({ page, open }) => {
    const example = readFileSync('examples/example2.tex', 'utf8');
    for (const source of [await pond({ theme }), await html(example, { theme })]) {
      await open(source);
      for (const width of [375, 780]) {
        await page.setViewportSize({ width, height: 700 });
        expect([width, await page.evaluate(brokenWords)]).toEqual([width, []]);
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
        expect(await page.locator('main').innerText()).not.toContain('PublicOperations');
      }
    }
  });
}

testInBrowser(
  'pale backgrounds are quiet in the dark scheme, and as chosen in the light',
  async ({ page, open }) => {
    const table = '\\rowcolors{1}{black!6}{black!6}\\begin{tabular}{l}a\\end{tabular}';
    await open(await html(article(table, '\\usepackage[table]{xcolor}')));
    const brightness = (property) =>
      page.locator('td').evaluate((cell, name) => {
        const context = new OffscreenCanvas(1, 1).getContext('2d');
        context.fillStyle = getComputedStyle(cell)[name];
        context.fillRect(0, 0, 1, 1);
        return context.getImageData(0, 0, 1, 1).data[1];
      }, property);
    expect(await brightness('backgroundColor')).toBeLessThan(60);
    expect(await brightness('color')).toBeGreaterThan(200);
    await page.emulateMedia({ colorScheme: 'light' });
    expect(await brightness('backgroundColor')).toBe(240);
  },
  { colorScheme: 'dark' },
);

testInBrowser('coloured text and formulas can be read in both schemes', async ({ page, open }) => {
  const body = '\\textcolor{red}{Some words} $x \\textcolor{red}{+ 15} \\textcolor{blue}{+ 16}$';
  await open(await html(article(body, '\\usepackage{xcolor}')));
  await page.addScriptTag({ path: AXE });
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    expect(await graveFindings(page)).toEqual([]);
  }
});

test.each([
  ['See it on page~\\pageref{a}.', 'See it in section 1.'],
  ['On page \\pageref{a} it is.', 'In section 1 it is.'],
  ['\\emph{See p.~\\pageref{a}.}', 'See section 1.'],
  ['Section~\\ref{a} on page~\\pageref{a} has it.', 'Section 1 has it.'],
  ['Siehe auf Seite~\\pageref{a}.', 'Siehe in Abschnitt 1.'],
])('%s reads as sense without pages', async (source, words) => {
  expect(await wordsOf(`\\section{Reeds}\\label{a}${source}`)).toContain(words);
});

test('only a page with a formula carries the math face', async () => {
  const rule = '@font-face{font-family:sidehead-math';
  expect(await html(article('Still water.'))).not.toContain(rule);
  const page = await html(article('$\\sqrt{x}$'));
  const withSum = await html(article('$\\sum\\alpha$'));
  const faceIn = (text) => text.slice(text.indexOf(rule), text.indexOf(')', text.indexOf(rule)));
  expect(faceIn(page)).toContain('font/woff2;');
  expect(faceIn(page).length).toBeLessThan(25_000);
  expect(faceIn(withSum)).toContain('font/woff;');
  expect(faceIn(withSum).length).toBeLessThan(20_000);
});

testInBrowser("a theme's face is cut down to the page, and still loads", async ({ page, open }) => {
  const font = 'node_modules/dejavu-fonts-ttf/ttf/DejaVuSerif.ttf';
  const theme = { version: 1, faces: { serif: { regular: 'a.ttf' } } };
  const space = workspace({ 'theme.json': JSON.stringify(theme), 'a.ttf': readFileSync(font) });
  const source = await html(article('Stille Wässer.'), { theme: space.path() });
  expect(source.length).toBeLessThan(statSync(font).size / 3);
  await open(source);
  const faces = await page.evaluate(() =>
    document.fonts.load('1em sidehead-serif', 'ä').then((all) => all.map((face) => face.status)),
  );
  expect(faces).toEqual(['loaded']);
});

const find = searcher(
  [
    ['\\__pond_drain:N', 'macro'],
    ['\\pond_drain:N', 'macro'],
    ['\\pond_drain:N', 'about function', 'Empties a reservoir.'],
    ['\\pond_drain:c', 'about variant'],
    ['\\pond_drain_all:', 'about function'],
    ['2 The pond', undefined],
    ['pond', 'package'],
  ].map(([title, kind, text = ''], i) => ({ title, kind, text, url: `#${i}` })),
);

test.each([
  ['pond', '#6 #2 #4 #5 #1 #0'],
  ['\\pond_drain', '#2 #4 #1'],
  ['pond_drain:c', '#3'],
  ['pond_drian', '#2 #4 #1 #0'],
  ['pond_drainn:N', '#2 #1 #0'],
  ['empties resevoir', '#2'],
  ['__pond', '#0'],
  ['lake', ''],
])('a search for %s gives %s', (query, urls) => {
  expect(
    find(query)
      .map(({ entry }) => entry.url)
      .join(' '),
  ).toBe(urls);
});
