import { isUtf8 } from 'node:buffer';
import type { VFile } from 'vfile';
import { ensureRoomForText } from '../../progress.ts';
import { refuse, rememberSource, report, type Place } from '../../messages/report.ts';
import { wideEncoding } from './binary.ts';
import { declaredEncoding, decodeAs, findEncoding, guessEncoding } from './encodings.ts';

export interface DecodeOptions {
  /** Takes the messages. */
  file: VFile;
  /** Given for another file than the document's own. */
  path?: string;
  /** The user's choice. Only a byte-order mark overrules it. */
  forced?: string;
  /** For bytes that are not Unicode and declare nothing. */
  inherited?: string;
}

export interface Decoded {
  text: string;
  /** The code page that was named for it, if it was read in one. */
  encoding?: string;
}

/** One character of UTF-8, or else one byte that is not, in text read a byte a character. */
const SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|([\x80-\xff])/g;

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** Text as readers expect it: NFC, `\n` for line ends, no byte-order mark and no final Ctrl-Z. */
export function cleanText(text: string): string {
  // Whoever reads it splits it into lines.
  ensureRoomForText(text, '\n\r');
  let end = text.length;
  while (end > 0 && '\x1a\0\r\n'.includes(text[end - 1] as string)) end--;
  const endOfFile = text.indexOf('\x1a', end);
  return text
    .slice(text.startsWith('\ufeff') ? 1 : 0, endOfFile < 0 ? undefined : endOfFile)
    .replace(/\r\r\n|\r\n?/g, '\n')
    .normalize('NFC');
}

function placeAfter(before: string, path: string | undefined): Place {
  const lines = before.split(/\r\n?|\n/);
  return { file: path, line: lines.length, column: (lines.at(-1) as string).length + 1 };
}

function decodeNamed(bytes: Buffer, encoding: string, { file, path }: DecodeOptions): Decoded {
  const text = cleanText(decodeAs(bytes, encoding));
  const fault = text.indexOf('\ufffd');
  if (fault >= 0 && !(encoding === 'utf8' && isUtf8(bytes))) {
    rememberSource(file, text, path);
    const place = placeAfter(text.slice(0, fault), path);
    report(file, 'encoding-mismatch', { name: path ?? 'the file', encoding }, place);
  }
  return { text, encoding };
}

/** A UTF-8 file that an old editor added to keeps its UTF-8; only the stray bytes are guessed. */
function decodeByGuess(bytes: Buffer, raw: string, { file, path }: DecodeOptions): Decoded {
  let first = -1;
  let balance = 0;
  for (const match of raw.matchAll(SEQUENCE)) {
    balance += match[1] ? -1 : 1;
    if (match[1] && first < 0) first = match.index;
  }
  first = Math.max(first, 0);
  const encoding = balance >= 0 ? 'windows-1252' : guessEncoding(bytes, first);
  const decodeRaw = (part: string, as: string): string => decodeAs(Buffer.from(part, 'latin1'), as);
  const text = cleanText(
    balance >= 0
      ? raw.replace(SEQUENCE, (part, stray) => decodeRaw(part, stray ? encoding : 'utf8'))
      : decodeAs(bytes, encoding),
  );
  rememberSource(file, text, path);
  const fields = {
    name: path ?? 'the file',
    encoding,
    byte: `0x${raw.charCodeAt(first).toString(16)}`,
    character: decodeRaw(raw.charAt(first), encoding),
  };
  report(file, 'encoding-guessed', fields, placeAfter(raw.slice(0, first), path));
  return { text };
}

/** The one place where bytes become text. */
export function decode(content: Uint8Array, options: DecodeOptions): Decoded {
  const bytes = asBuffer(content);
  const { file, forced, inherited } = options;
  const wide = wideEncoding(bytes);
  if (wide) return { text: decodeNamed(bytes, wide, options).text };
  const marked = bytes.toString('latin1', 0, 3) === '\xef\xbb\xbf';
  if (forced !== undefined && !marked) {
    const encoding = findEncoding(forced) ?? refuse(file, 'encoding-unknown', { name: forced });
    return decodeNamed(bytes, encoding, options);
  }
  // A file that was converted to UTF-8 often still declares its old encoding.
  if (isUtf8(bytes)) return { text: cleanText(bytes.toString('utf8')) };
  const raw = bytes.toString('latin1');
  for (const name of [declaredEncoding(raw), inherited]) {
    const encoding = name === undefined ? undefined : findEncoding(name);
    if (encoding && !/^(utf|ucs|ascii)/.test(encoding))
      return decodeNamed(bytes, encoding, options);
  }
  return marked
    ? decodeByGuess(bytes.subarray(3), raw.slice(3), options)
    : decodeByGuess(bytes, raw, options);
}
