// Runs whole processes, and gives their wall-clock time, processor time and peak memory.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';

const LONGEST_RUN_MS = 600_000;
const USAGE_MARK = 'usage-of-run';
// With this set, Node spends its start on reading certificates.
const { NODE_EXTRA_CA_CERTS: _certificates, ...env } = process.env;

export function isInstalled(program) {
  return spawnSync(program, ['--version'], { stdio: 'ignore' }).status === 0;
}

/** Without GNU time, there is only the wall clock. */
const meter = isInstalled('time') ? ['time', '-f', `\n${USAGE_MARK} %U %S %M`] : [];

export class FailedRun extends Error {}

/** `statuses` are the exit statuses of a run that did its job. */
export async function timeProcess(command, { cwd, statuses = [0], variables }) {
  const [program, ...args] = [...meter, ...command];
  const stdio = ['ignore', 'ignore', 'pipe'];
  const start = performance.now();
  const child = spawn(program, args, {
    cwd,
    env: { ...env, ...variables },
    stdio,
    timeout: LONGEST_RUN_MS,
  });
  let said = '';
  child.stderr.on('data', (text) => (said += text));
  const [status] = await once(child, 'close');
  const wall = performance.now() - start;
  if (!statuses.includes(status)) {
    throw new FailedRun(`${command.join(' ')} failed in ${cwd}\n${said.slice(-500)}`);
  }
  const [user, system, kilobytes] = (said.split(`${USAGE_MARK} `)[1] ?? '').split(' ').map(Number);
  return { wall, processor: (user + system) * 1000, megabytes: kilobytes / 1024 };
}

/** Runs jobs, `width` at a time, as one measurement. Its memory is that of the largest process. */
export async function timeJobs(jobs, width = 1) {
  const waiting = jobs.values();
  const total = { wall: 0, processor: 0, megabytes: 0 };
  const start = performance.now();
  const lanes = Array.from({ length: width }, async () => {
    for (const job of waiting) {
      const { wall, processor, megabytes } = await job();
      total.wall += wall;
      total.processor += processor;
      total.megabytes = Math.max(total.megabytes, megabytes);
    }
  });
  await Promise.all(lanes);
  return width === 1 ? total : { ...total, wall: performance.now() - start };
}

function summary(samples) {
  const median = (field) => {
    const sorted = samples.map((sample) => sample[field]).sort((a, b) => a - b);
    return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
  };
  const megabytes = Math.max(...samples.map((sample) => sample.megabytes));
  return { wall: median('wall'), processor: median('processor'), megabytes };
}

/** Takes turns between the contenders, so that all meet the same load. An absent one stays absent. */
export async function alternate(contenders, runs) {
  const samples = contenders.map(() => []);
  for (let run = 0; run < runs; run++) {
    for (const [index, contender] of contenders.entries()) {
      if (contender) samples[index].push(await contender());
    }
  }
  return samples.map((taken) => (taken.length > 0 ? summary(taken) : undefined));
}
