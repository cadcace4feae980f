// Times Sidehead beside the tools that it replaces, and prints a Markdown table.
import { cpus, availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { CASES } from './compare/cases.js';
import { alternate, FailedRun } from './compare/measure.js';

const HELP = `usage: npm run bench -- [ROW...] [OPTION...]

Rows: ${Object.keys(CASES).join(', ')}. Without any, all are run.

  --manual FILE    a manpage.sty document (examples/example2.tex)
  --dtx FILE       a literate source
  --program FILE   a C program (1,800 generated lines)
  --lgrind DIR     the folder with lgrind.sty, for the listing's peer
  --corpus TSV     a list of documents, with
  --root DIR       the folder that they lie in
  --modern TSV, --modern-root DIR         the same for modern manuals
  --reference FILE, --reference-root DIR  a long reference manual, and its project's top folder
  --goals          also print what each row must reach and aims for
  --runs N         runs of each contender (11)
  --long-runs N    the same for corpus, modern, reference and the large rows (3)`;

const PATHS = [
  'manual',
  'dtx',
  'program',
  'lgrind',
  'corpus',
  'root',
  'modern',
  'modern-root',
  'reference',
  'reference-root',
];
const COLUMNS = 'case|Sidehead|CPU|memory|peer|its time|CPU|memory|ratio|must|aim|reached'.split(
  '|',
);

const GOAL_COLUMNS = 3;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    ...Object.fromEntries(
      [...PATHS, 'runs', 'long-runs'].map((name) => [name, { type: 'string' }]),
    ),
    goals: { type: 'boolean' },
    help: { type: 'boolean', short: 'h' },
  },
});
const [runs, longRuns] = [Number(values.runs ?? 11), Number(values['long-runs'] ?? 3)];
const isSound =
  positionals.every((name) => Object.hasOwn(CASES, name)) && runs >= 1 && longRuns >= 1;
if (values.help || !isSound) {
  console.log(HELP);
  process.exit(isSound ? 0 : 2);
}

const paths = { manual: fileURLToPath(new URL('../examples/example2.tex', import.meta.url)) };
for (const name of PATHS) {
  // npm runs scripts in the package's folder, and says where it was called.
  if (values[name]) paths[name] = resolve(process.env.INIT_CWD ?? '.', values[name]);
}

function figure(amount, unit) {
  return Number.isFinite(amount) ? `${Math.round(amount).toLocaleString('en')} ${unit}` : '–';
}

function printRow(cells) {
  console.log(`| ${(values.goals ? cells : cells.slice(0, -GOAL_COLUMNS)).join(' | ')} |`);
}

/** Level 0 is what the row must reach, and level 1 what it aims for. */
function goal({ limits, megabytes }, level) {
  const parts = [limits[level] && `${limits[level]}×`, megabytes && figure(megabytes[level], 'MB')];
  return parts.filter(Boolean).join(', ');
}

function verdict({ limits, megabytes }, ratio, memory) {
  const meets = (level) =>
    ratio <= (limits[level] ?? limits[0]) && (!megabytes || memory < megabytes[level]);
  if (!Number.isFinite(ratio) || (megabytes && !Number.isFinite(memory))) return '–';
  if (meets(1)) return 'aim';
  return meets(0) ? 'must' : 'neither';
}

const notes = [];

async function runCase(row) {
  const contenders = await row.prepare(paths, (note) => notes.push(note));
  if (!row.isLong) await alternate(contenders, 1);
  const [own, peer] = await alternate(contenders, row.isLong ? longRuns : runs);
  const ratio = own.wall / peer?.wall;
  printRow([
    row.title(paths),
    figure(own.wall, 'ms'),
    figure(own.processor, 'ms'),
    figure(own.megabytes, 'MB'),
    peer ? row.peer : `${row.peer} (not installed)`,
    figure(peer?.wall, 'ms'),
    figure(peer?.processor, 'ms'),
    figure(peer?.megabytes, 'MB'),
    peer ? `${ratio.toFixed(2)}×` : '–',
    goal(row, 0),
    goal(row, 1),
    verdict(row, ratio, own.megabytes),
  ]);
}

console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}\n`);
printRow(COLUMNS);
printRow(COLUMNS.map(() => '---'));
for (const name of positionals.length > 0 ? positionals : Object.keys(CASES)) {
  const missing = CASES[name].needs?.find((option) => !paths[option]);
  try {
    if (missing) notes.push(`${name} was skipped: it needs --${missing}.`);
    else await runCase(CASES[name]);
  } catch (error) {
    if (!(error instanceof FailedRun)) throw error;
    notes.push(`${name} failed: ${error.message}`);
    process.exitCode = 1;
  }
}
for (const note of notes) console.error(`\n${note}`);
