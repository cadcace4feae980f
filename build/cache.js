// Has the command convert sample documents: first to see which code each needs, and to put that
// together; then to store what V8 compiled for them.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { analyseCommand, writeCommand } from './link/command.js';
import { partsByUse, smallestParts } from './link/parts.js';

/** A manual page, a documented source and a listing. These load no code that they do not run. */
const FOREMOST = ['examples/example2.tex', 'examples/throttle.dtx', 'examples/topsort.c'];
const SIMILAR = ['build/samples/manual.tex', 'build/samples/source.dtx', 'examples/keycaps.dtx'];
const OTHERS = ['docs/sidehead.1.md', 'build/samples/expl3.tex'];
const FORMATS = ['html', 'pdf'];

const require = createRequire(import.meta.url);
const out = mkdtempSync(join(tmpdir(), 'sidehead-cache-'));

function freshLoader() {
  const path = require.resolve('../dist/load.cjs');
  delete require.cache[path];
  const loader = require(path);
  loader.load('progress.ts');
  return loader;
}

async function convert(loader, documents, format) {
  const { main } = loader.load('cli/commands.ts');
  for (const document of documents) {
    const status = await main([document, '--to', format, '--quiet', '-o', `${out}/`]);
    if (status !== 0) throw new Error(`${document} has errors`);
  }
}

async function arrangeByUse() {
  const { program } = await analyseCommand();
  const parts = smallestParts(program);
  await writeCommand(program, parts, { isCompact: false });
  const unitsAt = ([index, slot]) => {
    const { units, slots } = parts[index];
    return slot === undefined ? units.filter(({ isLate }) => !isLate) : [...slots.keys()][slot];
  };
  const runs = [];
  for (const format of FORMATS) {
    for (const document of FOREMOST) {
      const loader = freshLoader();
      await convert(loader, [document], format);
      runs.push({ document, units: loader.record.ready.flatMap(unitsAt) });
    }
  }
  await writeCommand(program, partsByUse(program, runs));
}

async function storeCode() {
  const loader = freshLoader();
  const codes = new Map();
  // A script's code is taken when it is first there, so that later samples add nothing to it.
  for (const documents of [[...FOREMOST, ...SIMILAR], OTHERS]) {
    // The cache would say which functions were hot, and V8 would compile those further at their first call.
    setFlagsFromString('--no-sparkplug');
    for (const format of FORMATS) await convert(loader, documents, format);
    setFlagsFromString('--sparkplug');
    for (const [key, script] of loader.record.scripts)
      if (!codes.has(key)) codes.set(key, loader.codeOf(script));
  }
  const index = {};
  let offset = 0;
  for (const [key, { length }] of codes) {
    index[key] = [offset, length];
    offset += length;
  }
  const json = Buffer.from(JSON.stringify(index));
  const length = Buffer.alloc(loader.LENGTH_BYTES);
  length.writeUInt32LE(json.length);
  writeFileSync(loader.CACHE_PATH, Buffer.concat([length, json, ...codes.values()]));
}

await arrangeByUse();
await storeCode();
rmSync(out, { recursive: true });
