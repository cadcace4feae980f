import type { Place } from '../../messages/report.ts';
import { LIMITS } from './limits.ts';
import type { Source } from './source.ts';
import { Catcode, END, nesting, type Token, type Tokens } from './tokens.ts';

export interface Level {
  /** Absent for an isolated token list. */
  source: Source | undefined;
  /** The height of the token stack when the level began. */
  floor: number;
  /** Reading stops at its end, instead of going on with the level below. */
  isolated: boolean;
  outer: Level | undefined;
  /** The innermost file at this level or below, and the innermost that is no made-up text. */
  innermost: Source | undefined;
  real: Source | undefined;
  openFiles: number;
  /** Its file has ended, and only `\everyeof` is left to read. */
  hasEnded: boolean;
}

function levelOver(
  outer: Level | undefined,
  source: Source | undefined,
  floor: number,
  isolated: boolean,
): Level {
  return {
    source,
    floor,
    isolated,
    outer,
    innermost: source ?? outer?.innermost,
    real: source && !source.synthetic ? source : outer?.real,
    openFiles: (outer?.openFiles ?? 0) + (source ? 1 : 0),
    hasEnded: false,
  };
}

/** What the input needs from its engine. */
export interface InputOwner {
  /** Stops the document, when too many tokens wait. */
  overflow(): never;
  /** What is read when a file ends. */
  everyEndOfFile(): Tokens;
}

/** The tokens that wait to be read, on one stack, over the files that are open. */
export class Input {
  /** How many tokens have come from files. */
  fileTokens = 0;
  /**
   * The engine's inner loops work on the stack itself. The next token is at `height - 1`, and those
   * from `floor` up come before the current file. One that `\noexpand` has marked is negated.
   */
  stack = new Int32Array(4096);
  height = 0;
  floor = 0;
  private latestRead: Token = END;
  private level = levelOver(undefined, undefined, 0, true);
  private readonly owner: InputOwner;

  constructor(owner: InputOwner) {
    this.owner = owner;
  }

  get pending(): number {
    return this.height;
  }

  /** The file that the next token comes from, or nothing while tokens wait before it. */
  get directSource(): Source | undefined {
    return this.height === this.floor ? this.level.source : undefined;
  }

  /** The file that the next token stands in, also if it has been looked at and put back. */
  get sourceOfNext(): Source | undefined {
    const waiting = this.height - this.floor;
    const { latestRead } = this;
    // A closing brace is more likely the end of an argument that is being typeset.
    const isPutBack =
      waiting === 1 && this.stack[this.height - 1] === latestRead && nesting(latestRead) >= 0;
    return waiting === 0 || isPutBack ? this.level.source : undefined;
  }

  /** The innermost file being read. */
  get source(): Source | undefined {
    return this.level.innermost;
  }

  /** The innermost file that a message can point into. */
  get realSource(): Source | undefined {
    return this.level.real;
  }

  get place(): Place | undefined {
    return this.level.real?.place;
  }

  get openFiles(): number {
    return this.level.openFiles;
  }

  next(): Token {
    for (;;) {
      if (this.height > this.floor) return this.stack[--this.height] as Token;
      const { level } = this;
      const token = level.source ? level.source.next() : END;
      if (token !== END) this.fileTokens++;
      if (level.source) this.latestRead = token;
      if (token !== END || level.isolated) return token;
      if (level.hasEnded || level.source?.stopping || level.source?.isBare)
        this.enter(level.outer as Level);
      else {
        level.hasEnded = true;
        this.push(this.owner.everyEndOfFile());
      }
    }
  }

  /** Puts a token back, to be read next. */
  back(token: Token): void {
    if (token === END) return;
    if (this.height === this.stack.length) this.grow(this.height + 1);
    this.stack[this.height++] = token;
  }

  /** Puts tokens in front of the input. */
  push(tokens: Tokens): void {
    const { length } = tokens;
    const top = this.height + length;
    if (top > this.stack.length) this.grow(top);
    const { stack } = this;
    for (let i = 0; i < length; i++) stack[top - 1 - i] = tokens[i] as Token;
    this.height = top;
  }

  /**
   * The place on the stack of the `}` that ends a group whose tokens start below `top`, or -1 if it
   * does not wait there. What is passed over loses the mark of `\noexpand`, as when it is read.
   */
  endOfGroup(top: number): number {
    const { stack, floor } = this;
    for (let at = top - 1, depth = 0; at >= floor; at--) {
      const token = stack[at] as Token;
      const category = token & 15;
      if (category > Catcode.mathShift) continue;
      if (token < 0) stack[at] = -token;
      else if (category === Catcode.beginGroup) depth++;
      else if (category === Catcode.endGroup && depth-- === 0) return at;
    }
    return -1;
  }

  /** The waiting tokens from just below `top` down to `bottom`, in the order of reading. */
  slice(top: number, bottom: number): Token[] {
    const { stack } = this;
    const length = top - bottom;
    // oxlint-disable-next-line unicorn/no-new-array -- Growing an array costs more than filling it.
    const tokens = new Array<Token>(length);
    for (let i = 0; i < length; i++) tokens[i] = stack[top - 1 - i] as Token;
    return tokens;
  }

  /** Takes the tokens that stand before the rest of the current file. */
  takeWaiting(): Token[] {
    const waiting = this.slice(this.height, this.floor);
    this.height = this.floor;
    return waiting;
  }

  /** Whether the last of some waiting tokens was only looked at in the file, and put back. */
  endsWithLookahead(waiting: Tokens): boolean {
    return waiting.at(-1) === this.latestRead && nesting(this.latestRead) >= 0;
  }

  /** Gives what takes reading back to this point. Until then, tokens may be taken but not added. */
  bookmark(): () => void {
    const { height, level } = this;
    const rewinds: (() => void)[] = [];
    // Reading cannot get past an isolated level.
    for (let open: Level | undefined = level; open; open = open.isolated ? undefined : open.outer) {
      if (open.source) rewinds.push(open.source.bookmark());
    }
    return () => {
      this.height = height;
      this.enter(level);
      for (const rewind of rewinds) rewind();
    };
  }

  /** Whether any open file has been read further than ever before, since this was last asked. */
  hasReadNewText(): boolean {
    let hasRead = false;
    for (let open: Level | undefined = this.level; open; open = open.outer) {
      if (open.source?.hasReadNewText()) hasRead = true;
    }
    return hasRead;
  }

  open(source: Source): void {
    this.enter(levelOver(this.level, source, this.height, false));
  }

  /** Hides all that waits to be read, until `release` is called with the result. */
  isolate(source?: Source): Level {
    this.enter(levelOver(this.level, source, this.height, true));
    return this.level;
  }

  release(mark: Level): void {
    this.height = mark.floor;
    this.enter(mark.outer as Level);
  }

  /** Makes room for the stack to be this high. */
  grow(height: number): void {
    if (height > LIMITS.pendingTokens) this.owner.overflow();
    const larger = new Int32Array(Math.min(height * 2, LIMITS.pendingTokens));
    larger.set(this.stack);
    this.stack = larger;
  }

  private enter(level: Level): void {
    this.level = level;
    this.floor = level.floor;
  }
}
