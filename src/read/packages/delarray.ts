import type { PackageEntry } from '../latex/binding.ts';
import { loadPackage } from '../latex/kernel/packages.ts';
import type { Latex } from '../latex/latex.ts';
import { beginArray } from '../latex/math/array-tables.ts';
import { mathSource } from '../latex/math/formula.ts';
import { nesting, type Tokens } from '../tex/tokens.ts';

/** `array` with a delimiter on each side of its preamble. */
function bindDelarray(latex: Latex): void {
  loadPackage(latex, 'array');
  latex.defineEnvironment('array', ['optionalString'], (position) => {
    if (nesting(latex.engine.peek()) > 0)
      return beginArray(latex, latex.read(['tokens'])[0], position);
    const [left, preamble, right] = latex.read(['tokens', 'tokens', 'tokens']);
    const spelt = (tokens: Tokens): string => `${mathSource(latex, tokens).trim() || '.'} `;
    return beginArray(latex, preamble, position, [spelt(left), spelt(right)]);
  });
}

export const delarray: PackageEntry = {
  files: 'delarray.sty',
  state: 'bound',
  binding: bindDelarray,
};
