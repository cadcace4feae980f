import { createRequire } from 'node:module';
import type Iconv from 'iconv-lite';

function iconv(): typeof Iconv {
  return createRequire(import.meta.url)('iconv-lite') as typeof Iconv;
}

/**
 * inputenc's names where they differ from iconv's. Files that claim Latin-1 use Windows' quotes
 * and dashes far more often than the control characters in their place.
 */
const ALIASES = new Map([
  ['latin1', 'windows-1252'],
  ['iso88591', 'windows-1252'],
  ['ansinew', 'windows-1252'],
  ['decmulti', 'windows-1252'],
  ['applemac', 'macroman'],
  ['macce', 'maccenteuro'],
  ['maccyr', 'maccyrillic'],
  ['cp437de', 'cp437'],
  ['utf8x', 'utf8'],
]);

/** The decoder's name for an encoding, if there is one. */
export function findEncoding(name: string): string | undefined {
  const key = name.toLowerCase().replace(/[^a-z\d]/g, '');
  if (key === 'utf8') return key;
  // iconv also counts these ways of spelling bytes as encodings.
  if (key === 'base64' || key === 'hex' || key in Object.prototype) return undefined;
  return ALIASES.get(key) ?? (iconv().encodingExists(key) ? key : undefined);
}

export function decodeAs(bytes: Buffer, encoding: string): string {
  return encoding === 'utf8' ? bytes.toString('utf8') : iconv().decode(bytes, encoding);
}

/** Without a byte-order mark. */
export function encodeAs(text: string, encoding: string): Buffer {
  return iconv().encode(text, encoding, { addBOM: false });
}

const DECLARATION =
  /\\(?:usepackage|RequirePackage) ?\[([\w, -]{1,60})\] ?\{inputen[cx]\}|\\inputencoding ?\{([\w-]{1,20})\}/;

/** What a LaTeX document tells inputenc, outside comments. */
export function declaredEncoding(text: string): string | undefined {
  if (!text.includes('inputen')) return undefined;
  for (const line of text.split(/[\r\n]/)) {
    const match = DECLARATION.exec(line.split('%', 1)[0] as string);
    // Of several options, the last is in force.
    if (match) return (match[1] ?? match[2])?.split(',').at(-1)?.trim();
  }
  return undefined;
}

const CANDIDATES = ['windows-1252', 'macroman', 'cp437', 'cp850'];
const LIKELY = /[àáâãäåæçèéêëìíîïñòóôõöøùúûüßÀÄÅÇÉÑÖØÜ‘’“”–—…•€£§©®°±µ«»×·½²³¡¿\u00a0─│┌┐└┘═║]/g;
const CAPITAL_IN_WORD = /[a-z][À-ÖØ-Þ]/g;
const SAMPLE_BYTES = 256 * 1024;

/** The code page in which the bytes from `start` on read most like Western text. */
export function guessEncoding(bytes: Buffer, start: number): string {
  const sample = bytes.subarray(Math.max(start - 1, 0), start + SAMPLE_BYTES);
  const scores = CANDIDATES.map((encoding) => {
    const text = decodeAs(sample, encoding);
    return (text.match(LIKELY)?.length ?? 0) - (text.match(CAPITAL_IN_WORD)?.length ?? 0);
  });
  return CANDIDATES[scores.indexOf(Math.max(...scores))] as string;
}
