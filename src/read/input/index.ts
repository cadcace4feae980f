import type { VFile } from 'vfile';
import { refuse, rememberSource } from '../../messages/report.ts';
import { binaryKind } from './binary.ts';
import { loadBytes, SIZE_LIMIT_BYTES, SIZE_LIMIT_MB } from './bytes.ts';
import { asBuffer, cleanText, decode, type Decoded } from './decode.ts';
import { declaredEncoding } from './encodings.ts';
import { kindOf, type InputKind } from './kind.ts';
import { openLetter } from './mail.ts';
import { repair } from './repair.ts';

export interface InputText extends Decoded {
  kind: InputKind;
}

export interface InputChoices {
  encoding?: string;
  /** Told from the name and the content when absent. */
  kind?: InputKind;
}

function decodeInput(file: VFile, encoding: string | undefined): Decoded {
  const value = file.value ?? loadBytes(file.path, file);
  if (value.length > SIZE_LIMIT_BYTES) refuse(file, 'input-too-large', { limit: SIZE_LIMIT_MB });
  if (typeof value === 'string') return { text: cleanText(value) };
  const kind = binaryKind(asBuffer(value));
  if (kind) refuse(file, 'input-binary', { kind });
  const { bytes, charset } = openLetter(asBuffer(value));
  return decode(bytes, { file, forced: encoding, inherited: charset });
}

/**
 * The decoded and repaired text of a file's `value`, or of its `path` when it has no value. A
 * missing, binary, empty or hopelessly damaged file is refused.
 */
export function readInput(file: VFile, choices: InputChoices = {}): InputText {
  const decoded = decodeInput(file, choices.encoding);
  if (!/\S/.test(decoded.text)) refuse(file, 'input-empty', {});
  rememberSource(file, decoded.text);
  const kind = choices.kind ?? kindOf(file.path, decoded.text);
  const text = repair(decoded.text, kind, file);
  rememberSource(file, text);
  return { text, kind, encoding: choices.encoding ?? decoded.encoding ?? declaredEncoding(text) };
}
