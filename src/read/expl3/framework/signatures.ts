// A function's name says which arguments it takes, and how each is expanded first.
import { readArgument, readBalanced, readExpanded } from '../../tex/arguments.ts';
import type { Engine } from '../../tex/engine.ts';
import { textOf, withSlots } from '../../tex/meanings.ts';
import { CLOSE, cs, END, isDefinable, nesting, RELAX, SPACE } from '../../tex/tokens.ts';
import type { Token, Tokens } from '../../tex/tokens.ts';
import type { Expl } from './expl.ts';

type ValuesOf<Letters> = Letters extends `${infer Letter}${infer Rest}`
  ? Letter extends 'w'
    ? ValuesOf<Rest>
    : [Letter extends 'N' | 'c' ? Token : Tokens, ...ValuesOf<Rest>]
  : [];

/** The arguments of the first function that `Names` lists. A `w` is for the function to read. */
export type ArgumentsOf<Names> = Names extends `${infer First} ${string}`
  ? ArgumentsOf<First>
  : Names extends `${string}:${infer Letters}`
    ? ValuesOf<Letters>
    : [];

export type Argument = Token | Tokens;

/** What stands before and after the first colon. */
export function splitName(name: string): [stem: string, signature: string | undefined] {
  const colon = name.indexOf(':');
  return colon < 0 ? [name, undefined] : [name.slice(0, colon), name.slice(colon + 1)];
}

/** An `N` argument. Of a group, the first token is taken. */
export function readSingle(engine: Engine): Token {
  return readArgument(engine)[0] ?? RELAX;
}

/** A `p` argument: all that comes before the next opening brace. */
export function readParameterText(engine: Engine): Token[] {
  const tokens: Token[] = [];
  let token = engine.next();
  for (; token !== END && nesting(token) === 0; token = engine.next()) tokens.push(token);
  engine.back(token);
  return tokens;
}

/** Expands the front of the input as `f` does: up to what cannot expand, less one space. */
export function expandFront(engine: Engine): void {
  const token = engine.nextExpanded();
  if (engine.resolved(token) !== SPACE) engine.back(token);
}

export function expandNext(engine: Engine): void {
  const token = engine.next();
  if (!engine.expandOnce(token)) engine.back(token);
}

/** Expansion is done in the input itself, as code may move the closing brace with `\if_false:`. */
function openGroup(engine: Engine, tokens: Tokens): void {
  engine.back(CLOSE);
  engine.push(tokens);
}

/** Tokens as an `o`, `f`, `e` or `x` argument passes them on. */
export function expandAs(engine: Engine, letter: string, tokens: Tokens): Tokens {
  const first = tokens[0] ?? END;
  if (letter === 'o' || letter === 'f') {
    if (!isDefinable(first)) return letter === 'f' && first === SPACE ? tokens.slice(1) : tokens;
    const meaning = letter === 'o' && tokens.length === 1 ? engine.meaningOf(first) : undefined;
    const text = meaning?.kind === 'macro' ? textOf(meaning) : undefined;
    if (text?.delimiters.length === 1 && text.delimiters[0]?.length === 0) return text.body;
    openGroup(engine, tokens);
    (letter === 'o' ? expandNext : expandFront)(engine);
    return readBalanced(engine);
  }
  if (letter === 'e' && !tokens.some(isDefinable)) return tokens;
  openGroup(engine, tokens);
  if (letter === 'e') return readExpanded(engine);
  return withSlots(readExpanded(engine, { definition: true }), 0);
}

/** Reads one argument, and expands it as its letter says. */
export function readByLetter(x: Expl, letter: string): Argument {
  const { engine } = x;
  switch (letter) {
    case 'N':
      return readSingle(engine);
    case 'n':
    case 'T':
    case 'F':
      return readArgument(engine);
    case 'p':
      return readParameterText(engine);
    case 'c':
      return cs(x.name(readArgument(engine)));
    case 'V': {
      // What follows the variable in a braced argument is kept after its value.
      const [variable = RELAX, ...rest] = readArgument(engine);
      const value = x.value(variable, true);
      return rest.length > 0 ? [...value, ...rest] : value;
    }
    case 'v':
      return x.value(cs(x.name(readArgument(engine))), true);
    default:
      return expandAs(engine, letter, readArgument(engine));
  }
}

export function readArguments(x: Expl, signature: string): Argument[] {
  const values: Argument[] = [];
  for (let i = 0; i < signature.length; i++) {
    if (signature[i] !== 'w') values.push(readByLetter(x, signature[i] as string));
  }
  return values;
}
