// Characters: making them, their codes, and what Unicode says of them.
import { active, Catcode, categoryOf, charToken, codeOf, cs, nameOf } from '../../tex/tokens.ts';
import { braced, other, stringTokens, type Token, type Tokens } from '../../tex/tokens.ts';
import { words } from '../../latex/binding.ts';
import type { Expl } from '../framework/expl.ts';
import type { Module, Table } from '../framework/table.ts';
import { seqMeaning } from '../seq/store.ts';
import { folded, generalCategory, titled } from '../text/unicode.ts';

/** In the order of their numbers. */
const CATEGORY_NAMES = `escape group_begin group_end math_toggle alignment end_line parameter
  math_superscript math_subscript ignore space letter other active comment invalid`;
const TOKEN_CATEGORIES = [1, 2, 3, 4, 6, 7, 8, 10, 11, 12, 13];
const LAST_CODE_POINT = 0x10ffff;

function codePoint(x: Expl, expression: Tokens): number {
  const code = x.int(expression);
  if (code >= 0 && code <= LAST_CODE_POINT) return code;
  x.misuse(`${code} is not a character's code`);
  return 0xfffd;
}

function generate(x: Expl, code: Tokens, catcode: Tokens): Tokens {
  const [point, category] = [codePoint(x, code), x.int(catcode)];
  const isPossible =
    TOKEN_CATEGORIES.includes(category) && (point > 0 || category !== Catcode.space);
  if (isPossible) return [charToken(point, category)];
  x.misuse(`no token has the code ${point} and the category ${category}`);
  return [];
}

/** Text with the categories that it would have if it were typed, where that is a plain one. */
export function typed(x: Expl, text: string): Token[] {
  return [...text].map((character) =>
    x.engine.catcode(character) === Catcode.letter
      ? charToken(character.codePointAt(0) as number, Catcode.letter)
      : (stringTokens(character)[0] as Token),
  );
}

function declareCodes(define: Table, x: Expl): void {
  const { engine } = x;
  const setCatcode = (code: number, category: number): void =>
    engine.setCatcode(String.fromCodePoint(code), category, engine.prefix.global);
  words(CATEGORY_NAMES).forEach((name, category) => {
    define.forType(name, () =>
      define.commands({
        'char_set_catcode_*:N': (token) => setCatcode(codeOf(token), category),
        'char_set_catcode_*:n': (code) => setCatcode(codePoint(x, code), category),
      }),
    );
  });
  for (const table of ['catcode', 'lccode', 'uccode', 'mathcode', 'sfcode']) {
    const entry = `\\tex_${table}:D \\int_eval:n {#1} \\exp_stop_f:`;
    define.macros({ [`char_value_${table}:n`]: `\\tex_the:D ${entry}` });
    define.macros(
      {
        [`char_set_${table}:nn`]: `${entry} = \\int_eval:n {#2} \\exp_stop_f:`,
        [`char_show_value_${table}:n`]: `\\tl_show:e { \\char_value_${table}:n {#1} }`,
      },
      { protected: true },
    );
  }
}

function declareCaseChanges(define: Table): void {
  const changes: Record<string, (text: string) => string> = {
    'lowercase lower_case': (text) => text.toLowerCase(),
    'uppercase upper_case': (text) => text.toUpperCase(),
    'titlecase mixed_case': titled,
    'foldcase fold_case': folded,
  };
  for (const [names, change] of Object.entries(changes)) {
    for (const name of words(names)) {
      define.forType(name, () =>
        define.values({
          'char_str_*:N': (token) => change(nameOf(token)),
          'char_*:N': (token) =>
            [...change(nameOf(token))].map((character) =>
              charToken(character.codePointAt(0) as number, categoryOf(token) || Catcode.other),
            ),
        }),
      );
    }
  }
}

export const declare: Module = (define, x) => {
  const character = (code: Tokens): string => String.fromCodePoint(codePoint(x, code));
  const escaped = (characters: string): Tokens[] => [...characters].map((each) => [cs(each)]);
  declareCodes(define, x);
  declareCaseChanges(define);
  define.commands({
    'char_[g]set_active_eq:NN': (token, source, global) =>
      x.copy(active(String.fromCodePoint(codeOf(token))), source, global),
    'char_[g]set_active_eq:nN': (code, source, global) =>
      x.copy(active(character(code)), source, global),
  });
  define.expandables({ 'char_generate:nn': (code, catcode) => generate(x, code, catcode) });
  define.values({
    'codepoint_generate:nn': (code, catcode) => generate(x, code, catcode),
    'codepoint_str_generate:n': character,
    'codepoint_to_category:n': (code) => typed(x, generalCategory(character(code))),
    'codepoint_to_nfd:n': (code) => typed(x, character(code).normalize('NFD')),
    'char_to_nfd:N': (token) => typed(x, nameOf(token).normalize('NFD')),
  });
  define.expandables({
    'char_to_utfviii_bytes:n': (code) => {
      const bytes = Buffer.from(character(code));
      return [0, 1, 2, 3].flatMap((i) => braced(stringTokens(String(bytes[i] ?? ''))));
    },
  });
  define.variables({
    c_catcode_other_space_tl: [other(' ')],
    c_catcode_active_space_tl: [active(' ')],
    c_catcode_active_tl: [cs('exp_not:N'), active('*')],
  });
  define.meanings({
    l_char_active_seq: () => seqMeaning(escaped('"$&^_~')),
    l_char_special_seq: () => seqMeaning(escaped(' "#$%&\\^_{}~')),
  });
};
