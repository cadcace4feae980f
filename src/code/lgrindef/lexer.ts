import { advance } from '../../progress.ts';
import type { Span, SpanKind } from '../../tree/types.ts';
import type { Analysis, Procedure } from '../analysis.ts';
import { lineEnd } from '../lexer/rules.ts';
import { analyse, withProcedureNames } from '../lexer/tokenize.ts';
import { cpp } from '../syntaxes/c/index.ts';
import type { Definition } from './definitions.ts';
import { type Alphabet, Matches } from './pattern.ts';

/** The capabilities that open and close comments and strings, in the order they are tried. */
const ENCLOSURES = [
  ['cb', 'ce', 'comment'],
  ['ab', 'ae', 'comment'],
  ['sb', 'se', 'string'],
  ['lb', 'le', 'string'],
] as const;

export function alphabetOf({ flags, nameCharacters }: Definition): Alphabet {
  const others = new Set(nameCharacters);
  return {
    ignoreCase: flags.has('oc'),
    isNamePart: (character) => others.has(character) || /[\p{L}\p{N}]/u.test(character),
  };
}

class DefinedLexer {
  private readonly definition: Definition;
  private readonly text: string;
  private readonly alphabet: Alphabet;
  private readonly matches = new Map<string, Matches>();
  private readonly spans: Span[] = [];
  private readonly procedures: Procedure[] = [];
  private readonly open: { procedure: Procedure; level: number }[] = [];
  /** The open blocks: true for a record, whose end is not a procedure's. */
  private readonly blocks: boolean[] = [];
  /** Where the last match of a block's start or end ended, so that none counts twice. */
  private readonly counted = new Map<string, number>();
  /** The level at which `px` last matched. */
  private definingLevel: number | undefined;
  private lineStart = 0;
  private lineIsJudged = false;

  constructor(definition: Definition, text: string) {
    this.definition = definition;
    this.text = text;
    this.alphabet = alphabetOf(definition);
    for (const [name, pattern] of definition.patterns) {
      this.matches.set(name, new Matches(pattern, text, this.alphabet));
    }
  }

  run(): Analysis {
    const { text, spans } = this;
    const findsInC = this.definition.flags.has('cf');
    for (let at = 0; at < text.length;) {
      if (at === 0 || text[at - 1] === '\n') [this.lineStart, this.lineIsJudged] = [at, false];
      const enclosed = this.readEnclosure(at);
      if (!findsInC && (enclosed === at || spans.at(-1)?.kind === 'string')) this.findProcedure(at);
      if (enclosed === at) this.countBlocks(at);
      at = enclosed > at ? enclosed : this.readWord(at);
    }
    const procedures = findsInC ? analyse(cpp, this.codeOnly()).procedures : this.procedures;
    return { spans: withProcedureNames(spans, procedures, text), procedures };
  }

  private endAt(capability: string, at: number): number {
    return this.matches.get(capability)?.endAt(at) ?? -1;
  }

  private readEnclosure(start: number): number {
    for (const [opener, closer, kind] of ENCLOSURES) {
      const inside = this.endAt(opener, start);
      if (inside <= start) continue;
      const closers = this.matches.get(closer);
      // A stray apostrophe should not turn the rest of a file into a character constant.
      const withinLine = opener === 'lb' || !closers;
      let end = inside;
      for (; end < this.text.length && this.endAt(closer, end) < 0; end++) {
        if (withinLine && this.text[end] === '\n') break;
      }
      return this.mark(kind, start, Math.max(end, this.endAt(closer, end)));
    }
    return start;
  }

  private mark(kind: SpanKind, start: number, end: number): number {
    advance();
    this.spans.push({ start, end, kind });
    return end;
  }

  private nameEnd(at: number): number {
    while (at < this.text.length && this.alphabet.isNamePart(this.text[at] as string)) at++;
    return at;
  }

  private readWord(start: number): number {
    const first = this.text[start] as string;
    if (first <= ' ') return start + 1;
    // A keyword may start with a sign, as #include does.
    const end = this.nameEnd(start + 1);
    const word = this.text.slice(start, end);
    if (this.definition.keywords.has(this.alphabet.ignoreCase ? word.toLowerCase() : word)) {
      return this.mark('keyword', start, end);
    }
    if (/\d/.test(first)) return this.mark('number', start, end);
    return this.alphabet.isNamePart(first) ? end : start + 1;
  }

  private matchesAnew(capability: string, at: number): boolean {
    const end = this.endAt(capability, at);
    if (end < 0 || end === this.counted.get(capability)) return false;
    this.counted.set(capability, end);
    return true;
  }

  private countBlocks(at: number): void {
    const { blocks, open } = this;
    if (this.endAt('px', at) >= 0) this.definingLevel = blocks.length;
    if (this.matchesAnew('rb', at)) blocks.push(true);
    else if (this.matchesAnew('bb', at)) blocks.push(false);
    else if (this.matchesAnew('be', at)) {
      const isRecord = blocks.pop();
      if (blocks.length <= (this.definingLevel ?? -1)) this.definingLevel = undefined;
      const last = open.at(-1);
      if (isRecord || !last || blocks.length > last.level) return;
      last.procedure.end = this.endAt('be', at);
      open.pop();
    }
  }

  private mayDefineHere(): boolean {
    const { flags } = this.definition;
    const level = this.blocks.length;
    if (flags.has('pl')) return this.definingLevel !== undefined && level <= this.definingLevel + 1;
    return flags.has('tl') ? level === 0 : this.blocks.at(-1) !== true;
  }

  private findProcedure(at: number): void {
    const start = this.lineIsJudged ? -1 : (this.matches.get('pb')?.nameAt(at) ?? -1);
    if (start < 0 || !this.mayDefineHere()) return;
    this.lineIsJudged = true;
    const name = this.text.slice(start, this.nameEnd(start));
    const exception = this.matches.get('np')?.search(this.lineStart, lineEnd(this.text, at)) ?? -1;
    if (exception >= 0 || this.definition.keywords.has(name)) return;
    const { flags, patterns } = this.definition;
    const nests = patterns.has('be') && !flags.has('tl') && !flags.has('pl');
    const previous = nests ? undefined : this.open.pop();
    if (previous) previous.procedure.end = this.lineStart;
    const procedure = { name, start, end: this.text.length };
    this.procedures.push(procedure);
    this.open.push({ procedure, level: this.blocks.length });
  }

  /** The text with its comments and strings blanked, for the search for C functions. */
  private codeOnly(): string {
    const parts: string[] = [];
    let at = 0;
    for (const { kind, start, end } of this.spans) {
      if (kind !== 'comment' && kind !== 'string') continue;
      const blanks = this.text.slice(start, end).replace(/[^\n]/g, ' ');
      parts.push(this.text.slice(at, start), kind === 'string' ? `0${blanks.slice(1)}` : blanks);
      at = end;
    }
    return parts.join('') + this.text.slice(at);
  }
}

/** Lexes a text, and finds its procedures, as an lgrindef entry says. */
export function lexDefined(definition: Definition, text: string): Analysis {
  return new DefinedLexer(definition, text).run();
}
