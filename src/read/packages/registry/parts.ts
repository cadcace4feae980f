import { words, type Binding } from '../../latex/binding.ts';
import { loadPackage } from '../../latex/kernel/packages.ts';

/** Bindings for packages, named in a list, whose commands all come with the package `whole`. */
export function partsOf(whole: string, names: string): Record<string, Binding> {
  const load: Binding = (latex, options) => loadPackage(latex, whole, options);
  return Object.fromEntries(words(names).map((name) => [`${name}.sty`, load]));
}
