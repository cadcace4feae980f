import { advance } from '../../progress.ts';
import type { Span } from '../../tree/types.ts';
import { unicodePattern, type UnicodePattern } from '../../unicode-pattern.ts';
import type { Analysis, Procedure } from '../analysis.ts';
import { lineEnd, matchEnd, type Rule, type Scan } from './rules.ts';
import { TokenList } from './token-list.ts';
import { type Token, type TokenKind, Tokens, wordSet } from './tokens.ts';

/** A language, as far as a listing needs to know it. */
export interface Syntax {
  /** Words with blanks between them, in lower case if `ignoreCase`. */
  keywords: string;
  types?: string;
  ignoreCase?: boolean;
  /** A sticky pattern for a name. */
  word?: RegExp | UnicodePattern;
  number?: RegExp;
  /** Tried in order, before names and numbers. */
  rules: readonly Rule[];
  /** Drops tokens that the search for procedures should not see. */
  preprocess?(tokens: TokenList): void;
  findProcedures(tokens: Tokens): Procedure[];
}

interface Tables {
  kinds: Map<string, TokenKind>;
  /** By character code. */
  rules: (Rule[] | undefined)[];
}

const WORD = unicodePattern(String.raw`[\p{L}_][\p{L}\p{N}\p{M}_]*`, 'y');
const NUMBER = /\d(?:[eE][-+]\d|\w|\.(?![.a-zA-Z_]))*|(?<![.\w])\.\d(?:[eE][-+]\d|\w)*/y;
const PUNCTUATION = /::|->|=>|[=!]=|[^]/uy;
const LINE_FEED = 10;
const SPACE = 32;
const TAB = 9;
const TAB_COLUMNS = 8;

const tablesBySyntax = new WeakMap<Syntax, Tables>();

function tablesOf(syntax: Syntax): Tables {
  let tables = tablesBySyntax.get(syntax);
  if (tables) return tables;
  tables = { kinds: new Map(), rules: Array.from({ length: 128 }) };
  for (const word of wordSet(syntax.keywords)) tables.kinds.set(word, 'keyword');
  for (const word of wordSet(syntax.types ?? '')) tables.kinds.set(word, 'type');
  for (const rule of syntax.rules) {
    for (const character of rule.first) (tables.rules[character.charCodeAt(0)] ??= []).push(rule);
  }
  tablesBySyntax.set(syntax, tables);
  return tables;
}

function tokenOf(kind: TokenKind, text: string, start: number, end: number): Token {
  return { kind, text, start, end, indent: -1, partner: -1 };
}

function readToken(syntax: Syntax, tables: Tables, name: RegExp, scan: Scan, at: number): Token {
  const { text } = scan;
  for (const rule of tables.rules[text.charCodeAt(at)] ?? []) {
    const end = rule.end(scan, at);
    if (end === at) continue;
    const isText = rule.kind === 'string' || rule.kind === 'comment';
    return tokenOf(rule.kind, isText ? '' : text.slice(at, end), at, end);
  }
  let end = matchEnd(syntax.number ?? NUMBER, text, at);
  if (end > at) return tokenOf('number', text.slice(at, end), at, end);
  end = matchEnd(name, text, at);
  if (end > at) {
    const word = syntax.ignoreCase ? text.slice(at, end).toLowerCase() : text.slice(at, end);
    const isMember = text[at - 1] === '.' && text[at - 2] !== '.' && !syntax.ignoreCase;
    return tokenOf((!isMember && tables.kinds.get(word)) || 'word', word, at, end);
  }
  end = matchEnd(PUNCTUATION, text, at);
  return tokenOf('punctuation', text.slice(at, end), at, end);
}

/** From the line end at `at` to the end of the line that closes the last here-document. */
function hereDocumentsEnd({ text, hereDocuments }: Scan, at: number): number {
  for (const closer of hereDocuments.splice(0)) {
    while (at < text.length) {
      const start = at + 1;
      at = lineEnd(text, start);
      if (text.slice(start, at).trim() === closer) break;
    }
  }
  return at;
}

/** Lexes a program and finds its procedures, in time linear in its length. */
export function analyse(syntax: Syntax, text: string): Analysis {
  const tables = tablesOf(syntax);
  const { word = WORD } = syntax;
  const name = word instanceof RegExp ? word : word(text);
  const scan: Scan = { text, previous: undefined, hereDocuments: [] };
  const spans: Span[] = [];
  const tokens = new TokenList();
  let indent = 0;
  for (let at = 0; at < text.length;) {
    const code = text.charCodeAt(at);
    if (code === LINE_FEED && scan.hereDocuments.length > 0) {
      const start = at + 1;
      at = hereDocumentsEnd(scan, at);
      if (at > start) spans.push({ start, end: at, kind: 'string' });
    } else if (code <= SPACE) {
      if (code === LINE_FEED) indent = 0;
      else if (indent >= 0) indent += code === TAB ? TAB_COLUMNS - (indent % TAB_COLUMNS) : 1;
      at++;
    } else {
      const token = readToken(syntax, tables, name, scan, at);
      const { kind, start, end } = token;
      if (kind !== 'word' && kind !== 'punctuation') spans.push({ start, end, kind });
      at = end;
      advance();
      if (kind === 'comment') continue;
      token.indent = indent;
      indent = -1;
      tokens.push((scan.previous = token));
    }
  }
  syntax.preprocess?.(tokens);
  const procedures = syntax.findProcedures(new Tokens(tokens, text));
  procedures.sort((a, b) => a.start - b.start);
  return { spans: withProcedureNames(spans, procedures, text), procedures };
}

/** Adds a `function` span for each name that stands in the text as it is, under no other span. */
export function withProcedureNames(
  spans: readonly Span[],
  procedures: readonly Procedure[],
  text: string,
): Span[] {
  const merged: Span[] = [];
  let next = 0;
  for (const { name, start } of procedures) {
    const end = start + name.length;
    while ((spans[next]?.start ?? Infinity) < end) merged.push(spans[next++] as Span);
    const isFree = (merged.at(-1)?.end ?? 0) <= start;
    if (isFree && text.startsWith(name, start)) merged.push({ start, end, kind: 'function' });
  }
  return merged.concat(spans.slice(next));
}
