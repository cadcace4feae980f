// A package or a preamble may replace one of Sidehead's commands with code that cannot work here.
import { textOf, type Meaning } from '../../tex/meanings.ts';
import { cs, nameOf, sourceText, type Token } from '../../tex/tokens.ts';
import { perDocument, words } from '../binding.ts';
import { isUnusedInternal } from '../kernel/internals/index.ts';
import { UNUSED_INTERNALS } from '../kernel/internals/unused.ts';
import type { Latex } from '../latex.ts';
import { missingInternal } from './missing-internals.ts';
import { originOf } from './supervision.ts';

/** The latest bound meaning of each name that has had one. */
const boundCommands = perDocument(() => new Map<Token, Meaning>());

const forEachChange = perDocument(({ engine }) => engine.changedDefinitions());

/** Meanings that have been found to work. */
const checkedMeanings = new WeakSet<Meaning>();

/** Notes the bound commands, so that they can be given back. */
export function noteBoundCommands(latex: Latex): void {
  const bound = boundCommands(latex);
  forEachChange(latex)((token, meaning) => {
    if (meaning.kind === 'command' && meaning.bound) bound.set(token, meaning);
  });
}

/** The two ends of an environment only work as a pair. */
export function partnerOf(token: Token): Token {
  const name = nameOf(token);
  return cs(name.startsWith('end') ? name.slice(3) : `end${name}`);
}

/** Gives back the bound commands that were replaced with code that cannot work here. */
export function restoreBoundCommands(
  latex: Latex,
  among: Iterable<Token> = boundCommands(latex).keys(),
): void {
  const { engine } = latex;
  const bound = boundCommands(latex);
  for (const token of among) {
    const old = bound.get(token);
    const now = engine.meaningOf(token);
    if (!old || now === old || (now && checkedMeanings.has(now)) || isUnusedInternal(old)) continue;
    const missing =
      now?.kind === 'macro' ? missingInternal(latex, textOf(now).body, bound) : undefined;
    // One that has no meaning left was made a copy of an internal.
    if (now && missing === undefined && !isUnusedInternal(now)) continue;
    const pair =
      nameOf(token) === 'end' || !bound.has(partnerOf(token)) ? [token] : [token, partnerOf(token)];
    for (const each of pair) engine.define(each, bound.get(each), engine.scope.depth === 0);
    if (missing === undefined) continue;
    latex.report('redefinition-ignored', {
      command: sourceText([token]),
      internal: sourceText([missing]),
    });
  }
}

/** The same for an environment that the text itself has redefined, as the text of a .dtx may. */
export function restoreBoundEnvironment(latex: Latex, name: string): void {
  const meaning = latex.engine.meaningOf(name);
  if (meaning?.kind !== 'macro' || checkedMeanings.has(meaning)) return;
  restoreBoundCommands(latex, [cs(name)]);
  checkedMeanings.add(meaning);
}

/** Says, once for each package, that its changes to the inside of LaTeX have no effect. */
export function reportUnusedChanges(latex: Latex): void {
  if (boundCommands(latex).size === 0) return;
  const changed = new Map<string, string[]>();
  for (const name of words(UNUSED_INTERNALS)) {
    const meaning = latex.engine.meaningOf(name);
    if (meaning?.kind !== 'macro' || meaning.bound) continue;
    const origin = originOf(latex, meaning) ?? 'the preamble';
    changed.set(origin, [...(changed.get(origin) ?? []), `\\${name}`]);
  }
  for (const [origin, [first, ...others]] of changed) {
    latex.leaveOut(
      `what ${origin} changes in ${first}${others.length > 0 ? ' and other internals' : ''}`,
      'look',
    );
  }
}
