// Every message of the reader passes through one stack of filters, the latest first.
import { catalogue, type MessageId } from '../../messages/catalogue.ts';
import type { MessageEntry } from '../../messages/entry.ts';
import type { Place } from '../../messages/report.ts';

/** A message on its way to the user. */
export interface Report {
  id: MessageId;
  fields: Record<string, string | number>;
  place: Place | undefined;
}

/** Gives the report to pass on, another in its place, or nothing if it has dealt with it. */
export type MessageFilter = (report: Report) => Report | undefined;

export function entryOf({ id }: Report): MessageEntry {
  return catalogue[id];
}

/** A message's text, to be quoted in another. */
export function causeOf(report: Report): string {
  return entryOf(report).text.replace(/\{(\w+)\}/g, (_, key: string) => String(report.fields[key]));
}

export class MessageFilters {
  private readonly stack: MessageFilter[] = [];
  private lasting = 0;

  /** Whether messages are being taken by somebody, and may never reach the user. */
  get isDiverted(): boolean {
    return this.stack.length > this.lasting;
  }

  /** Adds a filter for the rest of the document. */
  add(filter: MessageFilter): void {
    this.stack.splice(this.lasting++, 0, filter);
  }

  /** Has `filter` see first the messages that `work` gives. */
  divert<Result>(filter: MessageFilter, work: () => Result): Result {
    this.stack.push(filter);
    try {
      return work();
    } finally {
      this.stack.pop();
    }
  }

  apply(report: Report): Report | undefined {
    return this.stack.reduceRight<Report | undefined>(
      (each, filter) => each && filter(each),
      report,
    );
  }
}
