import { braced, cs, isDefinable, nameOf, nesting } from '../../tex/tokens.ts';
import { other, stringTokens, type Token, type Tokens } from '../../tex/tokens.ts';
import type { Latex } from '../latex.ts';

const SAMPLES = new Map([
  ['1', 'arabic'],
  ['a', 'alph'],
  ['A', 'Alph'],
  ['i', 'roman'],
  ['I', 'Roman'],
]);

/** A label given as a sample, such as `(a)`, with `\alph*` in place of the letter. */
export function labelFromSample(sample: Tokens): { label: Token[]; number: Token[] | undefined } {
  let depth = 0;
  let number: Token[] | undefined;
  const label = sample.flatMap((token) => {
    depth += nesting(token);
    const style = depth === 0 && !isDefinable(token) ? SAMPLES.get(nameOf(token)) : undefined;
    return style ? (number = [cs(style), other('*')]) : [token];
  });
  return { label, number };
}

/** Puts the counter in place of the star in `\arabic*` and its fellows. */
export function withCounter(label: Tokens, counter: string, formats: Tokens = []): Token[] {
  return label.flatMap((token, i) => {
    const before = label[i - 1];
    const isFormat =
      before !== undefined &&
      (/^(arabic|[aA]lph|[rR]oman|value|fnsymbol)$/.test(nameOf(before)) ||
        formats.includes(before));
    return token === other('*') && isFormat ? braced(stringTokens(counter)) : [token];
  });
}

/** Makes an enumeration print `label`, and references to its items `reference`. */
export function setNumbering(
  latex: Latex,
  counter: string,
  label: Tokens,
  reference: Tokens | undefined,
): void {
  latex.setMacro('@itemlabel', withCounter(label, counter));
  if (reference) latex.setMacro(`the${counter}`, withCounter(reference, counter));
}
