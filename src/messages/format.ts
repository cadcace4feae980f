// Messages as text: for people, for editors and for programs.
import type { VFileMessage } from 'vfile-message';
import { catalogue, type MessageId } from './catalogue.ts';
import type { MessageEntry } from './entry.ts';
import type { Message } from './report.ts';

/** A message as plain data, which can pass between threads and to a browser. */
export type PlainMessage = Pick<
  VFileMessage,
  'reason' | 'file' | 'line' | 'column' | 'ruleId' | 'fatal' | 'note' | 'cause'
> &
  Partial<Pick<Message, 'blame' | 'count' | 'excerpt' | 'subject'>>;

export const MESSAGE_FORMATS = ['human', 'short', 'json'] as const;
export type MessageFormat = (typeof MESSAGE_FORMATS)[number];

const UNSAFE = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;
const EXCERPT_WIDTH = 100;
const LONGEST_TEXT = 400;
/** A hint may list what follows from its cause. */
const LONGEST_HINT = 1200;
const COLORS = { error: '1;31', warning: '1;33', note: '1;36', place: '1', faint: '2' };

export function plainMessage(message: PlainMessage): PlainMessage {
  const { reason, file, line, column, ruleId, fatal, note, blame, count, excerpt, subject } =
    message;
  const cause = message.cause instanceof Error ? message.cause.stack : message.cause;
  return { reason, file, line, column, ruleId, fatal, note, blame, count, excerpt, subject, cause };
}

/** Text from a document must not drive the terminal, or turn the line around. */
export function harmless(text: string): string {
  return text
    .replace(/[\t\n]/g, ' ')
    .replace(/[\0-\x1f]/g, (control) => String.fromCharCode(0x2400 + control.charCodeAt(0)))
    .replace(UNSAFE, '\ufffd');
}

function clipped(text: string, longest = LONGEST_TEXT): string {
  const half = longest / 2;
  return harmless(text.length > longest ? `${text.slice(0, half)}…${text.slice(-half)}` : text);
}

/** East Asian scripts and emoji take two columns. As ranges, since `\p{…}` slows every start. */
const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uff00-\uff60\u{1f300}-\u{1faff}]/gu;

/** A command with the plain arguments that follow it, or a word. */
const PIECE = /\\(?:[A-Za-z@]+|.)\*?(?:\[[^\]]{0,60}\]|\{[^{}]{0,60}\})*|[\w\u00c0-\u024f]+/y;

/** The offsets of what a message is about: its subject nearest the column, or the piece there. */
function spanOf(line: string, column: number, subject = ''): [start: number, end: number] {
  const at = Math.min(Math.max(column - 1, 0), line.length);
  const isWhole = (start: number): boolean =>
    start >= 0 &&
    !/[A-Za-z]{2}/.test(line.slice(start + subject.length - 1).slice(0, 2)) &&
    !/[A-Za-z]{2}/.test(line.slice(Math.max(start - 1, 0), start + 1));
  const starts = subject === '' ? [] : [line.indexOf(subject, at), line.lastIndexOf(subject, at)];
  const [start] = starts.filter(isWhole).sort((a, b) => Math.abs(a - at) - Math.abs(b - at));
  if (start !== undefined) return [start, start + subject.length];
  PIECE.lastIndex = at;
  const length = PIECE.exec(line)?.[0].length ?? 1;
  return [at, at + (length > EXCERPT_WIDTH ? 1 : length)];
}

function columnsOf(text: string): number {
  return Array.from(text.replace(/[\u0300-\u036f]/g, '').replace(WIDE, '  ')).length;
}

/** The part of a source line around a span, the spaces that reach the span, and its underline. */
function excerptWindow(line: string, at: number, until: number): [string, string, string] {
  const start = Math.max(0, Math.min(at - EXCERPT_WIDTH / 2, line.length - EXCERPT_WIDTH));
  const end = start + EXCERPT_WIDTH;
  const before = (start > 0 ? '…' : '') + harmless(line.slice(start, at));
  const shown = before + harmless(line.slice(at, end)) + (end < line.length ? '…' : '');
  const width = columnsOf(line.slice(at, Math.min(until, end)));
  return [shown, ' '.repeat(columnsOf(before)), '^'.repeat(Math.max(width, 1))];
}

export function severityOf({ fatal }: PlainMessage): 'error' | 'warning' | 'note' {
  return fatal ? 'error' : fatal === false ? 'warning' : 'note';
}

function fileOf({ file, line }: PlainMessage): string {
  return file || (line ? '<stdin>' : 'sidehead');
}

/** Only the author can tell a name that Sidehead lacks from a slip, unless the name is declared. */
function blameLine({ ruleId = '' }: PlainMessage): string {
  const entry: Partial<MessageEntry> = catalogue[ruleId as MessageId] ?? {};
  return entry.kind === 'unknown-name' || entry.kind === 'missing-package'
    ? '  If the name is spelt right, Sidehead lacks what defines it.'
    : '  This is a gap in Sidehead, not a fault in the document.';
}

export function formatMessage(message: PlainMessage, colored = false): string {
  const paint = (part: keyof typeof COLORS, text: string): string =>
    colored ? `\x1b[${COLORS[part]}m${text}\x1b[0m` : text;
  const { line, column = 1, excerpt, note, count = 1 } = message;
  const severity = severityOf(message);
  const place = paint('place', `${clipped(fileOf(message))}${line ? `:${line}:${column}` : ''}:`);
  const times = count > 1 ? ` (${count} times)` : '';
  const id = message.ruleId ? paint('faint', ` [${message.ruleId}]`) : '';
  const lines = [
    `${place} ${paint(severity, `${severity}:`)} ${clipped(message.reason)}${times}${id}`,
  ];
  if (excerpt?.trim()) {
    const [shown, indent, underline] = excerptWindow(
      excerpt,
      ...spanOf(excerpt, column, message.subject),
    );
    const gutter = `  ${line} | `;
    lines.push(paint('faint', gutter) + shown);
    lines.push(paint('faint', '| '.padStart(gutter.length)) + indent + paint(severity, underline));
  }
  if (note) lines.push(`  hint: ${clipped(note, LONGEST_HINT)}`);
  if (message.blame === 'sidehead') lines.push(blameLine(message));
  if (process.env.SIDEHEAD_DEBUG && message.cause) lines.push(String(plainMessage(message).cause));
  return `${lines.join('\n')}\n`;
}

/** One message in a format, with its line end. */
export function formatAs(format: MessageFormat, message: PlainMessage, colored = false): string {
  if (format === 'human') return formatMessage(message, colored);
  const { line = null, column = null, ruleId: id = null, reason: text } = message;
  const severity = severityOf(message);
  if (format === 'short') {
    const place = `${harmless(fileOf(message))}:${line ?? 1}:${column ?? 1}`;
    return `${place}: ${severity}: ${clipped(text)}${id ? ` [${id}]` : ''}\n`;
  }
  const file = message.file || (line ? '<stdin>' : null);
  const json = JSON.stringify({
    file,
    line,
    column,
    severity,
    id,
    text,
    hint: message.note || null,
  });
  return `${json.replace(UNSAFE, (one) => `\\u${one.charCodeAt(0).toString(16).padStart(4, '0')}`)}\n`;
}
