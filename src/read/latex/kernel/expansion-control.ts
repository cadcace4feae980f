// \ExpandArgs and the commands that calculate by expanding.
import type { Latex } from '../latex.ts';
import { readQuantity, showScaled } from '../../tex/numbers.ts';
import { cs, END, nameOf, type Token, type Tokens } from '../../tex/tokens.ts';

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
  latex.defineExpandable('ExpandArgs', ['string'], (letters) =>
    letters === '' ? [] : [cs(`exp_args:N${letters}`)],
  );
  latex.defineMacros({
    'inteval#1': '\\the\\numexpr#1\\relax',
    'dimeval#1': '\\the\\dimexpr#1\\relax',
    'skipeval#1': '\\the\\glueexpr#1\\relax',
  });
}
