import { parseArgs, type ParseArgsConfig } from 'node:util';
import { isWithinSlips } from '../messages/spelling.ts';

/** The command line is wrong: the message is printed, and the exit status is 2. */
export class UsageError extends Error {}

/** Thrown for `--help`, which prints the command's `HELP`. */
export class HelpRequest extends Error {}

type Flags = NonNullable<ParseArgsConfig['options']>;
type Parsed<Options extends Flags> = ReturnType<
  typeof parseArgs<{ options: Options; allowPositionals: true }>
>;

function unknownOption(name: string, flags: Flags): UsageError {
  const word = name.replace(/^-+/, '');
  const near = Object.keys(flags).find(
    (flag) => word.length > 2 && (flag.startsWith(word) || isWithinSlips(word, flag, 2)),
  );
  return new UsageError(`there is no option ${name}${near ? `; did you mean --${near}?` : ''}`);
}

/** Node's `parseArgs`, with `--help` and with faults as `UsageError`s. */
export function parseArguments<const Options extends Flags>(
  args: string[],
  flags: Options,
): Parsed<Options> {
  const options: Flags = { ...flags, help: { type: 'boolean', short: 'h' } };
  const { tokens } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const flag = Object.hasOwn(options, token.name) ? options[token.name] : undefined;
    if (!flag) throw unknownOption(token.rawName, options);
    if (token.name === 'help') throw new HelpRequest();
    const lacksValue = token.value === undefined || (!token.inlineValue && /^-./.test(token.value));
    if (flag.type === 'string' && lacksValue)
      throw new UsageError(`${token.rawName} needs a value`);
    if (flag.type === 'boolean' && token.value !== undefined) {
      throw new UsageError(`${token.rawName} takes no value`);
    }
  }
  return parseArgs({ args, options: flags, allowPositionals: true });
}

/** The value, if it is one of the choices that the option has. */
export function oneOf<Choice extends string>(
  option: string,
  value: string,
  choices: readonly Choice[],
): Choice {
  const choice = choices.find((name) => name === value.trim().toLowerCase());
  if (choice) return choice;
  throw new UsageError(`${option} takes ${choices.join(', ')}; not \`${value}\``);
}

export function wholeNumber(option: string, value: string, least: number, most: number): number {
  if (/^\d+$/.test(value) && Number(value) >= least && Number(value) <= most) return Number(value);
  throw new UsageError(`${option} takes a whole number from ${least} to ${most}; not \`${value}\``);
}
