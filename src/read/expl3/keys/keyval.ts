// l3keys: the functions that only split a key–value list.
import type { Token, Tokens } from '../../tex/tokens.ts';
import { append, call, joined } from '../framework/code.ts';
import { breakPoint, declareBreaks, inlineFunction } from '../framework/mappings.ts';
import type { Module } from '../framework/table.ts';
import { pairsOf } from './pairs.ts';

export const declare: Module = (define, x) => {
  const calls = (alone: Token | Tokens, paired: Token | Tokens, list: Tokens): Token[] =>
    joined(
      pairsOf(x, list).map(({ key, value }) =>
        value ? call(paired, key, value) : call(alone, key),
      ),
    );
  declareBreaks(define, 'keyval');
  define.values({
    'keyval_parse:nnn keyval_parse:NNn': (alone, paired, list) => calls(alone, paired, list),
  });
  define.commands({
    'keyval_map_inline:nnn': (list, forKey, forPair) => {
      const [alone, releaseFirst] = inlineFunction(x, forKey, 1);
      const [paired, release] = inlineFunction(x, forPair, 2);
      return append(calls(alone, paired, list), breakPoint('keyval', release.concat(releaseFirst)));
    },
  });
};
