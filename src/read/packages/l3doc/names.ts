// expl3's names, and the families that one name stands for.
import { expandModule } from '../../../docstrip/guards.ts';
import type { IndexKey } from '../../../tree/types.ts';
import type { Latex } from '../../latex/latex.ts';
import { guardedFile } from '../doc/listing.ts';
import { type Options, parseOptions } from '../doc/elements.ts';
import { withPrivateLetters } from '../doc/cross-references.ts';

/** Writes `@@` out, as the module in force at this line of the source has it. */
export function withModule(latex: Latex, name: string): string {
  const source = name.includes('@@') ? latex.engine.input.realSource : undefined;
  return expandModule(
    name,
    (source && guardedFile(latex, source).modules[source.lineNumber - 1]) ?? '',
  );
}

/** The forms that options ask for: `\name_p:n`, `\name:n` and `\name:nTF`. */
function formsOf(name: string, options: Options): string[] {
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
    names: written.flatMap((name) => formsOf(name, options)),
    bases: written
      .filter((name) => firsts.get(baseOf(name)) === name)
      .flatMap((name) => formsOf(name, options).slice(-1)),
  };
}

export function isInternal(name: string): boolean {
  return name.includes('__');
}

/** The index files a name under its module: `\tl_set:Nn` and `\l_tl_a_tl` under "tl commands". */
export function moduleHeading(name: string): IndexKey[] {
  const module = /^\\(?:[clgqs]_)?_{0,2}([a-zA-Z]+)(?:_[a-zA-Z]|:)/.exec(name)?.[1];
  if (!module) return [];
  const value = `${module}${isInternal(name) ? ' internal' : ''} commands:`;
  return [{ sort: value, shown: [{ type: 'text', value }] }];
}
