import type { Message } from './report.ts';

/**
 * Document by document, with an included file's messages where it is included. Any other file comes
 * as it was first met, and what has no line comes last in its file. `owners` names the documents.
 */
export function inSourceOrder(
  messages: Message[],
  owners: ReadonlyMap<Message, string>,
): Message[] {
  const fileOf = (message: Message): string | undefined =>
    message.trail ? owners.get(message) : message.file;
  const files = [...new Set(messages.map(fileOf))];
  const rank = (message: Message): number[] => {
    const { line = Number.MAX_SAFE_INTEGER, column = 0, trail = [line, column] } = message;
    return [files.indexOf(fileOf(message)), ...trail];
  };
  const compare = (one: number[], other: number[]): number =>
    one.reduce((order, part, i) => order || part - (other[i] ?? -1), 0) ||
    one.length - other.length;
  return messages
    .map((message) => ({ message, rank: rank(message) }))
    .sort((a, b) => compare(a.rank, b.rank))
    .map(({ message }) => message);
}
