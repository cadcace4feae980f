// Runs pdfLaTeX and Sidehead on small documents, for the measurements against a TeX tree.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SIDEHEAD } from '../compare/contenders.js';

const ENV = {
  ...process.env,
  SOURCE_DATE_EPOCH: '1700000000',
  FORCE_SOURCE_DATE: '1',
  max_print_line: '9999',
};

export function article(preamble, body) {
  return `\\documentclass{article}\n${preamble}\n\\begin{document}\n${body}\n\\end{document}\n`;
}

function inFolder(source, work) {
  const cwd = mkdtempSync(join(tmpdir(), 'sidehead-tree-'));
  writeFileSync(join(cwd, 'sample.tex'), source);
  const run = (program, ...args) =>
    spawnSync(program, args, {
      cwd,
      env: ENV,
      encoding: 'utf8',
      timeout: 90_000,
      stdio: ['ignore', 'pipe', 'pipe'],
      maxBuffer: Infinity,
    });
  const has = (name) => existsSync(join(cwd, name));
  try {
    const result = work(run);
    const text = has('sample.pdf') ? run('pdftotext', '-raw', 'sample.pdf', '-').stdout : undefined;
    return {
      ...result,
      text,
      log: has('sample.log') ? readFileSync(join(cwd, 'sample.log'), 'utf8') : '',
    };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

export function pdflatex(source, passes = 1) {
  const flags = ['-interaction=batchmode', '-halt-on-error', '-no-shell-escape'];
  return inFolder(source, (run) => ({
    ok: Array.from({ length: passes }).every(
      () => run('pdflatex', ...flags, 'sample.tex').status === 0,
    ),
  }));
}

/** With `pdf` false, the document is only read. */
export function sidehead(source, { pdf = true } = {}) {
  const job = pdf ? ['sample.tex', '-o', 'sample.pdf'] : ['check', 'sample.tex'];
  return inFolder(source, (run) => {
    const { status, stderr } = run(process.execPath, SIDEHEAD, ...job, '--log', 'sample.log');
    return { ok: status === 0, warnings: stderr.match(/(?<=^\S.*)(?:warning|error): .*/gm) ?? [] };
  });
}

/** The paths of the tree's LaTeX packages. */
export function treePackages() {
  const root = spawnSync('kpsewhich', ['-var-value', 'TEXMFDIST'], {
    encoding: 'utf8',
  }).stdout?.trim();
  if (!root) throw new Error('this needs TeX Live');
  const found = spawnSync(
    'find',
    ['latex', 'generic'].map((name) => join(root, 'tex', name)).concat('-name', '*.sty'),
    { encoding: 'utf8', maxBuffer: Infinity },
  );
  return found.stdout.trim().split('\n').sort();
}

/** pdfLaTeX's results are kept between runs, as they take most of the time. */
export function remembered(source, work) {
  const folder = join(tmpdir(), 'sidehead-tree');
  const path = join(folder, createHash('sha256').update(source).digest('hex'));
  if (!existsSync(path)) {
    const { ok, text } = work();
    mkdirSync(folder, { recursive: true });
    writeFileSync(path, JSON.stringify({ ok, text }));
  }
  return JSON.parse(readFileSync(path, 'utf8'));
}

let listed;

/** Whether docs/packages.md, which is written from the registry, names this package. */
export function hasEntry(name) {
  listed ??= new Set(
    readFileSync(new URL('../../docs/packages.md', import.meta.url), 'utf8').match(
      /(?<=^|[|,] )[\w.-]+(?=,| \||$)/gm,
    ),
  );
  return listed.has(name);
}
