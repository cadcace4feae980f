// Tcl reads a backslash, a line end and the blanks after them as one space, even inside quotes,
// braces and comments. So lines can be joined there, and broken afresh at other spaces.
import { advance } from '../../progress.ts';
import type { CodeLine, Span } from '../../tree/types.ts';

export interface TclBreak {
  /** Of the space that a break replaces with a backslash and a line end. */
  offset: number;
  /** The braces and brackets open here. It is negative within `} else {`. */
  level: number;
  penalty: number;
}

/** The part of a source line, `line.value.slice(from, to)`, that stands at `at` in a joined line. */
export interface Stretch {
  line: CodeLine;
  from: number;
  to: number;
  at: number;
}

const PENALTY_PER_LEVEL = 100;
/** Stays below 10000, which forbids or forces a break. */
const DEEPEST_COSTED_LEVEL = 90;
const LINE_PENALTY = 10;

function isBlank(character: string | undefined): boolean {
  return character === ' ' || character === '\t';
}

function skipBlanks(text: string, at: number): number {
  while (isBlank(text[at])) at++;
  return at;
}

function escapesLineEnd(value: string): boolean {
  let backslashes = 0;
  while (value[value.length - 1 - backslashes] === '\\') backslashes++;
  return backslashes % 2 === 1;
}

function breakAt(offset: number, level: number): TclBreak {
  const costed = Math.max(-DEEPEST_COSTED_LEVEL, Math.min(DEEPEST_COSTED_LEVEL, level));
  return { offset, level, penalty: costed * PENALTY_PER_LEVEL };
}

/** Where one line of Tcl may break, from `start` on, without changing its words. */
export function tclBreaks(text: string, start = 0): TclBreak[] {
  const breaks: TclBreak[] = [];
  // Brackets need not balance inside braces, so a closing brace restores the level before it.
  const outerLevels: number[] = [];
  let level = 0;
  let inVariableName = false;
  for (let at = skipBlanks(text, start); at < text.length; at++) {
    const character = text[at];
    if (character === '\\') at++;
    else if (character === '[') level++;
    else if (character === ']') level--;
    else if (character === '{') {
      outerLevels.push(level++);
      // Tcl takes the text of ${...} as it stands, backslashes and all.
      inVariableName ||= text[at - 1] === '$';
    } else if (character === '}') {
      level = outerLevels.pop() ?? level - 1;
      inVariableName = false;
    } else if (character === ' ' && !inVariableName) {
      const next = text[at + 1];
      const endsLine = next === undefined || (next === '\\' && at + 2 === text.length);
      // Blanks after a break would be swallowed, so only a run's last space will do.
      if (!endsLine && !isBlank(next)) breaks.push(breakAt(at, level));
    }
  }
  return breaks;
}

function joins(line: CodeLine, next: CodeLine | undefined): boolean {
  if (!next || next.fresh || next.newPage || next.guard || line.guard) return false;
  return escapesLineEnd(line.value);
}

function movedSpans(stretches: readonly Stretch[]): Span[] {
  const spans: Span[] = [];
  for (const { line, from, to, at } of stretches) {
    for (const span of line.spans ?? []) {
      const start = Math.max(span.start, from) - from + at;
      const end = Math.min(span.end, to) - from + at;
      if (start >= end) continue;
      spans.push(start === span.start && end === span.end ? span : { ...span, start, end });
    }
  }
  return spans;
}

export class JoinedLine {
  /** The stretches, with one space between each two. */
  readonly text: string;
  readonly stretches: Stretch[];
  /** The lines' spans, in offsets of `text`. */
  readonly spans: Span[];
  /** `text` ends in a backslash that was not joined to a next line. */
  readonly continued: boolean;
  private knownBreaks: TclBreak[] | undefined;

  constructor(stretches: Stretch[]) {
    this.text = stretches.map(({ line, from, to }) => line.value.slice(from, to)).join(' ');
    this.stretches = stretches;
    this.spans = movedSpans(stretches);
    this.continued = escapesLineEnd(this.text);
  }

  /** Few lines are long enough to need them. */
  get breaks(): TclBreak[] {
    return (this.knownBreaks ??= tclBreaks(this.text, this.stretches[0]?.line.guard?.length));
  }

  /** TeX's `\linepenalty`: high enough that a negative penalty never earns an extra line. */
  get linePenalty(): number {
    return LINE_PENALTY - this.breaks.reduce((low, { penalty }) => Math.min(low, penalty), 0);
  }
}

/** Joins each line that ends in a backslash to the next, and finds where the result may break. */
export function joinTclLines(lines: readonly CodeLine[]): JoinedLine[] {
  const joined: JoinedLine[] = [];
  let stretches: Stretch[] = [];
  let at = 0;
  lines.forEach((line, index) => {
    advance(4);
    const goesOn = joins(line, lines[index + 1]);
    const from = stretches.length > 0 ? skipBlanks(line.value, 0) : 0;
    const to = line.value.length - (goesOn ? 1 : 0);
    stretches.push({ line, from, to, at });
    at += to - from + 1;
    if (goesOn) return;
    joined.push(new JoinedLine(stretches));
    stretches = [];
    at = 0;
  });
  return joined;
}
