// Has the command convert the examples, then stores the code that V8 compiled for them.
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import loader from '../dist/load.cjs';

const out = mkdtempSync(join(tmpdir(), 'sidehead-cache-'));
const examples = readdirSync('examples').filter((file) => file.includes('.'));
const documents = [
  ...examples.map((file) => join('examples', file)),
  'docs/sidehead.1.md',
  'build/expl3.tex',
];
const { main } = loader.load('commands.js');
for (const document of documents) {
  const status = await main([document, '--to', 'html,pdf', '--quiet', '-o', out]);
  if (status !== 0) throw new Error(`${document} has errors`);
}
rmSync(out, { recursive: true });

/** V8 copies code that does not start at a multiple of eight. */
const aligned = (size) => Math.ceil(size / 8) * 8;

const index = {};
const pieces = [];
let offset = 0;
for (const [name, { path, script }] of loader.modules) {
  // A name with a folder is that of packed data.
  if (name.includes('/')) continue;
  const code = script.createCachedData();
  const source = Buffer.from(loader.sourceAt(path), 'latin1');
  index[name] = [offset, code.length, source.length];
  const piece = Buffer.concat([code, source], aligned(code.length + source.length));
  offset += piece.length;
  pieces.push(piece);
}
const json = Buffer.from(JSON.stringify(index));
const length = Buffer.alloc(loader.LENGTH_BYTES);
length.writeUInt32LE(json.length);
writeFileSync(loader.CACHE_PATH, Buffer.concat([length, json, ...pieces]));
