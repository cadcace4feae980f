import type { ContentsMark } from '../../../tree/types.ts';
import { perDocument } from '../binding.ts';
import type { Latex } from '../latex.ts';

export const contentsSettings = perDocument(() => ({
  /** The deepest level that is listed from here on. */
  depth: undefined as number | undefined,
  /** The level of the latest entry of the main list. */
  level: -2,
  /** For a kind of entry, such as `section`: what is printed for its number. */
  numbers: new Map<string, (number: string) => string>(),
}));

export function addContentsMark(latex: Latex, kind: string, mark: ContentsMark): void {
  const { depth, numbers } = contentsSettings(latex);
  if (mark.number && numbers.has(kind)) mark.number = numbers.get(kind)?.(mark.number);
  if (depth !== undefined && mark.list === 'toc') mark.depth = depth;
  if (mark.list === 'toc') contentsSettings(latex).level = mark.level;
  latex.tree.mark(mark);
}
