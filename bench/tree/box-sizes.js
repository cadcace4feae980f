// Compares the sizes of boxes with pdfLaTeX's.
// Usage: node bench/tree/box-sizes.js [--save] [FILE]    --save keeps those that agree, for the tests
import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { article, pdflatex, sidehead } from './programs.js';

/** A share of TeX's size, or so many points if that is more. */
const [TOLERANCE, LEAST_TOLERANCE] = [0.02, 0.055];
const PREAMBLE = '\\usepackage{graphicx,color,calc,amsmath}';
const FIXTURE = new URL('../../test/read/latex/fixtures/box-sizes.txt', import.meta.url);
const HEADING = '# The width, height and depth that pdfTeX gives, in points; a tab; and the box.';

const { values, positionals } = parseArgs({
  options: { save: { type: 'boolean' } },
  allowPositionals: true,
});
const list = positionals[0] ?? new URL('box-sizes.txt', import.meta.url);
const boxes = readFileSync(list, 'utf8').trim().split('\n');
const probes = boxes.map(
  (box, i) => `\\setbox0${box}\\typeout{box ${i}: \\the\\wd0 \\the\\ht0 \\the\\dp0}`,
);
const source = article(PREAMBLE, `Boxes.\n${probes.join('\n')}`);

function sizesIn({ log }) {
  const sizes = [];
  for (const [, index, ...sides] of log.matchAll(/^box (\d+): (.*?)pt(.*?)pt(.*?)pt/gm))
    sizes[index] = sides.map(Number);
  return sizes;
}

const [theirs, ours] = [pdflatex(source), sidehead(source, { pdf: false })].map(sizesIn);
const shown = (sides = []) => sides.map((side) => side.toFixed(2)).join(' ');
const agreeing = boxes.flatMap((box, i) => {
  const isNear = (side, k) =>
    Math.abs(side - ours[i]?.[k]) <= Math.max(TOLERANCE * Math.abs(side), LEAST_TOLERANCE);
  if (theirs[i]?.every(isNear)) return `${shown(theirs[i])}\t${box}`;
  console.log(`${box}\n    pdfTeX ${shown(theirs[i])}, Sidehead ${shown(ours[i])}`);
  return [];
});
console.log(`${agreeing.length} of ${boxes.length} boxes are within 2% of pdfTeX's`);
if (values.save) writeFileSync(FIXTURE, `${[HEADING, ...agreeing].join('\n')}\n`);
