// \ExpandArgs and the commands that calculate by expanding.
import type { Latex } from '../latex.ts';
import { expandFully } from '../../tex/arguments.ts';
import { readQuantity, showScaled } from '../../tex/numbers.ts';
import {
  braced,
  cs,
  END,
  nameOf,
  stringTokens,
  type Token,
  type Tokens,
} from '../../tex/tokens.ts';
import { evaluateFloat } from '../floating-point.ts';

/** The tokens with the first expanded once. */
export function expandedOnce({ engine }: Latex, tokens: Tokens): Token[] {
  return engine.isolated(tokens, () => {
    const first = engine.next();
    if (!engine.expandOnce(first)) engine.back(first);
    const result: Token[] = [];
    for (let token = engine.next(); token !== END; token = engine.next()) result.push(token);
    return result;
  });
}

function valueOf(latex: Latex, name: Token): Token[] {
  const isRegister = latex.engine.meaningOf(name)?.kind === 'register';
  return expandedOnce(latex, isRegister ? [cs('the'), name] : [name]);
}

/** An argument as one letter of an expl3 signature passes it on. */
function expandedArgument(latex: Latex, letter: string, argument: Tokens): Tokens {
  if (letter === 'N') return argument;
  if (letter === 'c') return [cs(latex.string(argument))];
  if (letter === 'o') return braced(expandedOnce(latex, argument));
  if (letter === 'V') return braced(valueOf(latex, argument[0] ?? END));
  if (letter === 'v') return braced(valueOf(latex, cs(latex.string(argument))));
  return braced('exf'.includes(letter) ? expandFully(latex.engine, argument) : argument);
}

/** An expression as text, with the values of its registers. */
export function expressionText({ engine }: Latex, tokens: Tokens): string {
  return engine.isolated(tokens, () => {
    let text = '';
    for (let token = engine.nextExpanded(); token !== END; token = engine.nextExpanded()) {
      const quantity = readQuantity(engine, token);
      if (quantity?.type === 'count') text += `(${quantity.value})`;
      else if (quantity?.type === 'dimen') text += `(${showScaled(quantity.value)})`;
      else if (quantity?.type === 'skip') text += `(${showScaled(quantity.value.width)})`;
      else text += nameOf(token);
    }
    return text;
  });
}

export function installExpansionControl(latex: Latex): void {
  latex.defineExpandable('ExpandArgs', ['string', 'tokens'], (letters, command) =>
    command.concat(
      [...letters].flatMap((letter) => expandedArgument(latex, letter, latex.read(['tokens'])[0])),
    ),
  );
  latex.defineExpandable('fpeval', ['tokens'], (tokens) => {
    const expression = expressionText(latex, tokens);
    const result = evaluateFloat(expression);
    if (result === undefined) latex.report('bad-expression', { expression });
    return stringTokens(result ?? '0');
  });
  latex.defineMacros({
    'inteval#1': '\\the\\numexpr#1\\relax',
    'dimeval#1': '\\the\\dimexpr#1\\relax',
    'skipeval#1': '\\the\\glueexpr#1\\relax',
  });
}
