// Authors put tables and boxes of paragraphs inside a formula to centre them. KaTeX cannot set
// those, so the formula is cut into parts around them.
import type { Inline } from '../../../tree/types.ts';
import { EMBEDDED } from '../build/math-text.ts';

/** A part with the braces and `\left`s that the cut has unpaired taken out. */
function mended(part: string): string {
  const count = (pattern: RegExp): number => part.match(pattern)?.length ?? 0;
  const isPaired = count(/\\left\b/g) === count(/\\right\b/g);
  const text = isPaired ? part : part.replace(/\\(left|right)\b\s*\.?/g, '');
  const pieces = text.split(/(\\.|[{}])/);
  const open: number[] = [];
  pieces.forEach((piece, i) => {
    if (piece === '{') open.push(i);
    else if (piece === '}' && open.pop() === undefined) pieces[i] = '';
  });
  for (const i of open) pieces[i] = '';
  return pieces
    .join('')
    .replace(/\\tag\*/g, '\\qquad\\text')
    .trim();
}

/** The parts of `source`, as `formula` makes them, with the embedded nodes between. */
export function aroundEmbedded(
  source: string,
  embedded: Inline[],
  formula: (source: string) => Inline[],
): Inline[] {
  // An alignment cannot be cut, so the nodes follow it.
  const parts = source.includes('\\begin{')
    ? [source.replaceAll(EMBEDDED, '')]
    : source.split(EMBEDDED);
  const nodes = parts.flatMap((part, i) => {
    const text = mended(part);
    return [...(/[^\s{}]/.test(text) ? formula(text) : []), ...embedded.slice(i, i + 1)];
  });
  return nodes.concat(embedded.slice(parts.length));
}
