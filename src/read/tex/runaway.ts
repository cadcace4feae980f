// An argument that never closes would swallow the document. It is cut at its first paragraph end,
// and the rest is read as usual.
import type { Place } from '../../messages/report.ts';
import type { Engine } from './engine.ts';
import { cs, isDefinable, nameOf, nesting, PAR, sourceText, SPACE } from './tokens.ts';
import type { Token, Tokens } from './tokens.ts';

/** A point in a file from which the rest can be read afresh, with its lines and verbatim text. */
export interface Cut {
  /** How many tokens had been taken. */
  taken: number;
  rewind: () => void;
}

export function cutAfter({ input }: Engine, tokens: Tokens): Cut | undefined {
  return input.directSource && { taken: tokens.length, rewind: input.bookmark() };
}

const DOCUMENT = '{document}';

/** Where the first paragraph or the environment around it ends, or the document begins. */
function firstBreak(tokens: Tokens): number {
  const [begin, end] = [cs('begin'), cs('end')];
  let environments = 0;
  return tokens.findIndex((token, i) => {
    if (token === end) return environments-- === 0;
    if (token !== begin) return token === PAR;
    environments++;
    return sourceText(tokens.slice(i + 1, i + 1 + DOCUMENT.length)) === DOCUMENT;
  });
}

/** Where a name ends that has lost its closing brace. */
export function afterName(tokens: Tokens): number {
  return tokens.findIndex((token) => token === SPACE || isDefinable(token) || nesting(token) !== 0);
}

/** Finds the place among a runaway's tokens where it should have ended. */
export type Break = (tokens: Tokens) => number;

const STRUCTURE = /^(?:begin|end|item|chapter|(?:sub)*section)$/;

/** Whether an optional argument has lost its `]`, and must not take one from further on. */
export function endsOption(token: Token, cut: Cut | undefined): boolean {
  return nameOf(token) === 'documentclass' || (cut !== undefined && STRUCTURE.test(nameOf(token)));
}

/** Reports a runaway, and gives the part of its `tokens` that is to be the argument. */
export function recoverRunaway(
  engine: Engine,
  tokens: Token[],
  opened: Place | undefined,
  cut?: Cut,
  breakIn: Break = firstBreak,
): Token[] {
  engine.report('unclosed-argument', { command: engine.currentName }, opened);
  if (cut) {
    engine.spend(tokens.length);
    cut.rewind();
    tokens.length = cut.taken;
  }
  const end = Math.max(breakIn(tokens), 0);
  engine.push(tokens.slice(end));
  return tokens.slice(0, end);
}
