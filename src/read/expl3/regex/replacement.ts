// Reads the text that replaces a match.
import { Catcode, charToken, cs, SPACE, type Token, type Tokens } from '../../tex/tokens.ts';
import type { Surroundings } from './parser.ts';
import { CATEGORY_LETTERS } from './pattern.ts';
import { PieceReader } from './reader.ts';

/** Makes tokens, given those of each group. */
export type Replacement = (group: (number: number) => Tokens) => Tokens;

const NO_TOKEN_CATEGORIES: ReadonlySet<number> = new Set([
  Catcode.escape,
  Catcode.endOfLine,
  Catcode.ignored,
  Catcode.comment,
  Catcode.invalid,
]);

export function parseReplacement(
  source: string,
  around: Surroundings,
  catcode: (character: string) => number,
): Replacement {
  const reader = new PieceReader(source, around.mistake);

  function tokenFor(character: string, forced: number | undefined): Token {
    if (forced === Catcode.escape) return cs(character);
    if (forced === undefined && character === ' ') return SPACE;
    const category = forced ?? catcode(character);
    const usable = NO_TOKEN_CATEGORIES.has(category) ? Catcode.other : category;
    return charToken(character.codePointAt(0) as number, usable);
  }

  function parts(
    close: string | undefined,
    category: number | undefined,
    inName: boolean,
  ): Replacement {
    const all: Replacement[] = [];
    while (reader.peek() && !(close && reader.sees(close))) {
      all.push(around.nested(() => part(category, inName)));
    }
    if (close) reader.expect(close);
    return (group) => all.flatMap((one) => one(group));
  }

  function name(): (group: (number: number) => Tokens) => string {
    const text = parts('}', Catcode.other, true);
    return (group) => around.stringOf(text(group));
  }

  function part(category: number | undefined, inName: boolean): Replacement {
    const { kind, character = '' } = reader.next() ?? {};
    if (kind === undefined) {
      around.mistake('the replacement ends too soon');
      return () => [];
    }
    if (kind === 'escape' && /\d/.test(character)) return (group) => group(Number(character));
    if (kind === 'escape' && character === 'g') {
      reader.expect('{');
      const number = Number(reader.takeWhile(/\d/));
      reader.expect('}');
      return (group) => group(number);
    }
    if (kind === 'escape' && /[cu]/.test(character) && reader.take('{')) {
      const text = name();
      if (character === 'c' && !inName) return (group) => [cs(text(group))];
      return (group) => around.variable(text(group));
    }
    if (kind === 'escape' && character === 'c') {
      const letter = reader.next()?.character ?? '';
      const forced = CATEGORY_LETTERS[letter];
      if (forced === undefined) around.mistake(`"${letter}" names no category`);
      return reader.take('(') ? parts(')', forced, inName) : part(forced, inName);
    }
    const tokens = [tokenFor(character, category)];
    return () => tokens;
  }

  return parts(undefined, undefined, false);
}
