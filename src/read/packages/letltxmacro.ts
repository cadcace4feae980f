import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindLetltxmacro(latex: Latex): void {
  latex.alias('LetLtxMacro', 'NewCommandCopy');
  latex.defineMacros({ 'GlobalLetLtxMacro#1#2': '\\global\\let#1#2' });
}

export const letltxmacro: PackageEntry = {
  files: 'letltxmacro.sty',
  state: 'bound',
  binding: bindLetltxmacro,
};
