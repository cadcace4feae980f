// l3regex: testing, extracting, splitting and replacing, in token lists and in the input.
import { relax } from '../../tex/engine.ts';
import type { Macro } from '../../tex/meanings.ts';
import { CLOSE, cs, END, nesting, OPEN, stringTokens } from '../../tex/tokens.ts';
import type { Token, Tokens } from '../../tex/tokens.ts';
import { casesOf } from '../tl/items.ts';
import { append, call } from '../framework/code.ts';
import type { Expl } from '../framework/expl.ts';
import type { Module, Table } from '../framework/table.ts';
import { setSeq } from '../seq/store.ts';
import { Expressions, NEVER, type Given } from './expressions.ts';
import type { Match } from './matcher.ts';
import type { Regex } from './pattern.ts';
import type { Replacement } from './replacement.ts';

function groupOf(subject: Tokens, { bounds }: Match, number: number): Tokens {
  const [start = -1, end = -1] = bounds.slice(2 * number);
  return start < 0 || end < 0 ? [] : subject.slice(start, end);
}

/** A variable must hold balanced braces, so those that are missing are added. */
function balanced(x: Expl, tokens: Tokens): Tokens {
  let [depth, lowest] = [0, 0];
  for (const token of tokens) lowest = Math.min(lowest, (depth += nesting(token)));
  if (depth === 0 && lowest === 0) return tokens;
  x.misuse('the result has unbalanced braces');
  const many = (count: number, token: Token): Token[] => Array.from({ length: count }, () => token);
  return many(-lowest, OPEN).concat(tokens, many(depth - lowest, CLOSE));
}

/** The parts between matches, and the groups of each. An empty match makes no empty part. */
function split(subject: Tokens, matches: readonly Match[]): Tokens[] {
  const parts: Tokens[] = [];
  let from = 0;
  for (const match of matches) {
    const [start = 0] = match.bounds;
    if (match.end > from) {
      parts.push(subject.slice(from, start));
      for (let i = 1; 2 * i < match.bounds.length; i++) parts.push(groupOf(subject, match, i));
    }
    from = match.end;
  }
  const last = matches.at(-1);
  if (from < subject.length || last?.start !== from) parts.push(subject.slice(from));
  return parts;
}

function declareInLists(define: Table, x: Expl, known: Expressions): void {
  const find = (given: Given, subject: Tokens, all: boolean): Match[] =>
    known.matches([known.regex(given)], subject, all);
  const extract = (
    kind: string,
    given: Given,
    subject: Tokens,
    name: Token,
    global = false,
  ): boolean => {
    const matches = find(given, subject, kind !== 'extract_once');
    const groups = (match: Match): Tokens[] =>
      Array.from({ length: match.bounds.length / 2 }, (_, i) => groupOf(subject, match, i));
    const parts = kind === 'split' ? split(subject, matches) : matches.flatMap(groups);
    setSeq(
      x,
      name,
      parts.map((part) => balanced(x, part)),
      global,
    );
    return matches.length > 0;
  };
  const count = (given: Given, subject: Tokens, name: Token, global = false): Tokens =>
    call(
      cs(`int_${global ? 'g' : ''}set:Nn`),
      name,
      stringTokens(`${find(given, subject, true).length}`),
    );

  for (const kind of ['extract_once', 'extract_all', 'split']) {
    define.forType(kind, () => {
      define.attempts({
        'regex_*:nnN regex_*:NnN': (given, subject, name) => extract(kind, given, subject, name),
      });
      define.commands({
        'seq_[g]set_regex_*:Nnn seq_[g]set_regex_*:NNn': (name, given, subject, global) =>
          void extract(kind, given, subject, name, global),
      });
    });
  }
  for (const times of ['once', 'all']) {
    const change = (given: Given, by: Tokens, name: Token, global: boolean): boolean =>
      replace(x, known, [[known.regex(given), by]], name, times === 'all', global);
    define.forType(times, () => {
      define.attempts({ 'regex_replace_*:nnN regex_replace_*:NnN': change });
      define.commands({
        'tl_regex_[g]replace_*:Nnn tl_regex_[g]replace_*:NNn': (name, given, by, global) =>
          void change(given, by, name, global),
      });
    });
  }
  const test = (given: Given, subject: Tokens): boolean => find(given, subject, false).length > 0;
  define.protectedConditionals({
    'regex_if_match:nn regex_if_match:Nn regex_match:nn regex_match:Nn': test,
    'tl_if_regex_match:nn tl_if_regex_match:nN': (subject, given) => test(given, subject),
  });
  define.commands({
    'regex_count:nnN regex_count:NnN': count,
    'int_[g]set_regex_count:Nnn int_[g]set_regex_count:NNn': (name, given, subject, global) =>
      count(given, subject, name, global),
  });
}

function replace(
  x: Expl,
  known: Expressions,
  cases: readonly (readonly [Regex, Tokens])[],
  name: Token,
  all: boolean,
  global = false,
): boolean {
  const subject = x.value(name);
  const matches = known.matches(
    cases.map(([regex]) => regex),
    subject,
    all,
  );
  if (matches.length === 0) return false;
  const replacements = cases.map(([, by]) => known.replacement(by));
  const result: Token[] = [];
  let from = 0;
  for (const match of matches) {
    const by = replacements[match.choice]?.((number) => groupOf(subject, match, number)) ?? [];
    x.spendOn(by.length);
    append(append(result, subject.slice(from, match.bounds[0])), by);
    from = match.end;
  }
  x.set(name, balanced(x, append(result, subject.slice(from))), global);
  return true;
}

function declareInInput(define: Table, x: Expl, known: Expressions): void {
  /** Matches what comes next. If it matches, `change` says what takes the place of its tokens. */
  const peek = (given: Given, change?: Replacement): boolean => {
    const taken: Token[] = [];
    const tokenAt = (index: number): Token | undefined => {
      if (index === taken.length) taken.push(x.engine.next());
      return taken[index] || undefined;
    };
    const matcher = known.matcher([known.regex(given)], tokenAt);
    const match = matcher.find(0, { anchored: true, anyWillDo: !change });
    const by = match && change?.((number) => groupOf(taken, match, number));
    const left = by ? taken.slice(0, match.bounds[0]).concat(by, taken.slice(match.end)) : taken;
    x.engine.push(left.filter((token) => token !== END));
    return match !== undefined;
  };
  define.protectedConditionals({
    'peek_regex:n peek_regex:N': (given) => peek(given),
    'peek_regex_remove_once:n peek_regex_remove_once:N': (given) => peek(given, () => []),
  });
  define.attempts({
    'peek_regex_replace_once:nn peek_regex_replace_once:Nn': (given, by) =>
      peek(given, known.replacement(by)),
  });
}

export const declare: Module = (define, x) => {
  const known = new Expressions(x);
  const choicesIn = (list: Tokens): [Regex, Tokens][] =>
    casesOf(list).map(([key, value]) => [known.caseRegex(key), value]);
  const show = (source: Tokens): void => x.log(`> Regex ${x.text(source)}.`);
  declareInLists(define, x, known);
  declareInInput(define, x, known);
  const never = (): Macro => known.meaning(stringTokens(NEVER));
  define.meanings({
    'l_tmpa_regex l_tmpb_regex g_tmpa_regex g_tmpb_regex': never,
    s__regex: () => ({ ...relax }),
  });
  define.commands({
    'regex_new:N': (name) => x.create(name, never()),
    'regex_const:Nn': (name, source) => x.create(name, known.meaning(source)),
    'regex_[g]set:Nn': (name, source, global) => x.assign(name, known.meaning(source), global),
    'regex_show:n regex_log:n': (source) => show(call([], source)),
    'regex_show:N regex_log:N': (name) => show(x.value(name).slice(1)),
  });
  define.attempts({
    'regex_replace_case_once:nN': (list, name) => replace(x, known, choicesIn(list), name, false),
    'regex_replace_case_all:nN': (list, name) => replace(x, known, choicesIn(list), name, true),
  });
  define.cases(
    {
      'regex_match_case:nn': (list, subject) => {
        const cases = choicesIn(list);
        const [match] = known.matches(
          cases.map(([regex]) => regex),
          subject,
          false,
        );
        return match && cases[match.choice]?.[1];
      },
    },
    'command',
  );
};
