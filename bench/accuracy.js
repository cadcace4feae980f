// Converts the documents of a list in bench/manuals, and compares their words with TeX's.
// usage: node bench/accuracy.js LIST FOLDER [FLAG…]
// FOLDER has each repository as OWNER+NAME, at the listed commit. A row marked `compare` is compared
// with FOLDER/reference/OWNER+NAME/DOCUMENT.pdf, if that is there. The flags go to Sidehead.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, resolve } from 'node:path';
import { compareWords, wordsOf } from './accuracy/words.js';
import { SIDEHEAD } from './compare/contenders.js';

const [list, folder, ...flags] = process.argv.slice(2);
const rows = readFileSync(list, 'utf8')
  .trim()
  .split('\n')
  .filter((line) => !line.startsWith('#'));

function measure(row, out) {
  const [repository, , document, , use, scope] = row.split('\t');
  const name = repository.replace('/', '+');
  const path = resolve(folder, name, document);
  const cwd = scope === 'repository' ? resolve(folder, name) : dirname(path);
  const job = [SIDEHEAD, relative(cwd, path), '--to', 'html,pdf', '-o', out, ...flags];
  const { status, stderr } = spawnSync(process.execPath, job, {
    cwd,
    encoding: 'utf8',
    timeout: 240_000,
  });
  const result = {
    name: `${repository}/${document}`,
    converts: status === 0,
    quiet: status === 0 && !/^\S.*warning: /m.test(stderr),
  };
  const reference = resolve(folder, 'reference', name, `${document}.pdf`);
  if (use !== 'compare' || !existsSync(reference)) return result;
  const source = readFileSync(path, 'utf8');
  const wanted = wordsOf(reference, source);
  const outputs = readdirSync(out).filter((each) => /\.(html|pdf)$/.test(each));
  const scores = outputs.map((each) =>
    compareWords(wanted, wordsOf(join(out, each), source), source),
  );
  const passes =
    result.converts &&
    !stderr.includes('[missing-character]') &&
    scores.every((score) => score.passes);
  return { ...result, passes, kept: Math.min(...scores.map((score) => score.kept), 1) };
}

const results = rows.map((row) => {
  const out = mkdtempSync(join(tmpdir(), 'sidehead-accuracy-'));
  const result = measure(row, out);
  rmSync(out, { recursive: true });
  if (!result.converts) console.log(`${result.name}: has errors`);
  else if (result.passes === false)
    console.log(
      `${result.name}: differs, and keeps ${(100 * result.kept).toFixed(1)}% of the words`,
    );
  return result;
});
const count = (field) => results.filter((result) => result[field]).length;
const compared = results.filter(({ passes }) => passes !== undefined).length;
console.log(
  `Of ${results.length} documents, ${count('converts')} convert with no error and ${count('quiet')} with no warning.`,
);
console.log(
  `Of the ${compared} with a reference, ${count('passes')} have its words in both formats.`,
);
