import { formatAs, type MessageFormat, type PlainMessage, severityOf } from '../messages/format.ts';
import { writeStandardError } from './streams.ts';

export { harmless, plainMessage, type PlainMessage } from '../messages/format.ts';

export interface Verbosity {
  /** Only errors are printed. */
  quiet?: boolean;
  /** A warning makes the exit status 1. */
  strict?: boolean;
  'message-format'?: string;
}

const MOST_MESSAGES = 100;

/** Whether progress and summaries are wanted. A program that reads the messages wants nothing else. */
export function isTalkative({ quiet, 'message-format': format = 'human' }: Verbosity): boolean {
  return !quiet && format === 'human';
}

function usesColor(): boolean {
  return !process.env.NO_COLOR && process.env.TERM !== 'dumb' && process.stderr.isTTY;
}

/** 1 when there is an error, or under `--strict` a warning; else 0. */
export function exitStatus(messages: readonly PlainMessage[], { strict }: Verbosity = {}): number {
  return messages.some(({ fatal }) => fatal || (strict && fatal === false)) ? 1 : 0;
}

/** Prints messages to standard error, and gives the exit status that they call for. */
export function printMessages(
  messages: readonly PlainMessage[],
  verbosity: Verbosity = {},
): number {
  const wanted = messages.filter((message) => !verbosity.quiet || exitStatus([message], verbosity));
  // A flood of warnings must not push an error out.
  const room = { error: MOST_MESSAGES, warning: MOST_MESSAGES, note: MOST_MESSAGES };
  const format = (verbosity['message-format'] ?? 'human') as MessageFormat;
  const shown = wanted.filter((message) => format !== 'human' || room[severityOf(message)]-- > 0);
  const more = wanted.length > shown.length ? `and ${wanted.length - shown.length} more\n` : '';
  writeStandardError(
    shown.map((message) => formatAs(format, message, usesColor())).join('') + more,
  );
  return exitStatus(messages, verbosity);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
