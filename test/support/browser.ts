import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect } from 'vitest';
import { findProgram, testWith } from './programs.ts';

const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

let browser;

async function closeBrowser() {
  const open = browser;
  browser = undefined;
  await (await open)?.close();
}

async function launch() {
  const { chromium } = await import('playwright-core');
  return chromium.launch({ executablePath: findProgram('chromium'), args: FLAGS });
}

/**
 * A test with a page in Chromium, which the tests of one file share. An error in the page's script
 * fails it. `open` takes a page's HTML, or a map of files with an index.html, and loads it from disk.
 */
export function testInBrowser(title, body, options = {}, programs = []) {
  // This module is loaded once for all files, so each file has to ask for its own ending.
  afterAll(closeBrowser);
  testWith('chromium', ...programs)(title, async () => {
    const context = await (
      await (browser ??= launch())
    ).newContext({
      viewport: { width: 1280, height: 800 },
      permissions: ['clipboard-read', 'clipboard-write'],
      ...options,
    });
    const folder = mkdtempSync(join(tmpdir(), 'sidehead-page-'));
    try {
      const page = await context.newPage();
      const errors = [];
      page.on('pageerror', (error) => errors.push(error.message));
      const open = (files) => {
        for (const [name, content] of typeof files === 'string' ? [['index.html', files]] : files) {
          mkdirSync(dirname(join(folder, name)), { recursive: true });
          writeFileSync(join(folder, name), content);
        }
        return page.goto(pathToFileURL(join(folder, 'index.html')).href);
      };
      await body({ page, open });
      expect(errors).toEqual([]);
    } finally {
      await context.close();
      rmSync(folder, { recursive: true });
    }
  });
}
