import type { Token, TokenKind } from './tokens.ts';

export interface Scan {
  text: string;
  /** The last token that is not a comment. */
  previous: Token | undefined;
  /** The words that end the here-documents which start on the next line. */
  hereDocuments: string[];
}

export interface Rule {
  /** The characters that such a token can start with. */
  first: string;
  kind: TokenKind;
  /** The end of the token at `at`, or `at` if there is none. */
  end(scan: Scan, at: number): number;
}

export function matchEnd(sticky: RegExp, text: string, at: number): number {
  sticky.lastIndex = at;
  return sticky.test(text) ? sticky.lastIndex : at;
}

export function lineEnd(text: string, at: number): number {
  const end = text.indexOf('\n', at);
  return end < 0 ? text.length : end;
}

/** The offset just past the next `closer`, or the end of the text. */
export function past(closer: string, text: string, at: number): number {
  const end = text.indexOf(closer, at);
  return end < 0 ? text.length : end + closer.length;
}

export function pattern(first: string, kind: TokenKind, sticky: RegExp): Rule {
  return { first, kind, end: ({ text }, at) => matchEnd(sticky, text, at) };
}

/** A token that starts with a match of `opener`, and ends where `rest` says. */
export function opened(
  first: string,
  kind: TokenKind,
  opener: RegExp,
  rest: (text: string, at: number, match: RegExpExecArray) => number,
): Rule {
  function end({ text }: Scan, at: number): number {
    opener.lastIndex = at;
    const match = opener.exec(text);
    return match ? rest(text, opener.lastIndex, match) : at;
  }
  return { first, kind, end };
}

function literal(
  opener: string,
  kind: TokenKind,
  rest: (text: string, at: number) => number,
): Rule {
  return {
    first: opener.charAt(0),
    kind,
    end: ({ text }, at) => (text.startsWith(opener, at) ? rest(text, at + opener.length) : at),
  };
}

export function lineComment(opener: string): Rule {
  return literal(opener, 'comment', lineEnd);
}

export function blockComment(opener: string, closer: string): Rule {
  return literal(opener, 'comment', (text, at) => past(closer, text, at));
}

/** The offset past the `closer` that balances an `opener` just before `at`. */
export function pastNested(
  text: string,
  at: number,
  [opener, closer]: readonly [string, string],
  escapes = false,
): number {
  for (let depth = 1; at < text.length;) {
    if (text.startsWith(closer, at)) {
      at += closer.length;
      if (--depth === 0) return at;
    } else if (text.startsWith(opener, at)) {
      at += opener.length;
      depth++;
    } else at += escapes && text[at] === '\\' ? 2 : 1;
  }
  return text.length;
}

export function nestingComment(opener: string, closer: string): Rule {
  return literal(opener, 'comment', (text, at) => pastNested(text, at, [opener, closer]));
}

export interface Quoting {
  /** A backslash is an ordinary character. */
  raw?: boolean;
  /** Otherwise an unclosed string ends with its line. */
  multiline?: boolean;
}

export function pastQuote(text: string, at: number, quote: string, quoting: Quoting): number {
  for (; at < text.length; at++) {
    const character = text[at];
    if (character === quote[0] && text.startsWith(quote, at)) return at + quote.length;
    if (character === '\n' && !quoting.multiline) return at;
    if (character === '\\' && !quoting.raw) at++;
  }
  return text.length;
}

export function quoted(quote: string, quoting: Quoting = {}): Rule {
  return literal(quote, 'string', (text, at) => pastQuote(text, at, quote, quoting));
}

/** The `<<END` of a here-document. The last group of `opener` that matched is the closing word. */
export function hereDocument(opener: RegExp): Rule {
  function end({ text, hereDocuments }: Scan, at: number): number {
    opener.lastIndex = at;
    const word = opener.exec(text)?.findLast((group) => group !== undefined);
    if (word === undefined) return at;
    hereDocuments.push(word);
    return opener.lastIndex;
  }
  return { first: '<', kind: 'string', end };
}

/** Whether the token before a `/` is a value, which makes it a division. */
export function isOperand(token: Token | undefined): boolean {
  if (!token || token.kind === 'keyword') return false;
  return token.kind !== 'punctuation' || ')]}'.includes(token.text);
}

export const SLASH_COMMENTS: readonly Rule[] = [lineComment('//'), blockComment('/*', '*/')];
