import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect } from 'vitest';
import { article, workspace } from '../../support/cli.ts';
import { brokenWords } from '../../support/page-checks.js';
import { POND } from '../../support/pond.ts';
import { findProgram, testWith } from '../../support/programs.ts';

const FORMULA = '\\[ \\left( \\sqrt{\\frac{\\frac{1}{2}}{\\frac{3}{4}}} \\right) \\]';

testWith('firefox-esr')('a site can be read and searched in Firefox', async () => {
  const space = workspace({
    'pond.dtx': POND,
    'root.tex': article(FORMULA),
    'tide.tex': readFileSync('examples/example2.tex'),
  });
  space.run(['site', '.']);
  const { launch } = await import('puppeteer-core');
  const browser = await launch({
    browser: 'firefox',
    executablePath: findProgram('firefox-esr'),
    timeout: 0,
  });
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    const open = (name) => page.goto(pathToFileURL(space.path(`_site/${name}.html`)).href);
    for (const name of ['pond', 'tide']) {
      await open(name);
      for (const width of [375, 1280]) {
        await page.setViewport({ width, height: 700 });
        expect(await page.evaluate(brokenWords)).toEqual([]);
        expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(
          true,
        );
      }
    }

    await open('root');
    const formula = await page.evaluate(async () => ({
      faces: (await document.fonts.load('1em sidehead-math', '(')).length,
      heights: ['mo', 'mfrac'].map(
        (name) => document.querySelector(name).getBoundingClientRect().height,
      ),
    }));
    expect(formula.faces).toBe(1);
    expect(formula.heights[0]).toBeGreaterThan(formula.heights[1] * 0.9);

    await page.keyboard.type('/pond_drian');
    await page.waitForFunction(() =>
      /for “pond_drain/.test(document.querySelector('.search').textContent),
    );
    await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
    expect(page.url()).toMatch(/pond\.html#about-macro-pond_drain:N$/);
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
