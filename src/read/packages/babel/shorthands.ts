import { pairs } from '../../latex/kernel/characters.ts';
import type { Latex } from '../../latex/latex.ts';
import { active, Catcode, categoryOf, nameOf, other } from '../../tex/tokens.ts';

/** What `"` makes of the character after it, in German. */
const GERMAN = `a ä o ö u ü A Ä O Ö U Ü e ë i ï E Ë I Ï s ß z ß S SS Z SZ \` „ ' “ < « > » = - ~ ‑ / /
  - \u00ad | \u200c " \u00ad`;

export function defineGermanShorthands(latex: Latex, isInForce: () => boolean): void {
  const { engine, tree } = latex;
  const meanings = new Map(pairs(GERMAN));
  latex.defineCommand(active('"'), [], () => {
    const next = engine.next();
    const name = categoryOf(next) === Catcode.escape ? '' : nameOf(next);
    const meaning = isInForce() ? meanings.get(name) : undefined;
    if (name === '"' && meaning) tree.inline({ type: 'penalty', cost: 50 });
    else if (meaning) tree.text(meaning);
    // "ck and "ll only mark where a word is spelt differently when it is hyphenated.
    else
      latex.push(
        isInForce() && /^[cflmnprt]$/i.test(name) ? [next] : [other('"'), next].filter(Boolean),
      );
  });
}

/** French puts a space that does not break before its two-part punctuation. */
export function spaceFrenchPunctuation(text: string): string {
  return text
    .replace(/ ([;:!?»])/g, '\u00a0$1')
    .replace(/([\p{L}\p{N})’])([;!?»]|:(?= |$))/gu, '$1\u00a0$2')
    .replace(/«[ \u00a0]?/g, '«\u00a0');
}
