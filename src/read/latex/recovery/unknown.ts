import { isWithinSlips, Suggestions } from '../../../messages/spelling.ts';
import { readBalanced, readDelimited } from '../../tex/arguments.ts';
import { Catcode, categoryOf, cs, nameOf, nesting, other, sourceText } from '../../tex/tokens.ts';
import type { Token } from '../../tex/tokens.ts';
import { perDocument } from '../binding.ts';
import { lateSymbols } from '../math/late-symbols.ts';
import { passOverInternal } from '../unbound/supervision.ts';
import { findMeaning } from './implied.ts';
import type { Latex } from '../latex.ts';

const MOST_SUGGESTIONS = 50;
/** Shorter names are one slip away from too many others. */
const SHORTEST_SUGGESTED = 4;

const suggestions = perDocument(() => new Suggestions(MOST_SUGGESTIONS));

/** A defined name that `name` may be a misspelling of. An environment has the prefix `end`. */
export function suggestionFor(latex: Latex, name: string, prefix = ''): string | undefined {
  if (name.length < SHORTEST_SUGGESTED) return undefined;
  const full = prefix + name;
  return suggestions(latex).for(full, () => {
    const names = [...latex.engine.definitions().keys()].map(nameOf);
    const isNear = (other: string): boolean =>
      other !== full &&
      !other.includes('@') &&
      isWithinSlips(full, other, 1) &&
      latex.isDefined(other);
    const near = names.filter(isNear);
    // People mean one of LaTeX's commands more often than one of TeX's registers.
    const likeliest = near.find((other) => latex.engine.meaningOf(other)?.kind !== 'register');
    return (likeliest ?? near[0])?.slice(prefix.length);
  });
}

const reported = perDocument(() => new Set<Token>());

export function reportUnknown(latex: Latex, token: Token): void {
  const command = sourceText([token]);
  const isFirst = !latex.filters.isDiverted && !reported(latex).has(token);
  if (isFirst) reported(latex).add(token);
  const place = isFirst ? latex.engine.input.realSource?.locate(command) : undefined;
  const suggestion = latex.filters.isDiverted ? undefined : suggestionFor(latex, nameOf(token));
  if (suggestion)
    latex.report('misspelt-command', { command, suggestion: `\\${suggestion}` }, place);
  else latex.report('unknown-command', { command }, place);
}

/** Passes over the groups and brackets that come next: the likely arguments of a command. */
export function skipArguments({ engine }: Latex): void {
  for (;;) {
    const token = engine.next();
    if (nesting(token) > 0) readBalanced(engine);
    else if (token === other('[')) readDelimited(engine, [other(']')]);
    else if (token !== other('*')) return engine.back(token);
  }
}

/** Reports a command that has no meaning, and carries on so that no text is lost. */
export function unknownCommand(latex: Latex, token: Token): void {
  const { engine, tree } = latex;
  const name = nameOf(token);
  if (categoryOf(token) === Catcode.active) return tree.text(name);
  if (tree.top.kind === 'math') {
    const symbol = lateSymbols(latex).find?.(name);
    if (symbol) {
      engine.define(token, symbol, true);
      return engine.back(token);
    }
    // KaTeX knows many more symbols than we list, and the writers report what it does not.
    tree.top.source += `\\${name} `;
    return;
  }
  if (findMeaning(latex, token)) return engine.back(token);
  if (passOverInternal(latex, token)) return;
  reportUnknown(latex, token);
  const { place } = engine.input;
  if (/^if./.test(name) && nesting(engine.peek()) <= 0) {
    if (latex.phase === 'document') latex.report('assumed-false', { name }, place);
    engine.back(cs('iffalse'));
  } else if (latex.phase === 'preamble') skipArguments(latex);
}
