import { fileOf } from '../api/convert.ts';
import type { Watcher } from '../api/watcher.ts';
import { checkGuards } from '../docstrip/scan.ts';
import { Refusal } from '../messages/report.ts';
import { readInput } from '../read/input/index.ts';
import { isLiterate } from '../read/input/kind.ts';
import { parseArguments, type Parsed } from './arguments.ts';
import { forEachResult } from './batch.ts';
import {
  chosenFormats,
  DOCUMENT_FLAGS,
  documentOptions,
  namedInputs,
  type FileInput,
} from './flags.ts';
import { LOG_FLAG, LogFile } from './log-file.ts';
import { printMessages, type PlainMessage } from './print.ts';

export { CHECK_HELP as HELP } from './help.ts';

export const FLAGS = {
  ...DOCUMENT_FLAGS,
  ...LOG_FLAG,
  to: { type: 'string', multiple: true },
  watch: { type: 'boolean' },
} as const;

/** Broken guards do not stop a document from being typeset, but they spoil its code. */
function guardMessages(input: FileInput, encoding: string | undefined): PlainMessage[] {
  const file = fileOf(input);
  try {
    const { text, kind } = readInput(file, { encoding });
    const stripped = file.messages.some(({ ruleId }) => ruleId === 'guards-stripped');
    const guarded =
      kind === 'latex' ? isLiterate(input.path, text) : /\.ddt$/i.test(input.path ?? '');
    const known = file.messages.length;
    if (guarded && !stripped) checkGuards(text, file);
    return file.messages.slice(known);
  } catch (error) {
    // The conversion has reported the same refusal.
    if (error instanceof Refusal) return [];
    throw error;
  }
}

async function check(
  { values, positionals }: Parsed<typeof FLAGS>,
  watcher?: Watcher,
): Promise<number> {
  const to = chosenFormats(values.to) ?? [];
  const options = { ...documentOptions(values), to, log: values.log !== undefined };
  const logFile = new LogFile(values.log, positionals);
  const jobs = await namedInputs(positionals);
  let status = 0;
  await forEachResult({ jobs, options }, values, (result, index) => {
    const { messages } = result;
    logFile.add(result);
    watcher?.add([...result.dependencies, ...(result.missed ?? [])]);
    const said = new Set(messages.map(({ reason }) => reason));
    const guards = guardMessages(jobs[index] as FileInput, options.encoding);
    status |= printMessages(
      messages.concat(guards.filter(({ reason }) => !said.has(reason))),
      values,
    );
  });
  return status | (await logFile.write(values));
}

export async function run(args: string[]): Promise<number> {
  const parsed = parseArguments(args, FLAGS);
  if (!parsed.values.watch) return check(parsed);
  const { runViewed } = await import('./watch.ts');
  return runViewed(parsed.values, parsed.positionals, async (watcher) => ({
    status: await check(parsed, watcher),
  }));
}
