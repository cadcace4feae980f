// Feeds the built package damaged and random input, and reports exceptions and hangs.
//   node bench/fuzz.js [--seconds 60] [--seed 0] [--keep FOLDER] [TARGET]...
// The targets are engine, documents, guards, lgrindef, installer and bibliography.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { pathToFileURL } from 'node:url';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { buildSync } from 'esbuild';
import { VFile } from 'vfile';
import { mutate, pick, randomSource, soup } from '../test/support/mutations.js';

/** Of CPU time, so that a busy machine is not taken for a hang. */
const HANG_SECONDS = 10;
const root = join(import.meta.dirname, '..');
const read = (path) => readFileSync(join(root, path), 'utf8');
const filesIn = (folder) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((name) => /\.\w+$/.test(name))
    .map((name) => join(folder, name));

/** The names that the bindings' source spells, which is nearly all that they define. */
function vocabulary() {
  const source = filesIn('src/read')
    .filter((path) => /\/(tex|latex|packages)\//.test(path))
    .map(read)
    .join('');
  const all = (pattern) => [...new Set([...source.matchAll(pattern)].map((match) => match[1]))];
  const common =
    'itemize enumerate tabular center equation align figure minipage verbatim quote'.split(' ');
  return {
    commands: all(/(?:\\\\|')([a-zA-Z@]{2,})/g),
    environments: [...common, ...all(/defineEnvironment\(\s*'([\w*]+)'/g)],
    packages: all(/'([\w-]+)\.sty'/g),
    classes: all(/'([\w-]+)\.cls'/g),
  };
}

/** Each makes the files of one run; the first is the input. */
function targets() {
  const words = vocabulary();
  const documents = [...filesIn('examples'), 'test/fixtures/survey.tex', 'test/fixtures/pond.md'];
  const literate = documents.filter((path) => path.endsWith('.dtx'));
  return {
    engine(random) {
      const packages = Array.from({ length: 12 }, () => pick(random, words.packages));
      const head = `\\documentclass{${pick(random, words.classes)}}\\usepackage{${packages}}\\makeatletter`;
      return {
        'soup.tex': `${head}\n\\begin{document}\n${soup(words, random)}\n\\end{document}\n`,
      };
    },
    documents(random) {
      const path = pick(random, documents);
      return { [basename(path)]: mutate(read(path), random) };
    },
    guards(random) {
      const expression = () =>
        Array.from({ length: random(9) }, () => pick(random, [...'ab!&|,() '])).join('');
      const line = () =>
        `%<${pick(random, ['*', '/', '+', '-', '', '<', '@@='])}${expression()}${pick(random, ['>', '>x', ''])}`;
      const own = Array.from({ length: 12 }, () => pick(random, [line, line, () => 'code'])()).join(
        '\n',
      );
      return { 'guards.dtx': random(2) ? own : mutate(read(pick(random, literate)), random) };
    },
    lgrindef: (random) => ({
      'frog.pd': mutate('step leap open -- far\n "a\\"b" { c } shut;\nhop two open shut\n', random),
      lgrindef: mutate(read('test/fixtures/pond.lgrindef'), random),
    }),
    installer: (random) => ({
      'keycaps.ins': mutate(read('test/fixtures/keycaps.ins'), random),
      'keycaps.dtx': mutate(read('examples/keycaps.dtx'), random),
    }),
    bibliography: (random) => ({
      'cited.tex': `\\nocite{*}\\bibliographystyle{${pick(random, ['plain', 'alpha', 'abbrv'])}}\\bibliography{pond}`,
      'pond.bib': mutate(read('test/fixtures/pond.bib'), random),
    }),
  };
}

/** Gives the stack of what went wrong, if anything did. */
async function attempt({ convert, extract }, target, folder, name) {
  const path = join(folder, name);
  if (target === 'guards') await extract(readFileSync(path, 'utf8'), { guards: ['a'] });
  const listing =
    target === 'lgrindef' ? { lang: 'pd', listing: { lgrindef: join(folder, 'lgrindef') } } : {};
  const { messages, outputs } = await convert(
    { path },
    { to: ['html', 'pdf', 'man', 'json'], ...listing },
  );
  const stored = outputs.find((output) => output.format === 'json');
  const again =
    stored && (await convert({ path: 'stored.json', value: stored.value }, { to: ['html'] }));
  const crash = [...messages, ...(again?.messages ?? [])].find(
    (message) => message.ruleId === 'internal-error',
  );
  if (crash) return String(crash.cause?.stack);
  return again?.outputs.length === 0
    ? `The stored tree is refused: ${again.messages[0]?.reason}`
    : undefined;
}

/** Installers are not in the API, so their reader is bundled here. */
async function loadInstaller(folder) {
  const outfile = join(folder, 'installer.mjs');
  const contents = `export { runInstaller } from './read/installer/run.ts';
    export { openFiles } from './read/files/index.ts';
    export { Refusal } from './messages/report.ts';`;
  const stdin = { contents, resolveDir: join(root, 'src') };
  buildSync({ stdin, outfile, bundle: true, format: 'esm', platform: 'node' });
  const { runInstaller, openFiles, Refusal } = await import(pathToFileURL(outfile));
  return async (name) => {
    const file = new VFile({ path: join(folder, name) });
    const context = { file, files: openFiles(file), today: new Date() };
    try {
      runInstaller(readFileSync(file.path, 'utf8'), context);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
  };
}

async function work({ target, first, folder }) {
  const sidehead = await import('../dist/index.js');
  const make = targets()[target];
  const run =
    target === 'installer'
      ? await loadInstaller(folder)
      : (name) => attempt(sidehead, target, folder, name);
  for (let seed = first; ; seed++) {
    const files = make(randomSource(seed));
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    parentPort.postMessage({ seed, files });
    const fault = await run(Object.keys(files)[0]).catch((error) => error.stack);
    if (fault) parentPort.postMessage({ seed, files, fault });
  }
}

async function fuzz(target, { seconds, seed, keep }) {
  const folder = mkdtempSync(join(tmpdir(), 'sidehead-fuzz-'));
  const deadline = Date.now() + seconds * 1000;
  const faults = new Set();
  let latest = { seed: seed - 1 };
  const record = ({ seed: failed, files, fault }) => {
    const kind = fault.split('\n').slice(0, 3).join('\n');
    if (faults.has(kind)) return;
    faults.add(kind);
    console.log(`${target}, seed ${failed}: ${kind}`);
    if (!keep) return;
    const place = join(keep, `${target}-${failed}`);
    mkdirSync(place, { recursive: true });
    for (const [name, text] of Object.entries(files)) writeFileSync(join(place, name), text);
  };
  while (Date.now() < deadline) {
    const worker = new Worker(new URL(import.meta.url), {
      workerData: { target, first: latest.seed + 1, folder },
    });
    await new Promise((done) => {
      const fail = (fault) => done(record({ ...latest, fault }));
      let began = process.cpuUsage();
      const watchdog = setInterval(() => {
        if (process.cpuUsage(began).user < HANG_SECONDS * 1e6) return;
        fail(`no answer in ${HANG_SECONDS} s (${latest.seed})`);
      }, 1000);
      worker.on('error', (error) => fail(error.stack)).on('exit', () => clearInterval(watchdog));
      worker.on('message', (run) => {
        began = process.cpuUsage();
        latest = run;
        if (run.fault) record(run);
        if (Date.now() > deadline) done();
      });
    });
    await worker.terminate();
  }
  rmSync(folder, { recursive: true });
  console.log(`${target}: ${latest.seed - seed + 1} inputs, ${faults.size} kinds of fault`);
  return faults.size;
}

if (isMainThread) {
  const text = { type: 'string' };
  const { values, positionals } = parseArgs({
    options: { seconds: text, seed: text, keep: text },
    allowPositionals: true,
  });
  const options = {
    seconds: Number(values.seconds ?? 60),
    seed: Number(values.seed ?? 0),
    keep: values.keep,
  };
  for (const target of positionals.length > 0 ? positionals : Object.keys(targets())) {
    if ((await fuzz(target, options)) > 0) process.exitCode = 1;
  }
} else await work(workerData);
