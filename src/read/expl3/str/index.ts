// l3str: strings, which are lists of characters of category "other", and spaces.
import { createRequire } from 'node:module';
import { plainMacro } from '../../tex/meanings.ts';
import { nameOf, stringTokens, type Token, type Tokens } from '../../tex/tokens.ts';
import type { Expl } from '../framework/expl.ts';
import { declareMappings } from '../framework/mappings.ts';
import { show, showVariable } from '../framework/showing.ts';
import { casesOf } from '../tl/items.ts';
import type { Module, Table } from '../framework/table.ts';
import { folded } from '../text/unicode.ts';

const HASH_WORK = 500;

const CONSTANTS = {
  ampersand: '&',
  atsign: '@',
  backslash: '\\',
  left_brace: '{',
  right_brace: '}',
  circumflex: '^',
  colon: ':',
  dollar: '$',
  hash: '#',
  percent: '%',
  tilde: '~',
  underscore: '_',
  zero: '0',
  empty: '',
};

/** The characters from `first` to `last`, which count from the end if they are negative. */
function range(text: string, first: number, last: number): string {
  const characters = [...text];
  const place = (index: number): number => (index < 0 ? characters.length + 1 + index : index);
  if (first === 0) return '';
  return characters.slice(Math.max(place(first), 1) - 1, Math.max(place(last), 0)).join('');
}

function declareVariables(define: Table, x: Expl): void {
  const string = (tokens: Tokens): Tokens => stringTokens(x.text(tokens));
  const replace = (name: Token, old: Tokens, by: Tokens, all: boolean, global: boolean): void => {
    if (old.length === 0) return x.misuse('there is nothing to search for');
    const text = x.text(x.value(name));
    const replaced = text[all ? 'replaceAll' : 'replace'](x.text(old), () => x.text(by));
    x.set(name, stringTokens(replaced), global);
  };
  for (const [name, text] of Object.entries(CONSTANTS))
    define.variables({ [`c_${name}_str`]: text });
  define.variables({ 'l_tmpa_str l_tmpb_str g_tmpa_str g_tmpb_str': '' });
  define.commands({
    'str_const:Nn': (name, tokens) => x.create(name, plainMacro(string(tokens))),
    'str_[g]set:Nn': (name, tokens, global) => x.set(name, string(tokens), global),
    'str_[g]put_left:Nn': (name, tokens, global) =>
      x.set(name, string(tokens).concat(x.value(name)), global),
    'str_[g]put_right:Nn': (name, tokens, global) =>
      x.set(name, x.value(name).concat(string(tokens)), global),
    'str_[g]replace_once:Nnn': (name, old, by, global) => replace(name, old, by, false, global),
    'str_[g]replace_all:Nnn': (name, old, by, global) => replace(name, old, by, true, global),
    'str_[g]remove_once:Nn': (name, old, global) => replace(name, old, [], false, global),
    'str_[g]remove_all:Nn': (name, old, global) => replace(name, old, [], true, global),
    'str_show:N str_log:N': (name) => showVariable(x, name, () => x.text(x.value(name))),
    'str_show:n str_log:n': (tokens) => show(x, x.text(tokens)),
  });
  define.aliases({
    'str_new:N': 'tl_new:N',
    'str_use:N': 'tl_use:N',
    'str_[g]clear:N': 'tl_[g]clear:N',
    'str_[g]clear_new:N': 'tl_[g]clear_new:N',
    'str_[g]set_eq:NN': 'tl_[g]set_eq:NN',
    'str_[g]concat:NNN': 'tl_[g]concat:NNN',
    'str_if_exist:NTF': 'tl_if_exist:NTF',
    'str_if_empty:NTF': 'tl_if_empty:NTF',
  });
}

function declareTests(define: Table, x: Expl): void {
  const choose = (text: string, cases: Tokens, expands: boolean): Tokens | undefined =>
    casesOf(cases).find(([key]) => x.text(expands ? x.expand(key) : key) === text)?.[1];
  define.conditionals({
    'str_if_empty:n': (tokens) => x.text(tokens) === '',
    'str_if_eq:nn': (a, b) => x.text(a) === x.text(b),
    'str_if_eq:NN': (a, b) => x.text(x.value(a)) === x.text(x.value(b)),
    'str_compare:nNn': (a, relation, b) => {
      const order = Buffer.compare(Buffer.from(x.text(a)), Buffer.from(x.text(b)));
      if (!'<=>'.includes(nameOf(relation))) x.misuse('the relation must be <, = or >');
      return '<=>'[order + 1] === nameOf(relation);
    },
  });
  define.protectedConditionals({
    'str_if_in:nn': (whole, part) => x.text(whole).includes(x.text(part)),
    'str_if_in:Nn': (name, part) => x.text(x.value(name)).includes(x.text(part)),
  });
  define.cases({
    'str_case:nn': (tokens, cases) => choose(x.text(tokens), cases, false),
    'str_case:Nn': (name, cases) => choose(x.text(x.value(name)), cases, false),
    'str_case_e:nn str_case_x:nn': (tokens, cases) => choose(x.text(x.expand(tokens)), cases, true),
  });
}

function declareParts(define: Table, x: Expl): void {
  const dense = (tokens: Tokens): string => x.text(tokens).replaceAll(' ', '');
  const item = (text: string, index: number): string => range(text, index, index);
  define.values({
    'str_count:n': (tokens) => [...x.text(tokens)].length,
    'str_count_ignore_spaces:n': (tokens) => [...dense(tokens)].length,
    'str_count_spaces:n': (tokens) => x.text(tokens).split(' ').length - 1,
    'str_head:n': (tokens) => item(x.text(tokens), 1),
    'str_head_ignore_spaces:n': (tokens) => item(dense(tokens), 1),
    'str_tail:n': (tokens) => range(x.text(tokens), 2, -1),
    'str_tail_ignore_spaces:n': (tokens) => range(x.text(tokens).replace(/^ +/, ''), 2, -1),
    'str_item:nn': (tokens, index) => item(x.text(tokens), x.int(index)),
    'str_item_ignore_spaces:nn': (tokens, index) => item(dense(tokens), x.int(index)),
    'str_range:nnn': (tokens, first, last) => range(x.text(tokens), x.int(first), x.int(last)),
    'str_range_ignore_spaces:nnn': (tokens, first, last) =>
      range(dense(tokens), x.int(first), x.int(last)),
    'str_lowercase:n str_lower_case:n': (tokens) =>
      x.text(tokens).replace(/./gsu, (character) => character.toLowerCase()),
    'str_uppercase:n str_upper_case:n': (tokens) => x.text(tokens).toUpperCase(),
    'str_casefold:n str_foldcase:n str_fold_case:n': (tokens) => folded(x.text(tokens)),
    'str_mdfive_hash:n': (tokens) => {
      x.engine.spend(HASH_WORK);
      const crypto = createRequire(import.meta.url)('node:crypto') as typeof import('node:crypto');
      return crypto.createHash('md5').update(x.text(tokens)).digest('hex').toUpperCase();
    },
  });
  define.aliases({
    'str_count:N': 'str_count:V',
    'str_count_spaces:N': 'str_count_spaces:V',
    'str_head:N': 'str_head:V',
    'str_tail:N': 'str_tail:V',
    'str_item:Nn': 'str_item:Vn',
    'str_range:Nnn': 'str_range:Vnn',
    'str_if_eq_x:nnTF': 'str_if_eq:eeTF',
  });
}

export const declare: Module = (define, x) => {
  const characters = (tokens: Tokens): Tokens[] =>
    stringTokens(x.text(tokens)).map((token) => [token]);
  declareVariables(define, x);
  declareTests(define, x);
  declareParts(define, x);
  declareMappings(define, x, 'str', 'n', characters);
  declareMappings(define, x, 'str', 'N', (name) => characters(x.value(name)));
};
