import { VFile } from 'vfile';
import { parseArguments } from './arguments.ts';
import { forEachResult } from './batch.ts';
import { destinationOf, distinctStems, pageNamer, placeOutputs } from './destination.ts';
import { chosenFormats, DOCUMENT_FLAGS, documentOptions, namedInputs } from './flags.ts';
import { LOG_FLAG, LogFile } from './log-file.ts';
import { printMessages } from './print.ts';
import { writeOutputs } from './write.ts';

const FLAGS = {
  ...DOCUMENT_FLAGS,
  ...LOG_FLAG,
  output: { type: 'string', short: 'o' },
  to: { type: 'string', multiple: true },
  title: { type: 'string' },
} as const;

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArguments(args, FLAGS);
  const options = {
    ...documentOptions(values),
    title: values.title,
    log: values.log !== undefined,
  };
  const logFile = new LogFile(values.log, positionals);
  const to = chosenFormats(values.to);
  const inputs = await namedInputs(positionals);
  const destination = destinationOf(values.output, to, inputs);
  const stems = distinctStems(inputs.map(({ path }) => path ?? 'stdin'));
  const batch = {
    jobs: destination.isFolder ? inputs : [inputs],
    options: { ...options, to: destination.formats },
  };
  const written = new Set<string>();
  const pageName = pageNamer();
  let status = 0;
  await forEachResult(batch, values, async (result, index) => {
    const { outputs, messages, dependencies } = result;
    logFile.add(result);
    const log = new VFile();
    const files = placeOutputs(outputs, destination, stems[index] as string, pageName);
    await writeOutputs(files, positionals.concat(dependencies), log, written);
    status |= printMessages([...messages, ...log.messages], values);
  });
  return status | (await logFile.write(values, written));
}
