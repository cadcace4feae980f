import { convert, type ConvertOptions, type Input } from '../api/convert.ts';
import type { Output } from '../api/stages.ts';
import type { Root } from '../tree/types.ts';
import { plainMessage, type PlainMessage } from './print.ts';

/** Conversions that share their options. It is plain data, so that it can go to a thread. */
export interface Batch {
  /** A list of inputs is bound into one book. */
  jobs: (Input | Input[])[];
  options: ConvertOptions;
  keepTrees?: boolean;
}

export interface JobResult {
  outputs: Output[];
  messages: PlainMessage[];
  dependencies: string[];
  tree?: Root;
}

export async function runJob(batch: Batch, index: number): Promise<JobResult> {
  const result = await convert(batch.jobs[index] as Input | Input[], batch.options);
  const { outputs, dependencies } = result;
  const messages = result.messages.map(plainMessage);
  return { outputs, messages, dependencies, tree: batch.keepTrees ? result.tree : undefined };
}
