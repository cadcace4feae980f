// Reads the text of a regular expression.
import { Catcode, categoryOf, nameOf, stringTokens, type Tokens } from '../../tex/tokens.ts';
import { Matcher } from './matcher.ts';
import { CATEGORY_LETTERS, namedClass, rangeTest } from './pattern.ts';
import type { Anchor, Pattern, Regex, TokenTest } from './pattern.ts';
import { compile } from './program.ts';
import { PieceReader, type Piece } from './reader.ts';

/** What a regular expression needs from the document. */
export interface Surroundings {
  mistake(text: string): void;
  /** The contents of a variable, for `\u`. */
  variable(name: string): Tokens;
  /** For `\ur`. */
  regexVariable(name: string): Regex | undefined;
  stringOf(tokens: Tokens): string;
  /** Runs `read` within the limit on depth. */
  nested<Result>(read: () => Result): Result;
  spend(steps: number): void;
}

/** What holds to the end of a group. `categories` has a bit for each that may match. */
interface Mode {
  caseless: boolean;
  categories: number;
  /** Inside `\c{…}`, where nothing is captured and a brace ends the expression. */
  inName: boolean;
}

const ANY_CATEGORY = 0xffff;

const ANCHORS: Readonly<Record<string, Anchor>> = {
  A: 'start',
  Z: 'end',
  z: 'end',
  G: 'attempt',
  b: 'boundary',
  B: 'inside',
};

const CLASS_LETTERS: Readonly<Record<string, string>> = {
  d: 'digit',
  h: 'blank',
  s: 'space',
  v: 'vertical',
  w: 'word',
  n: 'newline',
};

const sequence = (items: Pattern[]): Pattern => ({ kind: 'group', branches: [items] });
const anchor = (at: Anchor): Pattern => ({ kind: 'anchor', anchor: at });

function within(categories: number, test: TokenTest): TokenTest {
  if (categories === ANY_CATEGORY) return test;
  return (token) => ((categories >> categoryOf(token)) & 1) === 1 && test(token);
}

function withoutCaptures(pattern: Pattern): Pattern {
  if (pattern.kind === 'repeat') return { ...pattern, body: withoutCaptures(pattern.body) };
  if (pattern.kind !== 'group') return pattern;
  return { kind: 'group', branches: pattern.branches.map((items) => items.map(withoutCaptures)) };
}

class Parser {
  groups = 1;
  private readonly reader: PieceReader;
  private readonly around: Surroundings;

  constructor(source: string, around: Surroundings) {
    this.reader = new PieceReader(source, around.mistake);
    this.around = around;
  }

  branches(outer: Mode, close: string | undefined, sharesNumbers = false): Pattern[][] {
    const { reader } = this;
    const mode = { ...outer };
    const firstNumber = this.groups;
    let highest = firstNumber;
    let items: Pattern[] = [];
    const branches = [items];
    while (reader.peek() && !(close && reader.sees(close)) && !(mode.inName && reader.sees('}'))) {
      if (reader.take('|')) {
        branches.push((items = []));
        highest = Math.max(highest, this.groups);
        if (sharesNumbers) this.groups = firstNumber;
      } else if (reader.take('(?i)')) mode.caseless = true;
      else if (reader.take('(?-i)')) mode.caseless = false;
      else {
        const item = this.around.nested(() => this.atom(mode));
        items.push(item.kind === 'anchor' || item.kind === 'keep' ? item : this.repeated(item));
      }
    }
    this.groups = Math.max(highest, this.groups);
    if (close) reader.expect(close);
    return branches;
  }

  private atom(mode: Mode): Pattern {
    const { reader } = this;
    if (reader.take('(')) {
      const sharesNumbers = reader.take('?|');
      const captures = !sharesNumbers && !reader.take('?:') && !mode.inName;
      if (reader.sees('?')) this.around.mistake('"(?" begins no known kind of group');
      const number = captures ? this.groups++ : undefined;
      return { kind: 'group', number, branches: this.branches(mode, ')', sharesNumbers) };
    }
    if (reader.take('^')) return anchor('start');
    if (reader.take('$')) return anchor('end');
    if (reader.sees(')')) this.around.mistake('a ")" closes no group');
    const { kind, character = '' } = reader.peek() ?? {};
    if (kind === 'escape' && /[AZzGbBKu]/.test(character)) {
      reader.next();
      if (character === 'u') return this.variable(mode);
      return character === 'K' ? { kind: 'keep' } : anchor(ANCHORS[character] as Anchor);
    }
    if (kind === 'escape' && character === 'c' && !reader.sees('{', 1)) {
      return this.atom({ ...mode, categories: this.categories() });
    }
    return { kind: 'token', test: this.test(mode, false) };
  }

  /** A test of one token. */
  private test(mode: Mode, inClass: boolean): TokenTest {
    const { reader } = this;
    if (reader.take('[')) return this.characterClass(mode);
    if (reader.take('.')) return within(mode.categories, () => true);
    const piece = reader.next();
    if (!piece) {
      this.around.mistake('the expression ends too soon');
      return () => false;
    }
    if (piece.kind !== 'escape') return this.character(piece, mode, inClass);
    if (piece.character === 'c' && reader.take('{')) return this.controlSequence();
    if (piece.character === 'c') {
      reader.position--;
      const categories = this.categories();
      return this.around.nested(() => this.test({ ...mode, categories }, inClass));
    }
    const lower = piece.character.toLowerCase();
    const test = namedClass(CLASS_LETTERS[lower] ?? '', lower !== piece.character);
    if (/\d/.test(lower)) this.around.mistake('an expression cannot refer back to a group');
    return test ? within(mode.categories, test) : this.character(piece, mode, inClass);
  }

  private character(piece: Piece, mode: Mode, inClass: boolean): TokenTest {
    const { reader } = this;
    const first = piece.character.codePointAt(0) as number;
    let last = first;
    const end = reader.peek(1);
    if (inClass && reader.sees('-') && end && end.kind !== 'escape' && !reader.sees(']', 1)) {
      reader.position += 2;
      last = end.character.codePointAt(0) as number;
      if (last < first) this.around.mistake(`${piece.character}-${end.character} runs backwards`);
    }
    return within(mode.categories, rangeTest(first, last, mode.caseless));
  }

  private characterClass(mode: Mode): TokenTest {
    const { reader } = this;
    const negated = reader.take('^');
    const inner = { ...mode, categories: ANY_CATEGORY };
    const tests: TokenTest[] = [];
    while (reader.peek() && !(tests.length > 0 && reader.sees(']'))) {
      if (reader.take('[:')) tests.push(this.posixClass());
      else if (reader.peek()?.kind === 'escape') tests.push(this.test(inner, true));
      else tests.push(this.character(reader.next() as Piece, inner, true));
    }
    reader.expect(']');
    return within(mode.categories, (token) => tests.some((test) => test(token)) !== negated);
  }

  private posixClass(): TokenTest {
    const negated = this.reader.take('^');
    const name = this.reader.takeWhile(/[a-z]/);
    const test = namedClass(name, negated);
    if (!test) this.around.mistake(`[:${name}:] is not a known class`);
    this.reader.expect(':]');
    return test ?? (() => false);
  }

  /** Reads `\cX` or `\c[XYZ]`. */
  private categories(): number {
    const { reader } = this;
    reader.next();
    const isList = reader.take('[');
    const negated = isList && reader.take('^');
    const letters = isList ? reader.takeWhile(/[A-Za-z]/) : (reader.next()?.character ?? '?');
    if (isList) reader.expect(']');
    let categories = 0;
    for (const letter of letters) {
      const category = CATEGORY_LETTERS[letter];
      if (category === undefined) this.around.mistake(`"${letter}" names no category`);
      else categories |= 1 << category;
    }
    return negated ? ANY_CATEGORY & ~categories : categories;
  }

  private controlSequence(): TokenTest {
    const branches = this.branches(
      { caseless: false, categories: ANY_CATEGORY, inName: true },
      '}',
    );
    const pattern = sequence([{ kind: 'group', branches }, anchor('end')]);
    const program = compile([{ pattern, groups: 1 }], this.around.spend);
    const known = new Map<number, boolean>();
    return (token) => {
      if (categoryOf(token) !== Catcode.escape) return false;
      if (!known.has(token)) {
        const name = stringTokens(nameOf(token));
        const matcher = new Matcher(program, (index) => name[index], this.around.spend);
        known.set(token, matcher.find(0, { anchored: true }) !== undefined);
      }
      return known.get(token) === true;
    };
  }

  private variable(mode: Mode): Pattern {
    const { reader, around } = this;
    const isRegex = reader.take('r');
    reader.expect('{');
    let name = '';
    while (reader.peek() && !reader.sees('}')) name += reader.next()?.character;
    reader.expect('}');
    if (isRegex) return withoutCaptures(around.regexVariable(name)?.pattern ?? sequence([]));
    const value = around.variable(name);
    const tokens = mode.inName ? stringTokens(around.stringOf(value)) : value;
    return sequence(tokens.map((wanted) => ({ kind: 'token', test: (token) => token === wanted })));
  }

  private repeated(body: Pattern): Pattern {
    const bounds = this.bounds();
    if (!bounds) return body;
    const [least, most] = bounds;
    if (most < least) this.around.mistake(`{${least},${most}} runs backwards`);
    return {
      kind: 'repeat',
      body,
      least,
      most: Math.max(least, most),
      lazy: this.reader.take('?'),
    };
  }

  private bounds(): [least: number, most: number] | undefined {
    const { reader } = this;
    if (reader.take('?')) return [0, 1];
    if (reader.take('*')) return [0, Infinity];
    if (reader.take('+')) return [1, Infinity];
    const { position } = reader;
    if (!reader.take('{')) return undefined;
    const least = reader.takeWhile(/\d/);
    const most = reader.take(',') ? reader.takeWhile(/\d/) : least;
    if (least && reader.take('}')) return [Number(least), most ? Number(most) : Infinity];
    reader.position = position;
    return undefined;
  }
}

export function parseRegex(source: string, around: Surroundings): Regex {
  const parser = new Parser(source, around);
  const mode = { caseless: false, categories: ANY_CATEGORY, inName: false };
  const pattern: Pattern = { kind: 'group', branches: parser.branches(mode, undefined) };
  return { pattern, groups: parser.groups };
}
