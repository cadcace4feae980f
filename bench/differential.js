// Runs seeded random programs on pdfTeX and on Sidehead, and shows those on which they differ.
// Usage: node bench/differential.js [COUNT [FIRST_SEED]]
// Programs in which pdfTeX finds an error are left out. The others must give no warning here.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PREAMBLE, program } from './differential/programs.js';
import { runTex } from './differential/tex.js';

const [count = 2000, firstSeed = 1] = process.argv.slice(2).map(Number);
/** TeX gives up after a hundred errors in a paragraph, and an error can spoil the programs after it. */
const BATCH = 250;
const SHOWN = 8;

function documentOf(seeds) {
  const programs = seeds.map(
    (seed) =>
      `\\reset\\say{seed ${seed}}\\leavevmode\\begingroup\n${program(seed)}\n\\endgroup\\par`,
  );
  return `\\documentclass{article}\\begin{document}Programs.${PREAMBLE}\n${programs.join('\n')}\n\\reset\\say{seed 0}\\end{document}\n`;
}

/** The lines of each program, and `!` for each error. */
function answersIn(log) {
  const parts = log.split(/^=> seed (\d+)$/m).slice(1);
  const answers = new Map();
  for (let i = 0; i < parts.length; i += 2)
    answers.set(Number(parts[i]), parts[i + 1].match(/^(?:=> .*|!(?= ))/gm) ?? []);
  return answers;
}

function runSidehead(source) {
  const folder = mkdtempSync(join(tmpdir(), 'sidehead-'));
  const log = join(folder, 'test.log');
  const flags = ['--from', 'latex', '--texmf', 'none', '--log', log];
  const { stderr } = spawnSync(process.execPath, ['dist/cli.cjs', 'check', '-', ...flags], {
    input: source,
    encoding: 'utf8',
  });
  const answers = answersIn(readFileSync(log, 'utf8'));
  rmSync(folder, { recursive: true });
  return { answers, messages: stderr.match(/^.*(?:error|warning):.*/gm) ?? [] };
}

/** Those that pdfTeX runs without an error, with what it says. */
function soundPrograms(seeds) {
  for (;;) {
    const answers = answersIn(runTex('pdftex', documentOf(seeds)).log);
    const sound = seeds.filter((seed) => !answers.get(seed)?.includes('!'));
    if (sound.length < seeds.length) seeds = sound;
    else if (answers.has(0)) return { seeds, answers };
    else seeds = seeds.filter((seed) => seed !== [...answers.keys()].at(-1));
  }
}

let [compared, different] = [0, 0];
for (let start = firstSeed; start < firstSeed + count; start += BATCH) {
  const batch = Array.from(
    { length: Math.min(BATCH, firstSeed + count - start) },
    (_, i) => start + i,
  );
  const { seeds, answers } = soundPrograms(batch);
  const ours = runSidehead(documentOf(seeds));
  for (const message of ours.messages)
    if (++different <= SHOWN) console.log(`seeds from ${start}: ${message}\n`);
  for (const seed of seeds) {
    compared++;
    const [wanted, got = []] = [answers.get(seed), ours.answers.get(seed)];
    const line = wanted.findIndex((each, i) => each !== got[i]);
    if ((line < 0 && got.length === wanted.length) || ++different > SHOWN) continue;
    console.log(
      `seed ${seed}, line ${line + 1}\n${program(seed)}\npdfTeX   ${wanted[line]}\nSidehead ${got[line]}\n`,
    );
  }
}
console.log(
  `${compared} of ${count} programs run in pdfTeX without an error; ${different} differences`,
);
process.exitCode = different > 0 ? 1 : 0;
