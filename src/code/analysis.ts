import { advance } from '../progress.ts';
import type { CodeLine, Span } from '../tree/types.ts';

export interface Procedure {
  name: string;
  /** The offset of its name. */
  start: number;
  /** The offset just past its last character. */
  end: number;
}

/** What a lexer finds in a whole text. Both lists are in order, and spans may cross line ends. */
export interface Analysis {
  spans: Span[];
  procedures: Procedure[];
}

function codeOf(line: CodeLine): string {
  return line.guard ? line.value.slice(line.guard.length) : line.value;
}

/** The text that lexers read: the lines without their guards. */
export function textOf(lines: readonly CodeLine[]): string {
  return lines.map(codeOf).join('\n');
}

/** Cuts spans of `textOf(lines)` at the line ends and gives each line its own. */
export function distributeSpans(lines: readonly CodeLine[], spans: readonly Span[]): void {
  let next = 0;
  let lineStart = 0;
  for (const line of lines) {
    const lineEnd = lineStart + codeOf(line).length;
    advance(4);
    const shift = (line.guard?.length ?? 0) - lineStart;
    for (let span = spans[next]; span && span.start <= lineEnd; span = spans[++next]) {
      advance();
      const start = Math.max(span.start, lineStart) + shift;
      const end = Math.min(span.end, lineEnd) + shift;
      if (start < end) {
        const isShownAbove = span.content && span.start < lineStart;
        const piece = isShownAbove
          ? { start, end, kind: span.kind, content: [] }
          : { ...span, start, end };
        if (line.spans) line.spans.push(piece);
        else line.spans = [piece];
      }
      if (span.end > lineEnd + 1) break;
    }
    // A copy drops the room that `push` reserves, which is more than most lines use.
    line.spans &&= line.spans.slice();
    lineStart = lineEnd + 1;
  }
}

/** Marks the lines where procedures start and end, and where an outer one goes on. */
export function markProcedures(lines: readonly CodeLine[], procedures: readonly Procedure[]): void {
  const open: Procedure[] = [];
  let next = 0;
  let lineEnd = -1;
  let interrupted = false;
  for (const line of lines) {
    lineEnd += codeOf(line).length + 1;
    const outer = open.at(-1);
    for (
      let found = procedures[next];
      found && found.start <= lineEnd;
      found = procedures[++next]
    ) {
      line.procedure ??= found.name;
      open.push(found);
    }
    if (interrupted && outer && line.procedure === undefined) line.resumes = outer.name;
    const depth = open.length;
    while ((open.at(-1)?.end ?? Infinity) <= lineEnd + 1) open.pop();
    interrupted = open.length < depth;
    if (interrupted && open.length === 0) line.endsProcedure = true;
  }
}

export type Lexer = (text: string) => Analysis;
