import type { VFileMessage } from 'vfile-message';
import type { Message } from '../messages/report.ts';
import { writeStandardError } from './streams.ts';

/** A message as plain data, which can pass between threads and to a browser. */
export type PlainMessage = Pick<
  VFileMessage,
  'reason' | 'file' | 'line' | 'column' | 'ruleId' | 'fatal' | 'note' | 'cause'
> &
  Partial<Pick<Message, 'blame' | 'count' | 'excerpt'>>;

export interface Verbosity {
  /** Only errors are printed. */
  quiet?: boolean;
  /** A warning makes the exit status 1. */
  strict?: boolean;
}

const EXCERPT_WIDTH = 100;
const LONGEST_TEXT = 400;
const MOST_MESSAGES = 100;
const COLORS = { error: '1;31', warning: '1;33', note: '1;36', place: '1', faint: '2' };

export function plainMessage(message: PlainMessage): PlainMessage {
  const { reason, file, line, column, ruleId, fatal, note, blame, count, excerpt } = message;
  const cause = message.cause instanceof Error ? message.cause.stack : message.cause;
  return { reason, file, line, column, ruleId, fatal, note, blame, count, excerpt, cause };
}

/** Text from a document must not drive the terminal, or turn the line around. */
export function harmless(text: string): string {
  return text
    .replace(/[\t\n]/g, ' ')
    .replace(/[\0-\x1f]/g, (control) => String.fromCharCode(0x2400 + control.charCodeAt(0)))
    .replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, '\ufffd');
}

function clipped(text: string): string {
  const half = LONGEST_TEXT / 2;
  return harmless(
    text.length > LONGEST_TEXT ? `${text.slice(0, half)}…${text.slice(-half)}` : text,
  );
}

/** East Asian scripts and emoji take two columns. As ranges, since `\p{…}` slows every start. */
const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uff00-\uff60\u{1f300}-\u{1faff}]/gu;

/** The part of a source line around a column, and the spaces that put a caret under it. */
function excerptWindow(line: string, column: number): [shown: string, indent: string] {
  const at = Math.min(Math.max(column - 1, 0), line.length);
  const start = Math.max(0, Math.min(at - EXCERPT_WIDTH / 2, line.length - EXCERPT_WIDTH));
  const end = start + EXCERPT_WIDTH;
  const before = (start > 0 ? '…' : '') + harmless(line.slice(start, at));
  const shown = before + harmless(line.slice(at, end)) + (end < line.length ? '…' : '');
  return [
    shown,
    before
      .replace(/[\u0300-\u036f]/g, '')
      .replace(WIDE, '  ')
      .replace(/./gu, ' '),
  ];
}

export function severityOf({ fatal }: PlainMessage): 'error' | 'warning' | 'note' {
  return fatal ? 'error' : fatal === false ? 'warning' : 'note';
}

export function formatMessage(message: PlainMessage, colored = false): string {
  const paint = (part: keyof typeof COLORS, text: string): string =>
    colored ? `\x1b[${COLORS[part]}m${text}\x1b[0m` : text;
  const { line, column = 1, excerpt, note, count = 1 } = message;
  const severity = severityOf(message);
  const file = message.file || (line ? '<stdin>' : 'sidehead');
  const place = paint('place', `${clipped(file)}${line ? `:${line}:${column}` : ''}:`);
  const times = count > 1 ? ` (${count} times)` : '';
  const id = message.ruleId ? paint('faint', ` [${message.ruleId}]`) : '';
  const lines = [
    `${place} ${paint(severity, `${severity}:`)} ${clipped(message.reason)}${times}${id}`,
  ];
  if (excerpt?.trim()) {
    const [shown, indent] = excerptWindow(excerpt, column);
    const gutter = `  ${line} | `;
    lines.push(paint('faint', gutter) + shown);
    lines.push(paint('faint', '| '.padStart(gutter.length)) + indent + paint(severity, '^'));
  }
  if (note) lines.push(`  hint: ${clipped(note)}`);
  if (message.blame === 'sidehead')
    lines.push('  This is a gap in Sidehead, not a fault in the document.');
  if (process.env.SIDEHEAD_DEBUG && message.cause) lines.push(String(plainMessage(message).cause));
  return `${lines.join('\n')}\n`;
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
  const shown = wanted.filter((message) => room[severityOf(message)]-- > 0);
  const more = wanted.length > shown.length ? `and ${wanted.length - shown.length} more\n` : '';
  writeStandardError(shown.map((message) => formatMessage(message, usesColor())).join('') + more);
  return exitStatus(messages, verbosity);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
