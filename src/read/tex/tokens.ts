import type { CellTable } from './cells.ts';

/**
 * A token is one small integer: a category in the low four bits, and above them a character code,
 * or for a control sequence or active character the index of its interned name.
 */
export type Token = number;
export type Tokens = readonly Token[];

export enum Catcode {
  escape = 0,
  beginGroup = 1,
  endGroup = 2,
  mathShift = 3,
  alignment = 4,
  endOfLine = 5,
  parameter = 6,
  superscript = 7,
  subscript = 8,
  ignored = 9,
  space = 10,
  letter = 11,
  other = 12,
  active = 13,
  comment = 14,
  invalid = 15,
}

/** No token has the category of a comment, so it marks `#1` to `#9` in a macro's body. */
export const ARGUMENT_SLOT = Catcode.comment;

/** What reading gives when the input, or an isolated part of it, has ended. */
export const END: Token = 0;

const names: string[] = [''];
const controlSequences = new Map<string, Token>();
const activeCharacters = new Map<string, Token>();
const frozenSequences = new Map<string, Token>();

function intern(table: Map<string, Token>, key: string, name: string, category: number): Token {
  let token = table.get(key);
  if (token === undefined) table.set(key, (token = ((names.push(name) - 1) << 4) | category));
  return token;
}

/** The control sequence with this name, which has no backslash. */
export function cs(name: string): Token {
  return intern(controlSequences, name, name, Catcode.escape);
}

/** Recent control sequences by a hash of their names, which spares making the name to find one. */
const recent = new Int32Array(1 << 16);

/** The control sequence whose name has these UTF-16 units. */
export function csOfUnits(units: Uint16Array, start: number, end: number): Token {
  let hash = 0;
  for (let i = start; i < end; i++) hash = (Math.imul(hash, 31) + (units[i] as number)) | 0;
  const slot = (hash ^ (hash >>> 16)) & 0xffff;
  const known = recent[slot] as Token;
  const name = names[known >> 4] as string;
  let same = 0;
  if (name.length === end - start) {
    while (same < name.length && name.charCodeAt(same) === units[start + same]) same++;
    if (same === name.length && known !== END) return known;
  }
  return (recent[slot] = cs(textOfUnits(units.subarray(start, end))));
}

function textOfUnits(units: Uint16Array): string {
  const PIECE = 4096;
  if (units.length <= PIECE) return Reflect.apply(String.fromCharCode, undefined, units);
  let text = '';
  for (let i = 0; i < units.length; i += PIECE) text += textOfUnits(units.subarray(i, i + PIECE));
  return text;
}

/** How many names there are. */
export function nameCount(): number {
  return names.length;
}

export function active(character: string): Token {
  return intern(activeCharacters, character, character, Catcode.active);
}

/** A control sequence that prints as `name` but that no document can spell or redefine. */
export function frozen(name: string, serial = 0): Token {
  return intern(frozenSequences, `${serial} ${name}`, name, Catcode.escape);
}

export function charToken(code: number, category: number): Token {
  if (category === Catcode.active) return active(String.fromCodePoint(code));
  return (code << 4) | category;
}

export function letter(character: string): Token {
  return charToken(character.codePointAt(0) as number, Catcode.letter);
}

export function other(character: string): Token {
  return charToken(character.codePointAt(0) as number, Catcode.other);
}

export function categoryOf(token: Token): number {
  return token & 15;
}

/** Whether the token can be given a meaning: a control sequence or an active character. */
export function isDefinable(token: Token): boolean {
  const category = token & 15;
  return (category === Catcode.escape && token !== END) || category === Catcode.active;
}

/** The name of a control sequence, or the character of any other token. */
export function nameOf(token: Token): string {
  return isDefinable(token) ? (names[token >> 4] as string) : String.fromCodePoint(token >> 4);
}

/** The code of a character token, active or not, or of a one-character control sequence. */
export function codeOf(token: Token): number {
  return isDefinable(token) ? (nameOf(token).codePointAt(0) ?? 0) : token >> 4;
}

export const SPACE = charToken(32, Catcode.space);
export const OPEN = charToken(123, Catcode.beginGroup);
export const CLOSE = charToken(125, Catcode.endGroup);
export const PAR = cs('par');
export const RELAX = frozen('relax');

/** Text as `\string` makes it: spaces, and characters of category "other". */
export function stringTokens(text: string): Token[] {
  const tokens: Token[] = [];
  for (let i = 0; i < text.length; i++) {
    const code = text.codePointAt(i) as number;
    if (code > 0xffff) i++;
    tokens.push(code === 32 ? SPACE : (code << 4) | Catcode.other);
  }
  return tokens;
}

export function braced(tokens: Tokens): Token[] {
  return [OPEN, ...tokens, CLOSE];
}

export function sameTokens(a: Tokens, b: Tokens): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

export function trimSpaces(tokens: Tokens): Token[] {
  let start = 0;
  let end = tokens.length;
  while (start < end && tokens[start] === SPACE) start++;
  while (end > start && tokens[end - 1] === SPACE) end--;
  return tokens.slice(start, end);
}

/** 1 for a token that opens a group, -1 for one that closes it, and otherwise 0. */
export function nesting(token: Token): number {
  const category = token & 15;
  return category === Catcode.beginGroup ? 1 : category === Catcode.endGroup ? -1 : 0;
}

/** Takes off one pair of braces, if it encloses everything. */
export function unbraced(tokens: Token[]): Token[] {
  if (tokens.length < 2 || nesting(tokens[0] as Token) !== 1) return tokens;
  let depth = 0;
  const close = tokens.findIndex((token) => (depth += nesting(token)) === 0);
  return close === tokens.length - 1 ? tokens.slice(1, -1) : tokens;
}

/** Splits at each `separator` that stands outside braces. */
export function splitTokens(tokens: Tokens, separator: Token): Token[][] {
  let part: Token[] = [];
  const parts = [part];
  let depth = 0;
  for (const token of tokens) {
    depth += nesting(token);
    if (token === separator && depth === 0) parts.push((part = []));
    else part.push(token);
  }
  return parts;
}

/** Tokens as source text, with the space that TeX prints after a control word. */
export function showTokens(
  tokens: Tokens,
  escape = '\\',
  doubleHashes = false,
  catcodes?: CellTable<number>,
): string {
  let text = '';
  for (const token of tokens) {
    const category = token & 15;
    const name = category === ARGUMENT_SLOT ? `#${token >> 4}` : nameOf(token);
    if (category === Catcode.escape) {
      const isWord =
        name.length !== 1 ||
        (catcodes ? catcodes.at(name.charCodeAt(0)).value === Catcode.letter : /[a-z]/i.test(name));
      text += escape + (name || `csname${escape}endcsname`) + (isWord ? ' ' : '');
    } else text += category === Catcode.parameter && doubleHashes ? name + name : name;
  }
  return text;
}

/** Tokens as the author most likely typed them: a space only where one is needed. */
export function sourceText(tokens: Tokens): string {
  let text = '';
  let afterWord = false;
  for (const token of tokens) {
    const isSequence = categoryOf(token) === Catcode.escape;
    if (afterWord && categoryOf(token) === Catcode.letter) text += ' ';
    text += isSequence ? `\\${nameOf(token)}` : nameOf(token);
    afterWord = isSequence && /[a-z@]$/i.test(nameOf(token));
  }
  return text;
}
