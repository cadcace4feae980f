// Loads a seeded sample of the tree's packages, and counts those that give no warning. Only packages
// that Sidehead has no entry for count, and only if pdfLaTeX loads them and prints nothing.
// usage: node bench/tree/loading.js [--count 150] [--seed 1] [--only PATTERN]
import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { article, hasEntry, pdflatex, remembered, sidehead, treePackages } from './programs.js';

const text = { type: 'string' };
const { values } = parseArgs({ options: { count: text, seed: text, only: text } });
const { count = '150', seed = '1', only = '' } = values;

const loading = (name) => article(`\\usepackage{${name}}`, 'Word.');

function loadsInTex(name) {
  const { ok, text: printed } = remembered(loading(name), () => pdflatex(loading(name)));
  return ok && /^Word\.\s*1?\s*$/.test(printed ?? '');
}

const lot = (name) => createHash('sha256').update(`${seed} ${name}`).digest('hex');
const names = [...new Set(treePackages().map((path) => basename(path, '.sty')))];
const drawn = names.map((name) => `${lot(name)} ${name}`).sort();
let [tried, quiet] = [0, 0];
for (const name of drawn.map((line) => line.split(' ')[1])) {
  if (tried === Number(count)) break;
  if (!new RegExp(only).test(name) || hasEntry(name) || !loadsInTex(name)) continue;
  const { ok, warnings } = sidehead(loading(name), { pdf: false });
  tried++;
  if (ok && warnings.length === 0) quiet++;
  else console.log(`${name}: ${warnings[0] ?? 'no answer'}`);
}
console.log(`${quiet} of ${tried} packages load with no warning`);
