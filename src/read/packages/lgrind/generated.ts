// Reads the lines that lgrind generates back into source text. Its versions spell signs differently.
import { columnAfter, DEFAULT_TAB_SIZE } from '../../../code/columns.ts';
import { plainText } from '../../../tree/plain-text.ts';
import type { CodeLine, Span, SpanKind } from '../../../tree/types.ts';
import { Catcode, categoryOf, cs, nameOf, nesting, SPACE } from '../../tex/tokens.ts';
import { sourceText, type Token, type Tokens } from '../../tex/tokens.ts';
import type { ListingWriter } from './writer.ts';

/** The text for each control symbol. Thin spaces only part signs that would touch. */
export const SIGNS: ReadonlyMap<string, string> = new Map([
  ...Array.from('"#$%&\'*-<>^_{|}~ ', (sign) => [sign, sign] as const),
  ['0', ' '],
  ['1', '/'],
  ['2', '\\'],
  ['3', '"'],
  ['5', '^'],
  [',', ''],
  ['!', ''],
]);

/** Commands that change the kind of all that follows. */
export const MODES: ReadonlyMap<string, SpanKind> = new Map([
  ['C', 'comment'],
  ['S', 'string'],
  ['CE', 'plain'],
  ['SE', 'plain'],
]);

const TOKENS: ReadonlyMap<string, SpanKind> = new Map([
  ['K', 'keyword'],
  ['N', 'number'],
  ['V', 'plain'],
]);
const WIDEST_TAB_STOP = 1000;

function isCommand(token: Token | undefined): boolean {
  return token !== undefined && categoryOf(token) === Catcode.escape;
}

/** The index after the group, or the one token, at `at`. */
function groupEnd(tokens: Tokens, at: number): number {
  let depth = 0;
  while (at < tokens.length && (depth += nesting(tokens[at++] as Token)) > 0);
  return at;
}

/** The index after the formula, the group, or the command with its arguments, at `at`. */
function latexEnd(tokens: Tokens, at: number): number {
  const first = tokens[at] as Token;
  const closer = categoryOf(first) === Catcode.mathShift ? first : first === cs('(') && cs(')');
  if (closer) return tokens.indexOf(closer, at + 1) + 1 || tokens.length;
  let end = groupEnd(tokens, at);
  for (let next = tokens[end]; isCommand(first) && next !== undefined; next = tokens[end]) {
    const isOptional = !isCommand(next) && nameOf(next) === '[';
    if (isOptional) while (end < tokens.length && nameOf(tokens[end++] as Token) !== ']');
    else if (nesting(next) > 0) end = groupEnd(tokens, end);
    else break;
  }
  return end;
}

/** Gives spaces, which were read as they stood, their usual meaning. `_` is one outside formulas. */
function asLatex(tokens: Tokens): Token[] {
  const latex: Token[] = [];
  let inFormula = false;
  for (const token of tokens) {
    const name = isCommand(token) ? '' : nameOf(token);
    const last = latex.at(-1);
    if (categoryOf(token) === Catcode.mathShift) inFormula = !inFormula;
    if (name === '_' && !inFormula) latex.push(cs(' '));
    else if (name !== ' ') latex.push(token);
    else if (!isCommand(last) || !/^[a-z]/i.test(nameOf(last as Token))) latex.push(SPACE);
  }
  return latex;
}

class LineReader {
  value = '';
  readonly spans: Span[] = [];
  private readonly writer: ListingWriter;
  /** The column that the first `measured` characters reach. */
  private column = 0;
  private measured = 0;

  constructor(writer: ListingWriter) {
    this.writer = writer;
  }

  read(tokens: Tokens): void {
    // The groups of \LB, \Tab, \K and their like that are open, with the kind that each gives.
    const open: (SpanKind | undefined)[] = [];
    let announced: { kind?: SpanKind } | undefined;
    for (let at = 0; at < tokens.length;) {
      const token = tokens[at] as Token;
      const name = nameOf(token);
      const kind = open.at(-1) ?? this.writer.mode;
      let end = at + 1;
      const announcer = announced;
      announced = undefined;
      if (nesting(token) < 0) open.pop();
      else if (nesting(token) > 0 && (announcer || nesting(tokens[end] ?? token) < 0)) {
        open.push(announcer?.kind);
      } else if (!isCommand(token) && nesting(token) === 0 && name !== '$') {
        this.append(name === '_' || name === '~' ? ' ' : name, kind);
      } else if (!isCommand(token))
        this.appendLatex(tokens.slice(at, (end = latexEnd(tokens, at))), kind);
      else if (SIGNS.has(name)) this.append(SIGNS.get(name) as string, kind);
      else if (MODES.has(name)) this.writer.mode = MODES.get(name) as SpanKind;
      else if (name === 'LB' || TOKENS.has(name)) announced = { kind: TOKENS.get(name) };
      else if (name === 'Tab') {
        end = groupEnd(tokens, end);
        this.tabTo(Number(sourceText(tokens.slice(at + 2, end - 1))), kind);
        announced = {};
      } else this.appendLatex(tokens.slice(at, (end = latexEnd(tokens, at))), kind);
      at = end;
    }
  }

  private tabTo(stop: number, kind: SpanKind): void {
    this.column = columnAfter(this.value.slice(this.measured), this.column, DEFAULT_TAB_SIZE);
    this.measured = this.value.length;
    const least = this.column === 0 && stop === 0 ? 0 : 1;
    this.append(
      ' '.repeat(Math.max(least, Math.min(stop || 0, WIDEST_TAB_STOP) - this.column)),
      kind,
    );
  }

  private append(text: string, kind: SpanKind): void {
    const start = this.value.length;
    this.value += text;
    if (kind === 'plain' || text === '') return;
    const last = this.spans.at(-1);
    if (last?.kind === kind && last.end === start && !last.content) last.end = this.value.length;
    else this.spans.push({ start, end: this.value.length, kind });
  }

  private appendLatex(tokens: Tokens, kind: SpanKind): void {
    const content = this.writer.typeset(asLatex(tokens), kind === 'plain' ? 'variable' : kind);
    if (content.length === 0) return;
    const start = this.value.length;
    this.value += plainText(content) || ' ';
    this.spans.push({ start, end: this.value.length, kind, content });
  }
}

/** The source text and the spans of the argument of `\L`. */
export function readGeneratedLine(
  tokens: Tokens,
  writer: ListingWriter,
): Pick<CodeLine, 'value' | 'spans'> {
  const reader = new LineReader(writer);
  reader.read(tokens);
  return { value: reader.value, spans: reader.spans };
}

/** Whether a file is what lgrind made of a program, and not the program. */
export function isGenerated(text: string): boolean {
  return /^\\File\{.*\}$|^(?:\\.{0,400})?\\L\{\\LB\{/m.test(text);
}
