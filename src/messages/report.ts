import type { VFile } from 'vfile';
import type { VFileMessage } from 'vfile-message';
import { nearest } from '../slips.ts';
import type { Position } from '../tree/types.ts';
import { catalogue, type MessageFields, type MessageId } from './catalogue.ts';
import type { MessageEntry } from './entry.ts';

export interface Place {
  /** The document's own file when absent. */
  file?: string;
  line: number;
  column: number;
}

/** A vfile message: `ruleId` is its id, `note` its hint, `fatal` its severity. */
export interface Message extends VFileMessage {
  blame: MessageEntry['blame'];
  /** How often it was reported. */
  count: number;
  /** The source line that it points at. */
  excerpt?: string;
  /** The command, file, label or other name that it is about. */
  subject?: string;
  /** The lines and columns by which its place is reached from the document's own file. */
  trail?: number[];
}

/** Thrown once an error is reported that ends the work on a document, with nothing written. */
export class Refusal extends Error {}

interface Ledger {
  seen: Map<string, Message>;
  sources: Map<string | undefined, string | string[]>;
  /** The trail to where each included file was first read. */
  inclusions: Map<string | undefined, number[]>;
  /** The line on which a file was last refused. */
  refusedAt?: string;
}

const ledgers = new WeakMap<VFile, Ledger>();
const FATAL = { error: true, warning: false, note: undefined };

function ledgerOf(file: VFile): Ledger {
  let ledger = ledgers.get(file);
  if (!ledger)
    ledgers.set(file, (ledger = { seen: new Map(), sources: new Map(), inclusions: new Map() }));
  return ledger;
}

/** Remembers a decoded source for excerpts. The document's own has no `path`. */
export function rememberSource(file: VFile, text: string, path?: string, includedAt?: Place): void {
  const ledger = ledgerOf(file);
  ledger.sources.set(path, text);
  const trail = includedAt && trailTo(ledger, includedAt);
  if (trail && !ledger.inclusions.has(path)) ledger.inclusions.set(path, trail);
}

function trailTo({ inclusions }: Ledger, { file, line, column }: Place): number[] | undefined {
  const outer = file === undefined ? [] : inclusions.get(file);
  return outer && [...outer, line, column];
}

function excerptAt({ sources }: Ledger, place: Place): string | undefined {
  let lines = sources.get(place.file);
  if (typeof lines === 'string') sources.set(place.file, (lines = lines.split('\n')));
  return lines?.[place.line - 1];
}

function fill(template: string, fields: Record<string, string | number>): string {
  return template.replace(/\{(\w+)\}/g, (whole, name: string) => String(fields[name] ?? whole));
}

/** Adds a message to the file, and gives it; or counts it if the same one is there already. */
export function report<Id extends MessageId>(
  file: VFile,
  id: Id,
  fields: MessageFields<Id>,
  where?: Place | Position,
): Message | undefined {
  const entry: MessageEntry = catalogue[id];
  const text = fill(entry.text, fields);
  const ledger = ledgerOf(file);
  const place = where && 'start' in where ? { ...where.start, file: where.file } : where;
  const line = entry.fileFault && `${place?.line} ${place?.file}`;
  if (entry.fileFault === 'missing' && line === ledger.refusedAt) return undefined;
  if (entry.fileFault === 'refused') ledger.refusedAt = line;
  const earlier = ledger.seen.get(`${id} ${text}`);
  if (earlier) {
    earlier.count++;
    return undefined;
  }
  const message = file.message(text, {
    place: place && { line: place.line, column: place.column },
    ruleId: id,
    source: 'sidehead',
  }) as Message;
  if (place?.file !== undefined) message.file = place.file;
  message.fatal = FATAL[entry.severity];
  message.note = fill(entry.hint, fields);
  message.blame = entry.blame;
  message.count = 1;
  if (place?.file !== undefined) message.trail = trailTo(ledger, place);
  message.excerpt = place && excerptAt(ledger, place);
  const { command, name = command } = fields as Record<string, unknown>;
  if (typeof name === 'string') message.subject = name;
  ledger.seen.set(`${id} ${text}`, message);
  return message;
}

/** Where one of the names is near the message's subject, the hint asks whether that was meant. */
export function suggest(
  message: Message | undefined,
  names: Iterable<string>,
  written = message?.subject,
): void {
  const near = written && nearest(written, names);
  if (!message || !near) return;
  message.note = `Did you mean ${near}? ${message.note ? `If not: ${message.note}` : ''}`.trim();
  message.blame = 'document';
}

/** Whether a message says that a file, a package or a theme was not found. */
export function isAboutUnfound({ ruleId = '' }: Message): boolean {
  const entry: Partial<MessageEntry> = catalogue[ruleId as MessageId] ?? {};
  return (
    entry.fileFault === 'missing' ||
    entry.kind === 'missing-package' ||
    ruleId === 'input-missing' ||
    ruleId === 'theme-not-found'
  );
}

/** Runs work that repeats earlier work, so that the messages given so far keep their counts. */
export function withoutRecounting<Result>(file: VFile, work: () => Result): Result {
  const counts = (file.messages as Message[]).map((message) => [message, message.count] as const);
  const result = work();
  for (const [message, count] of counts) message.count = count;
  return result;
}

/** Takes back the messages that `isVoid` picks. */
export function withdraw(file: VFile, isVoid: (message: Message) => boolean): void {
  const { seen } = ledgerOf(file);
  for (const [key, message] of seen) if (isVoid(message)) seen.delete(key);
  file.messages = (file.messages as Message[]).filter((message) => !isVoid(message));
}

/** Takes back the messages with these ids. */
export function withdrawMessages(file: VFile, ids: ReadonlySet<string>): void {
  withdraw(file, ({ ruleId = '' }) => ids.has(ruleId));
}

/** Reports an error and ends the work on the document. */
export function refuse<Id extends MessageId>(
  file: VFile,
  id: Id,
  fields: MessageFields<Id>,
  where?: Place | Position,
): never {
  report(file, id, fields, where);
  throw new Refusal(id);
}
