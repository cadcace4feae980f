// l3bitset: a string of bits, which may have names.
import { keyValues } from '../latex/key-values.ts';
import { plainMacro } from '../tex/meanings.ts';
import { stringTokens, type Token, type Tokens } from '../tex/tokens.ts';
import type { Module } from './framework/table.ts';

export const declare: Module = (define, x) => {
  const names = new Map<Token, Map<string, Tokens>>();
  const bitsOf = (set: Token): string => x.text(x.value(set));
  const namesOf = (set: Token): Map<string, Tokens> =>
    names.get(set) ?? (names.set(set, new Map()).get(set) as Map<string, Tokens>);
  const addNames = (set: Token, list: Tokens): void => {
    for (const { key, value = [] } of keyValues(list)) namesOf(set).set(key, value);
  };
  const create = (set: Token, list: Tokens): void => {
    x.create(set, plainMacro(stringTokens('0')));
    addNames(set, list);
  };
  /** Zero for a name that is not known. */
  const indexOf = (set: Token, given: Tokens): number => {
    const name = x.name(given);
    const expression = namesOf(set).get(name) ?? (/^\d+$/.test(name) ? given : undefined);
    return expression ? Math.max(0, x.int(expression)) : 0;
  };
  const change = (bit: string, set: Token, name: Tokens, global: boolean): void => {
    const index = indexOf(set, name);
    if (index === 0) return x.misuse(`${x.spelling(set)} has no bit “${x.name(name)}”`);
    if (!namesOf(set).has(x.name(name))) namesOf(set).set(x.name(name), name);
    x.engine.spend(index);
    const bits = [...bitsOf(set).padStart(bit === '1' ? index : 0, '0')];
    if (index <= bits.length) x.set(set, stringTokens(bits.with(-index, bit).join('')), global);
  };
  const arabic = (set: Token): string =>
    BigInt(`0b0${bitsOf(set).replace(/[^01]/g, '')}`).toString();

  define.conditionals({ 'bitset_if_exist:N': (set) => x.exists(set) });
  define.commands({
    'bitset_new:N': (set) => create(set, []),
    'bitset_new:Nn': create,
    'bitset_addto_named_index:Nn': addNames,
    'bitset_[g]set_true:Nn': (...values) => change('1', ...values),
    'bitset_[g]set_false:Nn': (...values) => change('0', ...values),
    'bitset_[g]clear:N': (set, global) => x.set(set, stringTokens('0'), global),
    'bitset_show:N bitset_log:N': (set) =>
      x.log(
        `The bitset ${x.spelling(set)} has the representation:\n> binary: ${bitsOf(set)}\n> arabic: ${arabic(set)}.`,
      ),
    'bitset_show_named_index:N bitset_log_named_index:N': (set) => {
      const lines = [...namesOf(set)].map(
        ([name, index]) => `\n>  {${name}}  =>  {${x.text(index)}}`,
      );
      const known = `the name/index pairs (without outer braces):${lines.join('')}`;
      x.log(
        `The bitset ${x.spelling(set)} knows ${lines.length > 0 ? known : 'no names yet\n> '}.`,
      );
    },
  });
  define.values({
    'bitset_item:Nn': (set, name) => bitsOf(set).at(-indexOf(set, name) || Infinity) ?? '0',
    'bitset_to_bin:N bitset_use:N': bitsOf,
    'bitset_to_arabic:N': arabic,
  });
};
