import { Cell, CellTable } from '../../tex/scope.ts';
import { Source, standardCatcode, type Syntax } from '../../tex/source.ts';
import { Catcode, CLOSE, END, OPEN, type Token, type Tokens } from '../../tex/tokens.ts';

/** The categories that `\ExplSyntaxOn` sets, by character. */
export const EXPL_CATCODES: Readonly<Record<string, number>> = {
  '\t': Catcode.ignored,
  ' ': Catcode.ignored,
  '"': Catcode.other,
  ':': Catcode.letter,
  '^': Catcode.superscript,
  _: Catcode.letter,
  '|': Catcode.other,
  '~': Catcode.space,
};

let syntax: Syntax | undefined;
const known = new Map<string, Tokens>();

/** The tokens of a piece of our own code in expl3's syntax, in which `@` is a letter too. */
export function code(text: string): Tokens {
  const found = known.get(text);
  if (found) return found;
  syntax ??= {
    catcodes: new CellTable((point) =>
      point === 64
        ? Catcode.letter
        : (EXPL_CATCODES[String.fromCodePoint(point)] ?? standardCatcode(point)),
    ),
    endLineChar: new Cell(-1),
    isUnicode: false,
  };
  const source = new Source(text.replaceAll('\n', ' '), undefined, syntax);
  const tokens: Token[] = [];
  for (let token = source.next(); token !== END; token = source.next()) tokens.push(token);
  known.set(text, tokens);
  return tokens;
}

/** Adds tokens to a list in place. A spread would overflow the stack on a long one. */
export function append(list: Token[], tokens: Tokens): Token[] {
  for (let i = 0; i < tokens.length; i++) list.push(tokens[i] as Token);
  return list;
}

export function appendBraced(list: Token[], tokens: Tokens): Token[] {
  list.push(OPEN);
  append(list, tokens).push(CLOSE);
  return list;
}

/** A function followed by its arguments: a token stands as it is, and a list gets braces. */
export function call(head: Token | Tokens, ...values: readonly (Token | Tokens)[]): Token[] {
  const list = typeof head === 'number' ? [head] : head.slice();
  for (const value of values) {
    if (typeof value === 'number') list.push(value);
    else appendBraced(list, value);
  }
  return list;
}

/** The lists one after another, with `separator` between them. */
export function joined(lists: readonly Tokens[], separator: Tokens = []): Token[] {
  const all: Token[] = [];
  lists.forEach((list, i) => append(i > 0 ? append(all, separator) : all, list));
  return all;
}
