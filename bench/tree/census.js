// Lists the names that LaTeX defines and Sidehead lacks, by how many of the tree's packages use them.
// usage: node bench/tree/census.js [LEAST_USES [PACKAGE…]]
// With packages, it lists what each of them adds to LaTeX and its binding lacks.
import { readFileSync } from 'node:fs';
import { article, pdflatex, sidehead, treePackages } from './programs.js';

const [least = 3, ...bound] = process.argv.slice(2);
const packages = treePackages();
const uses = new Map();
for (const path of packages) {
  const code = readFileSync(path, 'latin1').replace(/(?<!\\)%.*/g, '');
  for (const name of new Set(code.match(/(?<=\\)[a-zA-Z@]+(?![a-zA-Z@_:])/g)))
    uses.set(name, (uses.get(name) ?? 0) + 1);
}
const names = [...uses.keys()].filter((name) => uses.get(name) >= least);
const probes = names.map((name) => `\\ifcsname ${name}\\endcsname\\wlog{HAS ${name}}\\fi`);
const definedIn = ({ log }) => new Set(log.match(/(?<=^HAS ).*/gm));
const having = (preamble) => article(preamble, `\\makeatletter ${probes.join('\n')}`);
const kernel = definedIn(pdflatex(having('')));

// A formula's commands count as missing too, though they are passed on as its source.
for (const name of bound.length > 0 ? bound : [undefined]) {
  const source = having(name ? `\\usepackage{${name}}` : '');
  const theirs = name
    ? [...definedIn(pdflatex(source))].filter((each) => !kernel.has(each))
    : [...kernel];
  const ours = definedIn(sidehead(source, { pdf: false }));
  const missing = theirs
    .filter((each) => !ours.has(each))
    .sort((a, b) => uses.get(b) - uses.get(a));
  console.log(missing.map((each) => `${uses.get(each)} \\${each}`).join('\n'));
  console.log(
    `${name ?? 'LaTeX'}: ${missing.length} missing, of the ${theirs.length} names that at least ${least} of ${packages.length} packages use`,
  );
}
