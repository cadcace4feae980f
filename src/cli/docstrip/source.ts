import { VFile } from 'vfile';
import { reportFailure } from '../../api/failure.ts';
import { countGuards } from '../../docstrip/census.ts';
import type { ScannedLine } from '../../docstrip/scan.ts';
import { report } from '../../messages/report.ts';
import { UsageError } from '../arguments.ts';
import { printMessages, type Verbosity } from '../print.ts';
import { readStandardInput } from '../streams.ts';

export { VERBOSITY_FLAGS } from '../flags.ts';

export const SELECTION_FLAGS = {
  guards: { type: 'string', multiple: true },
  metaprefix: { type: 'string' },
  'no-trimlines': { type: 'boolean' },
} as const;

/** The names of every `--guards`. */
export function guardNames(lists: string[] = []): string[] {
  return lists.flatMap((list) => list.split(',').map((name) => name.trim())).filter(Boolean);
}

export function warnOfUnknownGuards(guards: string[], lines: ScannedLine[], file: VFile): void {
  const { names } = countGuards(lines);
  for (const name of guards) if (!names.has(name)) report(file, 'guard-unknown', { name });
}

/** `-` is standard input. Any other file is read when its text is asked for. */
export async function namedFile(name: string): Promise<VFile> {
  if (name === '') throw new UsageError('the name of an input is empty');
  return new VFile(name === '-' ? { value: await readStandardInput() } : { path: name });
}

/** Does the work, prints what it reported on the file, and gives the exit status. */
export async function reporting(
  file: VFile,
  verbosity: Verbosity,
  work: () => Promise<unknown>,
): Promise<number> {
  try {
    await work();
  } catch (error) {
    if (error instanceof UsageError) throw error;
    reportFailure(error, file);
  }
  return printMessages(file.messages, verbosity);
}
