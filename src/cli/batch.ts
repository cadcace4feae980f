import { runJob, type Batch, type JobResult } from './job.ts';
import { isTalkative, type Verbosity } from './print.ts';
import { ProgressLine } from './progress-line.ts';

const BAR_WIDTH = 20;

function nameOf(job: Batch['jobs'][number] | undefined): string {
  const [first] = [job].flat();
  return typeof first === 'object' ? (first.path ?? '') : '';
}

function barOf({ jobs }: Batch, done: number): string {
  const bar = '#'.repeat((BAR_WIDTH * done) / jobs.length).padEnd(BAR_WIDTH, '.');
  return `[${bar}] ${done}/${jobs.length} ${nameOf(jobs[done])}`;
}

/** Hands over each result in order. A terminal shows progress meanwhile. */
export async function forEachResult(
  batch: Batch,
  verbosity: Verbosity,
  take: (result: JobResult, index: number) => Promise<void> | void,
): Promise<void> {
  if (batch.jobs.length === 0) return;
  const line = new ProgressLine(!isTalkative(verbosity));
  if (batch.jobs.length === 1) {
    return take(await line.during(nameOf(batch.jobs[0]), () => runJob(batch, 0)), 0);
  }
  const { runBatch } = await import('./threads.ts');
  line.draw(barOf(batch, 0));
  for await (const [index, result] of runBatch(batch)) {
    line.erase();
    await take(result, index);
    if (index + 1 < batch.jobs.length) line.draw(barOf(batch, index + 1));
  }
}
