// expl3's names, and the families that one name stands for.
import { expandModule } from '../../../docstrip/guards.ts';
import type { Latex } from '../../latex/latex.ts';
import { cs } from '../../tex/tokens.ts';
import { guardedFile } from '../doc/listing.ts';
import { type Options, parseOptions } from '../doc/elements.ts';
import { withPrivateLetters } from '../doc/cross-references.ts';

/** The module that is in force at this line of the source. */
export function moduleHere(latex: Latex): string {
  const source = latex.engine.input.realSource;
  return (source && guardedFile(latex, source).modules[source.lineNumber - 1]) ?? '';
}

/** Writes `@@` out. */
export function withModule(latex: Latex, name: string): string {
  return name.includes('@@')
    ? expandModule(name, latex.string([cs('g__codedoc_module_name_tl')]))
    : name;
}

/** The forms that options ask for: `\name_p:n`, `\name:n` and `\name:nTF`. */
export function formsOf(name: string, options: Options): string[] {
  const isConditional = ['TF', 'pTF', 'noTF'].some((option) => options.has(option));
  if (!isConditional) return [name];
  return [
    ...(options.has('pTF') ? [name.replace(':', '_p:')] : []),
    ...(options.has('noTF') ? [name] : []),
    `${name}TF`,
  ];
}

export interface Names {
  options: Options;
  /** As the document gives them. */
  written: string[];
  /** Every form of every name. */
  names: string[];
  /** The first variant of each name, in the form that stands for them all. */
  bases: string[];
}

export function baseOf(name: string): string {
  return name.replace(/(?<=.):.*/, '');
}

export function readNames(latex: Latex): Names {
  const [given, list] = withPrivateLetters(latex, () => latex.read(['optional', 'verbatim']));
  const options = parseOptions(given);
  const items = options.has('verb')
    ? [list]
    : list.replaceAll('^^A', '').split(/(?<!\\),|(?<=:[A-Za-z]*)[\s%]+(?=\\)/);
  const written = items
    .map((item) => withModule(latex, item.replace(/^[\s%]+/, '').trim()))
    .filter(Boolean);
  const firsts = new Map(written.toReversed().map((name) => [baseOf(name), name]));
  return {
    options,
    written,
    names: written.flatMap((name) => formsOf(name, options)),
    bases: written
      .filter((name) => firsts.get(baseOf(name)) === name)
      .flatMap((name) => formsOf(name, options).slice(-1)),
  };
}

export function isInternal(name: string): boolean {
  return name.includes('__');
}
