// \MakeUppercase and its kin, which stand on expl3's functions for text.
import { braced, Catcode, categoryOf, cs, letter, nameOf, stringTokens } from '../../tex/tokens.ts';
import type { Token, Tokens } from '../../tex/tokens.ts';
import { keyValues } from '../key-values.ts';
import type { Latex } from '../latex.ts';
import { expandProtected } from './programming.ts';

const isBare = (token: Token): boolean =>
  [Catcode.letter, Catcode.other, Catcode.space].some((each) => each === categoryOf(token)) &&
  nameOf(token) <= '~';

/** Bare English words, as in most running heads, are changed without reading expl3 in. */
function changeBare(latex: Latex, wanted: string, text: Tokens): Tokens | undefined {
  if (wanted === 'Title' || latex.isDefined('@caserules')) return undefined;
  const tokens = expandProtected(latex, text);
  if (!tokens.every(isBare)) return undefined;
  return tokens.map((token) => {
    const changed = nameOf(token)[wanted === 'Upper' ? 'toUpperCase' : 'toLowerCase']();
    return changed === nameOf(token) ? token : letter(changed);
  });
}

function changeCase(latex: Latex, wanted: string, list: Tokens, text: Tokens): Tokens {
  const keys = new Map(keyValues(list).map(({ key, value = [] }) => [key, latex.string(value)]));
  const tag =
    keys.get('locale') ?? keys.get('lang') ?? (latex.style.language || latex.data.language);
  const bare = /^en\b/.test(tag) ? changeBare(latex, wanted, text) : undefined;
  const scope = wanted === 'Title' ? (keys.get('words') === 'all' ? '_all' : '_first') : '';
  const change = cs(`text_${wanted.toLowerCase()}case${scope}:nn`);
  return bare ?? [change, ...braced(stringTokens(tag)), ...braced(text)];
}

export function installLetterCase(latex: Latex): void {
  for (const wanted of ['Upper', 'Lower', 'Title']) {
    latex.defineCommand(`Make${wanted}case`, ['optional', 'tokens'], (list = [], text) =>
      latex.push(changeCase(latex, wanted, list, text)),
    );
  }
  latex.defineMacros({ 'NoCaseChange#1': '#1' }, { protected: true });
}
