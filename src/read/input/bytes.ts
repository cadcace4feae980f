import { closeSync, openSync, readSync, fstatSync } from 'node:fs';
import type { VFile } from 'vfile';
import { refuse } from '../../messages/report.ts';

export const SIZE_LIMIT_MB = 64;
export const SIZE_LIMIT_BYTES = SIZE_LIMIT_MB * 1024 * 1024;
const CHUNK_BYTES = 64 * 1024;

const CAUSES = new Map([
  ['EACCES', 'permission denied'],
  ['EPERM', 'permission denied'],
  ['ENOENT', 'there is no such file or folder'],
  ['EISDIR', 'it is a folder'],
  ['ENOTDIR', 'a part of its path is not a folder'],
  ['EEXIST', 'a part of its path is not a folder'],
  ['ENOSPC', 'the disk is full'],
  ['EDQUOT', 'the disk quota is used up'],
  ['EFBIG', 'it is larger than the system allows'],
  ['EROFS', 'the file system is read-only'],
  ['EADDRINUSE', 'it is in use'],
  ['ELOOP', 'its links form a loop'],
  ['ENAMETOOLONG', 'its name is too long'],
]);

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Why a call to the file system failed, in plain words. */
export function causeOf(error: unknown): string {
  return CAUSES.get(errorCode(error) ?? '') ?? String((error as Error).message ?? error);
}

/** The file's bytes, or `undefined` when there are too many. A pipe has no size to ask for. */
export function readWithinLimit(path: string): Uint8Array | undefined {
  const descriptor = openSync(path, 'r');
  try {
    const { size } = fstatSync(descriptor);
    if (size > SIZE_LIMIT_BYTES) return undefined;
    const chunks: Buffer[] = [];
    for (let total = 0; total <= SIZE_LIMIT_BYTES;) {
      const chunk = Buffer.allocUnsafe(Math.max(size - total, CHUNK_BYTES));
      const count = readSync(descriptor, chunk);
      if (count === 0) return Buffer.concat(chunks);
      chunks.push(chunk.subarray(0, count));
      total += count;
    }
    return undefined;
  } finally {
    closeSync(descriptor);
  }
}

/** Reads a file that the user named. What cannot be read is refused, with a message on `file`. */
export function loadBytes(path: string, file: VFile): Uint8Array {
  let bytes: Uint8Array | undefined;
  try {
    bytes = readWithinLimit(path);
  } catch (error) {
    if (errorCode(error) === 'ENOENT') refuse(file, 'input-missing', {});
    if (errorCode(error) === 'EISDIR') refuse(file, 'input-folder', {});
    refuse(file, 'input-unreadable', { cause: causeOf(error) });
  }
  return bytes ?? refuse(file, 'input-too-large', { limit: SIZE_LIMIT_MB });
}
