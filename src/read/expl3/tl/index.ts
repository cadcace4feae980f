// l3tl and l3tl-build: token lists. A variable is a macro without parameters.
import { NO_VALUE } from '../../latex/kernel/document-commands/no-value.ts';
import { plainMacro } from '../../tex/meanings.ts';
import { braced, SPACE, trimSpaces, type Token, type Tokens } from '../../tex/tokens.ts';
import { call, joined } from '../framework/code.ts';
import type { Expl } from '../framework/expl.ts';
import { itemAt, randomItem } from '../framework/lists.ts';
import { declareMappings } from '../framework/mappings.ts';
import { show, showVariable } from '../framework/showing.ts';
import type { Module, Table } from '../framework/table.ts';
import { declareContainer } from '../framework/variables.ts';
import { endOfItem, itemsOf, piecesOf, splitAt } from './items.ts';
import { rescan } from './rescan.ts';
import { declareTests } from './tests.ts';

const isNotSpace = (token: Token): boolean => token !== SPACE;
const trimLeft = (tokens: Tokens): Tokens =>
  tokens.some(isNotSpace) ? tokens.slice(tokens.findIndex(isNotSpace)) : [];
const trimRight = (tokens: Tokens): Tokens => tokens.slice(0, tokens.findLastIndex(isNotSpace) + 1);
const reverse = (tokens: Tokens): Tokens => joined(piecesOf(tokens).reverse());

function headAndTail(given: Tokens): [head: Tokens, tail: Tokens] {
  const tokens = trimLeft(given);
  const end = tokens.length > 0 ? endOfItem(tokens, 0) : 0;
  return [end > 1 ? tokens.slice(1, end - 1) : tokens.slice(0, end), tokens.slice(end)];
}

function range(tokens: Tokens, from: number, to: number): Tokens {
  const pieces = piecesOf(tokens);
  const places = pieces.flatMap(([first], i) => (first === SPACE ? [] : [i]));
  const position = (index: number): number => (index < 0 ? places.length + index + 1 : index);
  const [first, last] = [Math.max(position(from), 1), Math.min(position(to), places.length)];
  if (from === 0 || first > last) return [];
  return joined(pieces.slice(places[first - 1], (places[last - 1] as number) + 1));
}

function replace(x: Expl, tokens: Tokens, old: Tokens, fresh: Tokens, most: number): Tokens {
  if (old.length === 0) {
    x.misuse('what is to be replaced is empty');
    return tokens;
  }
  const parts = splitAt(tokens, old, most);
  x.engine.spend((tokens.length >> 2) + (parts.length - 1) * fresh.length);
  return joined(parts, fresh);
}

function declareChanges(define: Table, x: Expl): void {
  const change = (variable: Token, how: (tokens: Tokens) => Tokens, global: boolean): void =>
    x.set(variable, how(x.value(variable)), global);
  define.commands({
    'tl_const:Nn': (variable, tokens) => x.create(variable, plainMacro(tokens)),
    'tl_[g]set:Nn tl_[g]set:Nx tl_[g]set:Ne': (variable, tokens, global) =>
      x.set(variable, tokens, global),
    'tl_[g]concat:NNN': (variable, a, b, global) =>
      x.set(variable, x.value(a).concat(x.value(b)), global),
    'tl_[g]put_left:Nn tl_build_[g]put_left:Nn': (variable, tokens, global) =>
      change(variable, (old) => tokens.concat(old), global),
    'tl_[g]put_right:Nn tl_build_[g]put_right:Nn': (variable, tokens, global) =>
      change(variable, (old) => old.concat(tokens), global),
    'tl_[g]reverse:N': (variable, global) => change(variable, reverse, global),
    'tl_[g]set_rescan:Nnn': (variable, setup, tokens, global) =>
      x.set(variable, rescan(x, setup, tokens), global),
    'tl_build_[g]begin:N tl_build_[g]clear:N': (variable, global) => x.set(variable, [], global),
    'tl_build_[g]end:N': (variable, global) => change(variable, (tokens) => tokens, global),
    'tl_build_get_intermediate:NN tl_build_get:NN': (source, target) =>
      x.set(target, x.value(source)),
  });
  for (const [kind, most] of Object.entries({ once: 1, all: Infinity })) {
    define.forType(kind, () =>
      define.commands({
        'tl_[g]replace_*:Nnn': (variable, old, fresh, global) =>
          change(variable, (tokens) => replace(x, tokens, old, fresh, most), global),
        'tl_[g]remove_*:Nn': (variable, old, global) =>
          change(variable, (tokens) => replace(x, tokens, old, [], most), global),
      }),
    );
  }
  const trims = { trim: trimSpaces, trim_left: trimLeft, trim_right: trimRight };
  for (const [kind, trim] of Object.entries(trims)) {
    define.forType(kind, () => {
      define.commands({ 'tl_[g]*_spaces:N': (variable, global) => change(variable, trim, global) });
      define.values({ 'tl_*_spaces:n': (tokens) => trim(tokens) });
      define.expandables({ 'tl_*_spaces_apply:nN': (tokens, head) => call(head, trim(tokens)) });
    });
  }
}

export const declare: Module = (define, x) => {
  declareContainer(define, x, 'tl', []);
  declareChanges(define, x);
  declareTests(define, x);
  declareMappings(define, x, 'tl', 'n', itemsOf);
  declareMappings(define, x, 'tl', 'N', (variable) => itemsOf(x.value(variable)));
  define.variables({ c_novalue_tl: NO_VALUE, c_space_tl: [SPACE] });
  define.primitives({ 'tl_to_str:n': 'detokenize' });
  define.macros({ 'tl_head:w|#1#2 \\q_stop': '#1' });
  define.expandables({
    'tl_use:N': (variable) => x.value(variable, true),
    'tl_to_str:N': (variable) => x.text(x.value(variable)),
    'tl_count:n': (tokens) => itemsOf(tokens).length,
    'tl_count:N': (variable) => itemsOf(x.value(variable)).length,
    'tl_count_tokens:n': (tokens) => tokens.length,
  });
  define.values({
    'tl_head:n': (tokens) => headAndTail(tokens)[0],
    'tl_tail:n': (tokens) => headAndTail(tokens)[1],
    'tl_item:nn': (tokens, index) => itemAt(itemsOf(tokens), x.int(index)),
    'tl_rand_item:n': (tokens) => randomItem(x, itemsOf(tokens)),
    'tl_range:nnn': (tokens, from, to) => range(tokens, x.int(from), x.int(to)),
    'tl_reverse:n': (tokens) => reverse(tokens),
    'tl_reverse_items:n': (tokens) => joined(itemsOf(tokens).reverse().map(braced)),
  });
  define.aliases({
    'tl_head:N': 'tl_head:V',
    'tl_tail:N': 'tl_tail:V',
    'tl_item:Nn': 'tl_item:Vn',
    'tl_rand_item:N': 'tl_rand_item:V',
    'tl_range:Nnn': 'tl_range:Vnn',
  });
  define.commands({
    'tl_rescan:nn': (setup, tokens) => rescan(x, setup, tokens),
    'tl_retokenize:n': (tokens) => {
      const { scope, syntax, input } = x.engine;
      const { value } = syntax.endLineChar;
      scope.set(syntax.endLineChar, 13);
      x.engine.back(x.latex.action(() => scope.set(syntax.endLineChar, value)));
      input.open(x.engine.sourceOf(x.text(tokens)));
    },
    'tl_show:n tl_log:n': (tokens) => show(x, x.text(tokens)),
    'tl_show:N tl_log:N': (variable) => showVariable(x, variable, () => x.text(x.value(variable))),
  });
};
