// What lgrind shows otherwise than it is written: escapes in comments, and substitutions.
import type { Lexer } from '../../code/analysis.ts';
import { type Item, Matches, parsePattern } from '../../code/lgrindef/pattern.ts';
import type { Span } from '../../tree/types.ts';
import { unicodePattern } from '../../unicode-pattern.ts';

/** A span whose `content` is still to be typeset from `latex`. */
export interface GroundSpan extends Span {
  latex?: string;
  /** The comment holds nothing else, so if it fills its line, the line is LaTeX. */
  isWholeComment?: boolean;
}

/** Text, math, typewriter and program text, by the first letter of their capabilities. */
const USUAL_DELIMITERS = {
  t: ['%%', '%%'],
  m: ['%\\$', '\\$%'],
  v: ['%\\|', '\\|%'],
  z: ['@', '@'],
} as const;
const LONGEST_COMMENT_MARK = 3;

interface Escape {
  kind: string;
  opener: Matches;
  closer: Matches;
  /** No closer stands before this offset. */
  unclosedUntil: number;
}

function escapesIn(text: string, defined: ReadonlyMap<string, Item> | undefined): Escape[] {
  const alphabet = { ignoreCase: false, isNamePart: (part: string) => /\w/.test(part) };
  return Object.entries(USUAL_DELIMITERS).flatMap(([kind, usual]) => {
    const [opener, closer] = defined
      ? [defined.get(`${kind}b`), defined.get(`${kind}e`)]
      : usual.map(parsePattern);
    if (!opener || !closer) return [];
    const matches = (pattern: Item): Matches => new Matches(pattern, text, alphabet);
    return [{ kind, opener: matches(opener), closer: matches(closer), unclosedUntil: 0 }];
  });
}

/** The start of the closer, within the comment. Only LaTeX may go on over several lines. */
function closerAfter(escape: Escape, text: string, from: number, limit: number): number {
  if (from < escape.unclosedUntil) return -1;
  const withinLine = escape.kind === 'v' || escape.kind === 'z';
  let at = from;
  for (; at < limit && !(withinLine && text[at] === '\n'); at++) {
    const end = escape.closer.endAt(at);
    if (end >= 0 && end <= limit) return at;
  }
  escape.unclosedUntil = at;
  return -1;
}

function escapedSpans(
  kind: string,
  [start, from, to, end]: readonly [number, number, number, number],
  text: string,
  lexer: Lexer,
): GroundSpan[] {
  const value = text.slice(from, to);
  const whole = { start, end, kind: 'comment' } as const;
  if (kind === 'v') return [{ ...whole, content: [{ type: 'inlineCode', value }] }];
  if (kind !== 'z')
    return [{ ...whole, content: [], latex: kind === 'm' ? `$${value}$` : `{${value}}` }];
  if (value === '')
    return [{ ...whole, content: [{ type: 'text', value: text.slice(start, from) }] }];
  const code = lexer(value).spans.map((span) => ({
    ...span,
    start: span.start + from,
    end: Math.min(span.end + from, to),
  }));
  return [{ ...whole, end: from, content: [] }, ...code, { ...whole, start: to, content: [] }];
}

/** Splits comments at their escapes. `defined` has an lgrindef entry's own delimiters. */
export function withEscapes(
  spans: readonly Span[],
  text: string,
  lexer: Lexer,
  defined?: ReadonlyMap<string, Item>,
): GroundSpan[] {
  const escapes = escapesIn(text, defined);
  const result: GroundSpan[] = [];
  for (const span of spans) {
    let done = span.start;
    for (let at = span.start + 1; span.kind === 'comment' && at < span.end; at++) {
      for (const escape of escapes) {
        const from = escape.opener.endAt(at);
        // A row of percent signs is a rule, not an escape.
        if (from <= at || (escape.kind === 't' && text[from] === '%')) continue;
        const to = closerAfter(escape, text, from, span.end);
        if (to < 0) continue;
        const end = escape.closer.endAt(to);
        const found = escapedSpans(escape.kind, [at, from, to, end], text, lexer);
        const isAlone = Math.max(at - span.start, span.end - end) <= LONGEST_COMMENT_MARK;
        if (escape.kind === 't' && isAlone) {
          const marks = text.slice(span.start, at) + text.slice(end, span.end);
          if (!/\s/.test(marks)) (found[0] as GroundSpan).isWholeComment = true;
        }
        if (at > done) result.push({ start: done, end: at, kind: 'comment' });
        for (const piece of found) result.push(piece);
        done = end;
        at = end - 1;
        break;
      }
    }
    if (done < span.end) result.push(done === span.start ? span : { ...span, start: done });
  }
  return result;
}

/** The spans of a text with `plain` ones in the gaps between them. */
export function withGaps<Piece extends Span>(
  spans: readonly Piece[],
  length: number,
): (Piece | Span)[] {
  const all: (Piece | Span)[] = [];
  let at = 0;
  for (const span of spans) {
    if (span.start > at) all.push({ start: at, end: span.start, kind: 'plain' });
    all.push(span);
    at = span.end;
  }
  if (length > at) all.push({ start: at, end: length, kind: 'plain' });
  return all;
}

export const NAME = unicodePattern(String.raw`[\p{L}_][\p{L}\p{N}\p{M}_]*`, 'g');

/** Cuts each match of `pattern` for which `change` gives something out of the span it is in. */
export function cutSpans(
  spans: readonly GroundSpan[],
  text: string,
  pattern: RegExp,
  change: (found: string, span: Span) => Partial<GroundSpan> | undefined,
): GroundSpan[] {
  const result: GroundSpan[] = [];
  for (const span of withGaps(spans, text.length)) {
    let done = span.start;
    for (const found of span.content ? [] : text.slice(span.start, span.end).matchAll(pattern)) {
      const changed = change(found[0], span);
      if (!changed) continue;
      const start = span.start + found.index;
      if (start > done) result.push({ ...span, start: done, end: start });
      done = start + found[0].length;
      result.push({ ...span, start, end: done, ...changed });
    }
    if (done < span.end) result.push({ ...span, start: done });
  }
  return result.filter(({ kind, content }) => kind !== 'plain' || content);
}
