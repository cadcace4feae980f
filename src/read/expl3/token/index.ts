// l3token: questions about single tokens.
import { readArgument } from '../../tex/arguments.ts';
import type { Meaning } from '../../tex/meanings.ts';
import { showMeaning } from '../../tex/primitives/expansion.ts';
import {
  Catcode,
  categoryOf,
  charToken,
  isDefinable,
  nameOf,
  RELAX,
  stringTokens,
} from '../../tex/tokens.ts';
import type { Token } from '../../tex/tokens.ts';
import { casesOf } from '../tl/items.ts';
import type { Module } from '../framework/table.ts';
import { catcodeOf, CONTROL_SEQUENCE, expands, isMacro, LIKENESSES } from './likeness.ts';

/** Each category that has a test, with the implicit token that has it. */
const CATEGORIES: readonly (readonly [name: string, category: number, character: string])[] = [
  ['group_begin', Catcode.beginGroup, '{'],
  ['group_end', Catcode.endGroup, '}'],
  ['math_toggle', Catcode.mathShift, '*'],
  ['alignment', Catcode.alignment, '*'],
  ['parameter', Catcode.parameter, '#'],
  ['math_superscript', Catcode.superscript, '^'],
  ['math_subscript', Catcode.subscript, '*'],
  ['space', Catcode.space, ' '],
  ['letter', Catcode.letter, 'a'],
  ['other', Catcode.other, '1'],
];

const hasPrefixes = (meaning: Meaning | undefined, long: boolean, guarded: boolean): boolean =>
  meaning?.kind === 'macro' && !meaning.long !== long && !meaning.protected !== guarded;

export const declare: Module = (define, x) => {
  const { engine } = x;
  const shown = (token: Token): string => showMeaning(engine, engine.meaningOf(token));
  /** Numbered registers only: TeX's own parameters count as primitives. */
  const registerOf = (token: Token): string | undefined =>
    engine.meaningOf(token)?.kind === 'register'
      ? /([a-z]+)\d+$/.exec(shown(token))?.[1]
      : undefined;
  const isConstant = (token: Token, isMath: boolean): boolean => {
    const meaning = engine.meaningOf(token);
    return meaning?.kind === 'constant' && !meaning.math !== isMath;
  };
  const isControlSymbol = (token: Token): boolean =>
    [...nameOf(token)].length === 1 && engine.catcode(nameOf(token)) !== Catcode.letter;
  const isSequence = (token: Token): boolean => categoryOf(token) === Catcode.escape;

  for (const [name, category, character] of CATEGORIES) {
    const token = charToken(character.charCodeAt(0), category);
    const constant = category < Catcode.letter ? `c_${name}_token` : `c_catcode_${name}_token`;
    define.meanings({ [constant]: () => ({ kind: 'character', token }) });
    define.forType(name, () =>
      define.conditionals({ 'token_if_*:N': (given) => catcodeOf(engine, given) === category }),
    );
  }
  for (const [name, alike] of Object.entries(LIKENESSES)) {
    define.forType(name, () => {
      define.conditionals({ 'token_if_eq_*:NN': (a, b) => alike(engine, a, b) });
      define.cases({
        'token_case_*:Nn': (token, cases) =>
          casesOf(cases).find(([[key = RELAX]]) => alike(engine, token, key))?.[1],
      });
    });
  }
  define.primitives({ 'token_to_meaning:N': 'meaning', 'token_to_str:N': 'string' });
  define.values({ 'token_to_catcode:N': (token) => catcodeOf(engine, token) });
  // Unlike other `c` arguments, this leaves an unknown name undefined.
  define.meanings({
    'token_to_meaning:c': (name) =>
      x.expandable(name, () =>
        stringTokens(showMeaning(engine, engine.meaningOf(x.name(readArgument(engine))))),
      ),
  });
  define.conditionals({
    'token_if_active:N': (token) => catcodeOf(engine, token) === Catcode.active,
    'token_if_cs:N': (token) => catcodeOf(engine, token) === CONTROL_SEQUENCE,
    'token_if_macro:N': (token) => isMacro(engine.meaningOf(token)),
    'token_if_expandable:N': (token) => expands(engine.meaningOf(token)),
    'token_if_control_symbol:N': (token) => isSequence(token) && isControlSymbol(token),
    'token_if_control_word:N': (token) => isSequence(token) && !isControlSymbol(token),
    'token_if_long_macro:N': (token) => hasPrefixes(engine.meaningOf(token), true, false),
    'token_if_protected_macro:N': (token) => {
      const meaning = engine.meaningOf(token);
      return hasPrefixes(meaning, false, true) || (isMacro(meaning) && meaning?.kind !== 'macro');
    },
    'token_if_protected_long_macro:N': (token) => hasPrefixes(engine.meaningOf(token), true, true),
    'token_if_chardef:N': (token) => isConstant(token, false),
    'token_if_mathchardef:N': (token) => isConstant(token, true),
    'token_if_font_selection:N': (token) => shown(token).startsWith('select font'),
    'token_if_int_register:N': (token) => registerOf(token) === 'count',
    'token_if_dim_register:N': (token) => registerOf(token) === 'dimen',
    'token_if_skip_register:N': (token) => registerOf(token) === 'skip',
    'token_if_muskip_register:N': (token) => registerOf(token) === 'muskip',
    'token_if_toks_register:N': (token) => registerOf(token) === 'toks',
    'token_if_primitive:N': (token) => {
      const meaning = isDefinable(token) ? engine.meaningOf(token) : undefined;
      if (!meaning || isMacro(meaning) || !('name' in meaning)) return false;
      return !registerOf(token) && !/^select font (?!nullfont)/.test(shown(token));
    },
  });
  define.aliases({
    'token_get_prefix_spec:N': 'cs_prefix_spec:N',
    'token_get_arg_spec:N': 'cs_parameter_spec:N',
    'token_get_replacement_spec:N': 'cs_replacement_spec:N',
  });
};
