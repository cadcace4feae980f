// How TeX's tests see a token that is kept from expanding.
import type { Engine } from '../../tex/engine.ts';
import type { Meaning } from '../../tex/meanings.ts';
import { sameMeaning } from '../../tex/primitives/conditionals.ts';
import { meaningFor } from '../../tex/primitives/definitions.ts';
import { Catcode, categoryOf, codeOf, END, isDefinable, type Token } from '../../tex/tokens.ts';

export const CONTROL_SEQUENCE = 16;

/** Bound commands stand for macros. */
export const isMacro = (meaning: Meaning | undefined): boolean =>
  meaning?.kind === 'macro' || (meaning?.kind === 'command' && meaning.bound === true);

export const expands = (meaning: Meaning | undefined): boolean =>
  isMacro(meaning) || meaning?.kind === 'expandable';

/** The character that `\if` and `\ifcat` take the token for, if any. */
function characterOf(engine: Engine, token: Token): Token | undefined {
  if (!isDefinable(token)) return token === END ? undefined : token;
  const meaning = engine.meaningOf(token);
  if (meaning?.kind === 'character') return meaning.token;
  return categoryOf(token) === Catcode.active && (!meaning || expands(meaning)) ? token : undefined;
}

export function catcodeOf(engine: Engine, token: Token): number {
  const character = characterOf(engine, token);
  return character === undefined ? CONTROL_SEQUENCE : categoryOf(character);
}

function charcodeOf(engine: Engine, token: Token): number {
  const character = characterOf(engine, token);
  return character === undefined ? -1 : codeOf(character);
}

export type Likeness = (engine: Engine, a: Token, b: Token) => boolean;

export const LIKENESSES: Readonly<Record<'catcode' | 'charcode' | 'meaning', Likeness>> = {
  catcode: (engine, a, b) => catcodeOf(engine, a) === catcodeOf(engine, b),
  charcode: (engine, a, b) => charcodeOf(engine, a) === charcodeOf(engine, b),
  meaning: (engine, a, b) => sameMeaning(meaningFor(engine, a), meaningFor(engine, b)),
};
