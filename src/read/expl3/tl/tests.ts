// l3tl: the conditionals.
import { NO_VALUE } from '../../latex/kernel/document-commands/no-value.ts';
import { sameMeaning } from '../../tex/primitives/conditionals.ts';
import { meaningFor } from '../../tex/primitives/definitions.ts';
import { Catcode, categoryOf, codeOf, isDefinable, nesting } from '../../tex/tokens.ts';
import { sameTokens, SPACE, type Token, type Tokens } from '../../tex/tokens.ts';
import { textOf } from '../../tex/meanings.ts';
import type { Expl } from '../framework/expl.ts';
import type { Table } from '../framework/table.ts';
import { casesOf, indexOfTokens, itemsOf } from './items.ts';

/** What `\if` or `\ifcat` sees of a token that is kept from expanding. */
function seenOf({ engine }: Expl, given: Token, part: (token: Token) => number): number {
  const token = engine.resolved(given);
  const kind = engine.meaningOf(token)?.kind ?? 'macro';
  const isActive =
    categoryOf(token) === Catcode.active && (kind === 'macro' || kind === 'expandable');
  return isDefinable(token) && !isActive ? -1 : part(token);
}

export function declareTests(define: Table, x: Expl): void {
  const { engine } = x;
  const alike = (a: Token, b: Token): boolean =>
    sameMeaning(meaningFor(engine, a), meaningFor(engine, b));
  const headIs = ([head]: Tokens, token: Token, part: (token: Token) => number): boolean =>
    head !== undefined && seenOf(x, head, part) === seenOf(x, token, part);
  const contains = (tokens: Tokens, pattern: Tokens): boolean => {
    x.spendOn(tokens.length * 4);
    return pattern.length > 0 && indexOfTokens(tokens, pattern) >= 0;
  };
  define.conditionals({
    'tl_if_blank:n': (tokens) => tokens.every((token) => token === SPACE),
    'tl_if_empty:n': (tokens) => tokens.length === 0,
    'tl_if_empty:N': (variable) => {
      const meaning = engine.meaningOf(variable);
      if (meaning?.kind !== 'macro' || meaning.long || meaning.protected) return false;
      const { delimiters, body } = textOf(meaning);
      return body.length === 0 && delimiters.length === 1;
    },
    'tl_if_eq:NN': (a, b) => alike(a, b),
    'tl_if_novalue:n': (tokens) => sameTokens(tokens, NO_VALUE),
    'tl_if_single:n tl_if_single:V': (tokens) => itemsOf(tokens).length === 1,
    'tl_if_single_token:n': (tokens) => tokens.length === 1,
    'tl_if_head_eq_catcode:nN': (tokens, token) => headIs(tokens, token, categoryOf),
    'tl_if_head_eq_charcode:nN': (tokens, token) => headIs(tokens, token, codeOf),
    'tl_if_head_eq_meaning:nN': ([head], token) => head !== undefined && alike(head, token),
    'tl_if_head_is_group:n': ([head = SPACE]) => nesting(head) > 0,
    'tl_if_head_is_N_type:n': ([head = SPACE]) => head !== SPACE && nesting(head) === 0,
    'tl_if_head_is_space:n': ([head]) => head === SPACE,
  });
  define.protectedConditionals({
    'tl_if_eq:nn': (a, b) => sameTokens(a, b),
    'tl_if_eq:Nn': (variable, tokens) =>
      x.exists(variable) && sameTokens(x.value(variable), tokens),
    'tl_if_in:nn': (tokens, pattern) => contains(tokens, pattern),
    'tl_if_in:Nn': (variable, pattern) => contains(x.value(variable), pattern),
  });
  define.aliases({ 'tl_if_single:NTF': 'tl_if_single:VTF' });
  define.cases({
    'tl_case:Nn': (variable, cases) =>
      casesOf(cases).find(([[other = SPACE]]) => alike(variable, other))?.[1],
  });
}
