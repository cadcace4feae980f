import { expect } from 'vitest';
import { convert } from '../../../src/index.ts';
import { testInBrowser } from '../../support/browser.ts';

testInBrowser(
  'search finds a Chinese word that a line of the source divides',
  async ({ page, open }) => {
    const source =
      '\\documentclass{ctexart}\\begin{document}\\section{水}这个池\n塘很深。\\end{document}';
    await open((await convert(source)).outputs[0].value);
    expect(await page.getAttribute('html', 'lang')).toBe('zh-Hans');
    await page.keyboard.press('/');
    await page.getByRole('combobox').fill('池塘');
    await page.getByRole('option').click();
    await page.waitForFunction(() => [...(CSS.highlights.get('found') ?? [])].join() === '池塘');
  },
);
