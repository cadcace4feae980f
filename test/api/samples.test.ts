import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { article, workspace } from '../support/cli.ts';

const PROJECT = resolve(import.meta.dirname, '../..');
const samples = readFileSync(`${PROJECT}/docs/api.md`, 'utf8').match(/(?<=```js\n)[^]*?(?=```)/g);

/** Runs a module in a project that has the built package installed. */
function runModule(code) {
  const space = workspace({ 'main.mjs': code, 'guide.tex': article('Still water.') });
  mkdirSync(space.path('node_modules'));
  symlinkSync(PROJECT, space.path('node_modules/sidehead'), 'junction');
  for (const name of ['unified', 'remark-parse', 'hast-util-to-html']) {
    symlinkSync(`${PROJECT}/node_modules/${name}`, space.path(`node_modules/${name}`), 'junction');
  }
  const run = spawnSync(process.execPath, ['main.mjs'], { cwd: space.path(), encoding: 'utf8' });
  return { ...run, space };
}

test.each(samples)('sample %# of docs/api.md runs, and gives the document', (code) => {
  const { status, stdout, stderr, space } = runModule(code);
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout || space.read('guide.html')).toContain('Still water.');
});

test('a compiler that fails rejects the promise, and the host lives on', () => {
  const { status, stdout } = runModule(`
    import { unified } from 'unified';
    import { sideheadHtml, sideheadParse, sideheadPdf, sideheadResolve } from 'sidehead';
    for (const compiler of [sideheadHtml, sideheadPdf]) {
      const processor = unified().use(sideheadParse).use(sideheadResolve);
      processor.use(compiler, { theme: 'clasic' });
      await processor.process('# Hi').catch((error) => console.log(error.ruleId));
      await new Promise((done) => processor.process('# Hi', (e) => done(console.log(e.ruleId))));
    }`);
  expect([status, stdout]).toEqual([0, 'theme-not-found\n'.repeat(4)]);
});
