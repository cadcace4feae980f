import { runJob, type Batch, type JobResult } from './job.ts';
import { harmless, type Verbosity } from './print.ts';
import { writeStandardError } from './streams.ts';

const ERASE_LINE = '\r\x1b[K';
const BAR_WIDTH = 20;

function progressLine({ jobs }: Batch, done: number): string {
  const job = jobs[done];
  const name = typeof job === 'object' && 'path' in job ? (job.path ?? '') : '';
  const bar = '#'.repeat((BAR_WIDTH * done) / jobs.length).padEnd(BAR_WIDTH, '.');
  const line = `[${bar}] ${done}/${jobs.length} ${harmless(name)}`;
  return line.slice(0, (process.stderr.columns || 80) - 1);
}

/** Hands over each result in order. A terminal shows progress, which is erased for any printing. */
export async function forEachResult(
  batch: Batch,
  { quiet }: Verbosity,
  take: (result: JobResult, index: number) => Promise<void> | void,
): Promise<void> {
  if (batch.jobs.length === 1) return take(await runJob(batch, 0), 0);
  const { runBatch } = await import('./threads.ts');
  const shown = !quiet && process.stderr.isTTY && process.env.TERM !== 'dumb';
  if (shown) writeStandardError(progressLine(batch, 0));
  for await (const [index, result] of runBatch(batch)) {
    if (shown) writeStandardError(ERASE_LINE);
    await take(result, index);
    if (shown && index + 1 < batch.jobs.length) writeStandardError(progressLine(batch, index + 1));
  }
}
