import type { PackageEntry } from '../latex/binding.ts';
import type { Latex } from '../latex/latex.ts';

function bindFloatflt(latex: Latex): void {
  latex.defineCommand('floatingfigure', ['optional', 'tokens'], '\\figure');
  latex.defineCommand('endfloatingfigure', [], '\\endfigure');
}

export const floatflt: PackageEntry = {
  files: 'floatflt.sty',
  state: 'bound',
  binding: bindFloatflt,
};
