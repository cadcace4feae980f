// l3seq: sequences, and stacks made of them.
import { relax } from '../../tex/engine.ts';
import { substitute } from '../../tex/macro-call.ts';
import { withSlots } from '../../tex/meanings.ts';
import { sameTokens, stringTokens, trimSpaces, unbraced } from '../../tex/tokens.ts';
import type { Token, Tokens } from '../../tex/tokens.ts';
import { clistItems, storedItems } from '../clist/items.ts';
import { joined } from '../framework/code.ts';
import type { Expl } from '../framework/expl.ts';
import {
  enumerated,
  includesItem,
  itemAt,
  randomItem,
  withoutDuplicates,
} from '../framework/lists.ts';
import { declareMappings, mapInline, mapTokens, type Row } from '../framework/mappings.ts';
import { showItems } from '../framework/showing.ts';
import type { Module, Table } from '../framework/table.ts';
import { declareContainer } from '../framework/variables.ts';
import { truthOf } from '../prg/booleans.ts';
import { itemsOf, splitAt } from '../tl/items.ts';
import { appendToSeq, EMPTY_SEQ, seqItems, setSeq } from './store.ts';

type Items = readonly Tokens[];

function split(tokens: Tokens, separator: Tokens, trim: (part: Token[]) => Token[]): Items {
  if (separator.length === 0) return itemsOf(tokens);
  return splitAt(tokens, separator).map((part) => unbraced(trim(part)));
}

function shuffled(x: Expl, items: Items): Items {
  const result: Tokens[] = [];
  for (const item of items) {
    const place = x.deviate(result.length + 1);
    result.push(result[place] ?? item);
    result[place] = item;
  }
  return result;
}

function declareChanges(define: Table, x: Expl): void {
  const items = (variable: Token): Items => seqItems(x, variable);
  const set = (variable: Token, value: Items, global: boolean): void =>
    setSeq(x, variable, value, global);
  const applied = (source: Token, body: Tokens): Items => {
    const slotted = withSlots(body, 1);
    return items(source).map((item) => substitute(x.engine, slotted, [item]));
  };
  const replaceItem = (variable: Token, index: Tokens, item: Tokens, global: boolean): boolean => {
    const [old, position] = [items(variable), x.int(index)];
    if (!itemAt(old, position)) return false;
    set(variable, old.with(position > 0 ? position - 1 : position, item), global);
    return true;
  };
  define.protectedConditionals({ 'seq_[g]set_item:Nnn': replaceItem });
  define.commands({
    'seq_[g]set_item:Nnn': (variable, index, item, global) => {
      if (!replaceItem(variable, index, item, global))
        x.misuse(`there is no item ${x.text(index)}`);
    },
    'seq_const_from_clist:Nn': (variable, list) => {
      x.checkFree(variable);
      set(variable, clistItems(list), true);
    },
    'seq_[g]set_from_clist:Nn': (variable, list, global) => set(variable, clistItems(list), global),
    'seq_[g]set_from_clist:NN': (variable, list, global) =>
      set(variable, storedItems(x.value(list)), global),
    'seq_[g]set_split:Nnn': (variable, separator, tokens, global) =>
      set(variable, split(tokens, separator, trimSpaces), global),
    'seq_[g]set_split_keep_spaces:Nnn': (variable, separator, tokens, global) =>
      set(
        variable,
        split(tokens, separator, (part) => part),
        global,
      ),
    'seq_[g]concat:NNN': (variable, a, b, global) =>
      set(variable, items(a).concat(items(b)), global),
    'seq_[g]put_left:Nn seq_[g]push:Nn': (variable, item, global) =>
      set(variable, [item].concat(items(variable)), global),
    'seq_[g]put_right:Nn': (variable, item, global) => appendToSeq(x, variable, item, global),
    'seq_[g]remove_duplicates:N': (variable, global) =>
      set(variable, withoutDuplicates(x, items(variable)), global),
    'seq_[g]remove_all:Nn': (variable, item, global) =>
      set(
        variable,
        items(variable).filter((each) => !sameTokens(each, item)),
        global,
      ),
    'seq_[g]reverse:N': (variable, global) => set(variable, items(variable).toReversed(), global),
    'seq_[g]shuffle:N': (variable, global) => set(variable, shuffled(x, items(variable)), global),
    'seq_[g]set_filter:NNn': (variable, source, test, global) => {
      const kept = applied(source, test).map((expression) => truthOf(x, expression));
      set(
        variable,
        items(source).filter((_, i) => kept[i]),
        global,
      );
    },
    'seq_[g]set_map:NNn': (variable, source, body, global) =>
      set(variable, applied(source, body), global),
    'seq_[g]set_map_e:NNn seq_[g]set_map_x:NNn': (variable, source, body, global) =>
      set(
        variable,
        applied(source, body).map((item) => x.expand(item)),
        global,
      ),
  });
  const pop = (variable: Token, end: 0 | -1, global: boolean): Tokens | undefined => {
    const old = items(variable);
    if (old.length > 0) set(variable, old.toSpliced(end, 1), global);
    return old.at(end);
  };
  define.retrievals({
    'seq_get_left:NN seq_get:NN': (variable) => items(variable)[0],
    'seq_get_right:NN': (variable) => items(variable).at(-1),
    'seq_[g]pop_left:NN seq_[g]pop:NN': (variable, _target, global) => pop(variable, 0, global),
    'seq_[g]pop_right:NN': (variable, _target, global) => pop(variable, -1, global),
  });
}

export const declare: Module = (define, x) => {
  const items = (variable: Token): Items => seqItems(x, variable);
  const indexed = (variable: Token): Row[] =>
    items(variable).map((item, i) => [stringTokens(String(i + 1)), item]);
  declareContainer(define, x, 'seq', EMPTY_SEQ);
  declareChanges(define, x);
  declareMappings(define, x, 'seq', 'N', items);
  define.meanings({ s__seq: () => relax });
  define.conditionals({
    'seq_if_empty:N': (variable) => x.exists(variable) && items(variable).length === 0,
  });
  define.protectedConditionals({
    'seq_if_in:Nn': (variable, item) => includesItem(x, items(variable), item),
  });
  define.values({
    'seq_item:Nn': (variable, index) => itemAt(items(variable), x.int(index)),
    'seq_rand_item:N': (variable) => randomItem(x, items(variable)),
    'seq_use:Nn': (variable, separator) => joined(items(variable), separator),
    'seq_use:Nnnn': (variable, two, more, last) => enumerated(items(variable), two, more, last),
  });
  define.expandables({
    '__seq_item:n': () => x.misuse('a sequence cannot be used as text'),
    'seq_count:N': (variable) => items(variable).length,
    'seq_map_indexed_function:NN seq_indexed_map_function:NN': (variable, head) =>
      mapTokens(x, 'seq', indexed(variable), [head]),
    'seq_map_pairwise_function:NNN seq_mapthread_function:NNN': (a, b, head) => {
      const others = items(b);
      const rows = items(a)
        .slice(0, others.length)
        .map((item, i) => [item, others[i] as Tokens]);
      return mapTokens(x, 'seq', rows, [head]);
    },
  });
  define.commands({
    'seq_map_indexed_inline:Nn seq_indexed_map_inline:Nn': (variable, body) =>
      mapInline(x, 'seq', indexed(variable), body),
    'seq_show:N seq_log:N': (variable) => {
      const lines = items(variable).map((item) => `{${x.text(item)}}`);
      showItems(x, `The sequence ${x.spelling(variable)}`, 'items', lines);
    },
  });
};
