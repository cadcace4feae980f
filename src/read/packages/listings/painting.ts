// Says for each character of some code how it is set: as a token of a kind, or by LaTeX.
import type { Lexer } from '../../../code/analysis.ts';
import { languageNamed } from '../../../code/languages.ts';
import { lateLexers } from '../../../code/late-lexers.ts';
import type { SpanKind, TextStyle } from '../../../tree/types.ts';
import type { Latex } from '../../latex/latex.ts';
import { tokenize } from '../../tex/source.ts';
import { isDefinable, nameOf, nesting, SPACE, type Tokens } from '../../tex/tokens.ts';
import { lexerFor } from '../../../code/lexers.ts';

export interface Paint {
  kind: SpanKind;
  style?: TextStyle;
  /** Typeset in place of the characters. Empty hides them. */
  tex?: Tokens;
}

/** Characters that share a paint. */
export interface Stroke {
  text: string;
  paint: Paint | undefined;
}

export interface Escape {
  open: string;
  close: string;
  /** The LaTeX for the text between the marks. */
  read: (inside: string) => Tokens;
}

export const MATH_ESCAPE: Escape = {
  open: '$',
  close: '$',
  read: (inside) => tokenize(`$${inside}$`),
};

/** The characters that a key names, where `\%` is a percent sign. */
export function charactersOf(value: Tokens = []): string {
  const kept = value.filter((token) => token !== SPACE && nesting(token) === 0);
  return kept
    .map((token) => (isDefinable(token) && nameOf(token) === '\r' ? ' ' : nameOf(token)))
    .join('');
}

/** Our name for a language such as `[LaTeX]TeX`. A document's own language has none. */
export function highlightedAs(name: string | undefined): string | undefined {
  const bare = name?.replace(/^\[[^\]]*\]/, '').replace(/[{}]/g, '');
  const language = bare && languageNamed(bare);
  if (!language || language === 'text') return undefined;
  return /^fortran$/i.test(bare) ? 'fortran' : language;
}

/** A grammar loads late: the document is then read again. */
function lexerOf(latex: Latex, name: string, text: string): Lexer | undefined {
  const language = languageNamed(name, text) ?? name;
  const late = lateLexers(latex.context.file);
  const lexer = lexerFor(language) ?? late.get(language);
  if (!lexer) late.set(language, undefined);
  return lexer;
}

export class Painting {
  readonly text: string;
  private readonly paints: (Paint | undefined)[];

  constructor(lines: readonly string[]) {
    this.text = lines.join('\n');
    this.paints = Array<Paint | undefined>(this.text.length).fill(undefined);
  }

  at(offset: number): Paint | undefined {
    return this.paints[offset];
  }

  isCommentOrString(offset: number): boolean {
    const kind = this.at(offset)?.kind;
    return kind === 'comment' || kind === 'string';
  }

  /** Paints a stretch, but for what is LaTeX already. */
  paint(start: number, end: number, paint: Paint | undefined): void {
    for (let at = start; at < end; at++) if (!this.paints[at]?.tex) this.paints[at] = paint;
  }

  /** Puts LaTeX in place of a stretch, in the type that the stretch has. */
  replace(start: number, end: number, tex: Tokens): void {
    this.paints.fill({ kind: 'plain', ...this.at(start), tex }, start, end);
  }

  /** The text with spaces for what is LaTeX. */
  get code(): string {
    return this.text.replace(/[^\n]/g, (character, at: number) =>
      this.at(at)?.tex ? ' ' : character,
    );
  }

  /** Finds escapes from left to right. `isAllowed` is asked about each opening mark. */
  escape(escapes: readonly Escape[], isAllowed: (offset: number) => boolean = () => true): void {
    const { text } = this;
    const usable = new Set(escapes.filter(({ open, close }) => open && close));
    for (let at = 0; at < text.length && usable.size > 0; at++) {
      for (const escape of usable) {
        const { open, close, read } = escape;
        if (!text.startsWith(open, at) || this.at(at)?.tex || !isAllowed(at)) continue;
        const end = text.indexOf(close, at + open.length);
        if (end < 0) usable.delete(escape);
        if (end < 0) continue;
        this.replace(at, end + close.length, read(text.slice(at + open.length, end)));
        at = end + close.length - 1;
        break;
      }
    }
  }

  highlight(latex: Latex, language: string | undefined): void {
    const { code } = this;
    const spans = language ? (lexerOf(latex, language, code)?.(code).spans ?? []) : [];
    for (const { start, end, kind } of spans) this.paint(start, end, { kind });
  }

  /** Makes LaTeX of each comment that ends its line, but for the signs that open it. */
  typesetComments(): void {
    let offset = 0;
    for (const line of this.text.split('\n')) {
      const end = offset + line.length;
      let start = end;
      while (start > offset && this.at(start - 1)?.kind === 'comment' && !this.at(start - 1)?.tex)
        start--;
      const [signs] =
        /^\s*(?:\/\/+|--+|[#%;!]+|'|[Cc*](?= ))\s*/.exec(this.text.slice(start, end)) ?? [];
      const isOpening =
        start > offset || this.at(offset - 1)?.kind !== 'comment' || signs?.trim() !== '*';
      if (signs && isOpening && start + signs.length < end)
        this.replace(
          start + signs.length,
          end,
          tokenize(this.text.slice(start + signs.length, end)),
        );
      offset = end + 1;
    }
  }

  /** The strokes of each line. LaTeX that takes in line ends stands on the first of its lines. */
  lines(): (Stroke[] | undefined)[] {
    const { text } = this;
    let current: Stroke[] = [];
    const lines: (Stroke[] | undefined)[] = [current];
    for (let at = 0; at < text.length; at++) {
      const paint = this.at(at);
      const last = current.at(-1);
      if (text[at] === '\n') lines.push(paint?.tex ? undefined : (current = []));
      else if (last && last.paint === paint) last.text += text[at];
      else current.push({ text: text[at] as string, paint });
    }
    return lines;
  }
}
