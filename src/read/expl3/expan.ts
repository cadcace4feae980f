// l3expan: expansion of arguments, and variants.
import { readArgument } from '../tex/arguments.ts';
import type { Meaning } from '../tex/meanings.ts';
import { cs, nameOf, SPACE, type Token, type Tokens } from '../tex/tokens.ts';
import { append, appendBraced } from './framework/code.ts';
import type { Expl } from './framework/expl.ts';
import { expandFront, expandNext, readByLetter, splitName } from './framework/signatures.ts';
import type { Module } from './framework/table.ts';
import { variantOf } from './framework/variants.ts';

function passOn(x: Expl, letters: string): Token[] {
  const result: Token[] = [];
  for (const letter of letters) {
    // An N argument that is a group loses its braces, and a parameter text has none.
    const value = letter === 'N' ? readArgument(x.engine) : readByLetter(x, letter);
    if (typeof value === 'number') result.push(letter === 'c' ? x.made(value) : value);
    else (letter === 'N' || letter === 'p' ? append : appendBraced)(result, value);
  }
  return result;
}

/** The last argument is expanded where it stands, so `o` and `f` can reach past its end. */
function passOnUnbraced(x: Expl, letters: string): Token[] {
  const result = passOn(x, letters.slice(0, -1));
  const last = letters.at(-1) ?? 'n';
  if (last !== 'o' && last !== 'f') return append(result, [readByLetter(x, last)].flat());
  x.engine.push(readArgument(x.engine));
  (last === 'o' ? expandNext : expandFront)(x.engine);
  return result;
}

function argumentExpander(x: Expl, name: string): Meaning | undefined {
  const [, family, letters] = /^exp_(args|last_unbraced):([Nc][NncoVvfexpTF]*)$/.exec(name) ?? [];
  if (!letters) return undefined;
  const pass = family === 'args' ? passOn : passOnUnbraced;
  const meaning = x[letters.includes('x') ? 'command' : 'expandable'](name, () => pass(x, letters));
  x.implied.add(meaning);
  return meaning;
}

/** `\::c \::o \:::` is the long form of `\exp_args:Nco`. */
function chainLink(x: Expl, name: string): Meaning | undefined {
  if (!/^::(?:[:nNpc]|[oefxvV](?:_unbraced)?)$/.test(name)) return undefined;
  return x.expandable(name, () => {
    let chain = name;
    while (!chain.endsWith(':::') && nameOf(x.engine.peek()).startsWith('::'))
      chain += nameOf(x.engine.next());
    const letters = `N${chain.replace(/:|_unbraced/g, '')}`;
    return (chain.includes('_unbraced') ? passOnUnbraced : passOn)(x, letters);
  });
}

/** Defines the variants of `parent` that a comma list of signatures names, unless they exist. */
export function generateVariants(x: Expl, parent: Token, list: Tokens): void {
  const [stem, signature] = splitName(nameOf(parent));
  if (signature === undefined) return x.misuse(`${x.spelling(parent)} has no signature`);
  for (const given of x.text(list).replaceAll(' ', '').split(',').filter(Boolean)) {
    const letters = [...given].map((letter, i) => {
      const base = signature[i] ?? '';
      if (letter === base) return 'Ncp'.includes(base) ? base.replace('c', 'N') : 'n';
      return /^[Nn]$/.test(base) && /[NncoVvfex]/.test(letter) ? letter : '?';
    });
    if (letters.includes('?')) {
      x.misuse(`“${given}” is not a variant of ${x.spelling(parent)}`);
      continue;
    }
    const name = cs(`${stem}:${given}${signature.slice(given.length)}`);
    const variant = variantOf(parent, x.engine.meaningOf(parent), letters.join(''));
    if (!x.exists(name)) x.assign(name, variant, true);
  }
}

export const declare: Module = (define, x) => {
  define.rule((name) => argumentExpander(x, name) ?? chainLink(x, name));
  define.primitives({
    'exp_after:wN': 'expandafter',
    'exp_not:N': 'noexpand',
    'exp_not:n': 'unexpanded',
    'exp:w': 'romannumeral',
  });
  define.meanings({ 'exp_end:': () => ({ kind: 'constant', value: 0 }) });
  define.variables({ 'exp_stop_f:': [SPACE] });
  define.macros({
    'exp_not:c': '\\exp_after:wN \\exp_not:N \\cs:w #1 \\cs_end:',
    'exp_end_continue_f:nw|#1': '\\exp_end_continue_f:w #1',
  });
  define.values({ 'exp_not:o exp_not:e exp_not:f exp_not:V exp_not:v': (tokens) => tokens });
  define.expandables({
    'exp_end_continue_f:w': () => (expandFront(x.engine), [cs('exp_end:')]),
    'exp_last_two_unbraced:Noo': (head, first, second) => [head, ...first, ...second],
  });
  define.commands({
    'cs_generate_variant:Nn': (parent, list) => generateVariants(x, parent, list),
    // Every \exp_args:N… exists already.
    'exp_args_generate:n': () => {},
  });
};
