import type { Place } from '../../messages/report.ts';
import type { Source } from './source.ts';
import { END, nesting, type Token, type Tokens } from './tokens.ts';

interface Level {
  /** Absent for an isolated token list. */
  source: Source | undefined;
  /** The height of the token stack when the level began. */
  floor: number;
  /** Reading stops at its end, instead of going on with the level below. */
  isolated: boolean;
}

/** The tokens that wait to be read, on one stack, over the files that are open. */
export class Input {
  /** How many tokens have come from files. */
  fileTokens = 0;
  private latestRead: Token = END;
  private stack = new Int32Array(4096);
  private height = 0;
  private level: Level = { source: undefined, floor: 0, isolated: true };
  private outer: Level[] = [];

  get pending(): number {
    return this.height;
  }

  /** The file that the next token comes from, or nothing while tokens wait before it. */
  get directSource(): Source | undefined {
    return this.height === this.level.floor ? this.level.source : undefined;
  }

  /** The file that the next token stands in, also if it has been looked at and put back. */
  get sourceOfNext(): Source | undefined {
    const waiting = this.height - this.level.floor;
    const { latestRead } = this;
    // A closing brace is more likely the end of an argument that is being typeset.
    const isPutBack =
      waiting === 1 && this.stack[this.height - 1] === latestRead && nesting(latestRead) >= 0;
    return waiting === 0 || isPutBack ? this.level.source : undefined;
  }

  /** The innermost file being read. */
  get source(): Source | undefined {
    return this.level.source ?? this.outer.findLast((level) => level.source)?.source;
  }

  /** The innermost file that a message can point into. */
  get realSource(): Source | undefined {
    const isReal = ({ source }: Level): boolean => source !== undefined && !source.synthetic;
    return (isReal(this.level) ? this.level : this.outer.findLast(isReal))?.source;
  }

  get place(): Place | undefined {
    return this.realSource?.place;
  }

  get openFiles(): number {
    return this.outer.filter((level) => level.source).length;
  }

  next(): Token {
    for (;;) {
      const { level } = this;
      if (this.height > level.floor) return this.stack[--this.height] as Token;
      const token = level.source ? level.source.next() : END;
      if (token !== END) this.fileTokens++;
      this.latestRead = token;
      if (token !== END || level.isolated) return token;
      this.level = this.outer.pop() as Level;
    }
  }

  /** Puts a token back, to be read next. */
  back(token: Token): void {
    if (token === END) return;
    if (this.height === this.stack.length) this.grow(1);
    this.stack[this.height++] = token;
  }

  /** Puts tokens in front of the input. */
  push(tokens: Tokens): void {
    if (this.height + tokens.length > this.stack.length) this.grow(tokens.length);
    const { stack } = this;
    for (let i = tokens.length - 1; i >= 0; i--) stack[this.height++] = tokens[i] as Token;
  }

  /** Takes the tokens that stand before the rest of the current file. */
  takeWaiting(): Token[] {
    const waiting = Array.from(this.stack.subarray(this.level.floor, this.height)).reverse();
    this.height = this.level.floor;
    return waiting;
  }

  /** Gives what takes reading back to this point. Until then, tokens may be taken but not added. */
  bookmark(): () => void {
    const { height, level } = this;
    const outer = [...this.outer];
    const sources = [...outer, level].map(({ source }) => source?.bookmark());
    return () => {
      this.height = height;
      this.level = level;
      this.outer = outer;
      for (const rewind of sources) rewind?.();
    };
  }

  open(source: Source): void {
    this.outer.push(this.level);
    this.level = { source, floor: this.height, isolated: false };
  }

  /** Hides all that waits to be read, until `release` is called with the result. */
  isolate(source?: Source): number {
    this.outer.push(this.level);
    this.level = { source, floor: this.height, isolated: true };
    return this.outer.length - 1;
  }

  release(mark: number): void {
    this.height = (this.outer[mark + 1] ?? this.level).floor;
    this.level = this.outer[mark] as Level;
    this.outer.length = mark;
  }

  private grow(more: number): void {
    const larger = new Int32Array((this.height + more) * 2);
    larger.set(this.stack);
    this.stack = larger;
  }
}
