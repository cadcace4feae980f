// The keys of the listings package. Some add to earlier ones, so they are kept as a list.
import { perDocument, words } from '../../latex/binding.ts';
import type { Latex } from '../../latex/latex.ts';
import { keyCall } from '../../latex/key-families.ts';
import { parseSettings, Settings, type Setting } from '../../latex/settings.ts';
import { Cell } from '../../tex/scope.ts';
import { stringTokens, type Tokens } from '../../tex/tokens.ts';
import { highlightedAs } from './painting.ts';

const LISTS = 'keywords ndkeywords texcs directives comment string delim emph';
/** What a language consists of, and choosing another takes away. */
const OF_LANGUAGE =
  /^(?:more|delete)?(?:(?:nd)?keywords|texcs|directives|comment|string)$|^(?:otherkeywords|keywordsprefix|sensitive|also(?:letter|digit|other))$/;
/** These may be given for each class of words, or add to a list. */
const REPEATED =
  /^(?:more|delete)?(?:(?:nd)?keywords|texcs|directives|comment|string|delim|emph|index)$|^(?:keyword|emph|texcs)style$|^classoffset$|^alsoletter$/;

const OBEYED = `style language defaultdialect firstline lastline linerange consecutivenumbers
  rangeprefix rangesuffix rangebeginprefix rangebeginsuffix rangeendprefix rangeendsuffix
  includerangemarker showlines emptylines gobble autogobble print inputpath inputencoding
  numbers stepnumber numberfirstline numberstyle numbersep numberblanklines firstnumber name
  title caption label nolol numberbychapter captionpos float floatplacement multicols
  basicstyle commentstyle stringstyle keywordstyle ndkeywordstyle emphstyle texcsstyle
  directivestyle identifierstyle classoffset otherkeywords keywordsprefix sensitive alsoletter
  alsodigit alsoother index moreindex deleteindex indexstyle literate mathescape texcl escapechar escapeinside escapebegin escapeend
  tabsize showtabs showspaces xleftmargin xrightmargin linewidth breaklines breakatwhitespace
  breakautoindent frame framesep framerule rulecolor backgroundcolor framexleftmargin
  everydisplay extendedchars upquote keepspaces columns flexiblecolumns fontadjust`;
export const LOOK_LEFT_OUT = `alsolanguage aboveskip belowskip abovecaptionskip belowcaptionskip lineskip
  boxpos basewidth showstringspaces tab formfeed resetmargins prebreak postbreak breakindent
  frameround frameshape rulesep rulesepcolor fillcolor framexrightmargin framextopmargin
  framexbottommargin tag tagstyle usekeywordsintag markfirstintag makemacrouse keywordcomment
  morekeywordcomment deletekeywordcomment keywordcommentsemicolon podcomment excludedelims
  procnamekeys moreprocnamekeys deleteprocnamekeys procnamestyle hyperref morehyperref
  deletehyperref hyperanchor hyperlink fancyvrb fvcmdparams morefvcmdparams outputpos
  linebackgroundcolor SelectCharTable MoreSelectCharTable rescanchars lgrindef fmtindent`;
export const WORDS_LEFT_OUT = 'format printpod indexprocnames';

export const listingState = perDocument(() => ({
  given: new Cell<readonly Setting[]>([]),
  styles: new Map<string, Setting[]>(),
  /** The document's own languages, by dialect and name in small letters. */
  languages: new Map<string, Setting[]>(),
  known: new Set([
    ...words(`${OBEYED} ${LOOK_LEFT_OUT} ${WORDS_LEFT_OUT}`),
    ...words(LISTS).flatMap((list) => [list, `more${list}`, `delete${list}`]),
  ]),
}));

export class ListingKeys extends Settings {
  constructor(
    latex: Latex,
    readonly all: readonly Setting[],
  ) {
    super(latex, all);
  }
}

export function languageKey(name: string): string {
  return name.toLowerCase().replace(/[{}]|^\[\]/g, '');
}

/** The keys of a language: a `language` that Sidehead has, then what the document adds to it. */
export function languageSettings(latex: Latex, name: string): Setting[] {
  const { languages } = listingState(latex);
  const key = languageKey(name);
  const own =
    languages.get(key) ??
    (key.startsWith('[')
      ? undefined
      : [...languages].find(([each]) => each.endsWith(`]${key}`))?.[1]);
  return own ?? [['language', stringTokens(name)]];
}

/** The keys in a list, with those of each style and language in its place. */
export function expandKeys(latex: Latex, list: Tokens | undefined): Setting[] {
  return parseSettings(latex, list).flatMap(([key, value]): Setting[] => {
    if (key === 'language') return languageSettings(latex, latex.string(value ?? []));
    if (key !== 'style') return [[key, value]];
    const name = latex.string(value ?? []);
    const style = listingState(latex).styles.get(name.toLowerCase());
    if (!style && name !== '') latex.report('unknown-key', { key: `style=${name}` });
    return style ?? [];
  });
}

function withSetting(earlier: readonly Setting[], setting: Setting): Setting[] {
  const [key] = setting;
  const isReplaced = ([other]: Setting): boolean =>
    (other === key && !REPEATED.test(key)) || (key === 'language' && OF_LANGUAGE.test(other));
  return [...earlier.filter((each) => !isReplaced(each)), setting];
}

/** `\lstset`. Each key's value is also `\lst@KEY`, and a key that a package has added is called. */
export function setListingKeys(latex: Latex, settings: readonly Setting[]): void {
  const { given, known } = listingState(latex);
  for (const setting of settings) {
    const [key, value] = setting;
    const keyTokens = stringTokens(key);
    const call = keyCall(latex, ['KV@lst@'], {
      key,
      keyTokens,
      value: value && [...value],
      item: [],
    });
    if (call) latex.run(call);
    else if (!known.has(key)) latex.report('unknown-key', { key });
    else if (value && !REPEATED.test(key)) latex.setMacro(`lst@${key}`, value);
    latex.engine.spend(given.value.length);
    latex.engine.scope.set(given, withSetting(given.value, setting));
  }
}

/** The keys in force, with those of a list after them, until the group ends. */
export function settingsWith(latex: Latex, list?: Tokens): ListingKeys {
  setListingKeys(latex, expandKeys(latex, list));
  return new ListingKeys(latex, listingState(latex).given.value);
}

export function languageOf(settings: Settings, otherwise?: string): string | undefined {
  return highlightedAs(settings.string('language') ?? otherwise);
}
