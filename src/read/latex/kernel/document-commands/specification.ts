import type { Latex } from '../../latex.ts';
import { nextNonSpace, readArgument, readBalanced } from '../../../tex/arguments.ts';
import {
  CLOSE,
  END,
  nameOf,
  OPEN,
  other,
  SPACE,
  type Token,
  type Tokens,
} from '../../../tex/tokens.ts';

type Shape =
  | { type: 'mandatory' | 'verbatim' | 'body' | 'verbatimBody' | 'untilBrace' }
  | { type: 'delimited'; open: Token; close: Token }
  | { type: 'token'; token: Token }
  | { type: 'until'; delimiter: Tokens }
  /** The first of a set has them all in `marks`; `index` is this one's place there. */
  | { type: 'embellishment'; marks: Tokens; index: number };

/** One argument of a document command. */
export type Parameter = Shape & {
  /** May refer to other arguments as `#1`. */
  byDefault?: Tokens;
  /** In the order in which they apply. */
  processors: Tokens[];
  /** `!`: no space may come before it. For a body, its spaces are kept. */
  exact: boolean;
  /** `+`: a verbatim argument keeps its line ends. */
  isLong: boolean;
  /** `=`: the key that free text is given to. */
  key?: Tokens;
};

const BRACKETS = { type: 'delimited', open: other('['), close: other(']') } as const;

/** The groups or single tokens that make up a list. */
export function itemsOf({ engine }: Latex, list: Tokens): Token[][] {
  return engine.isolated(list, () => {
    const items: Token[][] = [];
    for (let token = nextNonSpace(engine); token !== END; token = nextNonSpace(engine)) {
      engine.back(token);
      items.push(readArgument(engine));
      if (token === CLOSE) break;
    }
    return items;
  });
}

function readShapes(latex: Latex, letter: string): Shape[] {
  const token = (): Token => readArgument(latex.engine)[0] ?? END;
  switch (letter.toLowerCase()) {
    case 'o':
      return [BRACKETS];
    case 'd':
    case 'r':
      return [{ type: 'delimited', open: token(), close: token() }];
    case 'g':
      return [{ type: 'delimited', open: OPEN, close: CLOSE }];
    case 's':
      return [{ type: 'token', token: other('*') }];
    case 't':
      return [{ type: 'token', token: token() }];
    case 'e': {
      const marks = readArgument(latex.engine).filter((mark) => mark !== SPACE);
      return marks.map((_, index) => ({ type: 'embellishment', marks, index }));
    }
    case 'u':
      return [{ type: 'until', delimiter: readArgument(latex.engine) }];
    case 'l':
      return [{ type: 'untilBrace' }];
    case 'v':
      return [{ type: 'verbatim' }];
    case 'b':
      return [{ type: 'body' }];
    case 'c':
      return [{ type: 'verbatimBody' }];
    default:
      if (letter !== 'm') latex.report('unknown-argument-type', { letter });
      return [{ type: 'mandatory' }];
  }
}

const unmodified = (): Pick<Parameter, 'processors' | 'exact' | 'isLong' | 'key'> => ({
  processors: [],
  exact: false,
  isLong: false,
});

/** TeX's macros take no more. */
const MOST_PARAMETERS = 9;

/** Reads an argument specification such as `s O{x} m`. */
export function parametersOf(latex: Latex, specification: Tokens): Parameter[] {
  const { engine } = latex;
  return engine.isolated(specification, () => {
    const parameters: Parameter[] = [];
    let modifiers = unmodified();
    while (parameters.length < MOST_PARAMETERS) {
      const token = nextNonSpace(engine);
      if (token === END) break;
      const letter = nameOf(token);
      if (engine.meaningOf(token)?.kind === 'macro') engine.expandOnce(token);
      else if (token === OPEN) engine.push(readBalanced(engine));
      else if (letter === '!') modifiers.exact = true;
      else if (letter === '+') modifiers.isLong = true;
      else if (letter === '>') modifiers.processors.unshift(readArgument(engine));
      else if (letter === '=') modifiers.key = readArgument(engine);
      else {
        const shapes = readShapes(latex, letter);
        const given = /^[ODRGE]$/.test(letter) ? readArgument(engine) : undefined;
        const defaults = given && letter === 'E' ? itemsOf(latex, given) : [given];
        shapes.forEach((shape, i) =>
          parameters.push({ ...shape, byDefault: defaults[i], ...modifiers }),
        );
        modifiers = unmodified();
      }
    }
    return parameters.slice(0, MOST_PARAMETERS);
  });
}
