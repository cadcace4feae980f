// `\mathchoice`. TeX sets all four choices and keeps one, and packages count on both.
import type { Tokens } from '../../tex/tokens.ts';
import type { Latex } from '../latex.ts';
import { isInDisplay, mathSource } from './formula.ts';

const [DISPLAY, TEXT, SCRIPT] = [0, 1, 2];

/** The style is KaTeX's to know, so only the plain cases are told from the source so far. */
function styleAfter(latex: Latex, source: string): number {
  if (/[\^_]\s*(?:\{[^{}]*)?$/.test(source)) return SCRIPT;
  const isOutermost = source.split('{').length === source.split('}').length;
  const isDisplay = isInDisplay(latex) || source.includes('\\displaystyle');
  return isDisplay && isOutermost && !/\\textstyle|matrix|array|cases/.test(source)
    ? DISPLAY
    : TEXT;
}

export function chooseByStyle(latex: Latex, choices: readonly Tokens[]): void {
  const { top } = latex.tree;
  if (top.kind !== 'math') return latex.push(choices[TEXT] ?? []);
  const style = styleAfter(latex, top.source);
  choices.forEach((choice, i) => {
    if (i === style) latex.engine.grouped(() => latex.run(choice));
    else mathSource(latex, choice);
  });
}
