import type { Latex } from '../latex.ts';

const SIZED_SYMBOL =
  /\\(left|right|middle|[bB]igg?[lrm]?) ?(\\math(?:open|close|ord|rel|bin) ?\{[^{}]*\})/g;

/** KaTeX makes only its own delimiters grow. One that a package has declared keeps its size. */
export function withFixedDelimiters(latex: Latex, source: string): string {
  return source.replace(SIZED_SYMBOL, (_, size: string, symbol: string) => {
    latex.leaveOut(`\\${size} on a delimiter that a package declares`, 'look');
    return size === 'left' ? `\\left.${symbol}` : size === 'right' ? `${symbol}\\right.` : symbol;
  });
}
