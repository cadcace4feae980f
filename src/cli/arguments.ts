import { parseArgs, type ParseArgsConfig } from 'node:util';
import { MESSAGE_FORMATS } from '../messages/format.ts';
import { nearest } from '../slips.ts';
import { type Config, findConfig } from './config.ts';
import { UsageError } from './usage-error.ts';

export { UsageError };

/** Thrown for `--help`, which prints the command's `HELP`. */
export class HelpRequest extends Error {}

export type Flags = NonNullable<ParseArgsConfig['options']>;
export type Parsed<Options extends Flags> = ReturnType<
  typeof parseArgs<{ options: Options; allowPositionals: true }>
> & { config: Config };

/** Those that every command takes. */
export const COMMON_FLAGS = {
  help: { type: 'boolean', short: 'h' },
  'no-config': { type: 'boolean' },
} as const;

function unknownOption(name: string, flags: Flags): UsageError {
  const word = name.replace(/^-+/, '');
  const names = Object.keys(flags);
  const near =
    nearest(word, names) ??
    names.find((flag) => word.length > 2 && (flag.startsWith(word) || flag === `no-${word}`));
  return new UsageError(`there is no option ${name}${near ? `; did you mean --${near}?` : ''}`);
}

/** Node's `parseArgs`, with `--help`, the defaults of sidehead.json, and faults as `UsageError`s. */
export function parseArguments<const Options extends Flags>(
  args: string[],
  flags: Options,
): Parsed<Options> {
  const options: Flags = { ...flags, ...COMMON_FLAGS };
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
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const config = values['no-config'] ? { folder: process.cwd() } : findConfig(positionals);
  for (const [name, value] of Object.entries(config.options ?? {})) {
    if (Object.hasOwn(flags, name) && value !== false) values[name] ??= value;
  }
  const format = values['message-format'];
  if (typeof format === 'string')
    values['message-format'] = oneOf('--message-format', format, MESSAGE_FORMATS);
  return { values, positionals, config } as Parsed<Options>;
}

/** The value, if it is one of the choices that the option has. */
export function oneOf<Choice extends string>(
  option: string,
  value: string,
  choices: readonly Choice[],
): Choice {
  const choice = choices.find((name) => name === value.trim().toLowerCase());
  if (choice) return choice;
  const near = nearest(value, choices);
  throw new UsageError(
    `${option} takes ${choices.join(', ')}; not \`${value}\`${near ? `. Did you mean ${near}?` : ''}`,
  );
}

export function wholeNumber(option: string, value: string, least: number, most: number): number {
  if (/^\d+$/.test(value) && Number(value) >= least && Number(value) <= most) return Number(value);
  throw new UsageError(`${option} takes a whole number from ${least} to ${most}; not \`${value}\``);
}
