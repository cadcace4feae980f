import { resolve } from 'node:path';
import type { VFile } from 'vfile';

const records = new WeakMap<VFile, { read: Set<string>; missed: Set<string> }>();

function recordOf(file: VFile): { read: Set<string>; missed: Set<string> } {
  let record = records.get(file);
  if (!record) {
    record = { read: new Set(file.path ? [resolve(file.cwd, file.path)] : []), missed: new Set() };
    records.set(file, record);
  }
  return record;
}

/** The absolute paths of the files that were read for a document, its own among them. */
export function filesRead(file: VFile): Set<string> {
  return recordOf(file).read;
}

/** Where the document looked for a file in vain. One that appears there changes the result. */
export function filesMissed(file: VFile): Set<string> {
  return recordOf(file).missed;
}
