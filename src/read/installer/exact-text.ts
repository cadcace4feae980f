// Extracted code keeps the bytes of its source, whatever they encode. So unlike a document that is
// typeset, a source is neither normalised nor repaired, and its encoding is never guessed.
import { isUtf8 } from 'node:buffer';
import { dirname, join } from 'node:path';
import type { VFile } from 'vfile';
import { refuse, Refusal, rememberSource } from '../../messages/report.ts';
import type { FileAccess, SourceFile } from '../context.ts';
import { binaryKind, wideEncoding } from '../input/binary.ts';
import { loadBytes } from '../input/bytes.ts';
import { asBuffer } from '../input/decode.ts';
import { decodeAs, findEncoding } from '../input/encodings.ts';
import { diagnoseGuards } from '../input/repair.ts';

/** A byte that is not UTF-8 is held as the lone surrogate this far above it. */
const STRAY_BYTE_BASE = 0xdc00;
const STRAY_BYTES = /([\udc80-\udcff]+)/u;
const UTF8_MARK = '\xef\xbb\xbf';

function shifted(characters: string, by: number): string {
  return characters.replace(/[^\0-\x7f]/g, (one) => String.fromCharCode(one.charCodeAt(0) + by));
}

/** Text that `exactBytes` turns back into these bytes, or into UTF-8 if their encoding is known. */
export function exactText(content: Uint8Array, encoding?: string): string {
  const bytes = asBuffer(content);
  const marked = bytes.toString('latin1', 0, UTF8_MARK.length) === UTF8_MARK;
  const known = wideEncoding(bytes) ?? (encoding && !marked ? findEncoding(encoding) : undefined);
  const body = marked ? bytes.subarray(UTF8_MARK.length) : bytes;
  let text: string;
  if (known) text = decodeAs(bytes, known);
  else if (isUtf8(body)) text = body.toString('utf8');
  else text = shifted(body.toString('latin1'), STRAY_BYTE_BASE);
  const endOfFile = text.indexOf('\x1a', text.trimEnd().length - 1);
  return endOfFile < 0 ? text : text.slice(0, endOfFile);
}

export function exactBytes(text: string): Buffer {
  const parts = text.split(STRAY_BYTES).map((part, index) => {
    return index % 2 ? Buffer.from(shifted(part, -STRAY_BYTE_BASE), 'latin1') : Buffer.from(part);
  });
  return Buffer.concat(parts);
}

export function withUnixLineEnds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

/** The text of a file that the user named. Its bytes are left in `file.value`. */
export function readExactly(file: VFile, encoding?: string): string {
  file.value ??= loadBytes(file.path, file);
  const bytes = Buffer.from(file.value);
  const kind = binaryKind(bytes);
  if (kind) refuse(file, 'input-binary', { kind });
  const text = exactText(bytes, encoding);
  if (!/\S/.test(text)) refuse(file, 'input-empty', {});
  const plain = withUnixLineEnds(text);
  rememberSource(file, plain);
  diagnoseGuards(plain.split('\n'), file);
  if (file.messages.some(({ fatal }) => fatal)) throw new Refusal('guards-stripped');
  return text;
}

/** The same files, with their texts read exactly. */
export function exactFiles(files: FileAccess, file: VFile, encoding?: string): FileAccess {
  return {
    readBytes: (name, place) => files.readBytes(name, place),
    exists: (name) => files.exists(name),
    siblings: () => files.siblings(),
    readText(name, place): SourceFile | undefined {
      const bytes = files.readBytes(name, place);
      if (!bytes) return undefined;
      const path = join(dirname(file.path ?? '.'), name);
      const text = withUnixLineEnds(exactText(bytes, encoding));
      rememberSource(file, text, path);
      return { path, text };
    },
  };
}
