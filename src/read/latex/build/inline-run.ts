import type { Inline } from '../../../tree/types.ts';
import { isMark } from '../../../tree/walk.ts';
import { FIRST_WIDE, joinsAcrossLines } from '../../../tree/wide-characters.ts';
import type { Piece, Style } from './style.ts';

/** What a character becomes after another, in the text faces. */
const LIGATURES = new Map([
  ['--', '–'],
  ['–-', '—'],
  ['‘`', '“'],
  ["’'", '”'],
  ['!`', '¡'],
  ['?`', '¿'],
]);

/** The fonts of the encodings after OT1 have these too. */
const QUOTE_LIGATURES = new Map([
  ['<<', '«'],
  ['>>', '»'],
  [',,', '„'],
]);

/** After these, a space is wider than one between words. */
const STRETCHING = /[.?!:][)\]'"’”]*$/;

/** Short, so that changing its last character stays cheap in a long paragraph. */
const BUFFER_LENGTH = 200;

function lastCharacter(text: string): string {
  return text.slice((text.codePointAt(text.length - 2) ?? 0) > 0xffff ? -2 : -1);
}

/** A line of text as it is gathered, before it is nested by style. */
export class InlineRun {
  private readonly gathered: Piece[] = [];
  private buffer = '';
  private bufferStyle: Style | undefined;
  /** The last character, while a ligature may still change it. */
  private last = '';
  private inQuotation = false;
  private beforeSpace = '';
  private isSpaceKept = false;
  /** Nothing but spaces and marks since the start or the last line break. */
  atLineStart = true;
  endsInSpace = false;
  /** It has had a box that left no node, such as `\null`. */
  hasEmptyBox = false;

  /** Adds a typed character, forming TeX's dashes and quotation marks. */
  type(character: string, style: Style, joinsQuotes = false): void {
    if (style.family === 'mono' || !(character < 'A' || character === '`')) {
      return this.text(character, style);
    }
    const pair = style === this.bufferStyle ? this.last + character : '';
    const ligature = LIGATURES.get(pair) ?? (joinsQuotes ? QUOTE_LIGATURES.get(pair) : undefined);
    if (ligature) this.buffer = this.buffer.slice(0, -1);
    let result = ligature ?? (character === '`' ? '‘' : character === "'" ? '’' : character);
    if (result === '"' && this.inQuotation) result = '”';
    if (result === '“' || result === '”') this.inQuotation = result === '“';
    this.text(result, style);
    this.last = result;
  }

  /** Adds finished text. */
  text(text: string, style: Style): void {
    if (this.endsInSpace && (text >= FIRST_WIDE || this.beforeSpace >= FIRST_WIDE))
      this.closeUp(text);
    if (style !== this.bufferStyle || this.buffer.length > BUFFER_LENGTH) this.flush();
    this.bufferStyle = style;
    this.buffer += text;
    this.last = '';
    this.atLineStart = this.endsInSpace = false;
  }

  /** Adds a word space, unless one is there already. */
  space(style: Style): void {
    if (this.endsInSpace) return;
    const { atLineStart } = this;
    this.beforeSpace = lastCharacter(this.buffer);
    this.isSpaceKept = false;
    this.text(' ', style);
    this.atLineStart = atLineStart;
    this.endsInSpace = true;
  }

  add(node: Inline, style: Style | undefined): void {
    if (node.type === 'break') this.unskip();
    else if (this.endsInSpace && this.beforeSpace >= FIRST_WIDE) this.closeUp('');
    this.flush();
    this.gathered.push({ style, node });
    if (isMark(node) || node.type === 'description' || node.type === 'marginNote') return;
    this.atLineStart = node.type === 'break';
    this.endsInSpace = false;
  }

  /** Adds a node that stands for an item of a box's list. */
  addItem(node: Inline): void {
    this.flush();
    this.gathered.push({ style: undefined, node });
    this.atLineStart = this.endsInSpace = false;
  }

  removeLast(): void {
    this.pieces.pop();
    const node = this.gathered.at(-1)?.node;
    this.endsInSpace = node?.type === 'text' && node.value.endsWith(' ');
  }

  /** Has the next space be a word space, as it is after a box: what `\@` and `\ ` do. */
  evenSpaceFactor(style: Style, evenAfterCapital = false): void {
    const node = this.buffer === '' ? this.gathered.at(-1)?.node : undefined;
    const text = node?.type === 'text' ? node.value : this.buffer;
    this.last = '';
    const matters = STRETCHING.test(text.slice(-3)) || (evenAfterCapital && /[A-Z]$/.test(text));
    if (matters) this.add({ type: 'box', children: [] }, style);
  }

  endLigature(): void {
    this.last = '';
  }

  /** Takes away a space at the end, looking past marks. */
  unskip(): void {
    if (!this.endsInSpace) return;
    const index = this.pieces.findLastIndex((piece) => piece.node.type === 'text');
    const node = this.gathered[index]?.node;
    if (node?.type === 'text') node.value = node.value.slice(0, -1);
    if (node?.type === 'text' && node.value === '') this.gathered.splice(index, 1);
    this.endsInSpace = false;
  }

  get pieces(): Piece[] {
    this.flush();
    return this.gathered;
  }

  /** The space just added was asked for, and stays between wide characters too. */
  keepSpace(): void {
    this.isSpaceKept = true;
  }

  private closeUp([next = '']: string): void {
    if (!this.isSpaceKept && joinsAcrossLines(this.beforeSpace, next)) this.unskip();
  }

  private flush(): void {
    if (this.buffer !== '') {
      this.gathered.push({ style: this.bufferStyle, node: { type: 'text', value: this.buffer } });
    }
    this.buffer = this.last = '';
  }
}
