// Compares the procedure names that Sidehead finds with those of universal-ctags, by language.
//   node bench/ctags.js [-v] [--only LANGUAGE,...] FOLDER...
// -v prints each difference with its source line, since either side may be wrong.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { buildSync } from 'esbuild';

/** ctags's name for each language, and its kinds that are definitions of procedures. */
const PEERS = new Map([
  ['ada', ['Ada', 'subprogram entry']],
  ['c', ['C', 'function']],
  ['common-lisp', ['Lisp', 'function macro']],
  ['cpp', ['C++', 'function']],
  ['csharp', ['C#', 'method']],
  ['elixir', ['Elixir', 'function macro']],
  ['erlang', ['Erlang', 'function']],
  ['emacs-lisp', ['EmacsLisp', 'function macro subst']],
  ['fortran-fixed-form', ['Fortran', 'function subroutine program']],
  ['fortran-free-form', ['Fortran', 'function subroutine program']],
  ['go', ['Go', 'func']],
  ['haskell', ['Haskell', 'function']],
  ['java', ['Java', 'method']],
  ['javascript', ['JavaScript', 'function method generator getter setter']],
  ['kotlin', ['Kotlin', 'method']],
  ['lua', ['Lua', 'function']],
  ['make', ['Make', 'target']],
  ['matlab', ['MatLab', 'function']],
  ['pascal', ['Pascal', 'function procedure']],
  ['perl', ['Perl', 'subroutine']],
  ['php', ['PHP', 'function']],
  ['python', ['Python', 'function member']],
  ['r', ['R', 'function']],
  ['ruby', ['Ruby', 'method singletonMethod']],
  ['rust', ['Rust', 'function method']],
  ['scheme', ['Scheme', 'function']],
  ['shellscript', ['Sh', 'function']],
  ['sql', ['SQL', 'function procedure trigger table view']],
  ['tcl', ['Tcl', 'procedure']],
  ['typescript', ['TypeScript', 'function method generator']],
]);
const HAVE_CLAUSES = new Set(['erlang', 'haskell']);
/** A header over several lines may be put on any of them. */
const LINES_APART = 2;
/** A file with a longer line was not written by hand. */
const LONGEST_LINE = 1000;

async function loadLexers() {
  const contents = ['languages', 'lexers', 'short-names']
    .map((name) => `export * from './${name}.ts';`)
    .join('');
  const outfile = join(import.meta.dirname, '../dist/bench/lexers.js');
  const stdin = { contents, resolveDir: join(import.meta.dirname, '../src/code') };
  buildSync({ stdin, outfile, bundle: true, format: 'esm', packages: 'external' });
  return import(outfile);
}

function* filesIn(folder) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory() && entry.name !== '.git') yield* filesIn(path);
    else if (entry.isFile()) yield path;
  }
}

/** The two tools qualify names and space operators differently. */
function lastPart(name) {
  const bare = name.toLowerCase().replace(/^.*\[(?=["'])|[\s"'`#\]]/g, '');
  return bare.split(/::|[.$](?=[^.$]+$)/).at(-1);
}

function peerTags(language, paths) {
  const [name, kinds] = PEERS.get(language);
  const flags = [
    '--output-format=json',
    '--fields=+nK',
    '--sort=no',
    '--pattern-length-limit=0',
    `--language-force=${name}`,
  ];
  const options = {
    input: paths.join('\n'),
    maxBuffer: 2 ** 30,
    stdio: ['pipe', 'pipe', 'ignore'],
  };
  const output = execFileSync('ctags', [...flags, '-L', '-', '-f', '-'], options).toString();
  const tags = new Map(paths.map((path) => [path, []]));
  for (const line of output.split('\n').filter(Boolean)) {
    const tag = JSON.parse(line);
    const isAnonymous = /^(AnonymousFunction|anonFunc|__anon)/.test(tag.name);
    // ctags names Kotlin's lambdas for their parameters, and lists Haskell's record fields and
    // each clause of a function.
    const isLambda =
      language === 'kotlin' && !(/\bfun\b/.test(tag.pattern) && tag.name !== '<lambda>');
    const isField = language === 'haskell' && !tag.pattern.startsWith(`/^${tag.name}`);
    const isClause = HAVE_CLAUSES.has(language) && tags.get(tag.path).at(-1)?.name === tag.name;
    if (kinds.split(' ').includes(tag.kind) && !isAnonymous && !isLambda && !isField && !isClause)
      tags.get(tag.path).push(tag);
  }
  return tags;
}

function ownTags(lexer, text) {
  let [line, at] = [1, 0];
  return lexer(text).procedures.map(({ name, start }) => {
    for (; at < start; at++) if (text[at] === '\n') line++;
    return { name, line };
  });
}

function differences(own, peers, language) {
  // Sidehead names a Haskell function at its type, and ctags at its first equation.
  const apart = language === 'haskell' ? Infinity : LINES_APART;
  const onlyOurs = new Set(own);
  const onlyTheirs = peers.filter((peer) => {
    const same = [...onlyOurs].find(
      ({ name, line }) =>
        Math.abs(line - peer.line) <= apart && lastPart(name) === lastPart(peer.name),
    );
    return !onlyOurs.delete(same);
  });
  return { 'only ours': [...onlyOurs], 'only ctags': onlyTheirs };
}

const { values, positionals } = parseArgs({
  options: { verbose: { type: 'boolean', short: 'v' }, only: { type: 'string' } },
  allowPositionals: true,
});
if (positionals.length === 0) throw new Error('name at least one folder of source files');
const { fullName, languageOf, loadLexer } = await loadLexers();
const read = (path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
const pathsByLanguage = new Map([...PEERS.keys()].map((language) => [language, []]));
for (const path of positionals.flatMap((folder) => [...filesIn(folder)])) {
  const text = read(path);
  const isMinified = text.split('\n').some((line) => line.length > LONGEST_LINE);
  if (!isMinified) pathsByLanguage.get(fullName(languageOf(path, text)))?.push(path);
}

const rows = {};
for (const [language, paths] of pathsByLanguage) {
  if (paths.length === 0 || (values.only && !values.only.split(',').includes(language))) continue;
  const row = { files: paths.length, both: 0, 'only ours': 0, 'only ctags': 0 };
  const lexer = await loadLexer(language);
  for (const [path, peers] of peerTags(language, paths)) {
    const text = read(path);
    const found = differences(ownTags(lexer, text), peers, language);
    const lines = text.split('\n');
    row.both += peers.length - found['only ctags'].length;
    for (const [side, tags] of Object.entries(found)) {
      row[side] += tags.length;
      for (const { name, line } of values.verbose ? tags : []) {
        console.log(`${side}\t${path}:${line}\t${name}\t${lines[line - 1]?.trim().slice(0, 100)}`);
      }
    }
  }
  const share = (rest) => Number(((100 * row.both) / (row.both + rest)).toFixed(1));
  rows[language] = {
    ...row,
    'found %': share(row['only ctags']),
    'right %': share(row['only ours']),
  };
}
console.table(rows);
