// l3quark: markers that expand to themselves, and markers that do nothing.
import { readDelimited } from '../tex/arguments.ts';
import { relax } from '../tex/engine.ts';
import { plainMacro, type Meaning } from '../tex/meanings.ts';
import { sameMeaning } from '../tex/primitives/conditionals.ts';
import { cs, nameOf, type Token } from '../tex/tokens.ts';
import { call, code } from './framework/code.ts';
import type { Expl } from './framework/expl.ts';
import { readArguments, splitName, type Argument } from './framework/signatures.ts';
import type { Module } from './framework/table.ts';

const SIGNATURES_OF_TESTS = {
  N: 'stop',
  n: 'stop',
  Nn: 'stop_do',
  nn: 'stop_do',
  NN: 'break',
  nN: 'break',
};

/** A single token is a quark if it has its meaning, and a list if it holds just the quark. */
function isQuark({ engine }: Expl, given: Argument, quark: Token): boolean {
  if (typeof given !== 'number') return given.length === 1 && given[0] === quark;
  return sameMeaning(engine.meaningOf(given), engine.meaningOf(quark));
}

/** A function that ends a recursion whose quarks are named `prefix` and `recursion_tail` or `_stop`. */
function recursionTest(x: Expl, name: string, prefix: string): Meaning {
  const [, signature = ''] = splitName(name);
  const [tail, stop] = [cs(`${prefix}recursion_tail`), cs(`${prefix}recursion_stop`)];
  return x.expandable(name, () => {
    const [given = [], after = []] = readArguments(x, signature);
    if (!isQuark(x, given, tail)) return [];
    if (typeof after === 'number') return [after];
    readDelimited(x.engine, [stop]);
    return after;
  });
}

export const declare: Module = (define, x) => {
  define.meanings({
    'q_nil q_mark q_stop q_no_value q_recursion_tail q_recursion_stop': (name) =>
      plainMacro([cs(name)]),
    s_stop: () => relax,
  });
  for (const [signature, kind] of Object.entries(SIGNATURES_OF_TESTS)) {
    define.meanings({
      [`quark_if_recursion_tail_${kind}:${signature}`]: (name) => recursionTest(x, name, 'q_'),
    });
  }
  for (const name of ['nil', 'no_value']) {
    const quark = cs(`q_${name}`);
    define.forType(name, () =>
      define.conditionals({ 'quark_if_*:N quark_if_*:n': (given) => isQuark(x, given, quark) }),
    );
  }
  define.commands({
    'quark_new:N': (quark) => x.create(quark, plainMacro([quark])),
    'scan_new:N': (mark) => x.create(mark, relax),
    '__kernel_quark_new_test:N': (test) => {
      const name = nameOf(test);
      x.create(test, recursionTest(x, name, `q__${/[^_]+/.exec(name)?.[0]}_`));
    },
    '__kernel_quark_new_conditional:Nn': (test, forms) => {
      const [, prefix, name, letter] = /^(.*)_quark_if_(.*):([Nn])$/.exec(nameOf(test)) ?? [];
      if (!letter) return x.misuse(`${x.spelling(test)} does not name a test for a quark`);
      const body = call(cs(`__quark_if_eq:${letter}NTF`), code('#1'), cs(`q${prefix}_${name}`));
      return call(
        cs('prg_new_conditional:Nnn'),
        test,
        forms,
        body.concat(code('\\prg_return_true: \\prg_return_false:')),
      );
    },
  });
  define.conditionals({
    '__quark_if_eq:NN __quark_if_eq:nN': (given, quark) => isQuark(x, given, quark),
  });
};
