import type { SpanKind } from '../../tree/types.ts';

/** A `word` is any name that the syntax does not list. */
export type TokenKind = SpanKind | 'word' | 'punctuation';

export interface Token {
  kind: TokenKind;
  /** In lower case where case does not matter. Empty for strings and comments. */
  text: string;
  start: number;
  end: number;
  /** Its column, if it is the first token of its line; otherwise -1. */
  indent: number;
  /** For a bracket, the index of the one that matches it; otherwise -1. */
  partner: number;
}

/** What tokens that are spelt alike share. */
type Spelling = Pick<Token, 'kind' | 'text'>;

/** The numbers that stand for a token, by their places. */
enum Field {
  spelling,
  start,
  end,
  indent,
  partner,
  count,
}

const NO_TOKEN: Token = { kind: 'plain', text: '', start: 0, end: 0, indent: 0, partner: -1 };

/** Tokens kept as numbers, since a large program has millions. Any index is safe to ask for. */
export class TokenList {
  length = 0;
  private numbers = new Int32Array(64 * Field.count);
  private readonly spellings: Spelling[] = [];
  private readonly latestWithText = new Map<string, number>();

  push({ kind, text, start, end, indent }: Token): void {
    let spelling = this.latestWithText.get(text);
    if (spelling === undefined || this.spellings[spelling]?.kind !== kind) {
      this.latestWithText.set(text, (spelling = this.spellings.push({ kind, text }) - 1));
    }
    const at = this.length++ * Field.count;
    if (at === this.numbers.length) {
      const larger = new Int32Array(2 * at);
      larger.set(this.numbers);
      this.numbers = larger;
    }
    const { numbers } = this;
    numbers[at + Field.spelling] = spelling;
    numbers[at + Field.start] = start;
    numbers[at + Field.end] = end;
    numbers[at + Field.indent] = indent;
    numbers[at + Field.partner] = -1;
  }

  /** A copy of the token. */
  at(index: number): Token {
    if (!(index >= 0 && index < this.length)) return NO_TOKEN;
    const { numbers } = this;
    const at = index * Field.count;
    const { kind, text } = this.spellings[numbers[at] as number] as Spelling;
    return {
      kind,
      text,
      start: numbers[at + Field.start] as number,
      end: numbers[at + Field.end] as number,
      indent: numbers[at + Field.indent] as number,
      partner: numbers[at + Field.partner] as number,
    };
  }

  spellingAt(index: number): Spelling {
    if (!(index >= 0 && index < this.length)) return NO_TOKEN;
    return this.spellings[this.numbers[index * Field.count] as number] as Spelling;
  }

  pair(first: number, second: number): void {
    this.numbers[first * Field.count + Field.partner] = second;
    this.numbers[second * Field.count + Field.partner] = first;
  }

  /** Keeps the tokens that `keeps` accepts, with the indent that it leaves them. It may look ahead. */
  retain(keeps: (token: Token, index: number) => boolean): void {
    const { numbers } = this;
    let kept = 0;
    for (let index = 0; index < this.length; index++) {
      const token = this.at(index);
      if (!keeps(token, index)) continue;
      const to = kept++ * Field.count;
      numbers[to + Field.spelling] = numbers[index * Field.count + Field.spelling] as number;
      numbers[to + Field.start] = token.start;
      numbers[to + Field.end] = token.end;
      numbers[to + Field.indent] = token.indent;
    }
    this.length = kept;
  }
}
