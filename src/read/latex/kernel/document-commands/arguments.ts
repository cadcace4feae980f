import { readNested } from '../../../tex/nested-argument.ts';
import { readEnvironmentBody } from '../open-environments.ts';
import { expansionOf } from '../programming.ts';
import type { Latex } from '../../latex.ts';
import { readArgument, readDelimited } from '../../../tex/arguments.ts';
import type { Engine } from '../../../tex/engine.ts';
import { substitute } from '../../../tex/macro-call.ts';
import { withSlots } from '../../../tex/meanings.ts';
import {
  ARGUMENT_SLOT,
  braced,
  Catcode,
  categoryOf,
  cs,
  END,
  nameOf,
  sameTokens,
} from '../../../tex/tokens.ts';
import { nesting, other, SPACE, trimSpaces } from '../../../tex/tokens.ts';
import type { Token, Tokens } from '../../../tex/tokens.ts';
import { NO_VALUE } from './no-value.ts';
import type { Parameter } from './specification.ts';
import { readVerbatim, readVerbatimBody } from './verbatim.ts';

/** Takes the next token if it is one of these. Spaces before any other stay. */
function takeOneOf(engine: Engine, wanted: Tokens, exact: boolean): Token | undefined {
  const spaces: Token[] = [];
  let token = engine.next();
  for (; token === SPACE && !exact; token = engine.next()) spaces.push(token);
  if (wanted.includes(token)) return token;
  engine.back(token);
  engine.input.push(spaces);
  return undefined;
}

function readUntilBrace(engine: Engine): Token[] {
  const tokens: Token[] = [];
  while (engine.peek() !== END && nesting(engine.peek()) === 0) tokens.push(engine.next());
  return tokens;
}

/** Reads a set of embellishments, which may come in any order, each once. */
function readEmbellishments(engine: Engine, marks: Tokens, exact: boolean): Map<Token, Tokens> {
  const found = new Map<Token, Tokens>();
  for (;;) {
    const mark = takeOneOf(
      engine,
      marks.filter((each) => !found.has(each)),
      exact,
    );
    if (mark === undefined) return found;
    found.set(mark, readArgument(engine));
  }
}

/** Looks without making tokens, as what follows may have to be read verbatim. */
function isOnLine({ input }: Engine, opener: Token): boolean {
  return input.directSource?.restOfLine().trimStart().startsWith(nameOf(opener)) ?? true;
}

/** Free text becomes the value of `key`. A list has an equals sign outside braces and formulas. */
function asKeys(key: Tokens, value: Tokens): Tokens {
  const [equals, tokens] = [other('='), trimSpaces(value)];
  const [, second] = tokens.filter((token) => token !== SPACE);
  if (tokens[0] === equals && second === other(','))
    return tokens.slice(tokens.indexOf(second) + 1);
  let [depth, isInMath] = [0, false];
  const isList = tokens.some((token) => {
    depth += nesting(token);
    if (categoryOf(token) === Catcode.mathShift || token === cs('(') || token === cs(')'))
      isInMath = !isInMath;
    return token === equals && depth === 0 && !isInMath;
  });
  return isList || tokens.length === 0 ? value : [...key, equals, ...braced(value)];
}

function readGiven(latex: Latex, parameters: readonly Parameter[]): (Tokens | undefined)[] {
  const { engine } = latex;
  let embellishments = new Map<Token, Tokens>();
  return parameters.map((parameter, index): Tokens | undefined => {
    const { exact } = parameter;
    switch (parameter.type) {
      case 'delimited':
        if (parameters[index + 1]?.type === 'verbatimBody' && !isOnLine(engine, parameter.open))
          return undefined;
        return takeOneOf(engine, [parameter.open], exact) === undefined
          ? undefined
          : readNested(engine, parameter.open, parameter.close);
      case 'token':
        return [cs(takeOneOf(engine, [parameter.token], exact) ? 'BooleanTrue' : 'BooleanFalse')];
      case 'embellishment':
        if (parameter.index === 0)
          embellishments = readEmbellishments(engine, parameter.marks, exact);
        return embellishments.get(parameter.marks[parameter.index] ?? END);
      case 'until':
        return readDelimited(engine, parameter.delimiter);
      case 'untilBrace':
        return readUntilBrace(engine);
      case 'verbatim':
        return readVerbatim(engine, parameter.isLong);
      case 'verbatimBody':
        return readVerbatimBody(latex, exact);
      case 'body':
        return exact ? readEnvironmentBody(latex) : trimSpaces(readEnvironmentBody(latex));
      default:
        return readArgument(engine);
    }
  });
}

/** Fills in the defaults, which may refer to each other. */
function withDefaults(
  engine: Engine,
  parameters: readonly Parameter[],
  given: (Tokens | undefined)[],
): Tokens[] {
  // A marker that is passed on from another command counts as no argument.
  const values = given.map((value) => (value && sameTokens(value, NO_VALUE) ? undefined : value));
  const valueAt = (index: number): Tokens => {
    if (values[index]) return values[index];
    values[index] = NO_VALUE;
    const body = withSlots(parameters[index]?.byDefault ?? NO_VALUE, parameters.length);
    for (const token of body) if (categoryOf(token) === ARGUMENT_SLOT) valueAt((token >> 4) - 1);
    return (values[index] = substitute(engine, body, values as Tokens[]));
  };
  return parameters.map((_, index) => valueAt(index));
}

/** Reads the arguments of a document command from the input. */
export function readValues(latex: Latex, parameters: readonly Parameter[]): Tokens[] {
  const values = withDefaults(latex.engine, parameters, readGiven(latex, parameters));
  return parameters.map(({ key, processors }, index) => {
    const value = values[index] ?? [];
    if (value.length === NO_VALUE.length && value[0] === NO_VALUE[0]) return value;
    return processors.reduce(
      (argument, processor) => {
        latex.run(processor, braced(argument));
        return expansionOf(latex, 'ProcessedArgument');
      },
      key ? asKeys(key, value) : value,
    );
  });
}
