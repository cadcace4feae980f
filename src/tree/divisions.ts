import type { Division } from './types.ts';

/** In the order of LaTeX's levels, which start at -1. */
export const DIVISIONS: readonly Division[] = [
  'part',
  'chapter',
  'section',
  'subsection',
  'subsubsection',
  'paragraph',
  'subparagraph',
];
