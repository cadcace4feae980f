import { VFile } from 'vfile';
import { convert } from '../api/convert.ts';
import { parseArguments } from './arguments.ts';
import { destinationOf, distinctStems, placeOutputs } from './destination.ts';
import { chosenFormats, DOCUMENT_FLAGS, documentOptions, namedInputs } from './flags.ts';
import { printMessages } from './print.ts';
import { writeOutputs } from './write.ts';

const FLAGS = {
  ...DOCUMENT_FLAGS,
  output: { type: 'string', short: 'o' },
  to: { type: 'string', multiple: true },
} as const;

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArguments(args, FLAGS);
  const options = documentOptions(values);
  const inputs = await namedInputs(positionals);
  const destination = destinationOf(values.output, chosenFormats(values.to), inputs);
  const stems = distinctStems(inputs.map(({ path }) => path ?? 'stdin'));
  let status = 0;
  for (const [i, input] of inputs.entries()) {
    const result = await convert(input, { ...options, to: destination.formats });
    const log = new VFile();
    const files = placeOutputs(result.outputs, destination, stems[i] as string);
    await writeOutputs(files, [...positionals, ...result.dependencies], log);
    status |= printMessages([...result.messages, ...log.messages], values);
  }
  return status;
}
