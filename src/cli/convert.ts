import { VFile } from 'vfile';
import type { Watcher } from '../api/watcher.ts';
import { parseArguments, type Parsed, UsageError } from './arguments.ts';
import { forEachResult } from './batch.ts';
import { destinationOf, distinctStems, pageNamer, placeOutputs } from './destination.ts';
import {
  chosenFormats,
  DOCUMENT_FLAGS,
  documentOptions,
  namedInputs,
  VIEWING_FLAGS,
} from './flags.ts';
import { LOG_FLAG, LogFile } from './log-file.ts';
import { printMessages } from './print.ts';
import type { Outcome } from './watch.ts';
import { writeOutputs } from './write.ts';

export const FLAGS = {
  ...DOCUMENT_FLAGS,
  ...LOG_FLAG,
  ...VIEWING_FLAGS,
  fragment: { type: 'boolean' },
  output: { type: 'string', short: 'o' },
  to: { type: 'string', multiple: true },
  title: { type: 'string' },
} as const;

async function convertOnce(
  { values, positionals }: Parsed<typeof FLAGS>,
  watcher?: Watcher,
): Promise<Outcome> {
  const options = {
    ...documentOptions(values),
    title: values.title,
    fragment: values.fragment,
    log: values.log !== undefined,
  };
  const logFile = new LogFile(values.log, positionals);
  const to = chosenFormats(values.to);
  const inputs = await namedInputs(positionals);
  const destination = destinationOf(values.output, to, inputs);
  if (values.fragment && !destination.formats.includes('html'))
    throw new UsageError('--fragment is for HTML');
  if (values.open && destination.path === '-')
    throw new UsageError('--open needs a file, not standard output');
  const stems = distinctStems(inputs.map(({ path }) => path ?? 'stdin'));
  const batch = {
    jobs: destination.isFolder ? inputs : [inputs],
    options: { ...options, to: destination.formats },
  };
  const written = new Set<string>();
  const pageName = pageNamer();
  let status = 0;
  let shown: string | undefined;
  await forEachResult(batch, values, async (result, index) => {
    const { outputs, messages, dependencies } = result;
    logFile.add(result);
    watcher?.add([...dependencies, ...(result.missed ?? [])]);
    const log = new VFile();
    const files = placeOutputs(outputs, destination, stems[index] as string, pageName);
    if (await writeOutputs(files, positionals.concat(dependencies), log, written))
      shown ??= files[0]?.path;
    status |= printMessages([...messages, ...log.messages], values);
  });
  return { status: status | (await logFile.write(values, written)), shown };
}

export async function run(args: string[]): Promise<number> {
  const parsed = parseArguments(args, FLAGS);
  const { values, positionals } = parsed;
  if (!values.watch && !values.open) return (await convertOnce(parsed)).status;
  return (await import('./watch.ts')).runViewed(values, positionals, (watcher) =>
    convertOnce(parsed, watcher),
  );
}
