// Lists the names that LaTeX defines and Sidehead lacks, by how many of the tree's packages use them.
// usage: node bench/tree/census.js [LEAST_USES]
import { readFileSync } from 'node:fs';
import { article, pdflatex, sidehead, treePackages } from './programs.js';

const least = Number(process.argv[2] ?? 3);
const packages = treePackages();
const uses = new Map();
for (const path of packages) {
  const code = readFileSync(path, 'latin1').replace(/(?<!\\)%.*/g, '');
  for (const name of new Set(code.match(/(?<=\\)[a-zA-Z@]+(?![a-zA-Z@_:])/g)))
    uses.set(name, (uses.get(name) ?? 0) + 1);
}
const names = [...uses.keys()].filter((name) => uses.get(name) >= least);
const probes = names.map((name) => `\\ifcsname ${name}\\endcsname\\wlog{HAS ${name}}\\fi`);
const source = article(probes.join('\n'), '');
const definedIn = ({ log }) => new Set(log.match(/(?<=^HAS ).*/gm));
const [theirs, ours] = [pdflatex(source), sidehead(source, { pdf: false })].map(definedIn);

// A formula's commands are not defined here: they are passed on as its source.
const missing = [...theirs]
  .filter((name) => !ours.has(name))
  .sort((a, b) => uses.get(b) - uses.get(a));
console.log(missing.map((name) => `${uses.get(name)} \\${name}`).join('\n'));
console.log(
  `${missing.length} missing, of the ${theirs.size} names of LaTeX that at least ${least} of ${packages.length} packages use`,
);
