// Makes the transcripts in test/ again, with the TeX that is installed.
// Usage: node bench/transcripts.js [--new] [FILE…]    --new runs only the cases that have no answer yet
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import {
  documentOf,
  parseTranscripts,
  printTranscripts,
} from '../test/support/transcript-format.js';
import { runTex } from './differential/tex.js';

const { values, positionals } = parseArgs({
  options: { new: { type: 'boolean' } },
  allowPositionals: true,
});

const everyFile = () =>
  readdirSync('test', { recursive: true })
    .map((name) => join('test', name))
    .filter((path) => path.endsWith('.txt') && /^## [^]*\\say\b/m.test(readFileSync(path, 'utf8')));

for (const path of positionals.length > 0 ? positionals : everyFile()) {
  const file = parseTranscripts(readFileSync(path, 'utf8'));
  let changed = 0;
  for (const each of file.cases.filter(({ said }) => !values.new || said.length === 0)) {
    const { status, log, said } = runTex(file.engine, documentOf(each.code, file.preamble));
    if (status !== 0) {
      console.error(`${path}: ${each.title}: ${/^!.*/m.exec(log)?.[0] ?? 'TeX failed'}`);
      process.exitCode = 1;
      continue;
    }
    const lines = said.replace(/\n$/, '').split('\n');
    if (lines.join('\n') !== each.said.join('\n')) changed++;
    each.said = lines;
  }
  writeFileSync(path, printTranscripts(file));
  console.log(`${path}: ${changed} of ${file.cases.length} changed`);
}
