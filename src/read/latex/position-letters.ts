import type { Alignment, Panel } from '../../tree/types.ts';

const ALIGNMENTS = new Map<string | undefined, Alignment>([
  ['l', 'left'],
  ['s', 'left'],
  ['c', 'center'],
  ['r', 'right'],
]);
const BASELINES = new Map<string | undefined, Panel['baseline']>([
  ['t', 'top'],
  ['c', 'middle'],
  ['b', 'bottom'],
]);

/** What `l`, `c` or `r` asks for in a box or table. */
export function alignmentFor(letter: string | undefined): Alignment | undefined {
  return ALIGNMENTS.get(letter);
}

/** What `t`, `c` or `b` asks for. */
export function baselineFor(letter: string | undefined): Panel['baseline'] {
  return BASELINES.get(letter);
}
