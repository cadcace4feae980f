import { unicodePattern } from '../../unicode-pattern.ts';
import type { Procedure } from '../analysis.ts';
import {
  hereDocument,
  isOperand,
  lineComment,
  lineEnd,
  matchEnd,
  opened,
  past,
  pastNested,
  pastQuote,
  pattern,
  quoted,
  type Scan,
} from '../lexer/rules.ts';
import type { Syntax } from '../lexer/tokenize.ts';
import { procedureAt, type Tokens } from '../lexer/tokens.ts';

const CLOSERS = new Map(['()', '[]', '{}', '<>'].map(([open, close]) => [open, close]));
const QUOTE_OPERATOR = /(q[qwrx]?|m|s|tr|y)(?:(?=#)|\s{0,80}(?!=>)(?=[^\w\s#;)}]))/y;
const FLAGS = /[a-z]*/y;

/** The offset past the text whose opening delimiter is at `at`. */
function pastDelimited(text: string, at: number): number {
  const opener = text.charAt(at);
  const closer = CLOSERS.get(opener);
  if (closer) return pastNested(text, at + 1, [opener, closer], true);
  return pastQuote(text, at + 1, opener, { multiline: true });
}

function quoteOperatorEnd({ text, previous }: Scan, start: number): number {
  if (previous?.text === 'sub' || previous?.text === '->' || /[-*&]/.test(text.charAt(start - 1))) {
    return start;
  }
  QUOTE_OPERATOR.lastIndex = start;
  const operator = QUOTE_OPERATOR.exec(text)?.[1];
  if (!operator) return start;
  const first = QUOTE_OPERATOR.lastIndex;
  let at = pastDelimited(text, first);
  if (/^(?:s|tr|y)$/.test(operator) && at < text.length) {
    at = pastDelimited(text, CLOSERS.has(text.charAt(first)) ? matchEnd(/\s*/y, text, at) : at - 1);
  }
  return matchEnd(FLAGS, text, at);
}

function matchOperatorEnd({ text, previous }: Scan, at: number): number {
  // A word may be a function that takes a pattern: the spaces around the slash tell.
  const isArgument = previous?.kind === 'word' && text[at - 1] === ' ' && text[at + 1] !== ' ';
  const isDefinedOr = text[at - 1] === '/' || previous?.text === 'shift';
  if ((isOperand(previous) && !isArgument) || isDefinedOr) return at;
  return matchEnd(FLAGS, text, pastDelimited(text, at));
}

function findSubs(tokens: Tokens): Procedure[] {
  const procedures: Procedure[] = [];
  for (let at = 1; at < tokens.length; at++) {
    if (tokens.text(at - 1) !== 'sub' || !tokens.isName(at)) continue;
    const body = tokens.find(at, (text) => text === '{' || text === ';');
    if (tokens.text(body) !== '{') continue;
    procedures.push(procedureAt(tokens, at, at, tokens.groupEnd(body)));
  }
  return procedures;
}

export const perl: Syntax = {
  keywords: `and bless chomp close cmp continue defined delete die do each else elsif eq eval exists
    for foreach ge goto grep gt if join keys last le local lt map my ne next no not open or our
    package pop print printf push redo ref require return scalar shift sort split sprintf state sub
    undef unless unshift until use values wantarray warn while xor`,
  word: unicodePattern(String.raw`[\p{L}_](?:[\p{L}\p{N}_]|::|'(?=\w+\s*\{))*`, 'y'),
  rules: [
    pattern('(', 'plain', /(?<=\bsub\s{1,9}[\w:]{0,80}\s{0,9})\([$@%&*;\\[\]+_ ]*\)/y),
    pattern('$', 'variable', /\$(?:[#$]?(?:\w|::)+|\^[A-Z]|\$(?=[${])|[^\s{])/y),
    pattern('@%', 'variable', /[@%](?:\w|::)+/y),
    pattern('*', 'variable', /\*["'`#/](?=[ ;=])/y),
    lineComment('#'),
    opened('=', 'comment', /(?<=^|\n)=[a-z]/y, (text, at) =>
      lineEnd(text, past('\n=cut', text, at)),
    ),
    opened('_', 'comment', /(?<=^|\n)__(?:END|DATA)__\b/y, (text) => text.length),
    opened(
      'f',
      'string',
      /(?<=^|\n)format [\w ]{0,80}=[ \t]*\n/y,
      (text, at) => past('\n.\n', text, at - 1) - 1,
    ),
    hereDocument(/<<~?(?: ?"([^"\n]*)"| ?'([^'\n]*)'|\\?([A-Za-z_]\w*))/y),
    { first: 'qmsty', kind: 'string', end: quoteOperatorEnd },
    { first: '/', kind: 'string', end: matchOperatorEnd },
    ...['"', "'", '`'].map((quote) => quoted(quote, { multiline: true })),
  ],
  findProcedures: findSubs,
};
