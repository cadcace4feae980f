import { attention } from 'micromark-core-commonmark';
import type { Construct, Event, TokenizeContext } from 'micromark-util-types';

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

/** Cuts a paragraph wherever no emphasis is open, as micromark moves all that follows each pair. */
function separate(events: readonly Event[], context: TokenizeContext): Event[][] {
  const stretches: Event[][] = [];
  const open: string[] = [];
  let start = 0;
  for (const [i, [kind, token]] of events.entries()) {
    if (kind !== 'exit' || token.type !== 'attentionSequence') continue;
    const marks = context.sliceSerialize(token);
    if (token._close && open.length > 0) {
      // What unlike runs leave open is for micromark to say.
      if (open.pop() !== marks) break;
    } else if (token._open) open.push(marks);
    if (open.length === 0) stretches.push(events.slice(start, (start = i + 1)));
  }
  stretches.push(events.slice(start));
  return stretches;
}

/** Emphasis that throws a RangeError past a depth, before micromark spends quadratic time on it. */
export function boundedEmphasis(maxDepth: number): Construct {
  return {
    ...attention,
    name: 'boundedAttention',
    add: 'after',
    resolveAll(events, context) {
      if (nestingDepth(events) > maxDepth) throw new RangeError('emphasis nests too deep');
      const stretches = separate(events, context);
      // micromark holds on to this very array.
      events.length = 0;
      for (const stretch of stretches) {
        for (const event of attention.resolveAll?.(stretch, context) ?? stretch) events.push(event);
      }
      return events;
    },
  };
}
