import { perDocument } from '../../latex/binding.ts';
import { pairs } from '../../latex/kernel/characters.ts';
import { onHook } from '../../latex/kernel/hooks.ts';
import type { Latex } from '../../latex/latex.ts';
import { Cell } from '../../tex/scope.ts';
import {
  active,
  Catcode,
  categoryOf,
  cs,
  END,
  nameOf,
  other,
  stringTokens,
  type Token,
  type Tokens,
} from '../../tex/tokens.ts';
import { languageCalled } from './languages.ts';

/** What `"` makes of the character after it, in German. */
const GERMAN = `a ä o ö u ü A Ä O Ö U Ü e ë i ï E Ë I Ï s ß z ß S SS Z SZ \` „ ' “ < « > » = - ~ ‑ / /
  - \u00ad | \u200c`;

const shorthands = perDocument(() => ({
  /** The author's own, by their one or two characters. With no languages, one holds in all. */
  own: new Map<string, { languages: string[]; code: Tokens }>(),
  /** The language that `\languageshorthands` has chosen. */
  chosen: new Cell<string | undefined>(undefined),
}));

function german(latex: Latex, next: Token): Tokens | undefined {
  const name = categoryOf(next) === Catcode.escape ? '' : nameOf(next);
  const meaning = new Map(pairs(GERMAN)).get(name);
  if (name === '"') return [cs('allowbreak')];
  if (meaning) return stringTokens(meaning);
  // "ck and "ll only mark where a word is spelt differently when it is hyphenated.
  return /^[cflmnprt]$/.test(name) ? [next] : undefined;
}

/** Makes a character start shorthands. It expands, so that `"` can still start a hexadecimal number. */
export function activateShorthand(latex: Latex, character: string): void {
  const { engine } = latex;
  const { own, chosen } = shorthands(latex);
  const expand = (): Tokens => {
    const spoken = latex.style.language || latex.data.language;
    const ownFor = (typed: string): Tokens | undefined => {
      const { languages = [], code } = own.get(typed) ?? {};
      return languages.length === 0 || languages.includes(spoken) ? code : undefined;
    };
    const isGerman = character === '"' && (chosen.value ?? spoken).startsWith('de');
    const alone = ownFor(character) ?? [other(character)];
    if (!isGerman && own.size === 0) return alone;
    const next = engine.next();
    const isCharacter = next !== END && categoryOf(next) !== Catcode.escape;
    const code =
      (isCharacter && ownFor(character + nameOf(next))) || (isGerman && german(latex, next));
    if (code) return code;
    engine.back(next);
    return alone;
  };
  // A document may have given the character a use of its own, such as short verbatim.
  if (engine.catcode(character) === Catcode.active) return;
  engine.define(active(character), { kind: 'expandable', name: character, expand });
  engine.setCatcode(character, Catcode.active);
}

const HYPHENS: Record<string, string> = {
  soft: '\\-',
  hard: '-',
  repeat: '-',
  empty: '\\allowbreak',
  nobreak: '\\mbox{-}',
};

export function installShorthands(latex: Latex): void {
  const { own, chosen } = shorthands(latex);
  latex.defineCommand('useshorthands', ['star', 'string'], (_star, character) => {
    if (latex.phase === 'document') activateShorthand(latex, character);
    else onHook(latex, 'begindocument', () => activateShorthand(latex, character));
  });
  latex.defineCommand(
    'defineshorthand',
    ['optionalString', 'string', 'tokens'],
    (list = '', typed, code) => {
      const languages = list.split(/[\s,*]+/).flatMap((name) => languageCalled(name)?.tag ?? []);
      own.set(typed, { languages, code });
    },
  );
  latex.defineCommand('languageshorthands', ['string'], (name) =>
    latex.engine.scope.set(chosen, languageCalled(name)?.tag ?? ''),
  );
  latex.defineCommand('babelhyphen', ['star', 'string'], (_star, kind) =>
    latex.push(Object.hasOwn(HYPHENS, kind) ? (HYPHENS[kind] as string) : stringTokens(kind)),
  );
}

/** French puts a space that does not break before its two-part punctuation. */
export function spaceFrenchPunctuation(text: string): string {
  return text
    .replace(/ ([;:!?»])/g, '\u00a0$1')
    .replace(/([\p{L}\p{N})’])([;!?»]|:(?= |$))/gu, '$1\u00a0$2')
    .replace(/«[ \u00a0]?/g, '«\u00a0');
}
