// Sets small documents that use packages from the tree, and compares their text with pdfLaTeX's.
// usage: node bench/tree/uses.js [--only PATTERN] [FILE…]
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { article, pdflatex, remembered, sidehead } from './programs.js';

const options = { only: { type: 'string', default: '' } };
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const files = positionals.length > 0 ? positionals : [new URL('uses.txt', import.meta.url)];

/** A sample is a line `=== PACKAGE [OPTIONS]`, a preamble, a line `---`, and the text. */
function samplesIn(file) {
  return readFileSync(file, 'utf8')
    .split(/^=== /m)
    .slice(1)
    .map((sample) => {
      const [, name, given = '', preamble, body] = /^(\S+) ?(.*)\n([^]*?)^---\n([^]*)/m.exec(
        sample,
      );
      const fonts = '\\usepackage[T1]{fontenc}\\usepackage{lmodern}\\pagestyle{empty}';
      return { name, source: article(`${fonts}\\usepackage${given}{${name}}\n${preamble}`, body) };
    });
}

/** Lines break in other places, and a rule of dots has another length. */
const comparable = (text = '') => text.normalize('NFKC').replace(/(?:\. ?){4,}|[-\s\u00ad]/g, '');
const oneLine = (text = '') => text.replace(/\s+/g, ' ').slice(0, 500);

const samples = files.flatMap(samplesIn).filter(({ name }) => new RegExp(values.only).test(name));
let same = 0;
for (const { name, source } of samples) {
  const theirs = remembered(source, () => pdflatex(source, 3));
  if (!theirs.ok) throw new Error(`pdfLaTeX cannot set the sample for ${name}`);
  const ours = sidehead(source);
  if (comparable(theirs.text) === comparable(ours.text)) same++;
  else
    console.log(`${name}\n  pdfLaTeX: ${oneLine(theirs.text)}\n  Sidehead: ${oneLine(ours.text)}`);
  if (ours.warnings.length > 0) console.log(`  ${name}: ${ours.warnings[0]}`);
}
console.log(`${same} of ${samples.length} documents have pdfLaTeX's text`);
