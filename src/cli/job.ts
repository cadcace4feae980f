import { convertFiles, fileOf, type ConvertOptions, type Input } from '../api/convert.ts';
import type { SiteReading } from '../api/options.ts';
import type { Output } from '../api/writers/output.ts';
import { filesMissed } from '../read/files/dependencies.ts';
import type { Root } from '../tree/types.ts';
import { plainMessage, type PlainMessage } from './print.ts';

/** Conversions that share their options. It is plain data, so that it can go to a thread. */
export interface Batch {
  /** A list of inputs is bound into one book. */
  jobs: (Input | Input[])[];
  options: ConvertOptions & SiteReading;
  /** Gives the trees too, read for the web. */
  keepTrees?: boolean;
}

export interface JobResult {
  outputs: Output[];
  messages: PlainMessage[];
  dependencies: string[];
  /** Where files were looked for in vain. */
  missed?: string[];
  tree?: Root;
  log?: string;
}

export async function runJob(batch: Batch, index: number): Promise<JobResult> {
  const files = [batch.jobs[index] ?? []].flat().map(fileOf);
  const result = await convertFiles(files, batch.options, batch.keepTrees ? 'html' : 'none');
  const { outputs, dependencies, log } = result;
  const messages = result.messages.map(plainMessage);
  const missed = files.flatMap((file) => [...filesMissed(file)]);
  return {
    outputs,
    messages,
    dependencies,
    missed,
    log,
    tree: batch.keepTrees ? result.tree : undefined,
  };
}
