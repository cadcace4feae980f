import { attention } from 'micromark-core-commonmark';
import type { Construct, Event } from 'micromark-util-types';

/** How deep the runs of `*` and `_` among the events could nest. */
function nestingDepth(events: readonly Event[]): number {
  // For each run still open, the depth of what has been closed inside it.
  const open: number[] = [];
  let deepest = 0;
  for (const [kind, token] of events) {
    if (kind !== 'enter' || token.type !== 'attentionSequence') continue;
    if (token._close && open.length > 0) {
      const depth = (open.pop() ?? 0) + 1;
      deepest = Math.max(deepest, depth);
      if (open.length > 0) open.push(Math.max(open.pop() ?? 0, depth));
    } else if (token._open) open.push(0);
  }
  return deepest;
}

/** Emphasis that throws a RangeError past a depth, before micromark spends quadratic time on it. */
export function boundedEmphasis(maxDepth: number): Construct {
  return {
    ...attention,
    name: 'boundedAttention',
    add: 'after',
    resolveAll(events, context) {
      if (nestingDepth(events) > maxDepth) throw new RangeError('emphasis nests too deep');
      return attention.resolveAll?.(events, context) ?? events;
    },
  };
}
