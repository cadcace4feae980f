import type { VFile } from 'vfile';
import { OutOfMemory } from '../progress.ts';
import { Refusal, report } from '../messages/report.ts';

/** Makes sure that whatever ended the work on a document has left a message. */
export function reportFailure(error: unknown, file: VFile): void {
  if (error instanceof Refusal) return;
  if (file.messages.some((message) => message === error)) return;
  if (error instanceof OutOfMemory)
    return void report(file, 'out-of-memory', { megabytes: error.megabytes });
  if (error instanceof RangeError && error.message === 'Invalid string length')
    return void report(file, 'output-too-large', {});
  const cause = error instanceof Error ? error.message : String(error);
  const before = file.messages.length;
  report(file, 'internal-error', { cause: cause.split('\n', 1)[0] as string });
  const message = file.messages[before];
  if (message) message.cause = error;
}
