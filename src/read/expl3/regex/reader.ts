// The characters and escapes that regular expressions and their replacements share.

export interface Piece {
  /** `literal` is escaped or alphanumeric, and `escape` is a backslash with a letter or digit. */
  kind: 'literal' | 'special' | 'escape';
  character: string;
}

const CONTROLS: Readonly<Record<string, string>> = {
  a: '\x07',
  e: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
};

const PIECE = /\\x *(?:\{([ \dA-Fa-f]*)\}|([\dA-Fa-f](?: *[\dA-Fa-f])?))?|\\(.)|([^ ])/gsu;
const LAST_CODE_POINT = 0x10ffff;

export class PieceReader {
  position = 0;
  readonly mistake: (text: string) => void;
  private readonly pieces: Piece[] = [];

  constructor(source: string, mistake: (text: string) => void) {
    this.mistake = mistake;
    for (const [, long, short, escaped, plain] of source.matchAll(PIECE)) {
      const character = plain ?? escaped;
      if (character === undefined) {
        const code = Number.parseInt(`0${long ?? short ?? ''}`.replaceAll(' ', ''), 16);
        if (code > LAST_CODE_POINT) mistake(`\\x{${long}} is not a character`);
        else this.pieces.push({ kind: 'literal', character: String.fromCodePoint(code) });
      } else if (plain !== undefined) {
        const isSpecial = /[!-/:-@[-`{-~]/.test(character);
        this.pieces.push({ kind: isSpecial ? 'special' : 'literal', character });
      } else if (/[\dA-Za-z]/.test(character) && !CONTROLS[character]) {
        this.pieces.push({ kind: 'escape', character });
      } else this.pieces.push({ kind: 'literal', character: CONTROLS[character] ?? character });
    }
  }

  peek(ahead = 0): Piece | undefined {
    return this.pieces[this.position + ahead];
  }

  next(): Piece | undefined {
    return this.pieces[this.position++];
  }

  sees(special: string, ahead = 0): boolean {
    const piece = this.peek(ahead);
    return piece?.kind === 'special' && piece.character === special;
  }

  /** Takes these characters if they come next; those that can be special must be so. */
  take(text: string): boolean {
    const isThere = [...text].every((character, i) =>
      /\w/.test(character)
        ? this.peek(i)?.kind === 'literal' && this.peek(i)?.character === character
        : this.sees(character, i),
    );
    if (isThere) this.position += text.length;
    return isThere;
  }

  takeWhile(allowed: RegExp): string {
    let text = '';
    while (this.peek()?.kind === 'literal' && allowed.test(this.peek()?.character ?? '')) {
      text += this.next()?.character;
    }
    return text;
  }

  expect(special: string): void {
    if (!this.take(special)) this.mistake(`a "${special}" is missing`);
  }
}
