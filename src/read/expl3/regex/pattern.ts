// What a regular expression means, and the tests that it makes of single tokens.
import { Catcode, categoryOf, codeOf, END, type Token } from '../../tex/tokens.ts';

export type TokenTest = (token: Token) => boolean;
export type Anchor = 'start' | 'end' | 'attempt' | 'boundary' | 'inside';

export type Pattern =
  | { kind: 'token'; test: TokenTest }
  | { kind: 'anchor'; anchor: Anchor }
  /** `\K`: the match is reported from here. */
  | { kind: 'keep' }
  | { kind: 'group'; branches: Pattern[][]; number?: number }
  | { kind: 'repeat'; body: Pattern; least: number; most: number; lazy: boolean };

export interface Regex {
  pattern: Pattern;
  /** How many groups capture, with the whole match. */
  groups: number;
}

export const CATEGORY_LETTERS: Readonly<Record<string, number>> = {
  C: Catcode.escape,
  B: Catcode.beginGroup,
  E: Catcode.endGroup,
  M: Catcode.mathShift,
  T: Catcode.alignment,
  P: Catcode.parameter,
  U: Catcode.superscript,
  D: Catcode.subscript,
  S: Catcode.space,
  L: Catcode.letter,
  O: Catcode.other,
  A: Catcode.active,
};

/** A control sequence has no character code. */
export const characterCode = (token: Token): number =>
  categoryOf(token) === Catcode.escape ? -1 : codeOf(token);

/** Each class as the first and last characters of its ranges. */
const NAMED_CLASSES: Readonly<Record<string, string>> = {
  alnum: '09AZaz',
  alpha: 'AZaz',
  ascii: '\0\x7f',
  blank: '  \t\t',
  cntrl: '\0\x1f\x7f\x7f',
  digit: '09',
  graph: '!~',
  lower: 'az',
  print: ' ~',
  punct: '!/:@[`{~',
  space: '  \t\n\f\r',
  upper: 'AZ',
  word: '09AZaz__',
  xdigit: '09AFaf',
  vertical: '\n\r',
  newline: '\n\n',
};

export function namedClass(name: string, negated = false): TokenTest | undefined {
  if (!Object.hasOwn(NAMED_CLASSES, name)) return undefined;
  const ends = NAMED_CLASSES[name] as string;
  return (token) => {
    const code = characterCode(token);
    for (let i = 0; i < ends.length; i += 2) {
      if (code >= ends.charCodeAt(i) && code <= ends.charCodeAt(i + 1)) return !negated;
    }
    return negated;
  };
}

const word = namedClass('word') as TokenTest;
export const isWordToken: TokenTest = (token) => token !== END && word(token);

export function rangeTest(first: number, last: number, caseless: boolean): TokenTest {
  return (token) => {
    const code = characterCode(token);
    if (code >= first && code <= last) return true;
    const isLetter = (code | 32) >= 97 && (code | 32) <= 122;
    return caseless && isLetter && (code ^ 32) >= first && (code ^ 32) <= last;
  };
}
