import { existsSync } from 'node:fs';
import { nearest } from '../slips.ts';
import { HelpRequest, UsageError } from './arguments.ts';
import { type Command, COMMANDS } from './command-list.ts';
import { harmless, printMessages } from './print.ts';
import { writeStandardError, writeStandardOutput } from './streams.ts';

const ALL_COMMANDS = new Map<string, () => Promise<Command>>([
  ...COMMANDS,
  ['help', () => import('./explain.ts')],
  ['completions', () => import('./completions.ts')],
]);

async function explainFailure(error: unknown): Promise<number> {
  const [{ VFile }, { reportFailure }] = await Promise.all([
    import('vfile'),
    import('../api/failure.ts'),
  ]);
  const file = new VFile();
  reportFailure(error, file);
  printMessages(file.messages);
  return 1;
}

/** Carries out a command line, and gives the exit status. */
export async function main(args: string[]): Promise<number> {
  const [first = ''] = args;
  const command = ALL_COMMANDS.get(first);
  try {
    if (first === '-V' || args.includes('--version')) {
      writeStandardOutput((await import('./help.ts')).version());
      return 0;
    }
    if (command) return await (await command()).run(args.slice(1));
    const meant =
      /^[a-z]+$/.test(first) && !existsSync(first) && nearest(first, ALL_COMMANDS.keys());
    if (meant)
      throw new UsageError(`there is no command or file \`${first}\`; did you mean ${meant}?`);
    return await (await import('./convert.ts')).run(args);
  } catch (error) {
    if (error instanceof HelpRequest) {
      writeStandardOutput((await command?.())?.HELP ?? (await import('./help.ts')).MAIN_HELP);
      return 0;
    }
    if (!(error instanceof UsageError)) return explainFailure(error);
    const usage = `sidehead ${command ? `${first} ` : ''}--help`;
    writeStandardError(`sidehead: ${harmless(error.message)}\nTry \`${usage}\`.\n`);
    return 2;
  }
}
