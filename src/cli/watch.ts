// `--watch` and `--open`, around a command that writes something.
import { resolve } from 'node:path';
import { VFile } from 'vfile';
import { openInBrowser } from '../api/open.ts';
import { repeatOnChange, type Watcher } from '../api/watcher.ts';
import { UsageError } from './arguments.ts';
import { currentFolderKeeper } from './current-folder.ts';
import { harmless, isTalkative, printMessages, type Verbosity } from './print.ts';
import { writeStandardError } from './streams.ts';
import { forgetInputs } from './write.ts';

export interface Outcome {
  status: number;
  /** The output to open, if one was written. */
  shown?: string;
}

interface Viewing extends Verbosity {
  watch?: boolean;
  open?: boolean;
}

/** Runs a command's work once; or, under `--watch`, until the process is interrupted. */
export async function runViewed(
  values: Viewing,
  inputs: readonly string[],
  work: (watcher?: Watcher) => Promise<Outcome>,
): Promise<number> {
  let isToOpen = values.open;
  async function once(watcher?: Watcher): Promise<number> {
    const { status, shown } = await work(watcher);
    if (!isToOpen || shown === undefined) return status;
    isToOpen = false;
    const log = new VFile();
    await openInBrowser(shown, log);
    return status | printMessages(log.messages, values);
  }
  if (!values.watch) return once();
  if (inputs.includes('-')) throw new UsageError('--watch needs files, not standard input');
  const returnHome = currentFolderKeeper();
  await repeatOnChange(async (watcher, isFirst) => {
    returnHome();
    forgetInputs();
    watcher.add(inputs.map((path) => resolve(path)));
    const status = await once(watcher).catch((error: unknown) => {
      if (isFirst || !(error instanceof UsageError)) throw error;
      writeStandardError(`sidehead: ${harmless(error.message)}\n`);
      return 2;
    });
    const time = new Date().toTimeString().slice(0, 8);
    if (isTalkative(values))
      writeStandardError(
        `[${time}] ${status === 0 ? 'Done' : 'Failed'}. Watching for changes; Ctrl-C stops.\n`,
      );
  });
  return new Promise(() => {});
}
