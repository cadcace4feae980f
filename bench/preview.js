// Times the preview from a save to the updated page, painted in Chromium.
// Usage: node bench/preview.js [DOCUMENT...]    It edits a copy of each document's folder.
// Without any, it takes a generated manual of 70 pages with a heavy preamble, with and without drawings.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { launchChromium } from './chromium.js';
import { drawnManual } from './compare/documents.js';

const SAVES = 11;
/** An author takes longer than this from one save to the next. */
const PAUSE_MS = 1500;
const [PAGES, DRAWINGS] = [70, 10];
const project = resolve(import.meta.dirname, '..');

/** Adds a word to the first section's title, or to the end of a document that has none. */
function edited(source, word) {
  const heading = /\\(section|subtitle)\*?\{/.exec(source);
  const at = heading ? heading.index + heading[0].length : source.length;
  return `${source.slice(0, at)}${word} ${source.slice(at)}`;
}

/** Runs in the page: the time of the first frame painted after the word arrives. */
function awaitWord(word) {
  window.painted = new Promise((done, fail) => {
    setTimeout(() => fail(new Error(`The page never showed ${word}.`)), 20_000);
    const observer = new MutationObserver(() => {
      if (!document.body.textContent.includes(word)) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => done(Date.now())));
    });
    observer.observe(document.documentElement, { childList: true, subtree: true });
  });
}

async function measure(page, document) {
  const folder = mkdtempSync(join(tmpdir(), 'sidehead-bench-'));
  cpSync(dirname(document), folder, { recursive: true });
  const path = join(folder, basename(document));
  const source = readFileSync(path, 'latin1');
  rmSync(path);
  writeFileSync(path, source, 'latin1');
  const server = spawn(process.execPath, [join(project, 'dist/cli.cjs'), 'preview', path]);
  try {
    const [said] = await once(server.stdout, 'data');
    await page.goto(/http:\S+/.exec(said)[0]);
    const times = [];
    for (let i = 0; i < SAVES; i++) {
      await sleep(PAUSE_MS);
      await page.evaluate(awaitWord, `Save${i}x`);
      const start = Date.now();
      writeFileSync(path, edited(source, `Save${i}x`), 'latin1');
      times.push((await page.evaluate(() => window.painted)) - start);
    }
    const sorted = times.toSorted((a, b) => a - b);
    return { first: times[0], median: sorted[SAVES >> 1], best: sorted[0], worst: sorted.at(-1) };
  } finally {
    server.kill();
    rmSync(folder, { recursive: true });
  }
}

const scratch = mkdtempSync(join(tmpdir(), 'sidehead-bench-'));

function generated(name, drawings) {
  writeFileSync(join(scratch, name), drawnManual(PAGES, drawings));
  return join(scratch, name);
}

const named = process.argv.slice(2);
const documents =
  named.length > 0 ? named : [generated('preamble.tex', 0), generated('drawings.tex', DRAWINGS)];
const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  const results = {};
  for (const document of documents) {
    results[basename(document)] = await measure(page, resolve(document));
  }
  console.log(`Milliseconds from save to painted page, over ${SAVES} saves:`);
  console.table(results);
} finally {
  await browser.close();
  rmSync(scratch, { recursive: true });
}
