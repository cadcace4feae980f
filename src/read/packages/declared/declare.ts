// Packages whose whole meaning can be given as data.
import type { ArgumentKind } from '../../latex/argument-kinds.ts';
import { words, type Binding } from '../../latex/binding.ts';
import { defineLogo, defineText, pairs } from '../../latex/kernel/characters.ts';
import { loadPackage } from '../../latex/kernel/packages.ts';
import type { Latex } from '../../latex/latex.ts';
import { braced, cs } from '../../tex/tokens.ts';

export interface Declaration {
  /** Packages that come with it. */
  loads?: string;
  /** As for `defineCommands`. */
  commands?: Readonly<Record<string, string>>;
  /** As for `Latex.defineMacros`. */
  macros?: Readonly<Record<string, string>>;
  /** Pairs of a command and the text that it prints. */
  symbols?: string;
  logos?: string;
  lengths?: string;
  flags?: string;
  /** TeX to run last. */
  code?: string;
}

const KINDS: Record<string, ArgumentKind> = { s: 'star', o: 'optional', m: 'tokens' };

/**
 * Defines robust commands in TeX. A key is a list of names, a colon and the arguments: `s` is a
 * star, which is dropped, `o` is optional and empty when absent, and `m` is mandatory.
 */
export function defineCommands(latex: Latex, commands: Readonly<Record<string, string>>): void {
  for (const [key, source] of Object.entries(commands)) {
    const [names = '', signature = ''] = key.split(':');
    const kinds = [...signature].map((letter) => KINDS[letter] as ArgumentKind);
    const parameters = [...signature.replace('s', '')].map((_, i) => `#${i + 1}`).join('');
    const body = cs(`${names} body`);
    latex.engine.define(body, { kind: 'macro', text: { parameters, source } }, true);
    for (const name of words(names)) {
      latex.defineCommand(name, kinds, (...values) => {
        const given = values.filter((value) => typeof value !== 'boolean');
        latex.push([body, ...given.flatMap((value) => braced((value ?? []) as number[]))]);
      });
    }
  }
}

export function declare(latex: Latex, declaration: Declaration): void {
  const { loads, commands, macros, symbols, logos, lengths, flags, code } = declaration;
  for (const name of loads ? words(loads) : []) loadPackage(latex, name);
  for (const name of lengths ? words(lengths) : []) latex.register(name);
  for (const [name, text] of symbols ? pairs(symbols) : []) defineText(latex, name, text);
  for (const [name, text] of logos ? pairs(logos) : []) defineLogo(latex, name, text);
  if (flags) latex.defineFlags(flags);
  if (macros) latex.defineMacros(macros);
  if (commands) defineCommands(latex, commands);
  if (code) latex.run(code);
}

/** Bindings by file name, from a table whose keys are lists of packages. */
export function packagesOf(
  table: Readonly<Record<string, Declaration | Binding>>,
): Record<string, Binding> {
  const bindings: Record<string, Binding> = {};
  for (const [names, meaning] of Object.entries(table)) {
    const binding: Binding =
      typeof meaning === 'function' ? meaning : (latex) => declare(latex, meaning);
    for (const name of words(names)) bindings[`${name}.sty`] = binding;
  }
  return bindings;
}
