import { statSync } from 'node:fs';
import { readWithinLimit } from '../../read/input/bytes.ts';
import { asBuffer, cleanText } from '../../read/input/decode.ts';

/** A file's text, for a look at what it declares. One that cannot be read is empty. */
export function looseText(path: string): string {
  try {
    const bytes = statSync(path).isFile() ? readWithinLimit(path) : undefined;
    return bytes ? cleanText(asBuffer(bytes).toString()) : '';
  } catch {
    return '';
  }
}
