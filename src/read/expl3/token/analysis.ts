// l3tl-analysis: a token list, or the input, taken apart a token at a time.
import { showMeaning } from '../../tex/primitives/expansion.ts';
import { readQuantity } from '../../tex/numbers.ts';
import { Catcode, categoryOf, CLOSE, codeOf, cs, END, isDefinable } from '../../tex/tokens.ts';
import { nesting, OPEN, other, stringTokens, type Token, type Tokens } from '../../tex/tokens.ts';
import { call } from '../framework/code.ts';
import type { Expl } from '../framework/expl.ts';
import { breakPoint, declareBreaks, inlineFunction, mapInline } from '../framework/mappings.ts';
import type { Row } from '../framework/mappings.ts';
import type { Module } from '../framework/table.ts';
import { peek } from './peek.ts';

/** Balanced tokens that expand to this one, its character code, and its category in hexadecimal. */
function analysed(token: Token): Row {
  const category = categoryOf(token);
  let source: Tokens = call(cs('exp_not:n'), [token]);
  if (nesting(token) > 0) source = [cs('exp_after:wN'), token, cs('if_false:'), CLOSE, cs('fi:')];
  if (nesting(token) < 0) source = [cs('if_false:'), OPEN, cs('fi:'), token];
  const code = category === Catcode.escape ? -1 : codeOf(token);
  return [source, stringTokens(String(code)), other(category.toString(16).toUpperCase())];
}

function description(x: Expl, token: Token): string {
  const { engine } = x;
  const spelling = x.spelling(token);
  if (!isDefinable(token))
    return `${spelling} (${showMeaning(engine, { kind: 'character', token })})`;
  const meaning = engine.meaningOf(token);
  const kind = categoryOf(token) === Catcode.active ? 'active character' : 'control sequence';
  const hasValue = meaning?.kind !== 'command' && readQuantity(engine, token);
  const value = hasValue ? `=${x.text(x.value(token))}` : '';
  return `${spelling} (${kind}=${showMeaning(engine, meaning)}${value})`;
}

function show(x: Expl, name: string, tokens: Tokens): void {
  const lines = tokens.map((token) => `\n>  ${description(x, token)}`).join('');
  x.log(`The token list ${name}${lines ? `contains the tokens:${lines}` : 'is empty\n> '}.`);
}

export const declare: Module = (define, x) => {
  const map = (tokens: Tokens, body: Tokens): Tokens =>
    mapInline(x, 'tl', tokens.map(analysed), body);
  declareBreaks(define, 'peek_analysis');
  define.commands({
    'tl_analysis_map_inline:nn': map,
    'tl_analysis_map_inline:Nn': (name, body) => map(x.value(name), body),
    'tl_analysis_show:n tl_analysis_log:n': (tokens) => show(x, '', tokens),
    'tl_analysis_show:N tl_analysis_log:N': (name) =>
      show(x, `${x.spelling(name)} `, x.value(name)),
    'peek_analysis_map_inline:n': (body) => {
      const [action, release] = inlineFunction(x, body, 3);
      return [cs('peek_analysis_next:NNNn'), action, ...breakPoint('peek_analysis', release)];
    },
    // The break point is lifted over each token that is taken, and so always follows the action.
    'peek_analysis_next:NNNn': (action, point, name, release) => {
      const end = call(point, name, release);
      if (peek(x) === END) return end;
      const next = [cs('peek_analysis_next:NNNn'), action, ...end];
      const token = x.engine.next();
      const [source = [], ...codes] = analysed(token);
      const isPlain = categoryOf(token) === Catcode.letter || categoryOf(token) === Catcode.other;
      return call(action, isPlain ? [token] : source, ...codes).concat(next);
    },
  });
};
