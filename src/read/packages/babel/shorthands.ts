import { pairs } from '../../latex/kernel/characters.ts';
import type { Latex } from '../../latex/latex.ts';
import {
  active,
  Catcode,
  categoryOf,
  cs,
  nameOf,
  other,
  stringTokens,
  type Tokens,
} from '../../tex/tokens.ts';

/** What `"` makes of the character after it, in German. */
const GERMAN = `a ä o ö u ü A Ä O Ö U Ü e ë i ï E Ë I Ï s ß z ß S SS Z SZ \` „ ' “ < « > » = - ~ ‑ / /
  - \u00ad | \u200c`;

export function defineGermanShorthands(latex: Latex, isInForce: () => boolean): void {
  const { engine } = latex;
  const meanings = new Map(pairs(GERMAN));
  // It expands, so that it can still start a hexadecimal number.
  const expand = (): Tokens => {
    if (!isInForce()) return [other('"')];
    const next = engine.next();
    const name = categoryOf(next) === Catcode.escape ? '' : nameOf(next);
    const meaning = meanings.get(name);
    if (name === '"') return [cs('allowbreak')];
    if (meaning) return stringTokens(meaning);
    engine.back(next);
    // "ck and "ll only mark where a word is spelt differently when it is hyphenated.
    return /^[cflmnprt]$/.test(name) ? [] : [other('"')];
  };
  engine.define(active('"'), { kind: 'expandable', name: '"', expand });
}

/** French puts a space that does not break before its two-part punctuation. */
export function spaceFrenchPunctuation(text: string): string {
  return text
    .replace(/ ([;:!?»])/g, '\u00a0$1')
    .replace(/([\p{L}\p{N})’])([;!?»]|:(?= |$))/gu, '$1\u00a0$2')
    .replace(/«[ \u00a0]?/g, '«\u00a0');
}
