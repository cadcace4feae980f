// l3clist: comma lists.
import { plainMacro } from '../../tex/meanings.ts';
import { sameTokens, splitTokens, unbraced, type Token, type Tokens } from '../../tex/tokens.ts';
import { joined } from '../framework/code.ts';
import {
  enumerated,
  includesItem,
  itemAt,
  randomItem,
  withoutDuplicates,
} from '../framework/lists.ts';
import { declareMappings } from '../framework/mappings.ts';
import { showItems } from '../framework/showing.ts';
import type { Module } from '../framework/table.ts';
import { declareContainer } from '../framework/variables.ts';
import { seqItems } from '../seq/store.ts';
import { splitAt } from '../tl/items.ts';
import { clistItems, clistTokens, COMMA, setClist, storedItems } from './items.ts';

const tidy = (list: Tokens): Tokens => clistTokens(clistItems(list));
const concat = (a: Tokens, b: Tokens): Tokens =>
  a.length > 0 && b.length > 0 ? a.concat(COMMA, b) : a.concat(b);
const reverse = (list: Tokens): Tokens => joined(splitTokens(list, COMMA).reverse(), [COMMA]);

export const declare: Module = (define, x) => {
  const items = (variable: Token): Tokens[] => {
    const tokens = x.value(variable);
    x.engine.spend(tokens.length >> 1);
    return storedItems(tokens);
  };
  const itemsIn = (list: Token | Tokens): Tokens[] =>
    typeof list === 'number' ? items(list) : clistItems(list);
  const shown = (list: Token | Tokens): string[] =>
    itemsIn(list).map((item) => `{${x.text(item)}}`);
  declareContainer(define, x, 'clist', []);
  declareMappings(define, x, 'clist', 'N', items);
  declareMappings(define, x, 'clist', 'n', clistItems);
  define.commands({
    'clist_const:Nn': (variable, list) => x.create(variable, plainMacro(tidy(list))),
    'clist_[g]set:Nn': (variable, list, global) => x.set(variable, tidy(list), global),
    'clist_[g]set_from_seq:NN': (variable, seq, global) =>
      setClist(x, variable, seqItems(x, seq), global),
    'clist_[g]concat:NNN': (variable, a, b, global) =>
      x.set(variable, concat(x.value(a), x.value(b)), global),
    'clist_[g]put_left:Nn clist_[g]push:Nn': (variable, list, global) =>
      x.set(variable, concat(tidy(list), x.value(variable)), global),
    'clist_[g]put_right:Nn': (variable, list, global) =>
      x.set(variable, concat(x.value(variable), tidy(list)), global),
    'clist_[g]remove_duplicates:N': (variable, global) =>
      setClist(x, variable, withoutDuplicates(x, items(variable)), global),
    'clist_[g]remove_all:Nn': (variable, item, global) =>
      setClist(
        x,
        variable,
        items(variable).filter((each) => !sameTokens(each, item)),
        global,
      ),
    'clist_[g]reverse:N': (variable, global) => x.set(variable, reverse(x.value(variable)), global),
    'clist_show:N clist_log:N': (variable) =>
      showItems(x, `The comma list ${x.spelling(variable)}`, 'items', shown(variable)),
    'clist_show:n clist_log:n': (list) => showItems(x, 'The comma list', 'items', shown(list)),
  });
  define.retrievals({
    'clist_get:NN': (variable) => items(variable)[0],
    'clist_[g]pop:NN': (variable, _target, global) => {
      const tokens = x.value(variable);
      const [first = [], rest = []] = splitAt(tokens, [COMMA], 1);
      x.set(variable, rest, global);
      return tokens.length > 0 ? unbraced(first) : undefined;
    },
  });
  define.aliases({ 'clist_if_empty:NTF': 'tl_if_empty:NTF', 'clist_use:N': 'tl_use:N' });
  define.conditionals({ 'clist_if_empty:n': (list) => clistItems(list).length === 0 });
  define.protectedConditionals({
    'clist_if_in:Nn clist_if_in:nn': (list, item) => includesItem(x, itemsIn(list), item),
  });
  define.values({
    'clist_count:N clist_count:n': (list) => itemsIn(list).length,
    'clist_item:Nn clist_item:nn': (list, index) => itemAt(itemsIn(list), x.int(index)),
    'clist_rand_item:N clist_rand_item:n': (list) => randomItem(x, itemsIn(list)),
    'clist_reverse:n': (list) => reverse(list),
    'clist_use:Nn clist_use:nn': (list, separator) => joined(itemsIn(list), separator),
    'clist_use:Nnnn clist_use:nnnn': (list, two, more, last) =>
      enumerated(itemsIn(list), two, more, last),
  });
};
