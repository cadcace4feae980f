import type { Color, Points } from '../../../tree/types.ts';
import { pdfNumber } from './pdfkit.ts';
import type { Segment } from './run-encoder.ts';
import type { Tag } from '../../../layout/frames.ts';

/** PDF's points are 72 to the inch, and TeX's 72.27. */
export const PDF_UNITS_PER_POINT = 72 / 72.27;

const operandsByColor = new Map<Color, string>();

/** Red, green and blue, as operands. */
export function components(color: Color): string {
  const known = operandsByColor.get(color);
  if (known !== undefined) return known;
  const value = parseInt(color.slice(1, 7), 16) || 0;
  const parts = [value >> 16, (value >> 8) & 0xff, value & 0xff];
  const operands = parts.map((part) => +(part / 0xff).toFixed(3)).join(' ');
  operandsByColor.set(color, operands);
  return operands;
}

/** The operators of one page. It takes layout's coordinates, and writes only changes of state. */
export class ContentStream {
  private operators: string;
  private color: Color = '#000000';
  private selector = '';
  private readonly isForm: boolean;
  private readonly saved: [color: Color, selector: string][] = [];
  private marked = false;
  private owner: Tag | undefined;
  private inText = false;
  private inArray = false;
  /** Where the current line of text started, and how far the glyphs have come. */
  private lineX: Points = 0;
  private lineY: Points = 0;
  private penX: Points = 0;

  /** Without a height it is that of a form, whose content is not marked. */
  constructor(pageHeight?: Points) {
    const scale = PDF_UNITS_PER_POINT.toFixed(6);
    this.isForm = pageHeight === undefined;
    this.operators =
      pageHeight === undefined
        ? ''
        : `${scale} 0 0 ${scale} 0 ${pdfNumber(pageHeight * PDF_UNITS_PER_POINT)} cm\n`;
    if (this.isForm) this.color = '';
  }

  /** What follows belongs to a structure element, or without one is an artifact. */
  mark(tag?: Tag, number?: (tag: Tag) => number): void {
    if (this.isForm || (this.marked && tag === this.owner)) return;
    this.endMark();
    this.operators +=
      tag && number ? `/${tag.role}<</MCID ${number(tag)}>>BDC\n` : '/Artifact BMC\n';
    this.marked = true;
    this.owner = tag;
  }

  /** Changes the graphics state with these operators, until `restore`. */
  save(operators: string): void {
    this.endMark();
    this.saved.push([this.color, this.selector]);
    this.operators += `q ${operators}\n`;
  }

  restore(): void {
    this.endMark();
    [this.color, this.selector] = this.saved.pop() ?? ['', ''];
    this.operators += 'Q\n';
  }

  artifact(operators: string): void {
    this.mark();
    this.graphics(operators);
  }

  fill(color: Color): void {
    if (color === this.color) return;
    this.endArray();
    this.operators += `${components(color)} rg\n`;
    this.color = color;
  }

  text(x: Points, y: Points, segments: Segment[]): void {
    if (!this.inText || Math.abs(y - this.lineY) > 0.01) this.startLine(x, y);
    let start = x;
    for (let index = 0; index < segments.length; index++) {
      const { selector, unit, elements, width } = segments[index]!;
      if (selector !== this.selector) {
        this.endArray();
        this.operators += this.selector = selector;
      }
      if (!this.inArray) this.operators += '[';
      this.inArray = true;
      const gap = Math.round(pdfNumber((start - this.penX) / unit));
      this.operators += gap ? -gap + elements : elements;
      this.penX += gap * unit + width;
      start += width;
    }
  }

  rule(x: Points, y: Points, width: Points, height: Points): void {
    if (width > 0 && height > 0) this.graphics(`${rectangle(x, y, width, height)} f`);
  }

  /** Operators that leave the graphics state as they found it. */
  graphics(operators: string): void {
    this.endText();
    this.operators += `${operators}\n`;
  }

  finish(): Buffer {
    this.endMark();
    return Buffer.from(this.operators, 'latin1');
  }

  private startLine(x: Points, y: Points): void {
    this.endArray();
    if (!this.inText) {
      this.operators += 'BT ';
      this.inText = true;
      this.lineX = this.lineY = 0;
    }
    const right = pdfNumber(x - this.lineX);
    const down = pdfNumber(y - this.lineY);
    this.operators += `${right} ${-down} Td\n`;
    this.penX = this.lineX += right;
    this.lineY += down;
  }

  private endArray(): void {
    if (this.inArray) this.operators += ']TJ\n';
    this.inArray = false;
  }

  private endText(): void {
    this.endArray();
    if (this.inText) this.operators += 'ET\n';
    this.inText = false;
  }

  private endMark(): void {
    this.endText();
    if (this.marked) this.operators += 'EMC\n';
    this.marked = false;
  }
}

export function rectangle(x: Points, top: Points, width: Points, height: Points): string {
  return `${[x, -top - height, width, height].map(pdfNumber).join(' ')} re`;
}

/** The operator that applies a matrix. */
export function transform(matrix: number[]): string {
  return `${matrix.map((entry) => (Number.isFinite(entry) ? +entry.toFixed(6) : 0)).join(' ')} cm`;
}
