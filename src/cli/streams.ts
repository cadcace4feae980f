import { writeSync } from 'node:fs';
import { errorCode, SIZE_LIMIT_BYTES } from '../read/input/bytes.ts';

const STANDARD_OUTPUT = 1;
const STANDARD_ERROR = 2;
const FULL_PIPE_WAIT_MS = 2;

/** Stops just past the size limit, which is enough for the input to be refused. */
export async function readStandardInput(): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let total = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    if ((total += chunk.length) > SIZE_LIMIT_BYTES) break;
  }
  return Buffer.concat(chunks);
}

/** Writes without Node's streams, which are slow to start and report their faults too late. */
function writeAll(descriptor: number, value: string | Uint8Array): void {
  const bytes = typeof value === 'string' ? Buffer.from(value) : value;
  for (let done = 0; done < bytes.length;) {
    try {
      done += writeSync(descriptor, bytes, done);
    } catch (error) {
      // A reader that closes the pipe, as `head` does, has all that it wants.
      if (errorCode(error) === 'EPIPE') return;
      if (errorCode(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, FULL_PIPE_WAIT_MS);
    }
  }
}

export function writeStandardOutput(value: string | Uint8Array): void {
  writeAll(STANDARD_OUTPUT, value);
}

export function writeStandardError(text: string): void {
  try {
    writeAll(STANDARD_ERROR, text);
  } catch {
    // There is nowhere left to say so.
  }
}
