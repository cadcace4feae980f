import type { Cell } from './cells.ts';
import type { TexFont } from './fonts/font.ts';
import { tokenize } from './source.ts';
import { ARGUMENT_SLOT, Catcode, categoryOf, codeOf, type Token, type Tokens } from './tokens.ts';

/** Lengths are scaled points. An order of 0 is finite, 1 `fil`, 2 `fill`, 3 `filll`. */
export interface Skip {
  width: number;
  stretch: number;
  stretchOrder: number;
  shrink: number;
  shrinkOrder: number;
}

export function fixedSkip(width: number): Skip {
  return { width, stretch: 0, stretchOrder: 0, shrink: 0, shrinkOrder: 0 };
}

export type Register =
  | { kind: 'register'; type: 'count' | 'dimen'; name: string; cell: Cell<number> }
  | { kind: 'register'; type: 'skip'; name: string; cell: Cell<Skip>; mu?: boolean }
  | { kind: 'register'; type: 'toks'; name: string; cell: Cell<Tokens> };

export type Quantity =
  | { type: 'count' | 'dimen'; value: number }
  | { type: 'skip'; value: Skip; mu?: boolean }
  | { type: 'toks'; value: Tokens };

export interface MacroText {
  /** What must follow the name, then what ends each parameter: empty for an undelimited one. */
  delimiters: readonly Tokens[];
  /** `#1` is an ARGUMENT_SLOT token here. */
  body: Tokens;
}

export interface Macro {
  kind: 'macro';
  /** A binding's macro stays source text until it is first used; read it with `textOf`. */
  text: MacroText | { parameters: string; source: string };
  long?: boolean;
  outer?: boolean;
  /** Not expanded by `\edef` and `\write`. */
  protected?: boolean;
  /** The default of an optional first argument. */
  optional?: Tokens;
  /** Sidehead's own, whose text is not that of the real macro. */
  bound?: boolean;
}

/** A primitive or binding that turns into other tokens. */
export interface Expandable {
  kind: 'expandable';
  name: string;
  expand: (token: Token) => Tokens | void;
  /** `\edef` takes the result as it is, as it does that of `\the`. */
  final?: boolean;
  /** Its part in a conditional, which skipping must see. */
  conditional?: 'if' | 'or' | 'else' | 'fi';
}

/** A primitive or binding that does something. */
export interface Command {
  kind: 'command';
  name: string;
  run: (token: Token) => void;
  /** Takes `\global`, and is followed by the `\afterassignment` token. */
  assignment?: boolean;
  /** For `\count`, `\catcode` and their like: reads the index and gives the register. */
  register?: () => Register;
  /** For `\numexpr`, `\wd` and their like: reads the value. */
  quantity?: () => Quantity;
  /** The font that it selects. */
  font?: TexFont;
  /** For `\font` and `\textfont`: reads which font is meant. */
  readFont?: () => TexFont;
  /** Stands for what is a macro in LaTeX, so documents may copy and extend it. */
  bound?: boolean;
}

/** What `\let` to a character makes. */
export interface ImplicitCharacter {
  kind: 'character';
  token: Token;
}

/** What `\chardef` and `\mathchardef` make. */
export interface Constant {
  kind: 'constant';
  value: number;
  math?: boolean;
}

export type Meaning = Macro | Expandable | Command | Register | ImplicitCharacter | Constant;

export const relax: Command = { kind: 'command', name: 'relax', run() {} };

/** What a token means while `\noexpand` keeps it from expanding. Only `\ifx` can tell it from `\relax`. */
export const unexpanded: Command = { ...relax };

/** Turns `#1` into a slot and `##` into `#`, as the body of a definition needs. */
export function withSlots(tokens: Tokens, parameterCount: number): Token[] {
  const body: Token[] = [];
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i] as Token;
    const following = categoryOf(token) === Catcode.parameter ? tokens[i + 1] : undefined;
    const number = following === undefined ? 0 : codeOf(following) - 48;
    const isSlot = number >= 1 && number <= parameterCount;
    body.push(isSlot ? (number << 4) | ARGUMENT_SLOT : token);
    if (isSlot || (following !== undefined && categoryOf(following) === Catcode.parameter)) i++;
  }
  return body;
}

/** Splits a parameter text such as `(#1,#2)` into its delimiters. */
export function delimitersOf(parameterText: Tokens): Token[][] {
  const delimiters: Token[][] = [[]];
  for (let i = 0; i < parameterText.length; i++) {
    const token = parameterText[i] as Token;
    if (categoryOf(token) === Catcode.parameter) {
      delimiters.push([]);
      i++;
    } else delimiters.at(-1)?.push(token);
  }
  return delimiters;
}

export function textOf(macro: Macro): MacroText {
  if ('body' in macro.text) return macro.text;
  const delimiters = delimitersOf(tokenize(macro.text.parameters));
  const body = withSlots(tokenize(macro.text.source), delimiters.length - 1);
  return (macro.text = { delimiters, body });
}

export const NO_PARAMETERS: readonly Tokens[] = [[]];

/** A macro without parameters that expands to exactly these tokens. */
export function plainMacro(body: Tokens): Macro {
  return { kind: 'macro', text: { delimiters: NO_PARAMETERS, body } };
}
