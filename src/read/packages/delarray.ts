import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import { beginArray } from '../latex/math/arrays.ts';
import { nesting } from '../tex/tokens.ts';

/** `array` with a delimiter on each side of its preamble. */
function bindDelarray(latex: Latex): void {
  loadPackage(latex, 'array');
  latex.defineEnvironment('array', ['optionalString'], (position) => {
    if (nesting(latex.engine.peek()) > 0)
      return beginArray(latex, latex.read(['tokens'])[0], position);
    const [left, preamble, right] = latex.read(['tokens', 'tokens', 'tokens']);
    latex.run('\\left', left);
    const end = beginArray(latex, preamble);
    return () => {
      end();
      latex.run('\\right', right);
    };
  });
}

export const delarray: PackageEntry = {
  files: 'delarray.sty',
  state: 'bound',
  binding: bindDelarray,
};
