// l3sort: sorting by a comparison that the document gives. Equal items keep their order.
import { braced, type Tokens } from '../tex/tokens.ts';
import { setClist, storedItems } from './clist/items.ts';
import { call, code } from './framework/code.ts';
import { inlineFunction } from './framework/mappings.ts';
import type { Module } from './framework/table.ts';
import { seqItems, setSeq } from './seq/store.ts';
import { itemsOf } from './tl/items.ts';

const COMPARISON_WORK = 60;

/** A merge sort: the comparison only tells whether two items must swap, which is not enough for `toSorted`. */
function sorted(items: readonly Tokens[], swaps: (a: Tokens, b: Tokens) => boolean): Tokens[] {
  if (items.length < 2) return [...items];
  const half = Math.ceil(items.length / 2);
  const [left, right] = [sorted(items.slice(0, half), swaps), sorted(items.slice(half), swaps)];
  const merged: Tokens[] = [];
  let [i, j] = [0, 0];
  while (i < left.length && j < right.length) {
    const takesRight = swaps(left[i] as Tokens, right[j] as Tokens);
    merged.push((takesRight ? right[j++] : left[i++]) as Tokens);
  }
  return merged.concat(left.slice(i), right.slice(j));
}

export const declare: Module = (define, x) => {
  const { engine } = x;
  let verdicts: boolean[] = [];

  const byCode = (items: readonly Tokens[], comparison: Tokens): Tokens[] => {
    const outer = verdicts;
    const [action, release] = inlineFunction(x, comparison, 2);
    const result = engine.grouped(() =>
      sorted(items, (a, b) => {
        verdicts = [];
        engine.spend(COMPARISON_WORK);
        engine.run(call(action, a, b));
        if (verdicts.length !== 1)
          x.misuse('the comparison must call one \\sort_return_… function');
        return verdicts[0] === true;
      }),
    );
    engine.run(release);
    verdicts = outer;
    return result;
  };

  define.commands({
    'sort_return_same:': () => void verdicts.push(false),
    'sort_return_swapped:': () => void verdicts.push(true),
    'tl_[g]sort:Nn': (name, comparison, global) =>
      x.set(name, byCode(itemsOf(x.value(name)), comparison).flatMap(braced), global),
    'seq_[g]sort:Nn': (name, comparison, global) =>
      setSeq(x, name, byCode(seqItems(x, name), comparison), global),
    'clist_[g]sort:Nn': (name, comparison, global) =>
      setClist(x, name, byCode(storedItems(x.value(name)), comparison), global),
  });
  define.values({
    'tl_sort:nN': (tokens, keepsOrder) =>
      sorted(
        itemsOf(tokens),
        (a, b) => x.int(call(keepsOrder, a, b, code('0'), code('1'))) === 1,
      ).flatMap(braced),
  });
};
