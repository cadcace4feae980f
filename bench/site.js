// Checks a folder of pages in Chromium: dead links, broken names, sideways scrolling, axe, and search time.
// Usage: node bench/site.js FOLDER [--axe PAGE,...|all] [--search WORDS,...] [--widths 375,1280]
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { AXE, brokenWords, deadLinks, graveFindings } from '../test/support/page-checks.js';
import { launchChromium } from './chromium.js';

const list = (usual) => ({ type: 'string', default: usual });
const options = { axe: list(''), search: list(''), widths: list('375,1280') };
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const [axed, queries, widths] = [values.axe, values.search, values.widths].map((text) =>
  text.split(',').filter(Boolean),
);
const [folder] = positionals;
const paths = readdirSync(folder, { recursive: true });
const pages = paths.filter((path) => path.endsWith('.html'));
const faults = [];

/** Runs in the page: milliseconds from the input until the results are laid out. */
function timeSearch(query) {
  const input = document.querySelector('.search input');
  const status = document.querySelector('.search [role=status]');
  return new Promise((done) => {
    const start = performance.now();
    new MutationObserver(() => {
      const first = document.querySelector('.search [role=option]');
      first?.getBoundingClientRect();
      if (/result/.test(status.textContent))
        done({ ms: Math.round(performance.now() - start), first: first?.getAttribute('href') });
    }).observe(status, { childList: true });
    input.value = query;
    input.dispatchEvent(new Event('input'));
  });
}

const note = (fault) => {
  faults.push(fault);
  console.log(fault);
};
for (const link of deadLinks(paths, (path) => readFileSync(join(folder, path), 'utf8')))
  note(`dead link in ${link}`);
const browser = await launchChromium();
try {
  const page = await browser.newPage();
  const open = (path) => page.goto(pathToFileURL(join(folder, path)).href, { timeout: 0 });
  for (const path of pages) {
    const isAxed = axed.includes(path) || axed.includes('all');
    if (widths.length === 0 && !isAxed) continue;
    await open(path);
    for (const width of widths) {
      await page.setViewportSize({ width: Number(width), height: 800 });
      const broken = await page.evaluate(brokenWords);
      if (broken.length > 0) note(`${path} at ${width} px breaks ${broken.slice(0, 5).join(', ')}`);
      if (await page.evaluate(() => document.documentElement.scrollWidth > innerWidth))
        note(`${path} at ${width} px scrolls sideways`);
    }
    if (!isAxed) continue;
    await page.addScriptTag({ path: AXE });
    for (const colorScheme of ['dark', 'light']) {
      await page.emulateMedia({ colorScheme });
      for (const finding of await graveFindings(page)) note(`${path}, ${colorScheme}: ${finding}`);
    }
  }
  if (queries.length > 0) {
    await open('index.html');
    const start = Date.now();
    await page.keyboard.press('/');
    await page.getByText('Arrow keys choose').waitFor();
    console.log(`The search opened in ${Date.now() - start} ms.`);
    const times = {};
    for (const query of queries) times[query] = await page.evaluate(timeSearch, query);
    console.table(times);
  }
} finally {
  await browser.close();
}
console.log(`${pages.length} pages, ${faults.length} faults`);
process.exitCode = faults.length > 0 ? 1 : 0;
