import { VFile } from 'vfile';
import type { JobResult } from './job.ts';
import { printMessages, type Verbosity } from './print.ts';
import { writeOutputs } from './write.ts';

export const LOG_FLAG = { log: { type: 'string' } } as const;

/** Gathers the logs of a run's documents, in their order, for `--log`. */
export class LogFile {
  private text = '';
  private readonly inputs: string[];
  private readonly path: string | undefined;

  constructor(path: string | undefined, inputs: readonly string[]) {
    this.path = path;
    this.inputs = [...inputs];
  }

  add({ log, dependencies }: JobResult): void {
    if (log === undefined) return;
    this.text += log;
    this.inputs.push(...dependencies);
  }

  /** Gives the exit status. `written` has the run's outputs, which the log must not replace. */
  async write(verbosity: Verbosity, written?: Set<string>): Promise<number> {
    if (this.path === undefined) return 0;
    const file = new VFile();
    await writeOutputs([{ path: this.path, value: this.text }], this.inputs, file, written);
    return printMessages(file.messages, verbosity);
  }
}
