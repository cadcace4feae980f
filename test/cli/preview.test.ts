import { once } from 'node:events';
import { renameSync, symlinkSync } from 'node:fs';
import { get } from 'node:http';
import { expect, test } from 'vitest';
import { testInBrowser } from '../support/browser.ts';
import { article, workspace } from '../support/cli.ts';

const LONG = Array.from({ length: 120 }, (_, i) => `Ripple number ${i}.\n\n`).join('');

/** Sends the path as it is written; `fetch` would tidy it. */
async function request({ hostname, port }, path, headers = {}) {
  const [response] = await once(get({ hostname, port, path, headers }), 'response');
  return { status: response.statusCode, body: Buffer.concat(await response.toArray()).toString() };
}

test('a folder is served on loopback: its documents, and nothing else', async () => {
  const space = workspace({
    'doc/sub/été 1.md': 'Still water.',
    'doc/.hidden.md': 'Secret.',
    'doc/key.pem': 'Secret.',
    'private.md': 'Secret.',
  });
  symlinkSync('../private.md', space.path('doc/link.md'));
  const address = await space.preview('doc');
  expect(address.hostname).toBe('127.0.0.1');
  const links = (await request(address, '/')).body.match(/(?<=<li><a href=")[^"]+/g);
  expect(new Set(links)).toEqual(new Set(['été-1.html']));
  for (const path of [`/${encodeURI(links[0])}`, '/sub/%C3%A9t%C3%A9%201.md'])
    expect((await request(address, path)).body).toContain('Still water.');
  for (const path of [
    '/../private.md',
    '/%2e%2e%2fprivate.md',
    '/link.md',
    '/.hidden.md',
    '/key.pem',
    '/%zz',
    '/.sidehead/document.pdf?page=/../private.md',
  ]) {
    expect([path, (await request(address, path)).status]).toEqual([path, 404]);
  }
});

test('a foreign Host is refused', async () => {
  const address = await workspace({ 'a.md': 'Words.' }).preview('a.md');
  const statusFor = async (host) => (await request(address, '/', { host })).status;
  expect(await statusFor(`localhost:${address.port}`)).toBe(200);
  expect(await statusFor(`localhost.example.org:${address.port}`)).toBe(403);
});

test('a port in use and a missing file each get a message', async () => {
  const space = workspace({ 'a.md': 'Words.' });
  const { port } = await space.preview('a.md');
  const said = (text) => ({ status: 1, stderr: expect.stringContaining(text) });
  expect(space.run(['preview', 'a.md', '--port', port])).toMatchObject(said('it is in use'));
  expect(space.run(['preview', 'b.md'])).toMatchObject(said('no such file'));
});

testInBrowser('a save updates the page in place, at the same position', async ({ page }) => {
  const space = workspace({ 'a.tex': article(`${LONG}\\input{end}`), 'end.tex': 'First ending.' });
  await page.goto(String(await space.preview('a.tex')));
  await page.getByLabel('Theme').waitFor();
  await page.evaluate(() => {
    window.notReloaded = true;
    scrollTo({ top: 1500, behavior: 'instant' });
  });
  space.write('end.tex', 'Second ending.');
  await page.getByText('Second ending.').waitFor();
  for (const word of ['Third', 'Fourth']) {
    space.write('a.tex.new', article(`${LONG}${word} ending.`));
    renameSync(space.path('a.tex.new'), space.path('a.tex'));
    await page.getByText(`${word} ending.`).waitFor();
  }
  expect(await page.evaluate(() => [window.notReloaded, scrollY])).toEqual([true, 1500]);
});

testInBrowser('after each edit the page is what loading it afresh gives', async ({ page }) => {
  const code = (lines) => `\\begin{verbatim}\n${lines}\n\\end{verbatim}`;
  const space = workspace({ 'a.tex': article(`\\section{A}One.\n\n${code('x')}\\section{B}Two.`) });
  const address = String(await space.preview('a.tex'));
  await page.goto(address);
  await page.getByLabel('Theme').waitFor();
  const other = await page.context().newPage();
  const content = (tab) => tab.locator('main').evaluate((main) => main.innerHTML);
  for (const [i, body] of [
    `\\section{A}One.\n\nNew.\n\n${code('x\ny')}\\section{B}Two.`,
    `\\section{B}Two.${code('y')}\\section{C}\\emph{Three}.\\section{D}`,
    'Bare.',
  ].entries()) {
    space.write('a.tex', article(`${body}\n\nEdit${i}.`));
    await page.getByText(`Edit${i}.`).waitFor();
    await other.goto(address);
    expect(await content(page)).toBe(await content(other));
  }
});

testInBrowser('an error shows over the last good page until it is mended', async ({ page }) => {
  const space = workspace({ 'a.tex': article('Good words.') });
  await page.goto(String(await space.preview('a.tex')));
  space.write('a.tex', article('Newer words. \\begin{itemize} <b>'));
  const error = page.locator('#sidehead-preview pre.error').first();
  await error.waitFor();
  expect(await error.textContent()).toMatch(
    /a\.tex:3:[^]*3 \| Newer words\. \\begin\{itemize\} <b>/,
  );
  await page.reload();
  await error.waitFor();
  expect(await page.locator('body').textContent()).toContain('Good words.');
  space.write('a.tex', article('Mended words.'));
  await page.getByText('Mended words.').waitFor();
  expect(await error.count()).toBe(0);
});

testInBrowser('a page that starts empty, or lacks a file, recovers', async ({ page }) => {
  const space = workspace({ 'a.tex': '' });
  await page.goto(String(await space.preview('a.tex')));
  await page.getByText('the file is empty').waitFor();
  space.write('a.tex', article('Start. \\input{parts/late}'));
  await page.locator('body').getByText('Start.').waitFor();
  space.write('parts/late.tex', 'Arrived.');
  await page.getByText('Arrived.').waitFor();
});

testInBrowser('the controls switch the listing, the theme and the format', async ({ page }) => {
  const space = workspace({ 'a.c': 'int\nripple(void)\n{\n\treturn 1;\n}\n' });
  await page.goto(String(await space.preview('a.c')));
  const look = () => page.evaluate(() => document.head.innerHTML + document.body.innerHTML);
  for (const [label, value] of [
    ['Procedure names', 'off'],
    ['Line numbers', '1'],
    ['Tab width', '2'],
    ['Theme', 'classic'],
  ]) {
    const before = await look();
    await page.getByLabel(label).selectOption(value);
    await expect.poll(look, { timeout: 60_000 }).not.toBe(before);
  }
  expect(new URL(page.url()).search).toBe('?procedures=off&numbers=1&tab=2&theme=classic');
  await page.getByRole('combobox', { name: 'View' }).selectOption('pdf');
  const source = () => page.getByTitle('PDF').evaluate((frame) => frame.src);
  const first = await source();
  expect(await (await fetch(first)).text()).toMatch(/^%PDF-/);
  space.write('a.c', 'int wave;\n');
  await expect.poll(source, { timeout: 60_000 }).not.toBe(first);
});

test('a folder above the document may be replaced', async () => {
  const space = workspace({ 'top/doc/a.md': 'Version 0.' });
  const address = await space.preview('top/doc/a.md');
  const shown = expect.poll(async () => (await request(address, '/')).body, { timeout: 30_000 });
  await shown.toContain('Version 0.');
  for (const version of [1, 3]) {
    space.write('new/doc/a.md', `Version ${version}.`);
    renameSync(space.path('top'), space.path(`old${version}`));
    renameSync(space.path('new'), space.path('top'));
    await shown.toContain(`Version ${version}.`);
    space.write('top/doc/a.md', `Version ${version + 1}.`);
    await shown.toContain(`Version ${version + 1}.`);
  }
});
