// Telling whether TeX code can work here.
import { textOf, type Meaning } from '../../tex/meanings.ts';
import {
  Catcode,
  categoryOf,
  cs,
  nameOf,
  OPEN,
  type Token,
  type Tokens,
} from '../../tex/tokens.ts';
import { perDocument, words } from '../binding.ts';
import { isUnusedInternal } from '../kernel/internals/index.ts';
import type { Latex } from '../latex.ts';

/** What only code that builds pages or alignments for itself needs. */
const TYPESETTING_INTERNALS = `halign valign ialign output shipout insert parshape omit span prevgraf
  everypar`;

/** After these, a name is given a meaning or tested for one, so it need not have one yet. */
const TAKING_A_NAME = `def edef gdef xdef let futurelet protected@edef protected@xdef ifx ifdefined
  chardef newcommand renewcommand providecommand @for @tfor string noexpand ifdef ifundef
  setcounter newcount newdimen newlength newif newbox newsavebox NewDocumentCommand DeclareDocumentCommand
  DeclareRobustCommand exp_not:N token_to_str:N`;
const EXPL3_TAKING_A_NAME =
  /^[a-z]+_(?:g?set|new|g?clear|g?zero|if_exist|if_free|undefine)[a-z_]*:N/;

/**
 * Names that only ever mark a place, stand for no meaning, or get one just before they are used.
 * One in expl3's style that has neither a signature nor a scope is only text to compare with.
 */
const MARKER =
  /^@captype$|^reserved@|^@let@token$|nil$|undefined|^@+$|^q[@_]|stop$|^@end|^[a-z]{2,}_[a-z_]+$/i;

/** What these mean now was left by other code, and says nothing of what they will mean. */
const SCRATCH = /^(?:do|next|@elt|@temp[a-z]|reserved@[a-z]|l_tmp[ab]_tl)$/;
const REDEFINING = /^(?:(?:protected@)?[egx]?def|let|futurelet)$/;

const MOST_MACROS_FOLLOWED = 500;

function nameTakers(): { has: (token: Token) => boolean } {
  const known = new Map(words(TAKING_A_NAME).map((name) => [cs(name), true]));
  const has = (token: Token): boolean => {
    if (!known.has(token)) known.set(token, EXPL3_TAKING_A_NAME.test(nameOf(token)));
    return known.get(token) === true;
  };
  return { has };
}

const tokenSets = perDocument(() => ({
  typesetting: new Set(words(TYPESETTING_INTERNALS).map(cs)),
  takingAName: nameTakers(),
  definedLater: new Set<Token>(),
}));
const searched = new WeakSet<Meaning>();

/** Whether this is a name that documents do not use themselves. */
export function isInternalName(name: string): boolean {
  return /.[@_:]|@./.test(name);
}

function isAboutToChange(token: Token, previous: Token = OPEN): boolean {
  return SCRATCH.test(nameOf(token)) || REDEFINING.test(nameOf(previous));
}

/** Whether some macro gives this name a meaning when it runs, or only uses it as a marker. */
function isDefinedLater(latex: Latex, token: Token): boolean {
  const { takingAName, definedLater } = tokenSets(latex);
  if (definedLater.has(token)) return true;
  const ifx = cs('ifx');
  latex.engine.forEachDefinition((_, meaning) => {
    if (meaning.kind !== 'macro' || !('body' in meaning.text) || searched.has(meaning)) return;
    searched.add(meaning);
    const { body, delimiters } = meaning.text;
    for (const delimiter of delimiters) for (const each of delimiter) definedLater.add(each);
    for (let i = 1; i < body.length; i++) {
      const previous = body[i - 1] as Token;
      if (takingAName.has(previous === OPEN || body[i - 2] === ifx ? (body[i - 2] ?? 0) : previous))
        definedLater.add(body[i] as Token);
    }
  });
  return definedLater.has(token);
}

/**
 * The first thing that the code, or a macro that it calls, needs and the engine does not have.
 * The macros of names that are `checkedApart` are not looked into.
 */
export function missingInternal(
  latex: Latex,
  code: Tokens,
  checkedApart?: ReadonlyMap<Token, unknown>,
): Token | undefined {
  const { typesetting, takingAName } = tokenSets(latex);
  const seen = new Set<Token>();
  const bodies = [code];
  for (const body of bodies) {
    for (const [i, token] of body.entries()) {
      if (categoryOf(token) !== Catcode.escape || seen.has(token)) continue;
      seen.add(token);
      if (typesetting.has(token)) return token;
      const meaning = latex.engine.meaningOf(token);
      if (isUnusedInternal(meaning) && !takingAName.has(body[i - 1] ?? 0)) return token;
      if (
        meaning?.kind === 'macro' &&
        !checkedApart?.has(token) &&
        !isAboutToChange(token, body[i - 1]) &&
        bodies.length < MOST_MACROS_FOLLOWED
      ) {
        const { body: inner, delimiters } = textOf(meaning);
        for (const delimiter of delimiters.flat())
          if (!latex.isDefined(delimiter)) seen.add(delimiter);
        bodies.push(inner);
      }
      const name = nameOf(token);
      if (meaning || takingAName.has(body[i - 1] ?? 0)) continue;
      if (isInternalName(name) && !MARKER.test(name) && !isDefinedLater(latex, token)) return token;
    }
  }
  return undefined;
}
