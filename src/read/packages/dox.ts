import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import { sourceText } from '../tex/tokens.ts';
import { declaredElement } from './doc/declarations.ts';
import { defineElement, parseOptions } from './doc/elements.ts';

/** The forerunner of doc's `\NewDocElement`. */
function bindDox(latex: Latex): void {
  loadPackage(latex, 'doc');
  latex.defineCommand(
    'doxitem',
    ['optional', 'string', 'string', 'tokens'],
    (given, type, environment, group) => {
      const options = parseOptions(given).set('idxgroup', sourceText(group));
      defineElement(latex, declaredElement(options, type, environment));
    },
  );
}

export const dox: PackageEntry = {
  files: 'dox.sty',
  state: 'bound',
  binding: bindDox,
};
