// micromark cuts plain text wherever some construct might start, and joins the pieces at the end
// of the paragraph in quadratic time. This joins each piece to the one before as it is read.
import type { Code, Construct, Event, State, TokenizeContext } from 'micromark-util-types';

function mayStartConstruct(context: TokenizeContext, code: Code): boolean {
  if (code === null) return true;
  const constructs = context.parser.constructs.text[code] as Construct[] | undefined;
  return (constructs ?? []).some(
    ({ previous }) => previous?.call(context, context.previous) ?? true,
  );
}

/** To be tried where every other construct has failed. */
export const plainRun: Construct = {
  name: 'plainRun',
  tokenize(effects, ok, nok) {
    if (this.events.at(-1)?.[1].type !== 'data') return nok;
    const inside: State = (code) => {
      if (!mayStartConstruct(this, code)) {
        effects.consume(code);
        return inside;
      }
      effects.exit('data');
      return ok(code);
    };
    return (code) => {
      effects.enter('data');
      effects.consume(code);
      return inside;
    };
  },
  resolveTo(events) {
    const [, piece] = events.pop() as Event;
    events.pop();
    (events.at(-1) as Event)[1].end = piece.end;
    return events;
  },
};
