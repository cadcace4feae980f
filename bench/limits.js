// Measures how soon runaways are refused, how time and memory grow below the limits, and
// that huge inputs are converted or refused under a heap of 1 GB, without an abort.
//   node bench/limits.js [PATTERN [DIVISOR]]
// A divisor shrinks the huge inputs and their heap alike, for a quicker look.
// Each document is converted by a process of its own. Times are CPU seconds, in all threads.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { huge, large, runaways } from './limits/documents.js';

const MOST_SECONDS = 5;
const MOST_MEGABYTES = 1024;
const SHRINK = 4;
/** What the full size may cost, as a multiple of the smaller: linear growth gives 4, quadratic 16. */
const MOST_GROWTH = 6;
/** In megabytes. No input may be larger than 64. */
const HUGE_SIZES = [60, 8];
const GIVE_UP_SECONDS = 400;

async function convertOne(path, format) {
  const { convert } = await import('../dist/index.js');
  const { messages, outputs } = await convert({ path }, { to: format });
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  const error = messages.findLast((message) => message.fatal);
  const result = {
    seconds: (userCPUTime + systemCPUTime) / 1e6,
    megabytes: maxRSS / 1024,
    converted: outputs.length > 0,
    id: error?.ruleId,
    error: error && `${error.line ? `line ${error.line}: ` : ''}${error.reason}`,
  };
  console.log(JSON.stringify(result));
}

function measure(files, format, heap = MOST_MEGABYTES) {
  const folder = mkdtempSync(join(tmpdir(), 'sidehead-limits-'));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const path = join(folder, Object.keys(files)[0]);
  const { stdout, status, signal } = spawnSync(
    process.execPath,
    [`--max-old-space-size=${Math.round(heap)}`, import.meta.filename, '--convert', path, format],
    { encoding: 'utf8', timeout: GIVE_UP_SECONDS * 1000 },
  );
  rmSync(folder, { recursive: true });
  return status === 0
    ? JSON.parse(stdout)
    : { seconds: NaN, megabytes: NaN, error: `no answer (${signal ?? status})` };
}

const cost = ({ seconds, megabytes }) =>
  `${seconds.toFixed(1).padStart(5)} s ${megabytes.toFixed(0).padStart(5)} MB`;

function print(passed, name, ...columns) {
  console.log([passed ? 'ok  ' : 'FAIL', name.padEnd(42), ...columns].join('  ').trimEnd());
  if (!passed) process.exitCode = 1;
}

function measureAll(pattern, divisor) {
  for (const [name, files] of runaways()) {
    if (!pattern.test(name)) continue;
    const run = measure(files, 'html');
    const inTime = run.seconds < MOST_SECONDS && run.megabytes < MOST_MEGABYTES;
    print(inTime && run.id === 'limit-reached', name, cost(run), run.error);
  }
  for (const [title, size, make] of large) {
    for (const format of ['html', 'pdf']) {
      const name = `${title} to ${format}`;
      if (!pattern.test(name)) continue;
      const [small, full] = [size / SHRINK, size].map((count) => measure(make(count), format));
      const growth = Math.max(full.seconds / small.seconds, full.megabytes / small.megabytes);
      const passed = full.converted && !full.error && growth < MOST_GROWTH;
      print(passed, name, cost(small), cost(full), `×${growth.toFixed(1)}`, full.error);
    }
  }
  for (const [title, make] of Object.entries(huge)) {
    for (const [size, format] of HUGE_SIZES.flatMap((each) => [
      [each, 'html'],
      [each, 'pdf'],
    ])) {
      const name = `huge: ${size / divisor} MB of ${title} to ${format}`;
      if (!pattern.test(name)) continue;
      const run = measure(make(size / divisor), format, MOST_MEGABYTES / divisor);
      print(run.converted || (run.id && run.id !== 'internal-error'), name, cost(run), run.error);
    }
  }
}

const [first = '', ...rest] = process.argv.slice(2);
if (first === '--convert') await convertOne(...rest);
else measureAll(new RegExp(first), Number(rest[0] ?? 1));
