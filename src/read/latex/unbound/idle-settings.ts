// A command that is taken from a bound package's real file may only store something for that
// file's own code, which is not run. Its use must then give a message.
import { textOf } from '../../tex/meanings.ts';
import { cs, frozen, nameOf, OPEN, type Token } from '../../tex/tokens.ts';
import { expansionOf } from '../kernel/programming.ts';
import type { Latex } from '../latex.ts';
import { isInternalName } from './missing-internals.ts';

const DEFINERS = /^(?:[egx]?def|let|renewcommand|protected@[ex]def|g@addto@macro|setlength)$/;

/** Sorts the names in a macro into those that it gives a meaning and those that it uses. */
function namesIn(latex: Latex, macro: Token): { set: Token[]; used: Token[] } {
  const body = expansionOf(latex, macro);
  const isSet = (i: number): boolean =>
    DEFINERS.test(nameOf(body[body[i - 1] === OPEN ? i - 2 : i - 1] ?? cs('relax')));
  return { set: body.filter((_, i) => isSet(i)), used: body.filter((_, i) => !isSet(i)) };
}

/** `taken` are the macros that are kept, and `own` is all that the file has defined. */
export function reportIdleSettings(
  latex: Latex,
  taken: ReadonlySet<Token>,
  own: ReadonlyMap<Token, unknown>,
): void {
  const { engine } = latex;
  const names = new Map([...taken].map((token) => [token, namesIn(latex, token)]));
  const used = new Set([...names.values()].flatMap((each) => each.used));
  const isIdle = (name: Token): boolean =>
    isInternalName(nameOf(name)) && !used.has(name) && (own.has(name) || !latex.isDefined(name));
  for (const [token, { set }] of names) {
    const meaning = engine.meaningOf(token);
    if (meaning?.kind !== 'macro' || isInternalName(nameOf(token))) continue;
    if (set.length === 0 || !set.every(isIdle)) continue;
    const message = frozen('idle setting', token);
    const run = (): void => latex.leaveOut(`\\${nameOf(token)}`, 'look');
    engine.define(message, { kind: 'command', name: 'idle setting', run }, true);
    const { delimiters, body } = textOf(meaning);
    meaning.text = { delimiters, body: [message, ...body] };
  }
}
