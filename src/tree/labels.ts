import type { CanvasPart, Inline } from './types.ts';
import { isMark } from './walk.ts';

/** The text of a drawing that is not shown, with a space after each label. */
export function labelsIn(parts: readonly CanvasPart[]): Inline[] {
  return parts.flatMap((part): Inline[] => {
    if (part.type === 'layer') return labelsIn(part.children);
    if (part.type === 'shape' || part.children.every(isMark)) return [];
    return [...part.children, { type: 'text', value: ' ' }];
  });
}
