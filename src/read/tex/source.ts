import { advance } from '../../progress.ts';
import type { Place } from '../../messages/report.ts';
import { Cell, CellTable } from './cells.ts';
import { Catcode, charToken, cs, csOfUnits, END, PAR, SPACE, type Token } from './tokens.ts';

/** What decides how characters become tokens. */
export interface Syntax {
  catcodes: CellTable<number>;
  endLineChar: Cell<number>;
  /** As in XeTeX and LuaTeX: all alphabets have letters, and `^^^^` with four digits is a character. */
  isUnicode: boolean;
}

const SPECIALS = new Map<string, number>([
  ['\\', Catcode.escape],
  ['{', Catcode.beginGroup],
  ['}', Catcode.endGroup],
  ['$', Catcode.mathShift],
  ['&', Catcode.alignment],
  ['\r', Catcode.endOfLine],
  ['#', Catcode.parameter],
  ['^', Catcode.superscript],
  ['_', Catcode.subscript],
  ['\0', Catcode.ignored],
  [' ', Catcode.space],
  ['\t', Catcode.space],
  ['~', Catcode.active],
  ['\f', Catcode.active],
  ['%', Catcode.comment],
]);

export function standardCatcode(code: number): number {
  const character = String.fromCodePoint(code);
  return SPECIALS.get(character) ?? (/[a-zA-Z]/.test(character) ? Catcode.letter : Catcode.other);
}

export function standardSyntax(): Syntax {
  const isLetter = (code: number): boolean =>
    syntax.isUnicode && code > 127 && /[\p{L}\p{M}]/u.test(String.fromCodePoint(code));
  const syntax: Syntax = {
    catcodes: new CellTable((code) => (isLetter(code) ? Catcode.letter : standardCatcode(code))),
    endLineChar: new Cell(13),
    isUnicode: false,
  };
  return syntax;
}

const SPACE_CODE = 32;
const NEW_LINE = 0;
const MID_LINE = 1;
const SKIPPING_BLANKS = 2;
/** How far back `locate` looks: an argument is seldom longer. */
const LOOK_BACK = 8000;

const WIDE_CARETS = /^(?:\^{5}[0-9a-f]{6}|\^{3}[0-9a-f]{4})/;
/** The name being read, while it is short and plain. */
const nameUnits = new Uint16Array(256);

/** A file being read. It makes one token at a time, so a change of category code acts at once. */
export class Source {
  /** Absent for the document itself. */
  readonly path: string | undefined;
  readonly text: string;
  lineNumber = 0;
  /** Where the latest token began, from 0. */
  tokenColumn = 0;
  /** Text made by `\scantokens` or a binding, which messages cannot point into. */
  synthetic = false;
  /** Set by `\endinput`: the current line is the last. */
  stopping = false;
  /** Whether reading it is progress, which a runaway does not make. */
  isNew = false;
  /** As `\scantextokens` reads: its last line has no end, and `\everyeof` does not follow. */
  isBare = false;
  private furthest = 0;
  private line = '';
  /** The length of `line` without the end-of-line character. */
  private typedLength = 0;
  private column = 0;
  private lineStart = 0;
  private nextLineStart = 0;
  private state = NEW_LINE;
  private readonly syntax: Syntax;

  constructor(text: string, path: string | undefined, syntax: Syntax) {
    this.text = text;
    this.path = path;
    this.syntax = syntax;
  }

  get place(): Place {
    return { file: this.path, line: Math.max(this.lineNumber, 1), column: this.tokenColumn + 1 };
  }

  /** The column after the latest token, from 1. */
  get endColumn(): number {
    return Math.min(this.column, this.typedLength) + 1;
  }

  /** How far the text has been read. */
  get offset(): number {
    return this.lineStart + this.column;
  }

  get exhausted(): boolean {
    return this.stopping || this.nextLineStart >= this.text.length;
  }

  /** Where `spelling` last stood before this point; tokens do not remember their own places. */
  locate(spelling: string): Place {
    const end = this.lineStart + this.column;
    const recent = this.text.slice(Math.max(0, end - LOOK_BACK), end);
    const found = recent.lastIndexOf(spelling);
    if (found < 0) return this.place;
    const offset = end - recent.length + found;
    const linesBack = this.text.slice(offset, Math.max(offset, this.lineStart)).split('\n').length;
    const column = offset - this.text.lastIndexOf('\n', offset);
    return { file: this.path, line: this.lineNumber - linesBack + 1, column };
  }

  /** Gives what takes reading back to this point. */
  bookmark(): () => void {
    const { lineNumber, tokenColumn, stopping, line, typedLength, column, lineStart } = this;
    const { nextLineStart, state } = this;
    return () => {
      Object.assign(this, { lineNumber, tokenColumn, stopping, line, typedLength, column });
      Object.assign(this, { lineStart, nextLineStart, state });
    };
  }

  /** Whether it has been read further than ever before, since this was last asked. */
  hasReadNewText(): boolean {
    const { offset } = this;
    if (!this.isNew || offset <= this.furthest) return false;
    this.furthest = offset;
    return true;
  }

  /** Moves to the next line. False at the end of the file. */
  advanceLine(): boolean {
    if (this.exhausted) {
      this.column = this.line.length;
      return false;
    }
    const { text } = this;
    this.lineStart = this.nextLineStart;
    let end = text.indexOf('\n', this.lineStart);
    if (end < 0) end = text.length;
    this.nextLineStart = end + 1;
    while (end > this.lineStart && text.charCodeAt(end - 1) === 32) end--;
    const endLineChar = this.isBare && this.exhausted ? -1 : this.syntax.endLineChar.value;
    this.typedLength = end - this.lineStart;
    this.line = text.slice(this.lineStart, end);
    if (endLineChar >= 0 && endLineChar < 256) this.line += String.fromCharCode(endLineChar);
    this.lineNumber++;
    advance();
    this.column = this.tokenColumn = 0;
    this.state = NEW_LINE;
    return true;
  }

  /** The unread characters of this line, as typed. Reading goes on from the same place. */
  restOfLine(): string {
    return this.line.slice(this.column, this.typedLength);
  }

  /** The whole of this line, with the spaces at its end that TeX drops. */
  wholeLine(): string {
    return this.text.slice(this.lineStart, this.nextLineStart - 1);
  }

  /** Passes over characters that a binding has read for itself. */
  skip(count: number): void {
    this.column += count;
    this.state = MID_LINE;
  }

  /** Goes back to where the line's text starts, if only the latest token has been read of it. */
  unreadFirstToken(hasMargin: boolean): boolean {
    const start = hasMargin && this.line.startsWith('%') ? 1 : 0;
    if (this.line.slice(start, this.tokenColumn).trim() !== '') return false;
    this.column = start;
    return true;
  }

  /** Passes over the rest of the line, its end too. */
  skipLine(): void {
    this.column = this.line.length;
  }

  next(): Token {
    for (;;) {
      const token = this.nextInLine();
      if (token !== END || !this.advanceLine()) return token;
    }
  }

  nextInLine(): Token {
    while (this.column < this.line.length) {
      this.tokenColumn = this.column;
      const code = this.readCharacter();
      const category = this.syntax.catcodes.at(code).value;
      switch (category) {
        case Catcode.escape:
          return this.readControlSequence();
        case Catcode.space:
          if (this.state !== MID_LINE) continue;
          this.state = SKIPPING_BLANKS;
          return SPACE;
        case Catcode.endOfLine:
          this.skipLine();
          if (this.state === SKIPPING_BLANKS) continue;
          return this.state === NEW_LINE ? PAR : SPACE;
        case Catcode.comment:
          this.skipLine();
          continue;
        case Catcode.ignored:
        case Catcode.invalid:
          continue;
        default:
          this.state = MID_LINE;
          return charToken(code, category);
      }
    }
    return END;
  }

  /** After a letter, takes the letters of the alphabet that follow, and single spaces between them. */
  takeWords(): string {
    const { line, column } = this;
    const hasSpaces = this.syntax.catcodes.at(SPACE_CODE).value === Catcode.space;
    let end = column;
    for (;;) {
      const next = hasSpaces && line.charCodeAt(end) === SPACE_CODE ? end + 1 : end;
      if (!this.isAlphabetic(line.charCodeAt(next))) break;
      end = next + 1;
    }
    if (end > column) this.tokenColumn = end - 1;
    this.column = end;
    return line.slice(column, end);
  }

  private isAlphabetic(code: number): boolean {
    const isInAlphabet = (code >= 97 && code <= 122) || (code >= 65 && code <= 90);
    return isInAlphabet && this.syntax.catcodes.at(code).value === Catcode.letter;
  }

  /** Reads one character, which may be written in `^^` notation. */
  private readCharacter(): number {
    const { line } = this;
    const code = line.codePointAt(this.column) as number;
    this.column += code > 0xffff ? 2 : 1;
    if (this.column >= line.length || line.charCodeAt(this.column) !== code) return code;
    const third = line.charCodeAt(this.column + 1);
    if (this.syntax.catcodes.at(code).value !== Catcode.superscript || !(third < 128)) return code;
    const wide =
      this.syntax.isUnicode && WIDE_CARETS.exec(line.slice(this.column, this.column + 11));
    if (wide && parseInt(wide[0].replaceAll('^', ''), 16) <= 0x10ffff) {
      this.column += wide[0].length;
      return parseInt(wide[0].replaceAll('^', ''), 16);
    }
    const hex = line.slice(this.column + 1, this.column + 3);
    if (/^[0-9a-f]{2}$/.test(hex)) {
      this.column += 3;
      return parseInt(hex, 16);
    }
    this.column += 2;
    return third ^ 64;
  }

  /** Reads the rest of a name that is written in ASCII. For any other it gives END. */
  private readPlainName(first: number, isWord: boolean): Token {
    const { line } = this;
    const { catcodes } = this.syntax;
    let length = 1;
    let { column } = this;
    nameUnits[0] = first;
    for (; isWord && column < line.length; column++) {
      const code = line.charCodeAt(column);
      if (code >= 128 || length === nameUnits.length) return END;
      const category = catcodes.at(code).value;
      if (category === Catcode.superscript) return END;
      if (category !== Catcode.letter) break;
      nameUnits[length++] = code;
    }
    this.column = column;
    return csOfUnits(nameUnits, 0, length);
  }

  private readControlSequence(): Token {
    const { catcodes } = this.syntax;
    if (this.column >= this.line.length) return cs('');
    const first = this.readCharacter();
    const category = catcodes.at(first).value;
    const skipsBlanks = category === Catcode.letter || category === Catcode.space;
    this.state = skipsBlanks ? SKIPPING_BLANKS : MID_LINE;
    const plain = first < 128 ? this.readPlainName(first, category === Catcode.letter) : END;
    if (plain !== END) return plain;
    let name = String.fromCodePoint(first);
    while (category === Catcode.letter && this.column < this.line.length) {
      const before = this.column;
      const code = this.readCharacter();
      if (catcodes.at(code).value !== Catcode.letter) {
        this.column = before;
        break;
      }
      name += String.fromCodePoint(code);
    }
    return cs(name);
  }
}

let bindingSyntax: Syntax | undefined;

/** Tokenizes TeX written in a binding: `@` is a letter, and a line end is a space. */
export function tokenize(text: string): Token[] {
  bindingSyntax ??= {
    catcodes: new CellTable((code) => (code === 64 ? Catcode.letter : standardCatcode(code))),
    endLineChar: new Cell(-1),
    isUnicode: false,
  };
  // TeX would drop a space at either end of the line.
  const source = new Source(`${text.replaceAll('\n', ' ')}%`, undefined, bindingSyntax);
  const tokens: Token[] = text.startsWith(' ') ? [SPACE] : [];
  for (let token = source.next(); token !== END; token = source.next()) tokens.push(token);
  return tokens;
}
