// A line of code as items: runs of one style, with real spaces and tabs turned into columns.
import { advance } from '../../progress.ts';
import type { Guard, Points, Position, Span } from '../../tree/types.ts';
import { unicodePattern } from '../../unicode-pattern.ts';
import { restyle, sizeOf, type Style } from '../scope.ts';
import { collect } from '../text/collect.ts';
import { fixedWord, kern, word, type Item } from '../text/items.ts';
import type { Look } from './look.ts';
import { tabMark } from './marks.ts';

export interface SourceLine {
  value: string;
  spans?: readonly Span[];
  guard?: Guard;
  slanted?: boolean;
  position?: Position;
}

const NOT_PLAIN = /[^ -~]/;
const WIDE = unicodePattern(
  String.raw`^[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}\p{Emoji_Presentation}]`,
);
/** A tab, a stretch of plain characters, or one other character with its combining marks. */
const CLUSTER = unicodePattern(String.raw`\t|[ -~]+(?!\p{M})|[^][\p{M}\u200d]*`, 'g');
const ALIGNING_SPACE = /([ \t]{2,}|\t)/;
const VISIBLE_SPACE = '␣';

/** Sets one line from left to right, keeping count of its columns. */
export class LineSetter {
  readonly items: Item[] = [];
  private readonly look: Look;
  private readonly line: SourceLine;
  private column = 0;
  private x: Points = 0;
  private offset = 0;
  private nextSpan = 0;

  constructor(line: SourceLine, look: Look) {
    this.line = line;
    this.look = look;
    if (line.guard) this.guard(line.guard);
  }

  /** Sets the source up to an offset. */
  upTo(end: number): this {
    const { value, spans, slanted } = this.line;
    let from = this.offset;
    let pending: Style | undefined;
    const flush = (): void => {
      if (pending && this.offset > from) this.run(value.slice(from, this.offset), pending);
      from = this.offset;
    };
    while (this.offset < end) {
      advance(2);
      while ((spans?.[this.nextSpan]?.end ?? Infinity) <= this.offset) this.nextSpan++;
      const span = spans?.[this.nextSpan];
      const inside = span !== undefined && span.start <= this.offset;
      const ofKind = this.look.styleOf(inside ? span.kind : 'plain', slanted);
      const style =
        inside && span.style ? restyle(this.look.scope.job, ofKind, span.style) : ofKind;
      if (style !== pending || (inside && span.content)) flush();
      pending = style;
      if (inside && span.content) {
        for (const item of collect(span.content, { ...this.look.scope, style })) this.push(item);
        this.column += span.end - this.offset;
        from = this.offset = span.end;
      } else this.offset = Math.min(inside ? span.end : (span?.start ?? end), end);
    }
    flush();
    return this;
  }

  /** Passes over one character of the source, and sets an item in its place. */
  replace(item: Item): void {
    this.push(item);
    this.offset++;
    this.column++;
  }

  push(item: Item): void {
    this.items.push(item);
    this.x += item.width;
  }

  private guard({ modifier, expression, length }: Guard): void {
    const { scope } = this.look;
    const size = Math.min(scope.style.font.choice.size, sizeOf(scope, 'small'));
    const color = scope.job.theme.listing.tokens.directive?.color;
    const style = restyle(scope.job, this.look.styleOf('plain'), {
      family: 'sans',
      shape: 'upright',
      size,
      color,
    });
    this.push(fixedWord('⟨', style));
    this.push(word(style.font.shape(modifier + expression), style, 'code'));
    this.push(fixedWord('⟩', style));
    this.offset = length;
    // Tabs count from the end of the guard, as they do in the extracted file.
    this.x = 0;
  }

  private run(text: string, style: Style): void {
    if (!this.look.proportional) this.cells(text, style);
    else {
      for (const part of text.split(ALIGNING_SPACE)) {
        const aligns = ALIGNING_SPACE.test(part) || (this.column === 0 && part === ' ');
        if (aligns) this.align(part, style);
        else if (part !== '') {
          this.text(part, style);
          this.column += part.length;
        }
      }
    }
  }

  private align(blanks: string, style: Style): void {
    const { tabSize, cell } = this.look;
    for (const blank of blanks)
      this.column += blank === '\t' ? tabSize - (this.column % tabSize) : 1;
    this.push(kern(Math.max(this.column * cell - this.x, style.font.space)));
  }

  private cells(text: string, style: Style): void {
    if (!NOT_PLAIN.test(text)) {
      this.text(text, style);
      this.column += text.length;
      return;
    }
    const { tabSize, cell } = this.look;
    for (const [cluster] of text.matchAll(CLUSTER(text))) {
      if (cluster === '\t') this.tab(tabSize - (this.column % tabSize), style);
      else if (!NOT_PLAIN.test(cluster)) this.cells(cluster, style);
      else {
        const shaped = style.font.shape(cluster, this.line.position);
        const columns = WIDE(cluster).test(cluster) ? 2 : shaped.width > 0 ? 1 : 0;
        const margin = (columns * cell - shaped.width) / 2;
        const centred = Math.abs(margin) > 0.01;
        if (centred) this.push({ ...kern(margin), wordSpace: false });
        this.push(word(shaped, style, 'fixed'));
        if (centred) this.push({ ...kern(margin), wordSpace: false });
        this.column += columns;
      }
    }
  }

  private tab(columns: number, style: Style): void {
    if (!this.look.showTabs) return this.cells(' '.repeat(columns), style);
    this.push(tabMark(columns * this.look.cell, style));
    this.column += columns;
  }

  private text(text: string, style: Style): void {
    const shown = this.look.showSpaces ? text.replaceAll(' ', VISIBLE_SPACE) : text;
    const { font } = style;
    if (!this.look.proportional || font.choice.family === 'mono') {
      this.push(word(font.shape(shown, this.line.position), style, 'code'));
      return;
    }
    // A roman hyphen is too short for a minus sign.
    for (const part of style.font.choice.shape === 'italic' ? [shown] : shown.split(/(-)/)) {
      if (part === '-') this.push(word(font.shapeSymbol('-', '−'), style, 'fixed'));
      else if (part !== '') this.push(word(font.shape(part, this.line.position), style, 'code'));
    }
  }
}

/** Blanks at the end of a line are not set, unless they are to be seen or stand for something. */
function printedLength({ value, spans }: SourceLine, look: Look): number {
  const last = spans?.at(-1);
  if (look.showSpaces || look.showTabs) return value.length;
  return Math.max(value.trimEnd().length, last?.content ? last.end : 0);
}

export function lineItems(line: SourceLine, look: Look): Item[] {
  return new LineSetter(line, look).upTo(printedLength(line, look)).items;
}
