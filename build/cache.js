// Has the command convert the examples, then stores the code that V8 compiled beside each module.
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import loader from '../dist/load.cjs';

const out = mkdtempSync(join(tmpdir(), 'sidehead-cache-'));
const examples = readdirSync('examples').filter((file) => file.includes('.'));
const documents = [...examples.map((file) => join('examples', file)), 'docs/sidehead.1.md'];
const { main } = loader.load('commands.js');
for (const document of documents) {
  const status = await main([document, '--to', 'html,pdf', '--quiet', '-o', out]);
  if (status !== 0) throw new Error(`${document} has errors`);
}
rmSync(out, { recursive: true });
for (const [path, { script }] of loader.modules) {
  if (path.endsWith('.js')) writeFileSync(path + loader.CACHE_SUFFIX, script.createCachedData());
}
