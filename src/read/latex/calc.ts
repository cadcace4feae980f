// Lengths and counters in LaTeX's commands always take the calc package's arithmetic.
import type { Glue, Points } from '../../tree/types.ts';
import { readArgument, readBalanced } from '../tex/arguments.ts';
import { fixedSkip, type Skip } from '../tex/meanings.ts';
import { addSkips, mapSkip, POINT, readInteger, readSkip } from '../tex/numbers.ts';
import { tokenize } from '../tex/source.ts';
import { cs, END, OPEN, other, type Token, type Tokens } from '../tex/tokens.ts';
import type { Latex } from './latex.ts';

export function toPoints(scaled: number): Points {
  return Math.round((scaled / POINT) * 100) / 100;
}

/** Infinite stretch is left out: nodes say that with `fill`. */
export function toGlue(skip: Skip): Glue {
  const glue: Glue = { size: toPoints(skip.width) };
  if (skip.stretch && !skip.stretchOrder) glue.stretch = toPoints(skip.stretch);
  if (skip.shrink && !skip.shrinkOrder) glue.shrink = toPoints(skip.shrink);
  return glue;
}

/** The share of an em that a line of text rises, and hangs below its baseline. */
export const TEXT_HEIGHT = 0.69;
export const TEXT_DEPTH = 0.19;

function take({ engine }: Latex, wanted: Token): boolean {
  const token = engine.nextNonBlank();
  if (token !== wanted) engine.back(token);
  return token === wanted;
}

const MEASURES: Record<string, string> = {
  widthof: '\\wd\\@tempboxa',
  heightof: '\\ht\\@tempboxa',
  depthof: '\\dp\\@tempboxa',
  totalheightof: '\\dimexpr\\ht\\@tempboxa+\\dp\\@tempboxa',
};

function measure(latex: Latex, size: string, text: Tokens): Skip {
  const { engine } = latex;
  return engine.grouped(() => {
    latex.run('\\setbox\\@tempboxa\\hbox{{', text, '}}');
    return engine.isolated(tokenize(size), () => readSkip(engine));
  });
}

/** What `\widthof`, `\heightof` or `\depthof` gives for a text. */
export function measureOf(latex: Latex, side: string, text: Tokens): Skip {
  return measure(latex, MEASURES[`${side}of`] as string, text);
}

/** Integers travel as the width of a skip, so that one parser serves both. */
function readFactor(latex: Latex, isInteger: boolean): Skip {
  const { engine } = latex;
  if (take(latex, other('('))) {
    const value = engine.nested(() => readSum(latex, isInteger));
    take(latex, other(')'));
    return value;
  }
  if (take(latex, OPEN)) {
    engine.push(readBalanced(engine));
    return engine.nested(() => readFactor(latex, isInteger));
  }
  for (const name in MEASURES) {
    if (take(latex, cs(name)))
      return measure(latex, MEASURES[name] as string, readArgument(engine));
  }
  for (const sign of [1, -1]) {
    if (!take(latex, cs(sign > 0 ? 'maxof' : 'minof'))) continue;
    const [a, b] = [0, 1].map(() => evaluate(latex, readArgument(engine), isInteger)) as [
      Skip,
      Skip,
    ];
    return sign * (a.width - b.width) >= 0 ? a : b;
  }
  return isInteger ? fixedSkip(readInteger(engine)) : readSkip(engine);
}

function readMultiplier(latex: Latex): number {
  const length = (): number => evaluate(latex, readArgument(latex.engine), false).width;
  if (take(latex, cs('real'))) return Number(latex.string(readArgument(latex.engine))) || 0;
  if (take(latex, cs('ratio'))) return length() / (length() || 1);
  return readFactor(latex, true).width;
}

function readProduct(latex: Latex, isInteger: boolean): Skip {
  let value = readFactor(latex, isInteger);
  for (;;) {
    const multiplies = take(latex, other('*'));
    if (!multiplies && !take(latex, other('/'))) return value;
    const by = readMultiplier(latex);
    value = mapSkip(value, (part) => (multiplies ? part * by : part / (by || 1)));
  }
}

function readSum(latex: Latex, isInteger: boolean): Skip {
  let value = readProduct(latex, isInteger);
  for (;;) {
    const sign = take(latex, other('+')) ? 1 : take(latex, other('-')) ? -1 : 0;
    if (sign === 0) return value;
    value = addSkips(
      value,
      mapSkip(readProduct(latex, isInteger), (part) => sign * part),
    );
  }
}

function evaluate(latex: Latex, tokens: Tokens, isInteger: boolean): Skip {
  const { engine } = latex;
  return engine.isolated(tokens, () => {
    const first = engine.nextNonBlank();
    engine.back(first);
    return first === END ? fixedSkip(0) : readSum(latex, isInteger);
  });
}

export function calculateSkip(latex: Latex, tokens: Tokens): Skip {
  return evaluate(latex, tokens, false);
}

export function calculateInteger(latex: Latex, tokens: Tokens): number {
  return evaluate(latex, tokens, true).width;
}
