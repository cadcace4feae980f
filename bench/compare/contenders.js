// A contender is a function that does one job from nothing, and gives its measurement.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, delimiter, dirname, join, parse } from 'node:path';
import { fileURLToPath } from 'node:url';
import { FailedRun, isInstalled, timeJobs, timeProcess } from './measure.js';

export const SIDEHEAD = fileURLToPath(new URL('../../dist/cli.cjs', import.meta.url));
/** The doc.sty of 2021, which tclldoc and xdoc need, leaves \cs to a class that has dropped it. */
const OLD_DOC = 'doc-2021-06-01.sty';
const OLD_DOC_PRELUDE = String.raw`\AtBeginDocument{\providecommand\cs[1]{\texttt{\char92 #1}}}`;

const scratch = mkdtempSync(join(tmpdir(), 'sidehead-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

export function newFolder() {
  return mkdtempSync(join(scratch, 'run-'));
}

/** Sidehead with its default settings. A document with errors counts only if it is written. */
export function sidehead(documents, format, folder) {
  const command = [process.execPath, SIDEHEAD, ...documents, '--to', format, '-o'];
  return async () => {
    const cwd = newFolder();
    const out = join(cwd, 'out');
    const measurement = await timeProcess([...command, `${out}/`], {
      cwd: folder ?? cwd,
      statuses: [0, 1],
    });
    const entries = existsSync(out) ? readdirSync(out, { recursive: true }) : [];
    const written = entries.filter((name) => name.endsWith(`.${format}`)).length;
    if (written < documents.length) {
      throw new FailedRun(`Sidehead wrote ${written} of ${documents.length} documents`);
    }
    rmSync(cwd, { recursive: true });
    return measurement;
  };
}

export function pandoc(document) {
  if (!isInstalled('pandoc')) return undefined;
  const cwd = newFolder();
  return () => timeProcess(['pandoc', '--standalone', document, '-o', 'out.html'], { cwd });
}

function passesOf(cwd, name, prelude, passes, top) {
  const flags = ['-interaction=batchmode', '-halt-on-error', '-no-shell-escape'];
  const command = [
    'pdflatex',
    ...flags,
    `-jobname=${parse(name).name}`,
    `${prelude}\\input{${name}}`,
  ];
  const variables = top && { TEXINPUTS: ['.', `${top}//`, ''].join(delimiter) };
  const sources = new Set(readdirSync(cwd));
  return () => {
    for (const file of readdirSync(cwd))
      if (!sources.has(file)) rmSync(join(cwd, file), { recursive: true });
    return timeJobs(Array(passes).fill(() => timeProcess(command, { cwd, variables })));
  };
}

/** A manual needs its package, which TeX does not unpack by itself. That is not timed. */
function unpackIn(cwd) {
  for (const name of readdirSync(cwd).filter((each) => each.endsWith('.ins'))) {
    spawnSync('pdftex', ['-interaction=batchmode', name], {
      cwd,
      stdio: 'ignore',
      timeout: 120_000,
    });
  }
}

/**
 * pdfLaTeX in a copy of the document's folder. Trial runs find what it needs: the packages below `top`
 * or, if they are too new for it, the installed ones; and which doc.sty.
 */
export async function pdflatex(document, passes, top) {
  if (!isInstalled('pdflatex')) return undefined;
  const ways = top ? [['', top], [''], [OLD_DOC_PRELUDE]] : [[''], [OLD_DOC_PRELUDE]];
  for (const [prelude, packages] of ways) {
    const cwd = newFolder();
    cpSync(dirname(document), cwd, { recursive: true });
    if (packages) unpackIn(cwd);
    if (prelude) {
      cpSync(execFileSync('kpsewhich', [OLD_DOC], { encoding: 'utf8' }).trim(), `${cwd}/doc.sty`);
    }
    const contender = passesOf(cwd, basename(document), prelude, passes, packages);
    try {
      return Object.assign(contender, { trial: await contender() });
    } catch (error) {
      if (!(error instanceof FailedRun)) throw error;
    }
  }
  throw new FailedRun(`pdflatex reports errors in ${document}`);
}

/** For a peer that takes minutes: its trial counts as its first run. */
export function countingTrial(peer) {
  const measured = peer ? [peer.trial] : [];
  return peer && (async () => measured.pop() ?? peer());
}

/** A document that pdfLaTeX cannot set is left out of its time, though not out of Sidehead's. */
export async function pdflatexOnEach(documents, passes, width, note) {
  if (!isInstalled('pdflatex')) return undefined;
  const jobs = [];
  const waiting = documents.entries();
  const lanes = Array.from({ length: width }, async () => {
    for (const [index, document] of waiting) {
      try {
        jobs[index] = await pdflatex(document, passes);
      } catch (error) {
        if (!(error instanceof FailedRun)) throw error;
        note(`${error.message}, so only Sidehead's time includes it.`);
      }
    }
  });
  await Promise.all(lanes);
  return () => timeJobs(jobs.filter(Boolean), width);
}
