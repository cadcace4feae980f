import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { VFile } from 'vfile';
import { afterAll, expect, test } from 'vitest';
import { Refusal } from '../../src/messages/report.ts';
import { BUILT_IN_THEMES, loadTheme } from '../../src/theme/load.ts';

const root = mkdtempSync(join(tmpdir(), 'sidehead-theme-'));
afterAll(() => rmSync(root, { recursive: true }));
let count = 0;

function themeFolder(json, files = {}) {
  const folder = join(root, `theme${count++}`);
  mkdirSync(folder);
  const text = typeof json === 'string' ? json : JSON.stringify({ version: 1, ...json });
  for (const [name, content] of Object.entries({ 'theme.json': text, ...files })) {
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

function refusalOf(name) {
  const file = new VFile();
  expect(() => loadTheme(name, file)).toThrow(Refusal);
  return file.messages[0].reason;
}

test.each(BUILT_IN_THEMES)('the built-in theme %s loads without a message', (name) => {
  const file = new VFile();
  expect(loadTheme(name, file).name).toBe(name);
  expect(file.messages).toEqual([]);
});

test('a theme changes what it names and keeps the rest of what it extends', () => {
  const folder = themeFolder(
    {
      extends: 'default',
      colors: { link: '#aa0000' },
      listing: { tokens: { comment: { color: '#006600' } } },
      faces: { mono: { regular: 'mono.ttf' } },
    },
    { 'style.css': 'h1{color:red}', 'mono.ttf': '\0\x01\0\0' },
  );
  const base = loadTheme(undefined, new VFile());
  const theme = loadTheme(folder, new VFile());
  expect(theme.colors).toEqual({ ...base.colors, link: '#aa0000' });
  expect(theme.listing.tokens.comment).toEqual({ color: '#006600', italic: true });
  expect(theme.faces).toEqual({ mono: { regular: join(folder, 'mono.ttf') } });
  expect(theme.css).toBe(`${base.css}h1{color:red}`);
});

test.each([
  [{ colours: {} }, 'unknown key "colours"'],
  [{ listing: { tokens: { keywords: {} } } }, 'unknown key "listing.tokens.keywords"'],
  [{ constructor: 1 }, 'unknown key "constructor"'],
  [{ colors: { link: 'red' } }, '"colors.link" must be a colour'],
  [{ listing: [] }, '"listing" must be an object'],
  [{ faces: { serif: {} } }, '"faces.serif.regular" must be the path'],
  [{ faces: { serif: { regular: 'gone.ttf' } } }, '"faces.serif.regular" names gone.ttf'],
  [{ fallbackFaces: ['theme.json'] }, 'not a readable TrueType font'],
  [{ version: 2 }, 'must have "version": 1'],
  [{ extends: '.' }, 'extends itself'],
  [{ extends: 'modern' }, 'no theme "modern"'],
  ['{"version": 1,}', 'not valid JSON'],
])('%j is refused with its cause', (json, cause) => {
  expect(refusalOf(themeFolder(json))).toContain(cause);
});

test('a style sheet takes in the files beside it, and nothing else', () => {
  const css = '@import "more.css";a{background:url("dot.png")}b{background:url(gone.png)}';
  const file = new VFile();
  const theme = loadTheme(themeFolder({}, { 'style.css': css, 'dot.png': 'dot' }), file);
  expect(theme.css).toBe('a{background:url(data:image/png;base64,ZG90)}b{background:none}');
  expect(file.messages).toHaveLength(2);
});
