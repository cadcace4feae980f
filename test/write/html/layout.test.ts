import { VFile } from 'vfile';
import { expect } from 'vitest';
import { BUILT_IN_THEMES, loadTheme } from '../../../src/theme/load.ts';
import { writeHtml } from '../../../src/write/html/index.ts';
import { testInBrowser } from '../../support/browser.ts';
import { AXE, graveFindings } from '../../support/page-checks.js';
import {
  BUOY,
  code,
  definition,
  listing,
  manpage,
  pageOf,
  paragraph,
  parent,
  resolved,
  sideSection,
  TIDE_TABLES,
} from './trees.ts';

const PHONE = { viewport: { width: 375, height: 700 } };

const boxes = (page, selector) =>
  page
    .locator(selector)
    .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()));

for (const theme of BUILT_IN_THEMES) {
  testInBrowser(
    `${theme}: a phone never scrolls sideways`,
    async ({ page, open }) => {
      await open(await pageOf([...TIDE_TABLES, ...BUOY], { theme }));
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
    },
    PHONE,
  );

  testInBrowser(
    `${theme}: side heads stand in the margin and never overlap`,
    async ({ page, open }) => {
      const inList = parent(
        'list',
        {},
        parent('listItem', {}, definition('nested', paragraph('In a list.'))),
      );
      await open(await pageOf([...TIDE_TABLES, inList], { theme }));
      const heads = await boxes(page, '.side-head:not(.long)');
      const [[sidebar], [text]] = [await boxes(page, '.sidebar'), await boxes(page, '.text > p')];
      expect(heads).toHaveLength(13);
      for (const [i, head] of heads.entries()) {
        expect(head.left).toBeGreaterThan(sidebar.right);
        expect(head.right).toBeLessThan(text.left);
        expect(head.top).toBeGreaterThanOrEqual((heads[i - 1]?.bottom ?? 0) - 0.1);
      }
      // A name too long for the margin has a line of its own, from the margin's edge.
      const [name, below] = await boxes(page, '[data-name^=harmonic] > :is(.long, p)');
      expect([name.left, name.bottom <= below.top + 0.1]).toEqual([heads[0].left, true]);
    },
  );

  testInBrowser(
    `${theme}: a long signature wraps by parameter, under its parenthesis`,
    async ({ page, open }) => {
      await open(await pageOf(BUOY, { theme }));
      const parameters = await boxes(page, '.parameter');
      const wrapped = parameters.find(({ top }) => top > parameters[0].top + 5);
      expect(Math.abs(wrapped.left - parameters[0].left)).toBeLessThan(2);
      expect(new Set(parameters.map(({ height }) => Math.round(height))).size).toBe(1);
    },
  );

  for (const colorScheme of ['light', 'dark']) {
    testInBrowser(
      `${theme}, ${colorScheme}: axe finds nothing grave`,
      async ({ page, open }) => {
        await open(await pageOf([...TIDE_TABLES, ...BUOY], { theme }));
        await page.addScriptTag({ path: AXE });
        await page.getByRole('button', { name: 'Guards' }).click();
        expect(await graveFindings(page)).toEqual([]);
        await page.keyboard.type('/tide');
        expect(await graveFindings(page)).toEqual([]);
      },
      { colorScheme },
    );
  }
}

testInBrowser(
  'on a phone a subtitle stands above its text, and the contents open without a script',
  async ({ page, open }) => {
    await open(await pageOf(BUOY));
    const [head, text] = await boxes(page, '#name > *');
    expect(head.bottom).toBeLessThanOrEqual(text.top);
    expect(await page.locator('.sidebar').isVisible()).toBe(false);
    await page.getByRole('button', { name: 'Contents' }).click();
    await page.locator('.sidebar').getByRole('link', { name: 'moor' }).click();
    expect(page.url()).toMatch(/#moor$/);
  },
  { ...PHONE, javaScriptEnabled: false },
);

testInBrowser(
  'a Tcl line is joined when there is room, and else breaks outside its brackets',
  async ({ page, open }) => {
    await open(
      await pageOf([
        listing('set depth_at_the_berth\\\n   [expr {$chart + $tide}]', { lang: 'tcl' }),
      ]),
    );
    const rowsOf = (selector) =>
      page
        .locator(selector)
        .first()
        .evaluate((one) =>
          Math.round(one.offsetHeight / parseFloat(getComputedStyle(one).lineHeight)),
        );
    expect(await rowsOf('#L1')).toBe(1);
    await page.setViewportSize(PHONE.viewport);
    expect(await rowsOf('#L1')).toBe(2);
    expect(await page.locator('.word').first().textContent()).toBe('[expr {$chart + $tide}]');
    expect(await rowsOf('.word')).toBe(1);
  },
);

testInBrowser("a procedure's name stands level with its numbered line", async ({ page, open }) => {
  const program = listing('int main(void)\n{\n}', { role: 'program', procedureSide: 'right' });
  program.children[0].procedure = 'main';
  await open(await pageOf([program]));
  const [[name], [line]] = [await boxes(page, '.procedure'), await boxes(page, '#L1')];
  expect(Math.abs(name.top - line.top)).toBeLessThan(3);
  expect(name.left).toBeGreaterThan(line.right);
});

testInBrowser('a long line of tabbing does not move the tab stops', async ({ page, open }) => {
  const line = (...children) => parent('tabbingLine', {}, ...children);
  const lines = [
    line('Port', { type: 'tab', action: 'set' }, code('time')),
    line('A line that runs well past the first stop'),
  ];
  await open(await pageOf([parent('tabbing', {}, ...lines)]));
  const [[block], [second]] = [await boxes(page, '.tabbing'), await boxes(page, '.tabbing code')];
  expect(second.left - block.left).toBeLessThan(50);
});

testInBrowser(
  'the proportional look lines comments up at their tab stop',
  async ({ page, open }) => {
    const source = 'i = 1;\t\t/* thin */\nwidth = mm;\t/* wide */';
    await open(
      await pageOf([listing(source, { role: 'program', lang: 'c' })], { theme: 'classic' }),
    );
    const [first, second] = await boxes(page, '.comment');
    expect(second.left).toBeCloseTo(first.left, 0);
  },
);

testInBrowser(
  'in the sidebar, manual pages stand beside what surrounds them',
  async ({ page, open }) => {
    const heading = (depth, division, title) => parent('heading', { depth, division }, title);
    const named = (name) => manpage(name, sideSection('Name', paragraph(name)));
    await open(
      await pageOf([
        heading(1, 'chapter', 'Contents'),
        { type: 'contents', list: 'toc', depth: 2, children: [] },
        named('Beacon'),
        named('Cairn'),
        heading(2, 'section', 'Charts'),
      ]),
    );
    const tops = await page.locator('.outline > li > a').allTextContents();
    expect(tops).toEqual(['Contents', 'Beacon', 'Cairn', 'Charts']);
  },
);

testInBrowser('a big parenthesis keeps its size under a script', async ({ page, open }) => {
  await open(await pageOf([paragraph({ type: 'inlineMath', value: '\\Big(x\\Big)^2' })]));
  const [opening, closing] = await boxes(page, 'mo');
  expect([closing.top, closing.height]).toEqual([opening.top, opening.height]);
});

testInBrowser('a word longer than its row starts beside the number', async ({ page, open }) => {
  const block = listing('x'.repeat(300), { numbering: { every: 1, side: 'left' } });
  block.children[0].spans = [{ start: 0, end: 1, kind: 'keyword' }];
  await open(await pageOf([block]));
  const [[row], [first]] = [await boxes(page, '#L1'), await boxes(page, '#L1 > span')];
  expect(first.top - row.top).toBeLessThan(8);
});

testInBrowser('no letter of an index is left at the foot of a column', async ({ page, open }) => {
  const marks = 'd n p pa r s sa sb sc t ta'
    .split(' ')
    .map((name) => parent('indexEntry', { level: 0, locators: [] }, name));
  const groups = [...'dnprst'].map((title) =>
    parent(
      'indexGroup',
      { title },
      ...marks.filter(({ children }) => children[0].value[0] === title),
    ),
  );
  const tree = await resolved([paragraph('Index')]);
  tree.children.push(parent('index', { kind: 'index', columns: 2 }, ...groups));
  const file = new VFile();
  await open(writeHtml(tree, { theme: loadTheme(undefined, file), file }));
  const lefts = async (selector) => (await boxes(page, selector)).map(({ left }) => left);
  const letters = await lefts('.index-title');
  expect(new Set(letters).size).toBe(2);
  expect(letters).toEqual(await lefts('.index li:first-child'));
});
