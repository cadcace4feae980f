// Every thread, the main one too, takes the next job from a shared counter. So none waits to be
// given work, and the first jobs are done while the other threads are still starting.
import { statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { VFile } from 'vfile';
import { reportFailure } from '../api/failure.ts';
import { packagePath } from '../package-root.ts';
import { runJob, type Batch, type JobResult } from './job.ts';

interface Assignment {
  batch: Batch;
  counter: Int32Array;
}

/** A thread loads and warms up its own copy of the code, which takes about this much input to repay. */
const BYTES_PER_THREAD = 250_000;
/** What a document costs beyond its text, in the same unit. */
const BYTES_PER_JOB = 4000;
const MOST_THREADS = 8;

function pathOf(job: Batch['jobs'][number] | undefined): string | undefined {
  return typeof job === 'object' && 'path' in job ? job.path : undefined;
}

function threadsFor({ jobs }: Batch): number {
  let bytes = 0;
  for (const job of jobs) {
    try {
      bytes += BYTES_PER_JOB + statSync(pathOf(job) ?? '').size;
    } catch {
      // Its conversion will say what is wrong with it.
    }
  }
  const worthwhile = Math.floor(bytes / BYTES_PER_THREAD);
  return Math.min(worthwhile, availableParallelism(), jobs.length, MOST_THREADS);
}

async function* takeJobs({ batch, counter }: Assignment): AsyncGenerator<[number, JobResult]> {
  for (let index; (index = Atomics.add(counter, 0, 1)) < batch.jobs.length;) {
    yield [index, await runJob(batch, index)];
  }
}

export async function serveAsWorker(): Promise<void> {
  for await (const done of takeJobs(workerData as Assignment)) parentPort?.postMessage(done);
}

function lostJob(batch: Batch, index: number, failure: unknown): JobResult {
  const path = pathOf(batch.jobs[index]);
  const file = new VFile(path ? { path } : undefined);
  reportFailure(failure, file);
  return { outputs: [], messages: file.messages, dependencies: [] };
}

/** The results of a batch, in its order, from as many threads as it is worth. */
export async function* runBatch(batch: Batch): AsyncGenerator<[number, JobResult]> {
  const assignment = { batch, counter: new Int32Array(new SharedArrayBuffer(4)) };
  const finished = new Map<number, JobResult>();
  let failure: unknown = 'a thread stopped';
  const exits = Array.from({ length: Math.max(threadsFor(batch) - 1, 0) }, () => {
    const worker = new Worker(packagePath('dist', 'worker.cjs'), { workerData: assignment });
    worker.on('message', ([index, result]: [number, JobResult]) => finished.set(index, result));
    worker.on('error', (error) => (failure = error));
    return new Promise((exited) => worker.on('exit', exited));
  });
  let next = 0;
  for await (const [index, result] of takeJobs(assignment)) {
    finished.set(index, result);
    await nextTurn();
    for (let ready; (ready = finished.get(next)); finished.delete(next++)) yield [next, ready];
  }
  await Promise.all(exits);
  for (; next < batch.jobs.length; next++) {
    yield [next, finished.get(next) ?? lostJob(batch, next, failure)];
  }
}
