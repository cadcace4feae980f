import type { PackageEntry } from '../latex/binding.ts';
import { Latex } from '../latex/latex.ts';
import { estimateWidth } from '../latex/measure.ts';
import { braced, cs, SPACE, splitTokens, type Tokens } from '../tex/tokens.ts';

function bindTruncate(latex: Latex): void {
  latex.defineCommand('truncate', ['optional', 'dimen', 'tokens'], (marker, width, text) => {
    const fits = (tokens: Tokens): boolean =>
      estimateWidth(latex.inline(tokens), latex.style.size) <= width;
    if (fits(text)) return latex.push('\\mbox', braced(text));
    const parts = splitTokens(text, SPACE);
    const first = (count: number): Tokens => [
      ...parts
        .slice(0, count)
        .flatMap((part) => [SPACE, ...part])
        .slice(1),
      ...(marker ?? [cs('TruncateMarker')]),
    ];
    const count = parts.findIndex((_, i) => !fits(first(i + 1)));
    latex.push('\\mbox', braced(first(count < 0 ? parts.length : count)));
  });
  latex.defineMacros({ TruncateMarker: '\\,\\dots' });
}

export const truncate: PackageEntry = {
  files: 'truncate.sty',
  state: 'bound',
  binding: bindTruncate,
  leavesOut: 'Text is cut only between words.',
  options: { words: 'hyphenate breakwords breakall' },
};
