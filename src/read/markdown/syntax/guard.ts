import type { Construct, State } from 'micromark-util-types';
import { isLineEnd } from './codes.ts';

/** No guard needs to see more of a line than this. */
const LOOKAHEAD = 40;

/** A block construct that applies only where the start of its line fits the pattern. */
export function guarded(construct: Construct, pattern: RegExp): Construct {
  const lookahead: Construct = {
    partial: true,
    tokenize(effects, ok, nok) {
      let line = '';
      return function take(code): State | undefined {
        if (code === null || isLineEnd(code) || line.length === LOOKAHEAD) {
          effects.exit('data');
          return pattern.test(line) ? ok(code) : nok(code);
        }
        if (line === '') effects.enter('data');
        line += code < 0 ? ' ' : String.fromCharCode(code);
        effects.consume(code);
        return take;
      };
    },
  };
  return {
    ...construct,
    name: `${construct.name}Guarded`,
    tokenize(effects, ok, nok) {
      return effects.check(lookahead, construct.tokenize.call(this, effects, ok, nok), nok);
    },
  };
}
