import { DIVISIONS } from '../divisions.ts';
import type { Division, Heading } from '../types.ts';

const DEEPEST = 6;

/** LaTeX's level: -1 for a part, 0 for a chapter, 1 for a section. */
export function levelOf(division: Division): number {
  return DIVISIONS.indexOf(division) - 1;
}

/** Ranks the divisions in use, so that the outline starts at 1 and skips no depth. */
export function setHeadingDepths(headings: readonly Heading[]): void {
  const used = new Set(headings.map((heading) => heading.division));
  const ranks = DIVISIONS.filter((division) => used.has(division));
  for (const heading of headings) {
    heading.depth = Math.min(ranks.indexOf(heading.division) + 1, DEEPEST) as Heading['depth'];
  }
}
