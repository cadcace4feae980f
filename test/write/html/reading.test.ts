import { expect } from 'vitest';
import { testInBrowser } from '../../support/browser.ts';
import { BUOY, listing, pageOf, paragraph, TIDE_TABLES, TIDES } from './trees.ts';

const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

async function copySelected(page, selector) {
  await page.locator(selector).first().selectText();
  await page.keyboard.press('ControlOrMeta+c');
  return clipboard(page);
}

async function search(page, query) {
  await page.keyboard.press('/');
  await page.getByRole('combobox').fill(query);
}

testInBrowser('a page asks for nothing but itself', async ({ page, open }) => {
  const requests = [];
  page.on(
    'request',
    (request) => request.url().startsWith('data:') || requests.push(request.url()),
  );
  await open(await pageOf(TIDE_TABLES));
  expect(requests).toEqual([page.url()]);
});

testInBrowser('search puts a description first, and Enter goes to it', async ({ page, open }) => {
  await open(await pageOf(TIDE_TABLES));
  await search(page, 'HEIGHT');
  expect(await page.locator('[role=option] code').first().textContent()).toBe('height');
  await page.keyboard.press('Enter');
  await page.waitForURL(/#about-proc-height$/);
  expect(await page.getByRole('dialog').isVisible()).toBe(false);
});

testInBrowser(
  'search finds headings and text, and says when it finds nothing',
  async ({ page, open }) => {
    await open(await pageOf(TIDE_TABLES));
    await search(page, 'checks');
    expect(await page.getByRole('option').first().getAttribute('href')).toBe('#checks');
    await page.getByRole('combobox').fill('kraken (');
    expect(await page.locator('.search [role=status]').textContent()).toBe('No results');
    await page.getByRole('combobox').fill('almanac');
    await page.getByRole('option').click();
    await page.waitForFunction(() => [...(CSS.highlights.get('found') ?? [])].join() === 'almanac');
  },
);

testInBrowser(
  'a use leads to its definition, which leads to its uses, description and changes',
  async ({ page, open }) => {
    await open(await pageOf(TIDE_TABLES));
    await page.locator('#L7').getByRole('link', { name: 'height' }).click();
    const definition = page.locator(':target');
    expect(await definition.getAttribute('data-name')).toBe('height');
    expect(await definition.locator('.changes').textContent()).toBe('v1.1 Takes any port.');
    expect(await definition.locator('.used a').getAttribute('href')).toBe('#L7');
    await definition.getByRole('link', { name: 'Description of height' }).click();
    expect(await page.locator('p:has(> :target)').textContent()).toContain('The tide rises');
  },
);

for (const width of [375, 1280]) {
  testInBrowser(
    `at ${width} px the button and a selection both copy the source`,
    async ({ page, open }) => {
      await open(await pageOf(TIDE_TABLES));
      await page.getByRole('button', { name: 'Copy code' }).first().click();
      expect(await clipboard(page)).toBe(`${TIDES}\n`);
      expect((await copySelected(page, '.listing pre')).trimEnd()).toBe(TIDES);
    },
    { viewport: { width, height: 800 } },
  );
}

const PROGRAM = 'int main(void)\n{\n\tint  n;\t/* é */\n\n    return 0;\n}';
const GUARDS = '%<*a>\nx\n%</a>';

for (const theme of ['default', 'classic']) {
  testInBrowser(
    `without a script, ${theme} still selects exactly the source`,
    async ({ page, open }) => {
      const program = listing(PROGRAM, { role: 'program', lang: 'c', procedureSide: 'right' });
      program.children[0].procedure = 'main';
      await open(
        await pageOf([program, listing(TIDES, { lang: 'tcl' }), listing(GUARDS), ...BUOY], {
          theme,
        }),
      );
      const selected = async (locator) => {
        await locator.selectText();
        return page.evaluate(() => String(getSelection()).trimEnd());
      };
      for (const [i, source] of [PROGRAM, TIDES, GUARDS].entries()) {
        expect(await selected(page.locator('pre').nth(i))).toBe(source);
      }
      expect(await selected(page.locator('p:has(.symbol)'))).toBe('#include <buoy.h>');
    },
    { javaScriptEnabled: false },
  );
}

testInBrowser('a comment that is typeset copies as its source', async ({ page, open }) => {
  const block = listing('x; /* %$n^2$% */', { role: 'program' });
  block.children[0].spans = [
    { start: 6, end: 13, kind: 'comment', content: [{ type: 'inlineMath', value: 'n^2' }] },
  ];
  await open(await pageOf([block]));
  expect(await page.locator('pre math').isVisible()).toBe(true);
  expect(await copySelected(page, 'pre')).toBe('x; /* %$n^2$% */\n');
});

testInBrowser('the guard picker marks the lines that are extracted', async ({ page, open }) => {
  await open(await pageOf(TIDE_TABLES));
  const extracted = () => page.locator('.listing:has(.guard) .extracted').allTextContents();
  await page.getByRole('button', { name: 'Guards' }).click();
  await expect.poll(extracted).toEqual(['height dover noon\n', '%<-debug>puts quiet\n']);
  await page.getByLabel('debug').check();
  expect(await extracted()).toEqual(['height dover noon\n', 'puts checked\n']);
  await page.getByLabel('verbose').check();
  expect(await page.locator('.guard-picker p').textContent()).toBe('9 of 10 lines are extracted');
});

testInBrowser(
  'a footnote opens in place, and Escape returns to its mark',
  async ({ page, open }) => {
    await open(await pageOf(TIDE_TABLES));
    await page.locator('[role=doc-noteref]').press('Enter');
    expect(await page.locator('.note-in-place').innerText()).toBe('Once a day in some gulfs.');
    expect(await page.evaluate(() => scrollY)).toBe(0);
    await page.keyboard.press('Escape');
    await page.waitForFunction(() => document.activeElement.role === 'doc-noteref');
  },
);

testInBrowser('the sidebar follows the reader', async ({ page, open }) => {
  await open(await pageOf(TIDE_TABLES));
  await page.locator('#about-proc-height').evaluate((target) => target.scrollIntoView());
  await expect
    .poll(() => page.locator('.sidebar [aria-current]').allTextContents())
    .toEqual(['height']);
});

testInBrowser('running the script again leaves one of each control', async ({ page, open }) => {
  await open(await pageOf(TIDE_TABLES));
  const before = await page.locator('button').count();
  await page.addScriptTag({ content: await page.locator('script').textContent() });
  expect(await page.locator('button').count()).toBe(before);
  await page.keyboard.press('/');
  expect(await page.locator('dialog').count()).toBe(1);
});

testInBrowser('markup in a document stays text', async ({ page, open }) => {
  const markup = '</script></title><img src=x id="made">"\'&amp;';
  await open(
    await pageOf([paragraph(markup), listing(markup)], { title: markup, authors: [markup] }),
  );
  await search(page, 'img');
  expect(await page.title()).toBe(markup);
  expect(await page.locator('main p').textContent()).toBe(markup);
  expect(await page.getByRole('option').textContent()).toContain(markup);
  expect(await page.locator('img').count()).toBe(0);
});

testInBrowser('form feeds, tabs and blank lines are copied', async ({ page, open }) => {
  const block = listing('a\tb  \n\n\n\nc', { role: 'program' });
  block.children[3].newPage = true;
  await open(await pageOf([block]));
  await page.getByRole('button', { name: 'Copy code' }).click();
  expect(await clipboard(page)).toBe('a\tb  \n\n\n\f\nc\n');
});
