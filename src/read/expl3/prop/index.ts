// l3prop: property lists. Linked ones differ only in speed, so both kinds are kept alike.
import { relax } from '../../tex/engine.ts';
import { braced, SPACE, stringTokens, type Token, type Tokens } from '../../tex/tokens.ts';
import { COMMA } from '../clist/items.ts';
import { joined } from '../framework/code.ts';
import { declareBreaks, mapInline, mapTokens } from '../framework/mappings.ts';
import { showItems } from '../framework/showing.ts';
import type { Module } from '../framework/table.ts';
import { declareContainer } from '../framework/variables.ts';
import { pairsOf } from '../keys/pairs.ts';
import { EMPTY_PROP, propEntries, putInProp, setProp, type Entries } from './store.ts';

export const declare: Module = (define, x) => {
  const entries = (variable: Token): Entries => propEntries(x, variable);
  const get = (variable: Token, key: Tokens): Tokens | undefined =>
    entries(variable).get(x.text(key));
  const rows = (variable: Token): [Tokens, Tokens][] =>
    [...entries(variable)].map(([key, value]) => [stringTokens(key), value]);
  const fill = (
    variable: Token,
    start: Entries | undefined,
    list: Tokens,
    global: boolean,
  ): void => {
    const all = new Map(start);
    for (const { key, value } of pairsOf(x, list, true)) {
      if (value) all.set(x.text(key), value);
      else x.misuse(`the key “${x.text(key)}” has no value`);
    }
    setProp(x, variable, all, global);
  };
  const remove = (variable: Token, key: Tokens, global: boolean): Tokens | undefined => {
    const value = get(variable, key);
    if (!value) return undefined;
    const rest = new Map(entries(variable));
    rest.delete(x.text(key));
    setProp(x, variable, rest, global);
    return value;
  };
  const map = (variable: Token, head: Tokens): Tokens => mapTokens(x, 'prop', rows(variable), head);
  declareContainer(define, x, 'prop', EMPTY_PROP);
  declareBreaks(define, 'prop');
  define.meanings({ s__prop: () => relax });
  const linked = new Set<Token>();
  const constant = (variable: Token, list: Tokens): void => {
    x.checkFree(variable);
    fill(variable, undefined, list, true);
  };
  const newLinked = (variable: Token, list: Tokens): void => {
    constant(variable, list);
    linked.add(variable);
  };
  define.commands({
    'prop_new_linked:N': (variable) => newLinked(variable, []),
    'prop_[g]clear_new_linked:N': (variable, global) =>
      x.exists(variable) ? x.set(variable, EMPTY_PROP, global) : newLinked(variable, []),
    'prop_make_flat:N': (variable) => void linked.delete(variable),
    'prop_make_linked:N': (variable) => void linked.add(variable),
    'prop_const_from_keyval:Nn': constant,
    'prop_const_linked_from_keyval:Nn': newLinked,
    'prop_[g]set_from_keyval:Nn': (variable, list, global) =>
      fill(variable, undefined, list, global),
    'prop_[g]put_from_keyval:Nn': (variable, list, global) =>
      fill(variable, entries(variable), list, global),
    'prop_[g]put:Nnn': (variable, key, value, global) =>
      putInProp(x, variable, x.text(key), value, global),
    'prop_[g]put_if_not_in:Nnn prop_[g]put_if_new:Nnn': (variable, key, value, global) => {
      if (!get(variable, key)) putInProp(x, variable, x.text(key), value, global);
    },
    'prop_[g]concat:NNN': (variable, a, b, global) => {
      // A list that is added to keeps its order.
      const sources = variable === b ? [b, a, b] : [a, b];
      setProp(x, variable, new Map(sources.flatMap((source) => [...entries(source)])), global);
    },
    'prop_[g]remove:Nn': (variable, key, global) => void remove(variable, key, global),
    'prop_map_inline:Nn': (variable, body) => mapInline(x, 'prop', rows(variable), body),
    'prop_show:N prop_log:N': (variable) => {
      const lines = [...entries(variable)].map(
        ([key, value]) => `{${key}}  =>  {${x.text(value)}}`,
      );
      showItems(
        x,
        `The ${linked.has(variable) ? 'linked ' : ''}property list ${x.spelling(variable)}`,
        'pairs',
        lines,
      );
    },
  });
  define.retrievals({
    'prop_get:NnN': (variable, key) => get(variable, key),
    'prop_[g]pop:NnN': (variable, key, _target, global) => remove(variable, key, global),
  });
  define.conditionals({
    'prop_if_empty:N': (variable) => x.exists(variable) && entries(variable).size === 0,
    'prop_if_in:Nn': (variable, key) => get(variable, key) !== undefined,
  });
  define.values({
    'prop_item:Nn': (variable, key) => get(variable, key),
    'prop_count:N': (variable) => entries(variable).size,
    'prop_to_keyval:N': (variable) =>
      joined(
        rows(variable).map(([key, value]) =>
          joined([[SPACE], braced(key), stringTokens('= '), braced(value)]),
        ),
        [COMMA],
      ),
  });
  define.expandables({
    '__prop_pair:wn': () => x.misuse('a property list cannot be used as text'),
    'prop_map_function:NN': (variable, head) => map(variable, [head]),
    'prop_map_tokens:Nn': (variable, head) => map(variable, head),
  });
};
