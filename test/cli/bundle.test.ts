// The other tests of these libraries load them from node_modules; users get the bundled ones.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/package-root.ts';
import { workspace } from '../support/cli.ts';
import { readPdf } from '../support/pdf.ts';

const NOTES = `---
title: Café
---

Take $\\sqrt{x}$. ![a drawing](a.svg)

\`\`\`haskell
root x = sqrt x -- short
\`\`\`
`;
const SVG = `<svg xmlns="http://www.w3.org/2000/svg" width="90" height="40">
<text x="5" y="20">Drawn</text></svg>`;

test('every library that loads on first use works from its bundle', async () => {
  const space = workspace({
    'a.md': Buffer.from(NOTES, 'latin1'),
    'a.svg': SVG,
    'own/theme.json': '{"version":1,"extends":"default","faces":{"serif":{"regular":"a.ttf"}}}',
  });
  cpSync(packagePath('node_modules/dejavu-fonts-ttf/ttf/DejaVuSerif.ttf'), space.path('own/a.ttf'));
  const run = space.run('a.md --encoding latin1 --theme own --to pdf,json'.split(' '));
  expect(run).toMatchObject({ status: 0, stderr: '' });
  const { text, pages } = await readPdf(space.bytes('a.pdf'));
  for (const word of ['Café', '√', 'Drawn']) expect(text).toContain(word);
  expect(pages[0].runs.find((piece) => piece.text.includes('Take')).font).toContain('DejaVuSerif');
  expect(space.read('a.json')).toContain('"kind":"comment"');
});

test('packed grammars and hyphenation patterns equal their originals', async () => {
  const require = createRequire(import.meta.url);
  const { bundledRequire } = require(packagePath('dist/load.cjs'));
  for (const name of ['cpp', 'bash', 'html']) {
    const { default: grammars } = await import(`@shikijs/langs/${name}`);
    expect(bundledRequire(`@shikijs/langs/${name}`)).toEqual(grammars);
  }
  for (const name of ['en-us', 'ru']) {
    const path = `hyphen/patterns/${name}.js`;
    // Another test may have used the patterns, which changes them.
    delete require.cache[require.resolve(path)];
    expect(bundledRequire(path)).toEqual(require(path));
  }
  expect(() => bundledRequire.resolve('@shikijs/langs/no-such')).toThrow('Cannot find');
});

test('a code cache that does not fit changes nothing', () => {
  const space = workspace();
  const isWanted = (path) => !/dist[/\\](fonts|packed|types|web)/.test(path);
  cpSync(packagePath('dist'), space.path('dist'), { recursive: true, filter: isWanted });
  cpSync(packagePath('package.json'), space.path('package.json'));
  const { version, platform, arch } = process;
  space.write(`dist/lib/${version}-${platform}-${arch}.cache`, 'not a cache'.repeat(50));
  const printed = execFileSync(process.execPath, [space.path('dist/cli.cjs'), '--version']);
  expect(String(printed)).toMatch(/^sidehead \d/);
});

test('the code cache does not hold the folder in which it was built', () => {
  const { CACHE_PATH } = createRequire(import.meta.url)(packagePath('dist/load.cjs'));
  expect(readFileSync(CACHE_PATH).includes(packagePath('dist'))).toBe(false);
});

const PROGRAM = `import { writeFileSync } from 'node:fs';
import { convert } from 'sidehead';

const { outputs, messages } = await convert({ path: 'a.md' }, { to: ['pdf', 'html'] });
for (const { name, value } of outputs) writeFileSync(name, value);
for (const message of messages) console.log(String(message));
`;

test.each(['program.mjs', 'bundled.mjs'])('the API works from %s', async (program) => {
  const space = workspace({ 'a.md': NOTES, 'a.svg': SVG, 'program.mjs': PROGRAM });
  mkdirSync(space.path('node_modules'));
  symlinkSync(packagePath(), space.path('node_modules/sidehead'), 'junction');
  const { warnings } = await build({
    entryPoints: [space.path('program.mjs')],
    outfile: space.path('bundled.mjs'),
    bundle: true,
    platform: 'node',
    format: 'esm',
    logLevel: 'silent',
  });
  expect(warnings).toEqual([]);
  expect(String(execFileSync(process.execPath, [program], { cwd: space.path('.') }))).toBe('');
  const { text } = await readPdf(space.bytes('a.pdf'));
  for (const word of ['Café', '√', 'Drawn', 'short']) expect(text).toContain(word);
});
