// Finds procedures in any language that has a TextMate grammar. Grammars mark the names of
// functions, but many mark calls in the same way, so the words around a name decide the rest.
import type { Span } from '../../tree/types.ts';
import type { Procedure } from '../analysis.ts';
import { withExtents } from './extents.ts';

/** A name that the grammar marks as a function's. */
export interface Marked {
  start: number;
  end: number;
  /** `unsure` where the grammar does not tell a definition from a call. */
  role: 'definition' | 'call' | 'unsure';
}

/** Where a procedure is named. A `clause` may be one of several that make up one procedure. */
export interface Head extends Omit<Procedure, 'end'> {
  isClause?: boolean;
}

const GENERICS = String.raw`<(?:[^<>\n]|<(?:[^<>\n]|<[^<>\n]*>)*>)*>`;
const PART = String.raw`(?:[\p{L}_$][\p{L}\p{N}_$#'-]*|\x60[^\x60\n]+\x60|"[^"\n]+"|\[[\w ]+\])`;
const PATH = String.raw`(?:${PART}(?:${GENERICS})?\??(?:\.|::?))*${PART}[?!]?`;
const DEFINER =
  /\b(?:def(?:p|n-?|macrop?|guardp?|method)?|fn|func?|function!?|proc(?:edure)?|sub(?:routine)?|macro|method|task)(?=[\s(])/gi;
/** The others also make values, or instructions, in some language. */
const ONLY_DEFINES = /^(?:def\w|function|procedure|subroutine|task)/i;
const CREATION =
  /^[ \t]*create\s+(?:(?:or|replace|alter|global|local|temp|temporary|unlogged|materialized|constraint|force|editionable|virtual|(?:definer|algorithm)\s*=\s*\S+|sql\s+security\s+\w+|recursive|noneditionable)\s+)*(?:function|proc|procedure|trigger|view|table)\s+(?:if\s+not\s+exists\s+)?/gim;
/** Before a defining word, these make the statement something other than a definition. */
const NOT_DEFINING =
  /\b(?:end|exit|drop|alter|on|execute|call|use|import|declare|exists|extension|add|with|as)\s+$|[.\w]$/i;
const EQUATION =
  /^([a-z_][\w']*(?![\w']| +[-+*/<>&|.$^\x60]+[ a-z])|\([^\w\s()]+\))(?:(?:, *[a-z_][\w']*)*\s+::?\s|(?:[ \t][^=\n]*)?(?:\n[ \t]+\||\s=\s))/gm;
const BINDING =
  /^ {0,4}(?:let|and|member)(?: (?:rec|inline|private))* (?!rec\b|mutable\b)([a-z_][\w'.]*)(?= +[\w(~?{][^=\n]*=| *= *fun)/gm;
const INITIALISER = /^[ \t]*(?:[@\w]+ +)*((?:de)?init|subscript)(?=[?!]? ?[(<{])/gm;
const CLAUSE = /^([a-z][\w@]*|'[^'\n]+')\(/gm;
const KEYED_FUNCTION = /\[["']([^"'\n]+)["']\] *= *function\b/g;
const TARGETS = /^[^\s:=#](?:[^:=#\n]|(?<=\\)\n)*(?=:(?!:?=))/gm;
const AFTER_PARAMETERS =
  /\s*(?:(?:async\*?|sync\*|const|override|nothrow|pure|@\w+)\s*)*(?:\{|=>|#if|where\b|:\s*(?:base|this|super)\b)/y;
const IN_HEADER = /\b(?:when|fun)\s+$|^\s*(?:defp?\b.*[(,]|when\b)/;
const INDEXED_FUNCTION =
  /^[ \t]*(?:local +)?([\w.]+(?:\[[\w.]+\])*)(?= *= *(?:[\w.]+ or )?function\b)/gm;
const ASSIGNED_FUNCTION = /\s*=\s*function\b/y;
/** A type, as opposed to a word that an expression follows. */
const ENDS_IN_TYPE = /(?<![=-])>\s+$|[\]?*]\s+$|\w\s+$|, \w+(?: \w+)?\) $|^\s*~?$/;
const STARTS_EXPRESSION =
  /\b(?:return|new|await|throw|else|in|is|yield|case|when|and|or|not|do|if|from|select|where|call)\s+$|(?:^|\s)[>?*]+\s+$/;
/** Parameter lists are not searched for their end beyond this many characters. */
const LONGEST_HEADER = 4000;

function blankedOut(text: string, spans: readonly Span[]): string {
  let code = '';
  for (const { start, end, kind } of spans) {
    if (kind !== 'comment' && kind !== 'string') continue;
    const filler = kind === 'comment' ? ' ' : '"';
    code += text.slice(code.length, start) + text.slice(start, end).replace(/[^\n]/g, filler);
  }
  return code + text.slice(code.length);
}

function matchAt(pattern: RegExp, text: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0];
}

class Reader {
  readonly heads = new Map<number, Head>();
  readonly code: string;
  private readonly keywords: Set<number>;
  private readonly byEnd: Map<number, Marked>;
  private readonly generics = new RegExp(String.raw`\s*(?:${GENERICS}\s*)?`, 'y');
  private readonly path = new RegExp(PATH, 'uy');

  constructor(
    private readonly text: string,
    spans: readonly Span[],
    private readonly marked: readonly Marked[],
  ) {
    this.code = blankedOut(text, spans);
    this.keywords = new Set(spans.flatMap(({ kind, start }) => (kind === 'keyword' ? start : [])));
    this.byEnd = new Map(marked.map((name) => [name.end, name]));
  }

  /** `def name`, `function a.b` and their like. */
  readAfterDefiners(): void {
    const { code } = this;
    const namesInParentheses = /\bend(?:function|macro) ?\(/i.test(code);
    for (const { 0: word, index } of code.matchAll(DEFINER)) {
      const before = this.lineBefore(index);
      // A grammar may lose its place, so the start of a line will do for a mark.
      const isKeyword =
        this.keywords.has(index) || /^\s*(?:[a-z]+ )*(?:fun|def)$/.test(before + word);
      if (!isKeyword || NOT_DEFINING.test(before)) continue;
      let start = index + word.length;
      const isEnclosed = namesInParentheses && code[start] === '(';
      start += isEnclosed ? 1 : (matchAt(this.generics, code, start)?.length ?? 0);
      const name = matchAt(this.path, this.text, start);
      if (!name || this.keywords.has(start) || code.slice(index, start).includes('\n')) continue;
      const end = start + name.length;
      const opensStatement = /^[\s(]*$/.test(before) && ONLY_DEFINES.test(word);
      const goesOn = opensStatement ? /^\s*(?:[(;[{]|is\b|as\b|return\b)|^ *\n|^ "/i : /^\s*[(<{]/;
      // `fun name/1` only refers to a function.
      const isMarked = this.byEnd.has(end) && !/^f(?:u?n)$/.test(word);
      if (isEnclosed || isMarked || goesOn.test(code.slice(end, end + 40))) this.add(start, end);
    }
  }

  /** SQL's routines, triggers, tables and views. */
  readCreations(): void {
    for (const { 0: opening, index } of this.code.matchAll(CREATION)) {
      const start = index + opening.length;
      this.add(start, start + (matchAt(this.path, this.text, start)?.length ?? 0));
    }
  }

  /** In Haskell's family a function is a type and equations, each at the start of a line. */
  readEquations(pattern: RegExp): void {
    for (const { 1: name = '', index } of this.code.matchAll(pattern))
      if (!this.keywords.has(index)) this.add(index, index + name.length, true);
  }

  /** Lua's `["name"] = function`. */
  readKeys(): void {
    for (const { 1: name = '', index } of this.text.matchAll(KEYED_FUNCTION))
      if (this.code[index] === '[') this.add(index + 2, index + 2 + name.length);
  }

  /** Names that end each match of a pattern, where a grammar marks none. */
  readEndings(pattern: RegExp): void {
    for (const { 0: whole, 1: name = '', index } of this.code.matchAll(pattern))
      this.add(index + whole.length - name.length, index + whole.length);
  }

  /** The targets of a makefile's rules, but for the special ones such as `.PHONY`. */
  readTargets(): void {
    for (const { 0: targets, index } of this.code.matchAll(TARGETS)) {
      if (this.keywords.has(index) || this.code.startsWith('\\\n', index - 2)) continue;
      for (const { 0: target, index: at } of targets.matchAll(/(?<!\S)(?!\.[A-Z_]+(?!\S)|\\)\S+/g))
        this.add(index + at, index + at + target.length);
    }
  }

  readMarked(): void {
    for (const name of this.marked) {
      const { start, end, role } = name;
      if (role === 'call' || this.heads.has(end)) continue;
      const before = this.lineBefore(start);
      // Some grammars take the calls in a guard or a default value for part of the header.
      if (IN_HEADER.test(before)) continue;
      if (role === 'unsure' && !this.isDefinition(before, end)) continue;
      const owner = /(?:[\p{L}_]\w*[.:])*$/u.exec(before.slice(-80))?.[0] ?? '';
      this.add(start - owner.length, end, before === '');
    }
  }

  private isDefinition(before: string, end: number): boolean {
    const { code } = this;
    if (matchAt(ASSIGNED_FUNCTION, code, end)) return true;
    const close = this.pastParameters(end + (matchAt(this.generics, code, end)?.length ?? 0));
    // `IList.Add`: a method of an interface is named with it.
    const type = before.replace(/(?:\w+(?:<.*>)?\.)+$/, '');
    if (close < 0 || STARTS_EXPRESSION.test(type)) return false;
    const isAlone = type.trim() === '';
    if (!ENDS_IN_TYPE.test(type) || (isAlone && type !== before)) return false;
    if (matchAt(AFTER_PARAMETERS, code, close)) return true;
    const after = code.slice(close, close + 4);
    return isAlone ? /^ ?= /.test(after) : after.startsWith(';');
  }

  private pastParameters(open: number): number {
    const { code } = this;
    if (code[open] !== '(') return -1;
    for (let at = open, depth = 0; at < Math.min(code.length, open + LONGEST_HEADER); at++) {
      if (code[at] === '(') depth++;
      else if (code[at] === ')' && --depth === 0) return at + 1;
    }
    return -1;
  }

  private lineBefore(offset: number): string {
    return this.code.slice(this.code.lastIndexOf('\n', offset - 1) + 1, offset);
  }

  private add(start: number, end: number, isClause = false): void {
    const name = this.text
      .slice(start, end)
      .replace(/^[`"[](.+)[`"\]]$/, '$1')
      .trim();
    if (name !== '') this.heads.set(end, { name, start, isClause });
  }
}

export function findDefinitions(
  text: string,
  spans: readonly Span[],
  marked: readonly Marked[],
  language: string,
): Procedure[] {
  const isSql = language.endsWith('sql');
  // These grammars take some code for strings.
  const trusted =
    isSql || language === 'ocaml' ? spans.filter(({ kind }) => kind !== 'string') : spans;
  const reader = new Reader(text, trusted, marked);
  reader.readAfterDefiners();
  if (isSql) reader.readCreations();
  else if (/^(?:haskell|purescript|elm)$/.test(language)) reader.readEquations(EQUATION);
  else if (language === 'erlang') reader.readEquations(CLAUSE);
  else if (language === 'make') reader.readTargets();
  else if (language === 'ocaml' || language === 'fsharp') reader.readEndings(BINDING);
  else reader.readMarked();
  if (language === 'lua') {
    reader.readKeys();
    reader.readEndings(INDEXED_FUNCTION);
  }
  if (language === 'swift') reader.readEndings(INITIALISER);
  const heads = [...reader.heads.values()].sort(
    (a, b) => a.start - b.start || b.name.length - a.name.length,
  );
  // Two rules may find one name, and disagree on where it ends.
  return withExtents(
    reader.code,
    heads.filter((head, i) => head.start !== heads[i - 1]?.start),
  );
}
