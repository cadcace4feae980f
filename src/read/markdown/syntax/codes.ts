// micromark's character codes: `null` ends the input, and line ends and tabs are negative.
import type { Code } from 'micromark-util-types';

const TAB = -2;
const TAB_FILLER = -1;
const SPACE = 32;

export function codeOf(character: string): number {
  return character.charCodeAt(0);
}

export function isSpace(code: Code): boolean {
  return code === SPACE || code === TAB || code === TAB_FILLER;
}

export function isLineEnd(code: Code): boolean {
  return code !== null && code < TAB;
}

export function matches(code: Code, pattern: RegExp): boolean {
  return code !== null && code > 0 && pattern.test(String.fromCharCode(code));
}
