import { advance } from '../progress.ts';
import type { Span, SpanKind } from '../tree/types.ts';

const CONTROL_SEQUENCE = /\\(?:[a-zA-Z@]+|\^\^.|[^\n])?/uy;
/** A LaTeX3 name, known by its colon or by its scope: `\tl_set:Nn`, `\l_tmpa_tl`, `\@@_a`. */
const EXPL3_NAME =
  /\\(?:[a-zA-Z@_]{1,99}:[DNncVvoxefTFpw]*(?![a-zA-Z])|(?:[lgcqs]|@@|_)_[a-zA-Z@_]{2,})/y;
const PARAMETER = /#+[1-9]?/y;

function endOf(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

function controlSequenceEnd(text: string, at: number): number {
  const end = endOf(CONTROL_SEQUENCE, text, at);
  if (text[at + 1] !== '_' && text[end] !== '_' && text[end] !== ':') return end;
  const longEnd = endOf(EXPL3_NAME, text, at);
  const name = text.slice(at, longEnd);
  // `\name:` alone is a macro before a colon, as in `\@for\item:=`.
  return name.includes('_') || (longEnd > at && !name.endsWith(':')) ? longEnd : end;
}

/**
 * The control sequences (`macro`, with their backslash), parameters (`variable`) and comments of
 * TeX code. `@` is a letter, as it is in packages.
 */
export function lexTex(text: string): Span[] {
  const spans: Span[] = [];
  const special = /[\\%#]/g;
  for (let found = special.exec(text); found; found = special.exec(text)) {
    const start = found.index;
    let kind: SpanKind = 'macro';
    let end: number;
    if (found[0] === '\\') end = controlSequenceEnd(text, start);
    else if (found[0] === '#') [kind, end] = ['variable', endOf(PARAMETER, text, start)];
    else [kind, end] = ['comment', endOf(/[^\n]*/y, text, start)];
    advance();
    spans.push({ start, end, kind });
    special.lastIndex = end;
  }
  return spans;
}
