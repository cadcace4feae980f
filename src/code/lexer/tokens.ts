import type { Procedure } from '../analysis.ts';
import type { Token, TokenList } from './token-list.ts';

export type { Token, TokenKind, TokenList } from './token-list.ts';

/** The steps that a search from one token may take, so that the time for all stays linear. */
export const LOOKAHEAD = 400;

const OPENERS = '([{';
const CLOSERS = ')]}';

/** A program's tokens without its comments, with brackets matched. Any index is safe to ask for. */
export class Tokens {
  readonly source: string;
  readonly length: number;
  private readonly list: TokenList;

  constructor(list: TokenList, source: string) {
    this.list = list;
    this.source = source;
    this.length = list.length;
    // A stack for each kind, so that a stray parenthesis does not unsettle the braces.
    const open: number[][] = [[], [], []];
    for (let index = 0; index < list.length; index++) {
      const { kind, text } = list.spellingAt(index);
      if (kind !== 'punctuation') continue;
      const opens = OPENERS.indexOf(text);
      const closes = CLOSERS.indexOf(text);
      if (opens >= 0) open[opens]?.push(index);
      const partner = closes >= 0 ? open[closes]?.pop() : undefined;
      if (partner !== undefined) list.pair(partner, index);
    }
  }

  at(index: number): Token {
    return this.list.at(index);
  }

  text(index: number): string {
    return this.list.spellingAt(index).text;
  }

  /** The source from one token to another, in its own case. */
  spelling(first: number, last = first): string {
    return this.source.slice(this.at(first).start, this.at(last).end);
  }

  isWord(index: number): boolean {
    return this.at(index).kind === 'word';
  }

  /** A word, reserved or not. */
  isName(index: number): boolean {
    const { kind } = this.at(index);
    return kind === 'word' || kind === 'keyword' || kind === 'type';
  }

  startsLine(index: number): boolean {
    return this.at(index).indent >= 0;
  }

  /** The next token, or the one after the whole group if this one opens a group. */
  after(index: number): number {
    return Math.max(index, this.at(index).partner) + 1;
  }

  /** The first token from `index` on, outside any brackets, that `wanted` accepts; or -1. */
  find(index: number, wanted: (text: string, index: number) => boolean): number {
    for (let step = 0; step < LOOKAHEAD && index < this.length; step++) {
      if (wanted(this.text(index), index)) return index;
      index = this.after(index);
    }
    return -1;
  }

  /** The offset where the group opened at `index` ends. An unclosed one lasts to the end. */
  groupEnd(index: number): number {
    const { partner } = this.at(index);
    return partner > index ? this.at(partner).end : this.source.length;
  }

  /** The first token of a name such as `a.b.c` that ends at `last`. */
  pathStart(last: number, separators: string): number {
    let first = last;
    while (last - first < LOOKAHEAD && this.isName(first - 2)) {
      const separator = this.text(first - 1);
      if (separator === '' || !separators.includes(separator)) break;
      first -= 2;
    }
    return first;
  }
}

export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/));
}

/** The procedure named by the tokens from `first` to `last`, which ends at the offset `end`. */
export function procedureAt(tokens: Tokens, first: number, last: number, end: number): Procedure {
  const spelling = tokens.spelling(first, last).replace(/\s+/g, ' ');
  const name = tokens.at(first).kind === 'string' ? spelling.slice(1, -1) : spelling;
  return { name: name || spelling, start: tokens.at(first).start, end };
}
