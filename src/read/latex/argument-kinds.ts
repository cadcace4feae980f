import type { Glue, Inline, Points } from '../../tree/types.ts';
import { nextNonSpace, readArgument, readBalanced, readOptional } from '../tex/arguments.ts';
import { takeCharacter } from '../tex/arguments.ts';
import { readNested } from '../tex/nested-argument.ts';
import { afterName } from '../tex/runaway.ts';
import { Catcode, END, isDefinable, nameOf, nesting, sourceText } from '../tex/tokens.ts';
import { other, PAR, type Token } from '../tex/tokens.ts';
import { calculateInteger, calculateSkip, toGlue } from './calc.ts';
import type { Latex } from './latex.ts';

/** What a binding receives for each kind of argument. */
export interface ArgumentValues {
  /** A `*`, if one follows. */
  star: boolean;
  /** A group or one token, as it stands. */
  tokens: Token[];
  /** The same in brackets, if given. */
  optional: Token[] | undefined;
  /** As a document command reads it: brackets inside it are paired. */
  optionalNested: Token[] | undefined;
  /** Expanded and trimmed: a name, a key or a file. */
  string: string;
  optionalString: string | undefined;
  /** Typeset in the type that is in force. */
  inline: Inline[];
  number: number;
  dimen: Points;
  optionalDimen: Points | undefined;
  glue: Glue;
  /** A control sequence, in braces or not. */
  name: Token;
  /** Text in braces, or between two like characters, with no character special but braces. */
  verbatim: string;
  /** In brackets, only if one stands next on the same line: safe before verbatim text. */
  optionalOnLine: Token[] | undefined;
}

export type ArgumentKind = keyof ArgumentValues;

export type ValuesOf<Kinds extends readonly ArgumentKind[]> = {
  -readonly [Index in keyof Kinds]: ArgumentValues[Kinds[Index]];
};

const VERBATIM_CHARACTERS = '\\$&#^_~';

function readVerbatimArgument({ engine }: Latex): string {
  return engine.grouped(() => {
    for (const character of VERBATIM_CHARACTERS) engine.setCatcode(character, Catcode.other);
    // In a .dtx, each line of the argument starts with a % that is no part of it.
    const ignoresPercent = engine.catcode('%') === Catcode.ignored;
    const delimiter = nextNonSpace(engine);
    const line = engine.input.directSource?.restOfLine() ?? '';
    if (!ignoresPercent || line.includes('}')) engine.setCatcode('%', Catcode.other);
    if (nesting(delimiter) > 0) return sourceText(readBalanced(engine));
    const opened = engine.input.place;
    const tokens: Token[] = [];
    for (let token = engine.next(); nameOf(token) !== nameOf(delimiter); token = engine.next()) {
      if (token === END || token === PAR) {
        engine.report('unclosed-verb', { delimiter: nameOf(delimiter) }, opened);
        engine.back(token);
        break;
      }
      tokens.push(token);
    }
    return sourceText(tokens);
  });
}

function readOptionalOnLine({ engine }: Latex): Token[] | undefined {
  const source = engine.input.directSource;
  return source && !/^\s*\[/.test(source.restOfLine()) ? undefined : readOptional(engine);
}

type Readers = { [Kind in ArgumentKind]: (latex: Latex) => ArgumentValues[Kind] };

const readDimen = (latex: Latex, tokens: Token[]): Points =>
  toGlue(calculateSkip(latex, tokens)).size;

export const argumentReaders: Readers = {
  star: ({ engine }) => takeCharacter(engine, '*'),
  tokens: ({ engine }) => readArgument(engine),
  optional: ({ engine }) => readOptional(engine),
  optionalNested: ({ engine }) =>
    takeCharacter(engine, '[') ? readNested(engine, other('['), other(']')) : undefined,
  string: (latex) => latex.string(readArgument(latex.engine, afterName)),
  optionalString(latex) {
    const tokens = readOptional(latex.engine);
    return tokens && latex.string(tokens);
  },
  inline: (latex) => latex.inline(readArgument(latex.engine)),
  number: (latex) => calculateInteger(latex, readArgument(latex.engine)),
  dimen: (latex) => readDimen(latex, readArgument(latex.engine)),
  optionalDimen(latex) {
    const tokens = readOptional(latex.engine);
    return tokens && readDimen(latex, tokens);
  },
  glue: (latex) => toGlue(calculateSkip(latex, readArgument(latex.engine))),
  name({ engine }) {
    const name = readArgument(engine).find(isDefinable);
    if (name === undefined) {
      engine.report('missing-control-sequence', { command: engine.currentName });
    }
    return name ?? END;
  },
  verbatim: readVerbatimArgument,
  optionalOnLine: readOptionalOnLine,
};
