import { extname } from 'node:path';
import type { VFile } from 'vfile';
import { distributeSpans, type Lexer, markProcedures, textOf } from '../../code/analysis.ts';
import { languageNamed, languageOf, PLAIN } from '../../code/languages.ts';
import { lateLexers } from '../../code/late-lexers.ts';
import { lexerFor } from '../../code/lexers.ts';
import { type Definition, Definitions } from '../../code/lgrindef/definitions.ts';
import { lexDefined } from '../../code/lgrindef/lexer.ts';
import { type Place, report } from '../../messages/report.ts';
import type { CodeLine, SpanKind } from '../../tree/types.ts';
import type { SourceFile } from '../context.ts';
import type { ListedFile, ListingOptions } from '../source/options.ts';
import { cutSpans, type GroundSpan, NAME, withEscapes } from './escapes.ts';

export interface GroundLine extends CodeLine {
  spans?: GroundSpan[];
  /** Stands in place of the whole line. */
  latex?: string;
}

/** A program cut into lines and tokens, with its LaTeX not yet typeset. */
export interface Ground {
  /** A built-in language's id. Absent where an lgrindef entry gave the tokens. */
  lang?: string;
  lines: GroundLine[];
}

/** A file, and the grinder that has the options for it. */
export interface Grist {
  source: ListedFile;
  grinder: Grinder;
}

export interface Language {
  id?: string;
  definition?: Definition;
}

export interface SourceForm {
  /** Each character stands for one byte, as a `chartab` expects. */
  isBytes?: boolean;
  /** `\(…\)` holds LaTeX, anywhere in the code. */
  hasLatex?: boolean;
}

const LATEX_IN_CODE = /\\\(.{0,500}?\\\)/g;
const NAME_KINDS: ReadonlySet<SpanKind> = new Set(['plain', 'function', 'variable']);
const KEYWORD_KINDS: ReadonlySet<SpanKind> = new Set(['keyword', 'type', 'directive']);

function substitutionsIn({ path, text }: SourceFile, file: VFile): Map<string, string> {
  const substitutions = new Map<string, string>();
  text.split('\n').forEach((line, index) => {
    const equals = line.indexOf('=');
    if (equals > 0) substitutions.set(line.slice(0, equals).trim(), line.slice(equals + 1));
    else if (line.trim() !== '') {
      report(file, 'bad-substitution', {}, { file: path, line: index + 1, column: 1 });
    }
  });
  return substitutions;
}

function linesOf(text: string): GroundLine[] {
  const values = (text.endsWith('\n') ? text.slice(0, -1) : text).split('\n');
  return values.map((value, index) => {
    const line: GroundLine = { type: 'codeLine', value, number: index + 1 };
    if (value.includes('\f'))
      Object.assign(line, { value: value.replaceAll('\f', ''), newPage: true });
    return line;
  });
}

function markLatexLine(line: GroundLine): void {
  const { spans = [], value } = line;
  const escape = spans.find(({ isWholeComment }) => isWholeComment);
  const isAll =
    spans[0]?.start === 0 &&
    spans.at(-1)?.end === value.length &&
    spans.length <= 3 &&
    spans.every(({ kind, start }, i) => kind === 'comment' && start === (spans[i - 1]?.end ?? 0));
  if (isAll) line.latex = escape?.latex?.slice(1, -1);
  if (line.latex === undefined) delete line.latex;
  for (const span of spans) delete span.isWholeComment;
}

/** Turns programs into lines of tokens, under one set of options. */
export class Grinder {
  readonly definitions: Definitions | undefined;
  /** Lexers that were loaded beforehand, for languages that have none of our own. */
  readonly loadedLexers: Map<string, Lexer | undefined>;
  readonly options: ListingOptions;
  private readonly file: VFile;
  private readonly substitutions: Map<string, string> | undefined;

  constructor(options: ListingOptions, file: VFile) {
    const { lgrindef, substitutions } = options;
    this.options = options;
    this.file = file;
    this.loadedLexers = lateLexers(file);
    this.definitions = lgrindef && new Definitions(lgrindef.text, lgrindef.path, file);
    this.substitutions = substitutions && substitutionsIn(substitutions, file);
  }

  languageNamed(name: string, text: string, place?: Place): Language {
    const definition = this.definitions?.language(name);
    const id = languageNamed(name, text);
    if (!definition && !id) report(this.file, 'unknown-language', { name }, place);
    return definition ? { definition, id } : { id: id ?? PLAIN };
  }

  /** By the option, the lgrindef's extensions, or the file's name and text; else `fallback`. */
  languageOf({ path, text }: SourceFile, fallback: string): Language {
    const extension = extname(path).slice(1);
    const name = this.options.lang ?? this.definitions?.languageOfExtension(extension);
    if (name) return this.languageNamed(name, text);
    const id = languageOf(path, text);
    const byId = this.definitions?.languages().find((names) => {
      return id !== undefined && id !== PLAIN && names.some((n) => languageNamed(n, text) === id);
    });
    const definition =
      this.definitions?.language(extension) ?? this.definitions?.language(byId?.[0] ?? '');
    return definition ? { definition, id } : this.languageNamed(id ?? fallback, text);
  }

  grind(source: string, { id = PLAIN, definition }: Language, form: SourceForm = {}): Ground {
    const lines = linesOf(source);
    const text = textOf(lines);
    const lexer: Lexer | undefined = definition
      ? (code) => lexDefined(definition, code)
      : (lexerFor(id) ?? this.loadedLexers.get(id));
    if (!lexer) {
      // The file is read again once this lexer has been loaded.
      this.loadedLexers.set(id, undefined);
      return { lang: id, lines };
    }
    const blank = (found: string): string => ' '.repeat(found.length);
    const { spans, procedures } = lexer(form.hasLatex ? text.replace(LATEX_IN_CODE, blank) : text);
    let escaped = this.options.commentEscapes
      ? withEscapes(spans, text, lexer, definition?.patterns)
      : spans;
    if (form.hasLatex) {
      escaped = cutSpans(escaped, text, LATEX_IN_CODE, (found) => ({
        content: [],
        latex: found.slice(2, -2),
      }));
    }
    distributeSpans(lines, this.substituted(escaped, text, form.isBytes ?? false));
    markProcedures(lines, procedures);
    const isByGrammar = lexer === this.loadedLexers.get(id);
    if (isByGrammar && procedures.length === 0 && this.options.procedureNames !== false)
      report(this.file, 'no-procedure-names', { name: id });
    if (this.options.commentEscapes) lines.forEach(markLatexLine);
    // These lines are lexed even if they have no spans.
    (lines[0] as GroundLine).spans ??= [];
    return { lang: definition && id !== 'tcl' ? undefined : id, lines };
  }

  private substituted(spans: GroundSpan[], text: string, isBytes: boolean): GroundSpan[] {
    const { substitutions } = this;
    if (substitutions) {
      spans = cutSpans(spans, text, NAME(text), (name, { kind }) => {
        const latex = NAME_KINDS.has(kind) ? substitutions.get(name) : undefined;
        return latex === undefined ? undefined : { kind: 'variable', content: [], latex };
      });
    }
    const characters = this.options.commentEscapes ? this.definitions?.characters() : undefined;
    if (characters?.size) {
      spans = cutSpans(spans, text, isBytes ? /[^\n]/g : /[ -~]/g, (character) => {
        const latex = characters.get(character);
        return latex === undefined ? undefined : { content: [], latex };
      });
    }
    if (!this.options.plainKeywords) return spans;
    return spans.filter(({ kind, content }) => content || !KEYWORD_KINDS.has(kind));
  }
}
